/**
 * The functions of Java's `ComparatorUtils`. An absent comparator is the natural order.
 *
 * @module
 */
import { checkType } from "../../../internal/checks.ts";
import {
  type Comparator,
  compareNatural,
  type NaturallyOrdered,
} from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { checkIterable, orNatural } from "../_base/checks.ts";
import { Table } from "../_stores/table.ts";
import { checkFunction, checkFunctions } from "../_utils/source.ts";
import type { Transformer } from "./types.ts";

/** Returns the order of numbers, strings, booleans, dates and objects with `compareTo`. */
export function naturalComparator<T = NaturallyOrdered>(): Comparator<T> {
  return compareNatural;
}

/**
 * Returns the opposite order.
 *
 * @example
 * ```ts
 * import { reversedComparator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([9, 10, 1].sort(reversedComparator()), [10, 9, 1]);
 * ```
 */
export function reversedComparator<T = NaturallyOrdered>(
  comparator?: Nullable<Comparator<T>>,
): Comparator<T> {
  const compare = orNatural(comparator);
  return (a, b) => compare(b, a);
}

/**
 * Returns an order that goes by the first of `comparators` that finds no tie.
 *
 * @throws {TypeError} If there are none.
 *
 * @example
 * ```ts
 * import { chainedComparator, transformedComparator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const byLength = transformedComparator(null, (word: string) => word.length);
 * const words = ["pear", "fig", "kiwi"].sort(chainedComparator(byLength, (a, b) => a.localeCompare(b)));
 *
 * assertEquals(words, ["fig", "kiwi", "pear"]);
 * ```
 */
export function chainedComparator<T>(...comparators: Comparator<T>[]): Comparator<T> {
  checkFunction(comparators[0], "comparator");
  checkFunctions(comparators, "comparator");
  return (a, b) => {
    for (const compare of comparators) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  };
}

/** Returns the order of what `transformer` makes of each value. */
export function transformedComparator<T, Made>(
  comparator: Nullable<Comparator<Made>>,
  transformer: Transformer<T, Made>,
): Comparator<T> {
  const compare = orNatural(comparator);
  checkFunction(transformer, "transformer");
  return (a, b) => compare(transformer(a), transformer(b));
}

/** Returns an order of booleans, in which `true` comes first or last. */
export function booleanComparator(trueFirst: boolean): Comparator<boolean> {
  checkType(trueFirst, "trueFirst", "boolean");
  return trueFirst ? reversedComparator() : naturalComparator();
}

/**
 * Returns an order in which what is absent comes last. `Array.prototype.sort` puts `undefined` last
 * whatever the comparator says.
 *
 * @example
 * ```ts
 * import { nullHighComparator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([2, null, 1].sort(nullHighComparator()), [1, 2, null]);
 * ```
 */
export function nullHighComparator<T = NaturallyOrdered>(
  comparator?: Nullable<Comparator<T>>,
): Comparator<Nullable<T>> {
  const compare = orNatural(comparator);
  return (a, b) => a == null || b == null ? Number(a == null) - Number(b == null) : compare(a, b);
}

/** Returns an order in which what is absent comes first, with the limit that `nullHighComparator` names. */
export function nullLowComparator<T = NaturallyOrdered>(
  comparator?: Nullable<Comparator<T>>,
): Comparator<Nullable<T>> {
  const compare = orNatural(comparator);
  return (a, b) => a == null || b == null ? Number(b == null) - Number(a == null) : compare(a, b);
}

/** The options of {@linkcode fixedOrderComparator}. */
export interface FixedOrderOptions {
  /** Where values go that are not listed. With the default, `"exception"`, they are a `RangeError`. */
  readonly unknown?: "before" | "after" | "exception" | undefined;
}

/**
 * Returns the order in which `items` lists values, which match by value. Of one that is listed twice,
 * the later place counts.
 *
 * @example
 * ```ts
 * import { fixedOrderComparator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const bySize = fixedOrderComparator(["S", "M", "L"], { unknown: "after" });
 *
 * assertEquals(["L", "XXL", "S"].sort(bySize), ["S", "L", "XXL"]);
 * ```
 */
export function fixedOrderComparator<T>(
  items: Iterable<T>,
  options?: Nullable<FixedOrderOptions>,
): Comparator<T> {
  const { unknown = "exception" } = checkOptions(options, ["unknown"]);
  if (!["before", "after", "exception"].includes(unknown)) {
    throw new RangeError(
      'Cannot use the option "unknown": expected "before", "after" or "exception"',
    );
  }
  const places = new Table<T, number>();
  [...checkIterable(items, "items")].forEach((item, place) => places.set(item, place));
  const placeOf = (value: T): number => {
    const place = places.get(value);
    if (place !== undefined || unknown !== "exception") {
      return place ?? (unknown === "before" ? -1 : Infinity);
    }
    throw new RangeError("Cannot compare a value: it is not in the fixed order");
  };
  return (a, b) => compareNatural(placeOf(a), placeOf(b));
}

/** Returns the lesser of two values, or `b` if they tie. */
export function min<T>(a: T, b: T, comparator?: Nullable<Comparator<T>>): T {
  return orNatural(comparator)(a, b) < 0 ? a : b;
}

/** Returns the greater of two values, or `b` if they tie. */
export function max<T>(a: T, b: T, comparator?: Nullable<Comparator<T>>): T {
  return orNatural(comparator)(a, b) > 0 ? a : b;
}
