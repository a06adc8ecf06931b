import { wrongType } from "../internal/checks.ts";
import type { Comparator } from "../internal/natural_order.ts";
import type { Nullable } from "../internal/nullable.ts";
import { Interval, stateOf } from "./_interval.ts";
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

/**
 * Joins the intervals that overlap or abut, and returns the result in ascending order. An absent
 * list, absent members and empty intervals add nothing. It takes O(n log n) time and leaves
 * `intervals` as it is.
 *
 * The intervals must share one order: the comparator of the first one sorts them all.
 *
 * @throws {TypeError} If the list is not iterable, or a member is present but no `Interval`.
 *
 * @example
 * ```ts
 * import { Interval, mergeIntervals } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const busy = [Interval.of(13, 15), Interval.of(9, 10), Interval.of(10, 12)];
 * assertEquals(mergeIntervals(busy).join(), "[9..12),[13..15)");
 * ```
 */
export function mergeIntervals<T>(
  intervals: Nullable<Iterable<Nullable<Interval<T>>>>,
): Interval<T>[] {
  return union(intervals).map(toInterval);
}

/**
 * Returns what is in `intervals` and not in `taken`, merged and in ascending order. Either list may
 * be unsorted and overlap itself, and is read as by {@linkcode mergeIntervals}. It takes O(n log n)
 * time. All the intervals must share one order.
 *
 * @throws {TypeError} If a list is not iterable, or a member is present but no `Interval`.
 *
 * @example
 * ```ts
 * import { Interval, subtractIntervals } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * const free = subtractIntervals([Interval.of(9, 17)], [Interval.of(12, 13), Interval.of(8, 10)]);
 * assertEquals(free.join(), "[10..12),[13..17)");
 * ```
 */
export function subtractIntervals<T>(
  intervals: Nullable<Iterable<Nullable<Interval<T>>>>,
  taken: Nullable<Iterable<Nullable<Interval<T>>>>,
): Interval<T>[] {
  const holes = union(taken);
  const rest: Stretch<T>[] = [];
  let next = 0;
  for (let { start, end, comparator } of union(intervals)) {
    for (; next < holes.length && comparator(holes[next].start, end) < 0; next++) {
      const hole = holes[next];
      if (comparator(hole.start, start) > 0) rest.push({ start, end: hole.start, comparator });
      if (comparator(hole.end, start) > 0) start = hole.end;
      // A hole that reaches past this interval may cover the next one too.
      if (comparator(hole.end, end) > 0) break;
    }
    if (comparator(start, end) < 0) rest.push({ start, end, comparator });
  }
  return rest.map(toInterval);
}

/** An interval that is still being worked out. */
interface Stretch<T> {
  start: T;
  end: T;
  comparator: Comparator<T>;
}

/** Returns the elements of some intervals as sorted stretches, with a gap between any two. */
function union<T>(intervals: Nullable<Iterable<Nullable<Interval<T>>>>): Stretch<T>[] {
  if (intervals != null && !(Symbol.iterator in Object(intervals))) {
    throw wrongType(intervals, "intervals", "an array or another iterable");
  }
  const states = [...intervals ?? []].filter((interval) => interval != null).map(stateOf);
  const comparator = states[0]?.comparator;
  const stretches: Stretch<T>[] = [];
  for (const { start, end } of states.sort((a, b) => comparator(a.start, b.start))) {
    const last = stretches.at(-1);
    if (last && comparator(start, last.end) <= 0) {
      if (comparator(end, last.end) > 0) last.end = end;
    } else if (comparator(start, end) < 0) {
      stretches.push({ start, end, comparator });
    }
  }
  return stretches;
}

function toInterval<T>({ start, end, comparator }: Stretch<T>): Interval<T> {
  return Interval.of(start!, end!, comparator);
}
