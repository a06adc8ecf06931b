import {
  CircularRange,
  circularRangeFromJSON,
  type Comparable,
  DoubleRange,
  IntegerRange,
  Interval,
  LongRange,
  mergeRanges,
  type NaturallyOrdered,
  NumberRange,
  Range,
  rangeFromJSON,
  subtractIntervals,
} from "@commons-ts/lang/range";
import { ref } from "vue";
import { assertType, type IsExact } from "@std/testing/types";

interface Version extends Comparable<Version> {
  major: number;
}
interface Point {
  x: number;
}
declare const version: Version;
declare const point: Point;
declare const maybe: number | undefined;
declare const day: { readonly [Symbol.toStringTag]: "Temporal.PlainDate"; year: number };
declare const monthDay: { readonly [Symbol.toStringTag]: "Temporal.PlainMonthDay" };

// Literal bounds widen, so that the range accepts other elements.
const ofResult = Range.of(1, 5);
assertType<IsExact<typeof ofResult, Range<number>>>(true);
const betweenResult = Range.between(1n, 5n);
assertType<IsExact<typeof betweenResult, Range<bigint>>>(true);
const isResult = Range.is("a");
assertType<IsExact<typeof isResult, Range<string>>>(true);
const ofResult2 = Range.of(new Date(), new Date());
assertType<IsExact<typeof ofResult2, Range<Date>>>(true);
const ofResult3 = Range.of(version, version);
assertType<IsExact<typeof ofResult3, Range<Version>>>(true);
const ofResult4 = Range.of(day, day);
assertType<IsExact<typeof ofResult4, Range<typeof day>>>(true);
const ofResult5 = Range.of(point, point, (a, b) => a.x - b.x);
assertType<IsExact<typeof ofResult5, Range<Point>>>(true);
const ofResult6 = Range.of(1, 5, (a, b) => b - a);
assertType<IsExact<typeof ofResult6, Range<number>>>(true);
const numberRangeResult = new NumberRange(1, 5);
assertType<IsExact<typeof numberRangeResult, NumberRange<number>>>(true);
const containsResult = Range.of(1, 5).contains(maybe);
assertType<IsExact<typeof containsResult, boolean>>(true);

export function around<T extends NaturallyOrdered>(from: T, to: T): Range<T> {
  return Range.of(from, to);
}

// @ts-expect-error A plain object needs a comparator.
Range.of(point, point);
// @ts-expect-error A missing comparator is none.
Range.is(point, null);
// @ts-expect-error A month and day have no order without a year.
Range.of(monthDay, monthDay);
// @ts-expect-error The bounds have different types.
Range.of(1, "a");
// @ts-expect-error A bound must be present.
Range.of(maybe, 1);
// @ts-expect-error A bound must be present, also with a comparator.
Range.of(maybe, 1, () => 0);
// @ts-expect-error The element has another type.
Range.of(1, 5).contains("3");
// @ts-expect-error Only a present element can be fitted.
Range.of(1, 5).fit(maybe);
// @ts-expect-error Strings are not numbers.
new NumberRange("a", "b");
// @ts-expect-error Only integer ranges can be iterated.
Array.of(...DoubleRange.of(0, 1));

const integers = IntegerRange.of(1, 5);
const integersResult = [...integers];
assertType<IsExact<typeof integersResult, number[]>>(true);
const containsResult2 = LongRange.of(1, 5).contains(3);
assertType<IsExact<typeof containsResult2, boolean>>(true);
const valuesResult = [...LongRange.of(1, 5n).values(2)];
assertType<IsExact<typeof valuesResult, bigint[]>>(true);
const intersectionWithResult = integers.intersectionWith(Range.of(2, 9));
assertType<IsExact<typeof intersectionWithResult, IntegerRange>>(true);
const spanResult = integers.span(integers);
assertType<IsExact<typeof spanResult, IntegerRange>>(true);
const gapResult = integers.gap(integers);
assertType<IsExact<typeof gapResult, IntegerRange | null>>(true);
const mergeRangesResult = mergeRanges([integers, integers]);
assertType<IsExact<typeof mergeRangesResult, IntegerRange[]>>(true);
const mergeRangesResult2 = mergeRanges(new Set([Range.of("a", "b"), null]));
assertType<IsExact<typeof mergeRangesResult2, Range<string>[]>>(true);

const betweenResult2 = CircularRange.between(0, 23, 22, 5);
assertType<IsExact<typeof betweenResult2, CircularRange<number>>>(true);
const betweenResult3 = CircularRange.between(0, 23);
assertType<IsExact<typeof betweenResult3, CircularRange<number>>>(true);
const betweenResult4 = CircularRange.between(point, point, (a, b) => a.x - b.x);
assertType<IsExact<typeof betweenResult4, CircularRange<Point>>>(true);
const splitResult = CircularRange.between(0, 23, 22, 5).split();
assertType<IsExact<typeof splitResult, Range<number>[]>>(true);
// @ts-expect-error A plain object needs a comparator.
CircularRange.between(point, point, point, point);
// @ts-expect-error Three bounds are neither a circle nor a range on one.
CircularRange.between(0, 23, 22);

const rangeFromJSONResult = rangeFromJSON({});
assertType<IsExact<typeof rangeFromJSONResult, Range<unknown>>>(true);
const rangeFromJSONResult2 = rangeFromJSON({}, { revive: () => version });
assertType<IsExact<typeof rangeFromJSONResult2, Range<Version>>>(true);
const circularRangeFromJSONResult = circularRangeFromJSON<number>({});
assertType<IsExact<typeof circularRangeFromJSONResult, CircularRange<number>>>(true);

const free = subtractIntervals([ref(Interval.of(9, 17)).value, null], [Interval.of(12, 13)]);
assertType<IsExact<typeof free, Interval<number>[]>>(true);
const stretch = Interval.of(point, point, (a, b) => a.x - b.x);
assertType<IsExact<typeof stretch, Interval<Point>>>(true);
// @ts-expect-error A plain object needs a comparator.
Interval.of(point, point);
// @ts-expect-error A range includes its end, so it is no interval.
Interval.of(1, 2).isOverlappedBy(Range.of(1, 2));

const inside = [1, 9].filter(integers.contains).map(integers.fit);
assertType<IsExact<typeof inside, number[]>>(true);

export class OpenRange extends NumberRange<number> {
  override contains(element: number): boolean {
    return super.contains(element) && !this.isEndedBy(element);
  }
}

export class Span extends NumberRange<number> {
  protected override withBounds(from: number, to: number): this {
    return new Span(from, to) as this;
  }
}

export function inVue(): [Range<number>, Range<Date>, IntegerRange, CircularRange<number>] {
  return [
    ref(Range.of(1, 2)).value,
    ref(Range.of(new Date(), new Date())).value,
    ref(IntegerRange.of(1, 2)).value,
    ref(CircularRange.between(0, 23, 22, 5)).value,
  ];
}
