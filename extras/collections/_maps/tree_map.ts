import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { STATE } from "../../../internal/state.ts";
import { listEntries, orNatural, unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
import { adopt, edit, read } from "../_base/state.ts";
import type { CollectionIterator, Entries, SortOptions } from "../_base/types.ts";
import { type Bound, Sorted } from "../_stores/sorted.ts";

/**
 * A map sorted by key, with every lookup and change in logarithmic time. Two keys are the same when
 * the comparator gives 0. A key must not change its place in the order while it is in the map.
 *
 * Any method throws a `TypeError` for a key that cannot be compared, such as `null` in the natural
 * order.
 *
 * @example
 * ```ts
 * import { TreeMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const rates = new TreeMap([[0, 0], [50_000, 0.4], [12_000, 0.2]]);
 *
 * assertEquals(rates.floorKey(30_000), 12_000);
 * assertEquals([...rates.tailMap(1).values()], [0.2, 0.4]);
 * ```
 */
export class TreeMap<K, V> extends AbstractMap<K, V, Sorted<K, V>> {
  /** Starts with `entries`, if there are any. */
  constructor(entries?: Nullable<Entries<K, V>>, options?: Nullable<SortOptions<K>>) {
    super(new Sorted(orNatural(checkOptions(options, ["comparator"]).comparator)), true);
    for (const [key, value] of listEntries(entries)) edit(this).set(key, value);
  }

  // The next three repeat those of the base, whose calls are slow from seeing every kind of map.

  /** Returns the value of `key`, or `undefined` if there is none, as `Map` does. */
  override get(key: K): V | undefined {
    return this[STATE].box.read(this).get(key);
  }

  /** Gives `key` a value. An equal key that is already there stays in its place. */
  override set(key: K, value: V): this {
    const { box } = this[STATE];
    box.edit().set(key, value);
    box.changed(this);
    return this;
  }

  /** Removes the entry of `key`, and returns whether there was one. */
  override delete(key: K): boolean {
    const { box } = this[STATE];
    const found = box.edit().delete(key);
    if (found) box.changed(this);
    return found;
  }

  /** Returns the comparator, or `null` for the natural order. */
  comparator(): Comparator<K> | null {
    return unlessNatural(read(this).compare);
  }

  /**
   * Returns the least key.
   *
   * @throws {RangeError} If the map is empty.
   */
  firstKey(): K {
    return read(this).first();
  }

  /**
   * Returns the greatest key.
   *
   * @throws {RangeError} If the map is empty.
   */
  lastKey(): K {
    return read(this).last();
  }

  /** Returns the key after `key`, or `null` if `key` is the last or not in the map. */
  nextKey(key: K): K | null {
    return this.has(key) ? this.higherKey(key) : null;
  }

  /** Returns the key before `key`, or `null` if `key` is the first or not in the map. */
  previousKey(key: K): K | null {
    return this.has(key) ? this.lowerKey(key) : null;
  }

  /** Returns the greatest key before `key`, or `null`. */
  lowerKey(key: K): K | null {
    return read(this).below(key, false);
  }

  /** Returns the greatest key at or before `key`, or `null`. */
  floorKey(key: K): K | null {
    return read(this).below(key, true);
  }

  /** Returns the least key at or after `key`, or `null`. */
  ceilingKey(key: K): K | null {
    return read(this).above(key, true);
  }

  /** Returns the least key after `key`, or `null`. */
  higherKey(key: K): K | null {
    return read(this).above(key, false);
  }

  /** Iterates over `[key, value]` pairs from the greatest key down. */
  descendingIterator(): CollectionIterator<[K, V]> {
    return read(this).entries(-1);
  }

  /** Returns a view of the keys before `to`, as {@linkcode subMap} does. */
  headMap(to: K): TreeMap<K, V> {
    return range(this, undefined, { key: to });
  }

  /** Returns a view of the keys at or after `from`, as {@linkcode subMap} does. */
  tailMap(from: K): TreeMap<K, V> {
    return range(this, { key: from }, undefined);
  }

  /**
   * Returns a view of the keys from `from` up to but without `to`. Changes to either show in both.
   * Setting a key outside the range is a `RangeError`.
   *
   * @throws {RangeError} If `from` is after `to`, or this is a view and they are outside its range.
   */
  subMap(from: K, to: K): TreeMap<K, V> {
    return range(this, { key: from }, { key: to });
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...this], { comparator: this.comparator() }];
    return { type: TreeMap, name: "TreeMap", args };
  }
}

function range<K, V>(map: TreeMap<K, V>, low: Bound<K>, high: Bound<K>): TreeMap<K, V> {
  return adopt(new TreeMap<K, V>(), read(map).range(low, high), map);
}
