import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { CircularRange, Range } from "./mod.ts";

/** Every range on a circle, with the elements met by walking from its start to its end. */
function* allRanges(start, end, make) {
  for (let from = start; from <= end; from++) {
    for (let to = start; to <= end; to++) {
      const elements = [from];
      while (elements.at(-1) !== to) {
        elements.push(elements.at(-1) === end ? start : elements.at(-1) + 1);
      }
      yield { range: CircularRange.between(...[start, end, from, to].map(make)), elements };
    }
  }
}

Deno.test("CircularRange agrees with the sets, for all pairs of ranges on small circles", () => {
  for (const make of [Number, BigInt]) {
    const circles = [[0, 0], [0, 1], [0, 2], [0, 5], [-1, 3], [2, 7]];
    const all = circles.flatMap(([start, end]) => [...allRanges(start, end, make)]);
    for (const { range, elements } of all) {
      for (let n = -2; n <= 8; n++) assert(range.contains(make(n)) === elements.includes(n));
      for (const other of all) {
        const common = other.elements.filter((n) => elements.includes(n)).length;
        const pair = `${range} and ${other.range}`;
        assert(range.containsRange(other.range) === (common === other.elements.length), pair);
        assert(range.isOverlappedBy(other.range) === common > 0, pair);
        assert(range.equals(other.range) === (range === other.range), pair);
      }
    }
  }
});

Deno.test("CircularRange follows the sets where Java does not", () => {
  const between = CircularRange.between;
  assert(between(0, 5, 0, 5).containsRange(between(0, 5, 4, 1)));
  assert(between(0, 2, 0, 2).isOverlappedBy(between(1, 3, 3, 1)));
  assertFalse(between(0, 5, 4, 4).isRolling() || between(0, 5, 4, 4).contains(2));
  assertEquals(`${CircularRange.is(3)}`, "[3..3](3..3)");
});

Deno.test("only integers in their natural order have nothing between neighbors", () => {
  const between = CircularRange.between;
  assert(between(0, 23, 5, 4).containsRange(between(0, 23, 3, 6)));
  assert(between(false, true, true, false).containsRange(between(false, true)));
  assertFalse(between(0, 23, 5, 4).containsRange(between(0, 23, 4.5, 6)));
  assertFalse(between("a", "z", "c", "b").containsRange(between("a", "z", "b", "c")));
  const asText = (a, b) => `${a}`.localeCompare(`${b}`, "en");
  assertFalse(between(0, 9, 2, 1, asText).containsRange(between(0, 9, 1, 2, asText)));
});

Deno.test("CircularRange splits into plain ranges, in the order of travel", () => {
  const night = CircularRange.between(0, 23, 22, 5);
  night.split().length = 0;
  assertEquals(night.split(), [Range.of(22, 23), Range.of(0, 5)]);
  assertEquals(night.withRange(9, 17).split(), [Range.of(9, 17)]);
});

Deno.test("CircularRange works on times of day", () => {
  const time = (text) => Temporal.PlainTime.from(text);
  const night = CircularRange.between(
    ...["00:00", "23:59:59.999999999", "22:30", "05:00"].map(time),
  );
  assertEquals(["23:59:30", "05:00", "05:01"].map((t) => night.contains(time(t))), [
    true,
    true,
    false,
  ]);
});

Deno.test("CircularRange copies dates, and never contains an invalid one", () => {
  const dates = [0, 100, 90, 10].map((time) => new Date(time));
  const range = CircularRange.between(...dates);
  const read =
    () => [range.getCircleStart(), range.getCircleEnd(), range.getMinimum(), range.getMaximum()];
  for (const date of [...dates, ...read()]) date.setTime(50);
  assertEquals(read().map(Number), [0, 100, 90, 10]);
  assertFalse(range.contains(new Date(NaN)) || range.isEndedBy(new Date(NaN)));
});

Deno.test("CircularRange names what is wrong with its bounds", () => {
  const between = CircularRange.between;
  assertThrows(
    () => between(0, 23, 22, 24),
    RangeError,
    "24 as a bound: it is off the circle [0..23]",
  );
  assertThrows(() => between(23, 0), RangeError, "ends before it starts");
  assertThrows(() => between(0, 23, NaN, 5), RangeError, "NaN as a bound");
  assertThrows(() => between(0, 23, 22, undefined), RangeError, "missing");
  assertThrows(() => between(0, 23, 22), TypeError, "2 or 4 bounds");
  assertThrows(() => between({}, {}), TypeError, "no natural order");
});

Deno.test("CircularRange has a hash code that can be stored", () => {
  assertEquals(CircularRange.between(0, 1, 0, 0).hashCode(), 31860738);
  assertEquals(CircularRange.between(0, 23, 22, 5).hashCode(), 32981971);
});
