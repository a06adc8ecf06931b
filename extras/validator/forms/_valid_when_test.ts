import { assertEquals, assertThrows } from "@std/assert";
import { ParseError, ValidatorError } from "./mod.ts";
import { failures, field, resourcesOf } from "./testdata/rules.ts";

const evaluate = (test, bean) =>
  failures(resourcesOf(field("it", "validwhen", { test })), { it: "5", ...bean }).length === 0;

Deno.test("any letter may be in a name or a text", () => {
  assertEquals(evaluate("((a == 'é') and (größe != \"\"))", { a: "é", größe: 1 }), true);
});

Deno.test("integers compare as numbers, and other values as text", () => {
  assertEquals(evaluate("(*this* < n)", { n: "10" }), true);
  assertEquals(evaluate("(*this* < n)", { n: "10.5" }), false);
});

Deno.test("of the comparisons, only those with an equals sign hold for equal values", () => {
  const holding = (n) => ["<", "<=", ">", ">="].filter((sign) => evaluate(`(*this* ${sign} ${n})`));
  assertEquals([4, 5, 6].map(holding), [[">", ">="], ["<=", ">="], ["<", "<="]]);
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
    const { cause } = assertThrows(() => evaluate(test), ValidatorError, expected);
    assertEquals([cause instanceof ParseError, cause.errorOffset], [true, offset]);
  }
  assertThrows(() => evaluate("(a[].b == 1)"), ValidatorError, "indexedListProperty");
});

Deno.test("an integer has 32 bits", () => {
  assertEquals(evaluate("(2147483647 > -2147483648)"), true);
  for (const integer of [2 ** 31, -(2 ** 31) - 1]) {
    assertThrows(() => evaluate(`(a == ${integer})`), ValidatorError, "32 bits");
  }
});
