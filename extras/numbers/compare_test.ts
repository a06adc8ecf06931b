import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { compare, max, min } from "./mod.ts";

Deno.test("compare gives only -1, 0 and 1, and is exact across types", () => {
  assertEquals(compare(1, 100), -1);
  assertEquals(compare(2n ** 53n + 1n, 2 ** 53), 1);
  assertEquals(compare(NaN, Infinity), 1);
  assertThrows(() => compare("1", "2"), TypeError, "expected a number or a bigint");
});

Deno.test("max and min agree with Math", () => {
  fc.assert(fc.property(fc.array(fc.double(), { minLength: 1 }), (values) => {
    return Object.is(max(values), Math.max(...values)) &&
      Object.is(min(...values), Math.min(...values));
  }));
});

Deno.test("max and min take more values than can be spread, and refuse what is no number", () => {
  assertEquals(max(Int32Array.from({ length: 500_000 }, (_, i) => i)), 499_999);
  assertEquals(max(1n, NaN, 2n), NaN);
  assertThrows(() => max(), RangeError, "at least one");
  assertThrows(() => min([1, null]), TypeError, "minimum of null");
  assertThrows(() => max(1, "2"), TypeError);
});
