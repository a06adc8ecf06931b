import type { Nullable } from "../internal/nullable.ts";
import type { Range } from "./range.ts";

/**
 * Joins the ranges that have no gap between them, and returns the result in ascending order. Ranges
 * that share a bound are joined, and so are integer ranges that are neighbors. An absent list and
 * absent members add nothing. It takes O(n log n) time and leaves `ranges` as it is.
 *
 * The ranges must share one order: the comparator of the first one sorts them all.
 *
 * @example
 * ```ts
 * import { IntegerRange, mergeRanges, Range } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const busy = [Range.of(13, 15), Range.of(9, 11), Range.of(10, 12)];
 * assertEquals(mergeRanges(busy).join(), "[9..12],[13..15]");
 * assertEquals(mergeRanges([IntegerRange.of(9, 12), IntegerRange.of(13, 15)]).join(), "[9..15]");
 * ```
 */
export function mergeRanges<T, R extends Range<T>>(
  ranges: Nullable<Iterable<Nullable<R & Range<T>>>>,
): R[] {
  // Each minimum is read once, because reading a date copies it.
  const entries = [...ranges ?? []].flatMap((range) =>
    range ? { range, minimum: range.getMinimum() } : []
  );
  const compare = entries[0]?.range.getComparator();
  entries.sort((a, b) => compare(a.minimum, b.minimum));
  const merged: R[] = [];
  for (const { range } of entries) {
    const last = merged.at(-1);
    if (!last || last.gap(range)) merged.push(range);
    else merged[merged.length - 1] = last.span(range);
  }
  return merged;
}
