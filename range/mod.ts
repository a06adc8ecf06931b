/**
 * Immutable ranges that include their bounds: of any ordered type, of numbers, and on a circle. An
 * `Interval` leaves out its end.
 *
 * ```ts
 * import { CircularRange, IntegerRange, Range } from "@commons-ts/lang/range";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Range.of(16, 64).fit(99), 64);
 * assertEquals([...IntegerRange.of(1, 3)], [1, 2, 3]);
 * assertEquals(CircularRange.between(0, 23, 22, 5).contains(2), true);
 * ```
 *
 * @module
 */
export type { Comparable, Comparator, NaturallyOrdered } from "../internal/natural_order.ts";
export type { Nullable } from "../internal/nullable.ts";
export { Interval } from "./_interval.ts";
export { CircularRange } from "./circular_range.ts";
export { DoubleRange } from "./double_range.ts";
export {
  circularRangeFromJSON,
  intervalFromJSON,
  rangeFromJSON,
  type RangeFromJSONOptions,
} from "./from_json.ts";
export { IntegerRange } from "./integer_range.ts";
export type { BoundJSON, CircularRangeJSON, IntervalJSON, RangeJSON } from "./json_types.ts";
export { LongRange } from "./long_range.ts";
export { mergeIntervals, mergeRanges, subtractIntervals } from "./merge.ts";
export { NumberRange } from "./number_range.ts";
export { Range } from "./range.ts";
