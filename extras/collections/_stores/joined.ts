import type { CollectionIterator } from "../_base/types.ts";
import { Parts } from "./parts.ts";
import type { KeyStore, SetStore, Store } from "./store.ts";

/**
 * Several maps or sets that have no key in common, read as one.
 *
 * @internal
 */
export class Joined<K, Part extends KeyStore<K>> extends Parts<Part, K> {
  get size(): number {
    return this.list.reduce((sum, part) => sum + part.size, 0);
  }

  has(key: K): boolean {
    return this.holder(key) !== undefined;
  }

  get<V>(this: Joined<K, Store<K, V>>, key: K): V | undefined {
    return this.holder(key)?.get(key);
  }

  set<V>(this: Joined<K, Store<K, V>>, key: K, value: V): void {
    const target = this.target(key);
    (this.holder(key) ?? target).set(key, value);
  }

  add(this: Joined<K, SetStore<K>>, key: K): void {
    const target = this.target(key);
    if (!this.has(key)) target.add(key);
  }

  delete(key: K): boolean {
    return this.list.some((part) => part.delete(key));
  }

  clear(): void {
    for (const part of this.list) part.clear();
  }

  *keys(): CollectionIterator<K> {
    for (const part of this.list) yield* part.keys();
  }

  *entries<V>(this: Joined<K, Store<K, V>>): CollectionIterator<[K, V]> {
    for (const part of this.list) yield* part.entries();
  }

  join(part: Part): void {
    // Each side is asked, because one may match by value where the other does not.
    const overlaps = (a: Part, b: Part) => [...a.keys()].some((key) => b.has(key));
    if (this.list.some((other) => overlaps(part, other) || overlaps(other, part))) {
      throw new RangeError("Cannot add a part to a composite: it has a key that another part has");
    }
    this.list = [...this.list, part];
  }

  private holder(key: K): Part | undefined {
    return this.list.find((part) => part.has(key));
  }
}
