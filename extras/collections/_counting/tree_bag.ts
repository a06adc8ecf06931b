import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { read } from "../_base/state.ts";
import type { SortOptions } from "../_base/types.ts";
import { Bag } from "./bag.ts";
import type { CountOptions } from "./counted.ts";
import { openSorted, type SortedCounters, sortedRecipe } from "./sorted.ts";

/**
 * A sorted {@linkcode Bag}. An item that cannot be compared is a `TypeError`.
 *
 * @example
 * ```ts
 * import { TreeBag } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const sizes = new TreeBag([42, 38, 42]);
 *
 * assertEquals([sizes.first(), sizes.getCount(42)], [38, 2]);
 * ```
 */
export class TreeBag<T> extends Bag<T, SortedCounters<T>> {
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
   * @throws {RangeError} If the bag is empty.
   */
  first(): T {
    return read(this).store.first();
  }

  /**
   * Returns the greatest item.
   *
   * @throws {RangeError} If the bag is empty.
   */
  last(): T {
    return read(this).store.last();
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return sortedRecipe(this, TreeBag, "TreeBag");
  }
}
