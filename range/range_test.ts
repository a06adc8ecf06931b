import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { fc } from "../scripts/testing/fast_check.ts";
import {
  CircularRange,
  circularRangeFromJSON,
  DoubleRange,
  IntegerRange,
  Range,
  rangeFromJSON,
} from "./mod.ts";

const bound = fc.integer({ min: -6, max: 6 });
const range = fc.tuple(bound, bound).map(([from, to]) => Range.of(from, to));
const UNIVERSE = Array.from({ length: 15 }, (_, i) => i - 7);
const elements = (r) => UNIVERSE.filter((n) => n >= r.getMinimum() && n <= r.getMaximum());

class Version {
  constructor(major) {
    this.major = major;
  }
  compareTo(other) {
    return this.major - other.major;
  }
}

Deno.test("Range agrees with the sets of its elements", () => {
  fc.assert(fc.property(range, range, (a, b) => {
    const [own, other] = [elements(a), elements(b)];
    const common = own.filter((n) => other.includes(n));
    assertEquals(UNIVERSE.filter((n) => a.contains(n)), own);
    assertEquals(a.containsRange(b), common.length === other.length);
    assertEquals(a.isOverlappedBy(b), common.length > 0);
    assertEquals(a.isBeforeRange(b), own.at(-1) < other[0]);
    assertEquals(a.isAfterRange(b), own[0] > other.at(-1));
    assertEquals(a.span(b), Range.of(Math.min(...own, ...other), Math.max(...own, ...other)));
    if (common.length > 0) {
      assertEquals(elements(a.intersectionWith(b)), common);
      assertEquals(a.gap(b), null);
    } else {
      assertThrows(() => a.intersectionWith(b), RangeError, "no overlap");
      const between = elements(a.span(b)).filter((n) => !a.contains(n) && !b.contains(n));
      assertEquals(elements(a.gap(b)).slice(1, -1), between);
    }
  }));
});

Deno.test("Range orders every naturally ordered kind", () => {
  const day = (n) => Temporal.PlainDate.from({ year: 2024, month: 1, day: n });
  for (const make of [Number, BigInt, String, (n) => new Date(n), day, (n) => new Version(n)]) {
    const range = Range.of(make(5), make(2));
    assertEquals([1, 2, 5, 6].map((n) => range.elementCompareTo(make(n))), [-1, 0, 0, 1]);
    assertEquals([range.fit(make(1)), range.fit(make(9))], [make(2), make(5)]);
    assert(range.isStartedBy(make(2)) && range.isEndedBy(make(5)) && range.isNaturalOrdering());
  }
});

Deno.test("Range refuses bounds that it cannot order", () => {
  assertThrows(() => Range.of(1, undefined), TypeError, "undefined as a bound");
  assertThrows(() => Range.of(NaN, 1), RangeError, "NaN as a bound");
  assertThrows(() => Range.of(NaN, 1, () => 0), RangeError, "NaN as a bound");
  assertThrows(() => Range.is(new Date(NaN)), RangeError, "Invalid Date as a bound");
  assertThrows(() => Range.is({}), TypeError, "no natural order");
  assertThrows(() => Range.of(1, "2"), TypeError, "Number with String");
  assertThrows(() => Range.of(1, 5).contains("3"), TypeError, "String with Number");
});

Deno.test("Range never contains NaN or an invalid date, whatever the comparator", () => {
  const sloppy = (a, b) => a < b ? -1 : a > b ? 1 : 0;
  for (const comparator of [undefined, sloppy, (a, b) => a - b]) {
    const all = Range.of(-Infinity, Infinity, comparator);
    assertEquals([all.contains(NaN), all.isStartedBy(NaN), all.isEndedBy(NaN)], [
      false,
      false,
      false,
    ]);
    assertEquals([all.isBefore(NaN), all.fit(NaN)], [true, Infinity]);
    assertFalse(Range.of(new Date(0), new Date(9), comparator).contains(new Date(NaN)));
  }
});

Deno.test("Range treats undefined as it treats null", () => {
  const range = Range.of(0, 5);
  for (const missing of [null, undefined]) {
    assertFalse(range.contains(missing) || range.isAfter(missing) || range.isBefore(missing));
    assertFalse(range.containsRange(missing) || range.isOverlappedBy(missing));
    assertEquals([range.span(missing), range.gap(missing)], [range, null]);
    assertThrows(() => range.fit(missing), TypeError, `Cannot compare ${missing} with [0..5]`);
  }
});

