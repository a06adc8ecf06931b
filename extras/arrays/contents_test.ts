import { assert, assertEquals, assertMatch } from "@std/assert";
import { hashCode, isEquals, toString } from "./mod.ts";

function cycle() {
  const array = [1];
  array.push(array);
  return array;
}

Deno.test("an array that contains itself is hashed, compared and written", () => {
  assertEquals(hashCode(cycle()), hashCode(cycle()));
  assert(isEquals(cycle(), cycle()));
  assertMatch(toString(cycle()), /^\{1,.{1,40}\}$/);
});

Deno.test("nested arrays are written in braces", () => {
  assertEquals([[[1, 2], []], undefined].map(toString), ["{{1,2},{}}", "{}"]);
});

Deno.test("an array of booleans is hashed as Java's boolean[]", () => {
  assertEquals([hashCode([true]), hashCode([false])], [629, 630]);
});
