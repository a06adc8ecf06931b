import { assertEquals, assertThrows } from "@std/assert";
import { ParseError } from "./mod.ts";
import { isValidWhen } from "./_valid_when.ts";

const evaluate = (test, root = {}) => isValidWhen(test, { value: "5", root, index: null });

Deno.test("any letter may be in a name or a text", () => {
  assertEquals(evaluate("((a == 'é') and (größe != \"\"))", { a: "é", größe: 1 }), true);
});

Deno.test("integers compare as numbers, and other values as text", () => {
  assertEquals(evaluate("(*this* < n)", { n: "10" }), true);
  assertEquals(evaluate("(*this* < n)", { n: "10.5" }), false);
});

Deno.test("a malformed expression gets the place and what was expected", () => {
  const cases = [
    ["a == 1", 0, '"("'],
    ["((a == 1))", 9, '"and" or "or"'],
    ["(a == 1) or (b == 1)", 9, "the end"],
    ["(a = 1)", 3, "a comparison"],
    ["(a == 1.5)", 6, "a field, a value"],
    ["(".repeat(100_000), 100, "100 levels"],
  ];
  for (const [test, offset, expected] of cases) {
    assertEquals(assertThrows(() => evaluate(test), ParseError, expected).errorOffset, offset);
  }
  assertThrows(() => evaluate("(a[].b == 1)"), RangeError, "indexedListProperty");
});
