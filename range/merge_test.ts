import { assert, assertEquals } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { IntegerRange, mergeRanges, Range } from "./mod.ts";

Deno.test("mergeRanges keeps the elements, and leaves a hole between any two results", () => {
  const pairs = fc.array(fc.tuple(fc.nat(30), fc.nat(4)));
  const halves = Array.from({ length: 70 }, (_, i) => i / 2);
  fc.assert(fc.property(pairs, fc.constantFrom(Range, IntegerRange), (pairs, type) => {
    const ranges = Object.freeze(pairs.map(([from, length]) => type.of(from, from + length)));
    const merged = mergeRanges(ranges);
    const covered = (list) => halves.filter((n) => list.some((range) => range.contains(n)));
    assertEquals(covered(merged), covered(ranges));
    merged.slice(1).forEach((range, i) =>
      assert(range.getMinimum() - merged[i].getMaximum() > (type === Range ? 0 : 1))
    );
    assert(merged.every((range) => range.constructor === type));
  }));
});

Deno.test("mergeRanges takes any iterable, and skips what is missing", () => {
  assertEquals([mergeRanges(null), mergeRanges([]), mergeRanges([undefined])], [[], [], []]);
  assertEquals(mergeRanges(new Set([IntegerRange.of(1, 2), null])), [IntegerRange.of(1, 2)]);
});

Deno.test("mergeRanges follows the comparator, in n log n comparisons", () => {
  let comparisons = 0;
  const descending = (a, b) => (comparisons++, b - a);
  const count = 4096;
  const ranges = Array.from({ length: count }, (_, i) => (i * 1237) % count)
    .map((n) => Range.of(n, n + (n === 99 ? 0 : 1), descending));
  comparisons = 0;
  assertEquals(mergeRanges(ranges).join(), "[4096..100],[99..0]");
  assert(comparisons < 2 * count * Math.log2(count), `${comparisons} comparisons`);
});