Deno.test("Range cannot be changed, not even through a Date", () => {
  const [from, to] = [new Date(10), runInNewContext("new Date(20)")];
  const range = Range.of(from, to);
  const exposed = [range.getMinimum(), range.getMaximum(), range.fit(new Date(0))];
  for (const date of [from, to, ...exposed, range.span(range).getMinimum()]) date.setTime(99);
  assertEquals([range.getMinimum(), range.getMaximum()], [new Date(10), new Date(20)]);
  assertThrows(() => Object.assign(range, { minimum: 0 }), TypeError);
});

Deno.test("Range equality is by value, and equal ranges hash alike", () => {
  const money = (cents) => ({
    cents,
    compareTo: (other) => cents - other.cents,
    equals: (other) => cents === other.cents,
    hashCode: () => cents,
  });
  const makers = [
    Number,
    BigInt,
    String,
    Boolean,
    (n) => n + 0.5,
    (n) => new Date(n),
    (n) => Temporal.Duration.from({ hours: n }),
    money,
  ];
  makers.forEach((make, i) => {
    const range = Range.of(make(0), make(1));
    assertEquals(range.hashCode(), Range.of(make(1), make(0)).hashCode());
    assertFalse(range.equals(Range.is(make(0))) || range.equals(Range.is(make(1))));
    makers.forEach((other, j) => assertEquals(range.equals(Range.of(other(0), other(1))), i === j));
  });
  assertFalse(Range.is(new Version(1)).equals(Range.is(new Version(1))));
  assert(Range.of(1, 2).equals(Range.of(1, 2, (a, b) => a - b)));
  const range = Range.of(1, 2);
  assertStrictEquals(range.intersectionWith(Range.of(1, 2)), range);
});

Deno.test("Range hash codes that Java cannot confirm stay as they are", () => {
  assertEquals(
    Range.is(Temporal.PlainDate.from("2024-01-01")).hashCode(),
    Range.is("2024-01-01").hashCode(),
  );
  assertEquals(Range.is(new Version(1)).hashCode(), 961);
  assertEquals(Range.of(-0, 2 ** 31).hashCode(), 1105200065);
});

Deno.test("Range does not tell an int from a double", () => {
  const range = Range.of(0, 1);
  assertEquals([`${range}`, range.contains(-0), range.toString("%d")], ["[0..1]", true, "0"]);
  assertFalse(range.equals(DoubleRange.of(0, 1)));
});

Deno.test("Range.toString fills in the common specifiers, and refuses the others", () => {
  const range = Range.of(-5, 1234.005);
  assertEquals(range.toString("%03d%% to %-,10.2f|%3$s%n"), "-05% to 1,234.01  |INSTANCE\n");
  assertEquals(Range.is("$& %s").toString(), "[$& %s..$& %s]");
  assertEquals(Range.of(1, 255).toString("%x-%x"), "1-ff");
  for (const format of ["%2$d", "%4$s", "%0$s", "%", "%05s", "%.1d", "%-d"]) {
    assertThrows(() => range.toString(format), RangeError, "Cannot format");
  }
});

Deno.test("a value that is not a range of the same family is refused", () => {
  const night = CircularRange.between(0, 23, 22, 12);
  const methods = [
    "containsRange",
    "isAfterRange",
    "isBeforeRange",
    "isOverlappedBy",
    "intersectionWith",
    "span",
    "gap",
  ];
  for (const range of [Range.of(10, 15), IntegerRange.of(10, 15)]) {
    for (const method of methods) {
      for (const other of [night, [1, 2], 0, {}]) {
        assertThrows(() => range[method](other), TypeError, "expected a Range");
      }
    }
  }
  for (const method of ["containsRange", "isOverlappedBy"]) {
    assertThrows(() => night[method](Range.of(1, 2)), TypeError, "expected a CircularRange");
  }
});

Deno.test("null stands for a format or options left out", () => {
  const ranges = [
    Range.of(1, 2),
    IntegerRange.of(1, 2),
    DoubleRange.of(1, 2),
    CircularRange.between(1, 2),
  ];
  assertEquals(ranges.map((range) => range.toString(null)), [
    "[1..2]",
    "[1..2]",
    "[1.0..2.0]",
    "[1..2](1..2)",
  ]);
  assertEquals(rangeFromJSON(ranges[0].toJSON(), null), ranges[0]);
  assertEquals(circularRangeFromJSON(ranges[3].toJSON(), null), ranges[3]);
});
