import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { listItems, orNatural, unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractSet } from "../_base/set.ts";
import { adopt, edit, read } from "../_base/state.ts";
import type { CollectionIterator, SortOptions } from "../_base/types.ts";
import { type Bound, Sorted } from "../_stores/sorted.ts";

/**
 * A sorted set, with every lookup and change in logarithmic time. Two items are the same when the
 * comparator gives 0. Any method throws a `TypeError` for an item that cannot be compared.
 *
 * @example
 * ```ts
 * import { TreeSet } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const departures = new TreeSet(["09:40", "07:15", "12:05"]);
 *
 * assertEquals(departures.ceiling("08:00"), "09:40");
 * ```
 */
export class TreeSet<T> extends AbstractSet<T, Sorted<T, undefined>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<SortOptions<T>>) {
    const like = <U>(items: Iterable<U>): TreeSet<U> =>
      new TreeSet(items, { comparator: this.comparator() as Comparator<unknown> });
    super(new Sorted(orNatural(checkOptions(options, ["comparator"]).comparator)), like, true);
    for (const item of listItems(items)) edit(this).add(item);
  }

  /** Returns the comparator, or `null` for the natural order. */
  comparator(): Comparator<T> | null {
    return unlessNatural(read(this).compare);
  }

  /**
   * Returns the least item.
   *
   * @throws {RangeError} If the set is empty.
   */
  first(): T {
    return read(this).first();
  }

  /**
   * Returns the greatest item.
   *
   * @throws {RangeError} If the set is empty.
   */
  last(): T {
    return read(this).last();
  }

  /** Returns the greatest item before `item`, or `null`. */
  lower(item: T): T | null {
    return read(this).below(item, false);
  }

  /** Returns the greatest item at or before `item`, or `null`. */
  floor(item: T): T | null {
    return read(this).below(item, true);
  }

  /** Returns the least item at or after `item`, or `null`. */
  ceiling(item: T): T | null {
    return read(this).above(item, true);
  }

  /** Returns the least item after `item`, or `null`. */
  higher(item: T): T | null {
    return read(this).above(item, false);
  }

  /** Iterates from the greatest item down. */
  descendingIterator(): CollectionIterator<T> {
    return read(this).keys(-1);
  }

  /** Returns a view of the items before `to`, as {@linkcode subSet} does. */
  headSet(to: T): TreeSet<T> {
    return range(this, undefined, { key: to });
  }

  /** Returns a view of the items at or after `from`, as {@linkcode subSet} does. */
  tailSet(from: T): TreeSet<T> {
    return range(this, { key: from }, undefined);
  }

  /**
   * Returns a view of the items from `from` up to but without `to`. Changes to either show in both.
   * Adding an item outside the range is a `RangeError`.
   *
   * @throws {RangeError} If `from` is after `to`, or this is a view and they are outside its range.
   */
  subSet(from: T, to: T): TreeSet<T> {
    return range(this, { key: from }, { key: to });
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...this], { comparator: this.comparator() }];
    return { type: TreeSet, name: "TreeSet", args };
  }
}

function range<T>(set: TreeSet<T>, low: Bound<T>, high: Bound<T>): TreeSet<T> {
  return adopt(new TreeSet<T>(), read(set).range(low, high), set);
}
