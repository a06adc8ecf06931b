import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { listEntries, listItems, readIdentity } from "../_base/checks.ts";
import { AbstractCollection } from "../_base/collection.ts";
import {
  changed,
  edit,
  read,
  type Snapshot,
  snapshotEntries,
  snapshotMembers,
} from "../_base/state.ts";
import { show } from "../_base/text.ts";
import type { CollectionIterator, Entries, HashOptions } from "../_base/types.ts";
import { HashedMap } from "../_maps/hashed_map.ts";
import { keySetOf } from "../_sets/set_view.ts";
import { undoOnError } from "../_stores/batch.ts";
import { type Group, Groups } from "../_stores/groups.ts";
import { Table } from "../_stores/table.ts";

/**
 * A map that gives each key any number of values. Keys and values match by value. As in
 * `URLSearchParams`, `size`, `keys`, `values` and loops go over every pair of key and value. A key
 * whose last value is removed is gone.
 */
export abstract class MultiValuedMap<
  K,
  V,
  Values extends Iterable<V> = Iterable<V>,
  G extends Group<V> = Group<V>,
> extends AbstractCollection<[K, V], Groups<K, V, G>> {
  /** @ignore */
  protected constructor(
    groupType: new (identity: boolean) => G,
    entries: Nullable<Entries<K, V>>,
    options: Nullable<HashOptions>,
  ) {
    const hooks = { kind: "multi-valued map", isOrdered: false, snapshot, text };
    super(new Groups(groupType, readIdentity(options)), hooks);
    for (const [key, value] of listEntries(entries)) edit(this).put(key, value);
  }

  /** The number of pairs. */
  get size(): number {
    return read(this).total;
  }

  /** Returns the values of `key`, which are none if the map lacks it. */
  abstract get(key: K): Values;

  /** Returns whether `key` has a value. */
  has(key: K): boolean {
    return read(this).table.has(key);
  }

  /** Returns whether `key` has `value`. */
  containsMapping(key: K, value: V): boolean {
    return read(this).table.get(key)?.has(value) ?? false;
  }

  /** Returns whether some key has `value`. It looks at each key. */
  containsValue(value: V): boolean {
    for (const [, group] of read(this).table.entries()) if (group.has(value)) return true;
    return false;
  }

  /** Adds `value` to those of `key`, and returns whether the map grew. */
  put(key: K, value: V): boolean {
    const grew = edit(this).put(key, value);
    if (grew) changed(this);
    return grew;
  }

  /** Adds each pair of `entries`, and returns whether the map grew. Absent entries are none. */
  putAll(entries: Nullable<Entries<K, V>>): boolean;
  /** Adds `values` to those of `key`, and returns whether the map grew. Absent values are none. */
  putAll(key: K, values: Nullable<Iterable<V>>): boolean;
  putAll(...args: [Nullable<Entries<K, V>>] | [K, Nullable<Iterable<V>>]): boolean {
    const before = this.size;
    const entries = args.length === 2
      ? listItems(args[1], "values").map((value) => [args[0], value] as const)
      : listEntries(args[0]);
    const groups = edit(this);
    undoOnError(groups, () => entries.forEach(([key, value]) => groups.put(key, value)));
    if (this.size > before) changed(this);
    return this.size > before;
  }

  /** Removes `value` from those of `key` once, and returns whether it was there. */
  removeMapping(key: K, value: V): boolean {
    const found = edit(this).removeMapping(key, value);
    if (found) changed(this);
    return found;
  }

  /** Removes `key`, and returns the values that it had. */
  remove(key: K): V[] {
    const groups = edit(this);
    const group = groups.table.get(key);
    if (!group) return [];
    groups.table.delete(key);
    groups.total -= group.size;
    changed(this);
    return [...group.keys()];
  }

  /** Removes `key` with its values, and returns whether it had any. */
  delete(key: K): boolean {
    return this.remove(key).length > 0;
  }

  /** Removes all keys. */
  clear(): void {
    const groups = edit(this);
    groups.table.clear();
    groups.total = 0;
    changed(this);
  }

  /** Returns an unmodifiable view of the distinct keys. */
  keySet(): ReadonlySet<K> {
    const { table } = read(this);
    return keySetOf(table, table.identity);
  }

  /** Returns a new map from each key to what {@linkcode get} returns for it. */
  asMap(): HashedMap<K, Values> {
    const { table } = read(this);
    return new HashedMap(Array.from(table.keys(), (key) => [key, this.get(key)] as const), {
      identity: table.identity,
    });
  }

  /** Iterates over `[key, value]` pairs, those of one key in a row. */
  *entries(): CollectionIterator<[K, V]> {
    for (const [key, group] of read(this).table.entries()) {
      // The copy lets a loop remove the pair that it is at.
      for (const value of [...group.keys()]) yield [key, value];
    }
  }

  /** Iterates over the key of each pair. */
  *keys(): CollectionIterator<K> {
    for (const entry of this) yield entry[0];
  }

  /** Iterates over the value of each pair. */
  *values(): CollectionIterator<V> {
    for (const entry of this) yield entry[1];
  }

  /** Iterates over `[key, value]` pairs, those of one key in a row. */
  [Symbol.iterator](): CollectionIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `action` for each pair. */
  forEach(action: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkType(action, "action", "function");
    for (const [key, value] of this) action.call(thisArg, value, key, this);
  }
}

/** Lists the `[value, key]` pairs of `map`. */
export function swapped<K, V>(map: MultiValuedMap<K, V>): [V, K][] {
  return Array.from(map, ([key, value]) => [value, key]);
}

/** Returns the options that `map` was made with. */
export function optionsOf<K, V>(map: MultiValuedMap<K, V>): HashOptions {
  return { identity: read(map).table.identity };
}

function snapshot(map: MultiValuedMap<unknown, unknown>): Snapshot {
  return snapshotEntries(Array.from(read(map).table.entries(), ([key, group]) => {
    return [key, group instanceof Table ? snapshotMembers(group.keys()) : [...group.keys()]];
  }));
}

function text(map: MultiValuedMap<unknown, unknown>): string {
  const groups = read(map).table.entries();
  const texts = Array.from(groups, ([key, group]) => `${show(key)}=${show([...group.keys()])}`);
  return `{${texts.join(", ")}}`;
}
