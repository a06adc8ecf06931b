import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { listEntries, orNatural, unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractMap } from "../_base/map.ts";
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
    super(new Sorted(orNatural(checkOptions(options, ["comparator"]).comparator)));
    for (const [key, value] of listEntries(entries)) this.edit().set(key, value);
  }

  /** Returns the comparator, or `null` for the natural order. */
  comparator(): Comparator<K> | null {
    return unlessNatural(this.read().compare);
  }

  /**
   * Returns the least key.
   *
   * @throws {RangeError} If the map is empty.
   */
  firstKey(): K {
    return this.read().first();
  }

  /**
   * Returns the greatest key.
   *
   * @throws {RangeError} If the map is empty.
   */
  lastKey(): K {
    return this.read().last();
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
    return this.read().below(key, false);
  }

  /** Returns the greatest key at or before `key`, or `null`. */
  floorKey(key: K): K | null {
    return this.read().below(key, true);
  }

  /** Returns the least key at or after `key`, or `null`. */
  ceilingKey(key: K): K | null {
    return this.read().above(key, true);
  }

  /** Returns the least key after `key`, or `null`. */
  higherKey(key: K): K | null {
    return this.read().above(key, false);
  }

  /** Iterates over `[key, value]` pairs from the greatest key down. */
  descendingIterator(): CollectionIterator<[K, V]> {
    return this.read().entries(-1);
  }

  /** Returns a view of the keys before `to`, as {@linkcode subMap} does. */
  headMap(to: K): TreeMap<K, V> {
    return this.range(undefined, { key: to });
  }

  /** Returns a view of the keys at or after `from`, as {@linkcode subMap} does. */
  tailMap(from: K): TreeMap<K, V> {
    return this.range({ key: from }, undefined);
  }

  /**
   * Returns a view of the keys from `from` up to but without `to`. Changes to either show in both.
   * Setting a key outside the range is a `RangeError`.
   *
   * @throws {RangeError} If `from` is after `to`, or this is a view and they are outside its range.
   */
  subMap(from: K, to: K): TreeMap<K, V> {
    return this.range({ key: from }, { key: to });
  }

  /** Makes the view of a range. */
  protected range(low: Bound<K>, high: Bound<K>): TreeMap<K, V> {
    return this.adopt(new TreeMap<K, V>(), this.read().range(low, high));
  }

  /** @internal */
  protected override isOrdered(): boolean {
    return true;
  }

  /** @internal */
  protected recipe(): Recipe {
    const args = () => [[...this], { comparator: this.comparator() }];
    return { type: TreeMap, name: "TreeMap", args };
  }
}
