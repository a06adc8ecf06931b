import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { DoubleRange, IntegerRange, LongRange, NumberRange, Range } from "./mod.ts";

const small = fc.integer({ min: -12, max: 12 });

Deno.test("number ranges refuse bounds of the wrong kind", () => {
  assertThrows(() => new NumberRange("1", "2"), TypeError, "this string as a bound");
  assertThrows(() => IntegerRange.of(1, 2.5), RangeError, "2.5 as a bound");
  assertThrows(() => IntegerRange.of(1, 2 ** 53), RangeError, "safe integer");
  assertThrows(() => IntegerRange.of(1n, 2), TypeError, "a bigint as a bound");
  assertThrows(() => LongRange.of("1", 2n), TypeError, "a string as a bound");
  assertThrows(() => LongRange.of(NaN, 2n), RangeError, "NaN as a bound");
  assertThrows(() => DoubleRange.of(1n, 2), TypeError, "a bigint as a bound");
});

Deno.test("IntegerRange holds integers only", () => {
  const range = IntegerRange.of(-0, 5);
  assertEquals(range.getMinimum(), 0);
  assertFalse(range.contains(2.5) || range.contains(NaN));
  assertEquals([range.fit(Infinity), range.fit(-0.5)], [5, 0]);
  assertThrows(() => range.fit(2.5), RangeError, "2.5 as an element");
  assertThrows(() => range.fit(NaN), RangeError, "NaN as an element");
  assertEquals(LongRange.of(0, 5).fit(3), 3n);
});

Deno.test("integer ranges count in both directions", () => {
  fc.assert(fc.property(small, small, small.filter(Boolean), (from, to, step) => {
    const all = Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => Math.min(from, to) + i);
    const expected = (step < 0 ? [...all].reverse() : all).filter((_, i) => i % step === 0);
    assertEquals([...IntegerRange.of(from, to)], all);
    assertEquals([...IntegerRange.of(from, to).values(step)], expected);
    assertEquals([...LongRange.of(from, to).values(step)], expected.map(BigInt));
  }));
});

Deno.test("integer ranges count lazily, and stop at the largest safe integer", () => {
  const max = Number.MAX_SAFE_INTEGER;
  const [first, second] = IntegerRange.of(-max, max);
  assertEquals([first, second], [-max, 1 - max]);
  assertEquals([...IntegerRange.of(max - 1, max)], [max - 1, max]);
  assertEquals([...IntegerRange.of(-max, max).values(max)], [-max, 0, max]);
  assertEquals(LongRange.of(0n, 2n ** 128n).values(-1n).next().value, 2n ** 128n);
});

Deno.test("a bad step is refused before the first element is asked for", () => {
  assertThrows(() => IntegerRange.of(1, 5).values(0), RangeError, "step of 0");
  assertThrows(() => LongRange.of(1, 5).values(0n), RangeError, "step of 0");
  assertThrows(() => IntegerRange.of(1, 5).values(0.5), RangeError, "0.5 as a step");
});

Deno.test("the gap of integer ranges is the integers that neither has", () => {
  fc.assert(fc.property(small, small, small, small, (a, b, c, d) => {
    for (const type of [IntegerRange, LongRange]) {
      const [one, other] = [type.of(a, b), type.of(c, d)];
      const between = [...one.span(other)].filter((n) => !one.contains(n) && !other.contains(n));
      assertEquals([...one.gap(other) ?? []], between);
      assertEquals(one.gap(null), null);
    }
  }));
  assertEquals(IntegerRange.of(1, 2).gap(Range.of(5.5, 9)), IntegerRange.of(3, 5));
});

Deno.test("derived ranges keep their class and order", () => {
  for (
    const make of [IntegerRange.of, LongRange.of, DoubleRange.of, (a, b) => new NumberRange(a, b)]
  ) {
    assert(make(1, 5).intersectionWith(make(2, 7)).equals(make(2, 5)));
    assert(make(1, 5).span(make(2, 7)).equals(make(1, 7)));
    assertFalse(make(1, 5).intersectionWith(make(2, 7)).equals(Range.of(2, 5)));
  }
  const descending = (a, b) => b - a;
  const span = new NumberRange(1, 5, descending).span(new NumberRange(7, 9, descending));
  assertEquals([`${span}`, span.getComparator()], ["[9..1]", descending]);
});

Deno.test("NumberRange formats as Java does", () => {
  assertEquals(new NumberRange(1, 255).toString("%x-%x"), "1-ff");
  assertEquals(DoubleRange.of(0, 1e7).toString("%s %<.1f %s %<.1e"), "0.0 0.0 1.0E7 1.0e+07");
});

Deno.test("DoubleRange puts -0 before 0", () => {
  assertFalse(DoubleRange.of(0, 1).contains(-0));
  assertFalse(DoubleRange.of(0, 1).equals(DoubleRange.of(-0, 1)));
  assertEquals(`${DoubleRange.of(0, -0)}`, "[-0.0..0.0]");
});

Deno.test("a LongRange contains whole numbers and no fractions", () => {
  const range = LongRange.of(1, 5);
  assertEquals([3n, 3, 2.5, 6, NaN, null].map((each) => range.contains(each)), [
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
