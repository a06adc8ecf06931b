import { deepEquals } from "../../../builder/values.ts";
import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import type { Store } from "../_stores/store.ts";
import { listEntries } from "./checks.ts";
import { AbstractCollection, type Snapshot, snapshotEntries } from "./collection.ts";
import { show } from "./text.ts";
import type { CollectionIterator, Entries } from "./types.ts";

/** What every map here has: the methods of `Map`, and a few of Java's. */
export abstract class AbstractMap<K, V, State extends Store<K, V> = Store<K, V>>
  extends AbstractCollection<[K, V], State> {
  /** The number of entries. */
  get size(): number {
    return this.read().size;
  }

  /** Returns the value of `key`, or `undefined` if there is none, as `Map` does. */
  get(key: K): V | undefined {
    return this.read().get(key);
  }

  /** Returns whether `key` has an entry. */
  has(key: K): boolean {
    return this.read().has(key);
  }

  /** Returns whether some value equals `value` by `deepEquals`. It looks at each entry. */
  containsValue(value: V): boolean {
    for (const candidate of this.values()) if (deepEquals(value, candidate)) return true;
    return false;
  }

  /** Gives `key` a value. An equal key that is already there stays in its place. */
  set(key: K, value: V): this {
    this.edit().set(key, value);
    this.changed();
    return this;
  }

  /** Sets each of `entries`. Absent entries are none. */
  putAll(entries: Nullable<Entries<K, V>>): this {
    for (const [key, value] of listEntries(entries)) this.set(key, value);
    return this;
  }

  /** Returns the value of `key`, after setting it to `value` if it has none. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value of `key`, after setting it to what `compute` returns if it has none. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkType(compute, "compute", "function");
    const known = this.read().get(key);
    if (known !== undefined || this.has(key)) return known!;
    const value = compute(key);
    this.set(key, value);
    // A transformed view may have stored something else.
    return this.read().get(key) ?? value;
  }

  /** Removes the entry of `key`, and returns whether there was one. */
  delete(key: K): boolean {
    const found = this.edit().delete(key);
    if (found) this.changed();
    return found;
  }

  /** Removes all entries. */
  clear(): void {
    this.edit().clear();
    this.changed();
  }

  /** Iterates over `[key, value]` pairs. */
  entries(): CollectionIterator<[K, V]> {
    return this.read().entries();
  }

  /** Iterates over the keys. */
  keys(): CollectionIterator<K> {
    return this.read().keys();
  }

  /** Iterates over the values. */
  *values(): CollectionIterator<V> {
    for (const entry of this.entries()) yield entry[1];
  }

  /** Iterates over `[key, value]` pairs. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `action` for each entry, as `Map` does. */
  forEach(action: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkType(action, "action", "function");
    for (const entry of this.entries()) action.call(thisArg, entry[1], entry[0], this);
  }

  /** @internal */
  protected kind(): string {
    return "map";
  }

  /** @internal */
  protected override snapshot(): Snapshot {
    return snapshotEntries(this);
  }

  /** @internal */
  protected override isOrdered(): boolean {
    return false;
  }

  /** @internal */
  protected override text(): string {
    return `{${Array.from(this, (entry) => entry.map(show).join("=")).join(", ")}}`;
  }

  /** Jest and Vitest compare other maps than `Map` in order, unless they have this mark. */
  protected get "@@__IMMUTABLE_KEYED__@@"(): boolean {
    return !this.isOrdered();
  }
}
