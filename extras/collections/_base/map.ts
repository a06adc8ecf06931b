import { deepEquals } from "../../../builder/values.ts";
import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { batch } from "../_stores/batch.ts";
import type { Store } from "../_stores/store.ts";
import { listEntries } from "./checks.ts";
import { AbstractCollection } from "./collection.ts";
import { changed, edit, hooksOf, read, snapshotEntries } from "./state.ts";
import { show } from "./text.ts";
import type { CollectionIterator, Entries } from "./types.ts";

/** What every map here has: the methods of `Map`, and a few of Java's. */
export abstract class AbstractMap<K, V, S extends Store<K, V> = Store<K, V>>
  extends AbstractCollection<[K, V], S> {
  /** @ignore */
  protected constructor(store: S, isOrdered = false) {
    super(store, { kind: "map", isOrdered, snapshot: snapshotEntries, text });
  }

  /** The number of entries. */
  get size(): number {
    return read(this).size;
  }

  /** Returns the value of `key`, or `undefined` if there is none, as `Map` does. */
  get(key: K): V | undefined {
    return read(this).get(key);
  }

  /** Returns whether `key` has an entry. */
  has(key: K): boolean {
    return read(this).has(key);
  }

  /** Returns whether some value equals `value` by `deepEquals`. It looks at each entry. */
  containsValue(value: V): boolean {
    for (const candidate of this.values()) if (deepEquals(value, candidate)) return true;
    return false;
  }

  /** Gives `key` a value. An equal key that is already there stays in its place. */
  set(key: K, value: V): this {
    const { box } = this[STATE];
    box.edit().set(key, value);
    box.changed(this);
    return this;
  }

  /** Sets each of `entries`. Absent entries are none. */
  putAll(entries: Nullable<Entries<K, V>>): this {
    const list = listEntries(entries);
    const setEach = (): void => list.forEach(([key, value]) => this.set(key, value));
    batch(this, list.map((entry) => entry[0]), setEach, list.map((entry) => entry[1]));
    return this;
  }

  /** Returns the value of `key`, after setting it to `value` if it has none. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value of `key`, after setting it to what `compute` returns if it has none. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkType(compute, "compute", "function");
    const known = read(this).get(key);
    if (known !== undefined || this.has(key)) return known!;
    const value = compute(key);
    this.set(key, value);
    // A transformed view may have stored something else.
    return read(this).get(key) ?? value;
  }

  /** Removes the entry of `key`, and returns whether there was one. */
  delete(key: K): boolean {
    const { box } = this[STATE];
    const found = box.edit().delete(key);
    if (found) box.changed(this);
    return found;
  }

  /** Removes all entries. */
  clear(): void {
    edit(this).clear();
    changed(this);
  }

  /** Iterates over `[key, value]` pairs. */
  entries(): CollectionIterator<[K, V]> {
    return read(this).entries();
  }

  /** Iterates over the keys. */
  keys(): CollectionIterator<K> {
    return read(this).keys();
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

  /** Jest and Vitest compare other maps than `Map` in order, unless they have this mark. */
  get "@@__IMMUTABLE_KEYED__@@"(): boolean {
    return !hooksOf(this).isOrdered;
  }
}

function text(entries: Iterable<unknown[]>): string {
  return `{${Array.from(entries, (entry) => entry.map(show).join("=")).join(", ")}}`;
}
