import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { CircularRange, Interval, mergeIntervals, Range, subtractIntervals } from "./mod.ts";

const POINTS = Array.from({ length: 32 }, (_, i) => i);
const descending = (a, b) => b - a;

/** Ways to turn a whole number into an element, each with the order that keeps the numbers'. */
const kind = fc.constantFrom(
  { at: (n) => n },
  { at: (n) => new Date(n) },
  { at: (n) => 100 - n, comparator: descending },
);
const bounds = fc.tuple(fc.nat(20), fc.nat(10)).map(([start, length]) => [start, start + length]);

const make = ({ at, comparator }, [start, end]) => Interval.of(at(start), at(end), comparator);
const setOf = (...list) => POINTS.filter((n) => list.some(([start, end]) => start <= n && n < end));

/** Returns the one sorted list of intervals, with gaps between them, that holds a set. */
function intervalsOf(kind, set) {
  return set.filter((n) => !set.includes(n - 1))
    .map((start) => make(kind, [start, POINTS.find((n) => n > start && !set.includes(n))]));
}

Deno.test("an interval behaves as the set of its elements", () => {
  fc.assert(
    fc.property(kind, bounds, bounds, (kind, a, b) => {
      const [first, second] = [make(kind, a), make(kind, b)];
      const common = setOf(a).filter((n) => setOf(b).includes(n));
      assertEquals(POINTS.map(kind.at).filter(first.contains), setOf(a).map(kind.at));
      assertEquals(first.isEmpty(), setOf(a).length === 0);
      assertEquals(first.isOverlappedBy(second), common.length > 0);
      assertEquals(first.abuts(second), a[1] === b[0] || a[0] === b[1]);
      assertEquals(first.equals(second), `${a}` === `${b}`);
      if (common.length > 0) {
        assertEquals([first.intersectionWith(second)], intervalsOf(kind, common));
      } else assertThrows(() => first.intersectionWith(second), RangeError, "no overlap");
    }),
    { numRuns: 1000 },
  );
});

Deno.test("merging and subtracting are the union and the difference of sets", () => {
  const list = fc.array(bounds, { maxLength: 6 });
  fc.assert(
    fc.property(kind, list, list, (kind, a, b) => {
      const [open, taken] = [a, b].map((list) => Object.freeze(list.map((x) => make(kind, x))));
      const rest = setOf(...a).filter((n) => !setOf(...b).includes(n));
      assertEquals(mergeIntervals(open), intervalsOf(kind, setOf(...a)));
      assertEquals(subtractIntervals(open, taken), intervalsOf(kind, rest));
      assertEquals(open, a.map((x) => make(kind, x)));
    }),
    { numRuns: 1000 },
  );
});

Deno.test("subtracting takes n log n comparisons", () => {
  let comparisons = 0;
  const counted = (a, b) => (comparisons++, a - b);
  const count = 4096;
  const [open, taken] = [0, 1].map((shift) =>
    Array.from({ length: count }, (_, i) => i * 1237 % count * 4 + shift)
      .map((start) => Interval.of(start, start + 3 - 2 * shift, counted))
  );
  comparisons = 0;
  assertEquals(subtractIntervals(open, taken).length, 2 * count);
  assert(comparisons < 4 * count * Math.log2(count), `${comparisons} comparisons`);
});

Deno.test("what is absent or invalid is in no interval, and adds nothing to a list", () => {
  const all = Interval.of(-Infinity, Infinity, (a, b) => a < b ? -1 : +(a > b));
  assertEquals([null, undefined, NaN].filter(all.contains), []);
  assertFalse(all.isOverlappedBy(null) || all.abuts(undefined) || all.equals(null));
  assertThrows(() => all.intersectionWith(null), RangeError);
  assertEquals([mergeIntervals(null), subtractIntervals(undefined, [all])], [[], []]);
  assertEquals(subtractIntervals(new Set([null, all]).values(), null), [all]);
});

Deno.test("bad bounds are refused", () => {
  assertThrows(() => Interval.of(10, 9), RangeError, "[10..9): its start is after its end");
  assertThrows(() => Interval.of(9, 10, descending), RangeError, "its start is after its end");
  assertThrows(() => Interval.of(0, NaN), RangeError, "as a bound");
  assertThrows(() => Interval.of(null, 1), TypeError, "as a bound");
  assertThrows(() => Interval.of(0, "1"), TypeError, "no natural order");
});

Deno.test("intervals and ranges do not mix", () => {
  const [interval, range] = [Interval.of(1, 2), Range.of(1, 2)];
  for (const method of ["isOverlappedBy", "abuts", "intersectionWith"]) {
    assertThrows(() => interval[method](range), TypeError, "Range as an interval");
  }
  assertThrows(() => mergeIntervals([range]), TypeError, "as an interval");
  assertThrows(() => subtractIntervals([], [[1, 2]]), TypeError, "as an interval");
  assertThrows(() => subtractIntervals(interval, []), TypeError, "expected an array");
  assertThrows(() => range.isOverlappedBy(interval), TypeError);
  assertThrows(() => CircularRange.between(1, 2).isOverlappedBy(interval), TypeError);
  assertFalse(interval.equals(range) || range.equals(interval));
});

Deno.test("dates are copied on the way in and out", () => {
  const [start, end] = [new Date(1), new Date(2)];
  const interval = Interval.of(start, end);
  for (const date of [start, end, interval.getStart(), interval.getEnd()]) date.setTime(9);
  assertEquals([interval.getStart(), interval.getEnd()], [new Date(1), new Date(2)]);
});

Deno.test("an interval has its text, its hash code and its order", () => {
  const interval = Interval.of(9, 10);
  assertEquals([`${interval}`, interval.toString("%02d to %02d")], ["[9..10)", "09 to 10"]);
  assertEquals(interval.hashCode(), 1250);
  assert(interval.isNaturalOrdering());
  assertEquals(Interval.of(2, 1, descending).getComparator(), descending);
});
