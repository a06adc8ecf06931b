import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { read } from "../_base/state.ts";
import type { SortOptions } from "../_base/types.ts";
import type { CountOptions } from "./counted.ts";
import { MultiSet } from "./multi_set.ts";
import { openSorted, type SortedCounters, sortedRecipe } from "./sorted.ts";

/**
 * A sorted {@linkcode MultiSet}. An item that cannot be compared is a `TypeError`.
 *
 * @example
 * ```ts
 * import { TreeMultiSet } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const scores = new TreeMultiSet([7, 3, 7, 10]);
 *
 * assertEquals([...scores.entrySet()], [[3, 1], [7, 2], [10, 1]]);
 * ```
 */
export class TreeMultiSet<T> extends MultiSet<T, SortedCounters<T>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<SortOptions<T> & CountOptions<T>>) {
    super(openSorted(options), items, options?.counts, true);
  }

  /** Returns the comparator, or `null` for the natural order. */
  comparator(): Comparator<T> | null {
    return unlessNatural(read(this).store.compare);
  }

  /**
   * Returns the least item.
   *
   * @throws {RangeError} If the multiset is empty.
   */
  first(): T {
    return read(this).store.first();
  }

  /**
   * Returns the greatest item.
   *
   * @throws {RangeError} If the multiset is empty.
   */
  last(): T {
    return read(this).store.last();
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return sortedRecipe(this, TreeMultiSet, "TreeMultiSet");
  }
}
