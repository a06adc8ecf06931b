import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { orNatural, unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import type { SortOptions } from "../_base/types.ts";
import { Sorted } from "../_stores/sorted.ts";
import { Bag } from "./bag.ts";
import type { Counter, CountOptions } from "./counted.ts";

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
export class TreeBag<T> extends Bag<T, Sorted<T, Counter>> {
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
   * @throws {RangeError} If the bag is empty.
   */
  first(): T {
    return this.read().store.first();
  }

  /**
   * Returns the greatest item.
   *
   * @throws {RangeError} If the bag is empty.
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
    return { type: TreeBag, name: "TreeBag", args };
  }
}
