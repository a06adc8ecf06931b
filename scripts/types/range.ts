import {
  CircularRange,
  circularRangeFromJSON,
  type Comparable,
  DoubleRange,
  IntegerRange,
  LongRange,
  mergeRanges,
  type NaturallyOrdered,
  NumberRange,
  Range,
  rangeFromJSON,
} from "@commons-ts/lang/range";
import { expectType } from "./_expect.ts";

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
expectType<Range<number>>()(Range.of(1, 5));
expectType<Range<bigint>>()(Range.between(1n, 5n));
expectType<Range<string>>()(Range.is("a"));
expectType<Range<Date>>()(Range.of(new Date(), new Date()));
expectType<Range<Version>>()(Range.of(version, version));
expectType<Range<typeof day>>()(Range.of(day, day));
expectType<Range<Point>>()(Range.of(point, point, (a, b) => a.x - b.x));
expectType<Range<number>>()(Range.of(1, 5, (a, b) => b - a));
expectType<NumberRange<number>>()(new NumberRange(1, 5));
expectType<boolean>()(Range.of(1, 5).contains(maybe));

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
expectType<number[]>()([...integers]);
expectType<boolean>()(LongRange.of(1, 5).contains(3));
expectType<bigint[]>()([...LongRange.of(1, 5n).values(2)]);
expectType<IntegerRange>()(integers.intersectionWith(Range.of(2, 9)));
expectType<IntegerRange>()(integers.span(integers));
expectType<IntegerRange | null>()(integers.gap(integers));
expectType<IntegerRange[]>()(mergeRanges([integers, integers]));
expectType<Range<string>[]>()(mergeRanges(new Set([Range.of("a", "b"), null])));

expectType<CircularRange<number>>()(CircularRange.between(0, 23, 22, 5));
expectType<CircularRange<number>>()(CircularRange.between(0, 23));
expectType<CircularRange<Point>>()(CircularRange.between(point, point, (a, b) => a.x - b.x));
expectType<Range<number>[]>()(CircularRange.between(0, 23, 22, 5).split());
// @ts-expect-error A plain object needs a comparator.
CircularRange.between(point, point, point, point);
// @ts-expect-error Three bounds are neither a circle nor a range on one.
CircularRange.between(0, 23, 22);

expectType<Range<unknown>>()(rangeFromJSON({}));
expectType<Range<Version>>()(rangeFromJSON({}, { revive: () => version }));
expectType<CircularRange<number>>()(circularRangeFromJSON<number>({}));
