import type { CollectionIterator } from "../_base/types.ts";
import { Sorted } from "./sorted.ts";
import type { Store } from "./store.ts";

/**
 * Keeps one store by key and one by value in step.
 *
 * @internal
 */
export class Paired<K, V, Forward extends Store<K, V>, Backward extends Store<V, K>>
  implements Store<K, V> {
  readonly forward: Forward;
  readonly backward: Backward;

  constructor(forward: Forward, backward: Backward) {
    this.forward = forward;
    this.backward = backward;
  }

  get size(): number {
    return this.forward.size;
  }

  get(key: K): V | undefined {
    return this.forward.get(key);
  }

  has(key: K): boolean {
    return this.forward.has(key);
  }

  set(key: K, value: V): void {
    const { forward, backward } = this;
    // Both are looked up first, so that one that cannot be hashed or compared changes nothing.
    const hasKey = forward.has(key);
    const hasValue = backward.has(value);
    if (hasKey) backward.delete(forward.get(key)!);
    if (hasValue && backward.has(value)) forward.delete(backward.get(value)!);
    forward.set(key, value);
    backward.set(value, key);
  }

  delete(key: K): boolean {
    if (!this.forward.has(key)) return false;
    this.backward.delete(this.forward.get(key)!);
    return this.forward.delete(key);
  }

  clear(): void {
    this.forward.clear();
    this.backward.clear();
  }

  keys(): CollectionIterator<K> {
    return this.forward.keys();
  }

  entries(): CollectionIterator<[K, V]> {
    return this.forward.entries();
  }
}

/**
 * A pair of sorted stores that reads as the forward one.
 *
 * @internal
 */
export class SortedPair<K, V> extends Sorted<K, V> {
  readonly pair: Paired<K, V, Sorted<K, V>, Sorted<V, K>>;

  constructor(forward: Sorted<K, V>, backward: Sorted<V, K>) {
    super(forward.compare, forward.tree);
    this.pair = new Paired(forward, backward);
  }

  override set(key: K, value: V): void {
    this.pair.backward.checkKey(value);
    this.pair.set(key, value);
  }

  override delete(key: K): boolean {
    return this.pair.delete(key);
  }

  override clear(): void {
    this.pair.clear();
  }
}
