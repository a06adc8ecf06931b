import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { orNatural, unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import type { SortOptions } from "../_base/types.ts";
import { Sorted } from "../_stores/sorted.ts";
import type { Counter, CountOptions } from "./counted.ts";
import { MultiSet } from "./multi_set.ts";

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
export class TreeMultiSet<T> extends MultiSet<T, Sorted<T, Counter>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<SortOptions<T> & CountOptions<T>>) {
    const { comparator, counts } = checkOptions(options, ["comparator", "counts"]);
    super(new Sorted(orNatural(comparator)), items, counts);
  }

  /** Returns the comparator, or `null` for the natural order. */
  comparator(): Comparator<T> | null {
    return unlessNatural(this.read().store.compare);
  }

  /**
   * Returns the least item.
   *
   * @throws {RangeError} If the multiset is empty.
   */
  first(): T {
    return this.read().store.first();
  }

  /**
   * Returns the greatest item.
   *
   * @throws {RangeError} If the multiset is empty.
   */
  last(): T {
    return this.read().store.last();
  }

  /** @internal */
  protected newStore(): Sorted<T, Counter> {
    return new Sorted(this.read().store.compare);
  }

  /** @internal */
  protected recipe(): Recipe {
    const args = () => [null, { counts: [...this.entrySet()], comparator: this.comparator() }];
    return { type: TreeMultiSet, name: "TreeMultiSet", args };
  }
}
