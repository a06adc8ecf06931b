import type { CollectionIterator } from "../_base/types.ts";
import { batch, type Batching } from "./batch.ts";
import { Sorted } from "./sorted.ts";
import type { Store } from "./store.ts";

/**
 * One direction of a {@linkcode Paired}.
 *
 * @internal
 */
export interface Side<K, V> extends Store<K, V>, Batching<K> {
  /** Tells whether `a` and `b` are one key. */
  matches(a: K, b: K): boolean;
  /** Puts `key` in the place of the equal key that is there. */
  renew(key: K): void;
  /** Tells whether `key` is found without a call to the user's code. */
  isNative?(key: K): boolean;
}

/**
 * Keeps one store by key and one by value in step.
 *
 * @internal
 */
export class Paired<K, V, Forward extends Side<K, V>, Backward extends Side<V, K>>
  implements Store<K, V>, Batching<K> {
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
    const hasKey = forward.has(key);
    const hasValue = backward.has(value);
    if (!hasKey && !hasValue && this.isNative(key, value)) return this.link(key, value);
    const oldValue = hasKey ? forward.get(key)! : value;
    const oldKey = hasValue ? backward.get(value)! : key;
    // A pair that is already there keeps its place, or a loop that sets it would come to it again.
    const isThere = hasKey && hasValue && forward.matches(key, oldKey);
    this.batchBoth([key, oldKey], [value, oldValue], () => {
      if (isThere) {
        backward.renew(value);
      } else {
        if (hasKey) backward.delete(oldValue);
        if (hasValue) forward.delete(oldKey);
      }
      this.link(key, value);
    });
  }

  delete(key: K): boolean {
    if (!this.forward.has(key)) return false;
    const value = this.forward.get(key)!;
    if (this.isNative(key, value)) this.unlink(key, value);
    else this.batchBoth([key], [value], () => this.unlink(key, value));
    return true;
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

  /** The entries that the new ones push out are part of the change too. */
  "~batch"(keys: K[], change: () => void, values: V[] = []): void {
    const oldKeys = valuesOf(this.backward, values);
    this.batchBoth([...keys, ...oldKeys], [...values, ...valuesOf(this.forward, keys)], change);
  }

  private link(key: K, value: V): void {
    this.forward.set(key, value);
    this.backward.set(value, key);
  }

  private unlink(key: K, value: V): void {
    this.forward.delete(key);
    this.backward.delete(value);
  }

  /** Such a pair cannot fail halfway, and a batch would double its time. */
  private isNative(key: K, value: V): boolean | undefined {
    return this.forward.isNative?.(key) && this.backward.isNative?.(value);
  }

  private batchBoth(keys: K[], values: V[], change: () => void): void {
    this.forward["~batch"](keys, () => this.backward["~batch"](values, change));
  }
}

/** Lists the values of those of `keys` that have an entry. */
function valuesOf<K, V>(store: Store<K, V>, keys: K[]): V[] {
  return keys.filter((key) => store.has(key)).map((key) => store.get(key)!);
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

  override "~batch"(keys: K[], change: () => void): void {
    super["~batch"](keys, () => batch(this.pair.backward, [], change));
  }
}
