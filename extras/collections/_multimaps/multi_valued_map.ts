import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { listEntries, listItems, readIdentity } from "../_base/checks.ts";
import { AbstractCollection, type Snapshot, snapshotEntries } from "../_base/collection.ts";
import { show } from "../_base/text.ts";
import type { CollectionIterator, Entries, HashOptions } from "../_base/types.ts";
import { HashedMap } from "../_maps/hashed_map.ts";
import { keySetOf } from "../_sets/set_view.ts";
import type { SetStore } from "../_stores/store.ts";
import { Table } from "../_stores/table.ts";

/**
 * The values of one key.
 *
 * @internal
 */
export type Group<V> = Omit<SetStore<V>, "clear">;

/**
 * The groups, none of which is empty, and the sum of their sizes.
 *
 * @internal
 */
export interface Groups<K, G> {
  readonly table: Table<K, G>;
  total: number;
}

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
> extends AbstractCollection<[K, V], Groups<K, G>> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<HashOptions>) {
    super({ table: new Table(readIdentity(options)), total: 0 });
    for (const [key, value] of listEntries(entries)) this.store(key, value);
  }

  /** The number of pairs. */
  get size(): number {
    return this.read().total;
  }

  /** Returns the values of `key`, which are none if the map lacks it. */
  abstract get(key: K): Values;

  /** Returns whether `key` has a value. */
  has(key: K): boolean {
    return this.read().table.has(key);
  }

  /** Returns whether `key` has `value`. */
  containsMapping(key: K, value: V): boolean {
    return this.read().table.get(key)?.has(value) ?? false;
  }

  /** Returns whether some key has `value`. It looks at each key. */
  containsValue(value: V): boolean {
    for (const [, group] of this.read().table.entries()) if (group.has(value)) return true;
    return false;
  }

  /** Adds `value` to those of `key`, and returns whether the map grew. */
  put(key: K, value: V): boolean {
    return this.store(key, value);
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
    for (const [key, value] of entries) this.store(key, value);
    return this.size > before;
  }

  /** Removes `value` from those of `key` once, and returns whether it was there. */
  removeMapping(key: K, value: V): boolean {
    const groups = this.edit();
    const group = groups.table.get(key);
    if (!group?.delete(value)) return false;
    if (group.size === 0) groups.table.delete(key);
    groups.total--;
    this.changed();
    return true;
  }

  /** Removes `key`, and returns the values that it had. */
  remove(key: K): V[] {
    const groups = this.edit();
    const group = groups.table.get(key);
    if (!group) return [];
    groups.table.delete(key);
    groups.total -= group.size;
    this.changed();
    return [...group.keys()];
  }

  /** Removes `key` with its values, and returns whether it had any. */
  delete(key: K): boolean {
    return this.remove(key).length > 0;
  }

  /** Removes all keys. */
  clear(): void {
    const groups = this.edit();
    groups.table.clear();
    groups.total = 0;
    this.changed();
  }

  /** Returns an unmodifiable view of the distinct keys. */
  keySet(): ReadonlySet<K> {
    const { table } = this.read();
    return keySetOf(table, table.identity);
  }

  /** Returns a new map from each key to what {@linkcode get} returns for it. */
  asMap(): HashedMap<K, Values> {
    const { table } = this.read();
    return new HashedMap(Array.from(table.keys(), (key) => [key, this.get(key)] as const), {
      identity: table.identity,
    });
  }

  /** Iterates over `[key, value]` pairs, those of one key in a row. */
  *entries(): CollectionIterator<[K, V]> {
    for (const [key, group] of this.read().table.entries()) {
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

  /** Makes the group of a new key. */
  protected abstract newGroup(identity: boolean): G;

  /** Copies the values of one key for {@linkcode snapshot}. */
  protected abstract snapshotOf(values: Iterable<V>): Snapshot;

  /** Iterates over `[value, key]` pairs. */
  protected *swapped(): CollectionIterator<[V, K]> {
    for (const [key, value] of this) yield [value, key];
  }

  /** Returns the options that this map was made with. */
  protected options(): HashOptions {
    return { identity: this.read().table.identity };
  }

  /** @internal */
  protected kind(): string {
    return "multi-valued map";
  }

  /** @internal */
  protected override isOrdered(): boolean {
    return false;
  }

  /** @internal */
  protected override snapshot(): Snapshot {
    const groups = this.read().table.entries();
    return snapshotEntries(Array.from(groups, ([key, it]) => [key, this.snapshotOf(it.keys())]));
  }

  /** @internal */
  protected override text(): string {
    const groups = this.read().table.entries();
    const texts = Array.from(groups, ([key, group]) => `${show(key)}=${show([...group.keys()])}`);
    return `{${texts.join(", ")}}`;
  }

  /** @internal */
  private store(key: K, value: V): boolean {
    const groups = this.edit();
    const group = groups.table.get(key) ?? this.newGroup(groups.table.identity);
    const before = group.size;
    group.add(value);
    if (group.size === before) return false;
    if (before === 0) groups.table.set(key, group);
    groups.total++;
    this.changed();
    return true;
  }
}
