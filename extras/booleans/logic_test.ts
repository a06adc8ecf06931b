import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { and, compare, isTrue, negate, oneHot, or, xor } from "./mod.ts";

Deno.test("the operators agree with the built-in ones, spread or as one array", () => {
  const lists = fc.array(fc.constantFrom(true, false, null, undefined), { minLength: 2 });
  fc.assert(fc.property(lists, (list) => {
    const expected = [
      list.every(Boolean),
      list.some(Boolean),
      list.map(Boolean).reduce((a, b) => a !== b),
      list.filter(Boolean).length === 1,
    ];
    assertEquals([and, or, xor, oneHot].map((operator) => operator(list)), expected);
    assertEquals([and, or, xor, oneHot].map((operator) => operator(...list)), expected);
  }));
});

Deno.test("a truthy value is not a boolean", () => {
  for (const f of [isTrue, negate, and, or]) {
    assertThrows(() => f("false"), TypeError, "this string as a boolean");
  }
  assertThrows(() => compare(true, null), TypeError);
  assertThrows(() => and(), RangeError, "at least one");
});
