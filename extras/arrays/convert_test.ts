import { assertEquals, assertStrictEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { nullToEmpty, toMap, toPrimitive, toStringArray } from "./mod.ts";

Deno.test("nullToEmpty passes an array through, and never shares its empty one", () => {
  const array = [];
  assertStrictEquals(nullToEmpty(array), array);
  nullToEmpty(null).push(1);
  assertEquals(nullToEmpty(undefined), []);
});

Deno.test("toPrimitive fills in false only among booleans", () => {
  assertEquals(toPrimitive([null, true]), [false, true]);
  assertEquals(toPrimitive(new Array(2), 0), [0, 0]);
  assertThrows(() => toPrimitive([null]), TypeError, "element 0");
  assertThrows(() => toPrimitive([1, undefined]), TypeError, "element 1");
});

Deno.test("the index that map passes is not taken for an optional argument", () => {
  assertEquals([null, [1]].map(nullToEmpty), [[], [1]]);
  assertEquals([[null]].map(toStringArray), [["null"]]);
  assertThrows(() => [[1, null]].map(toPrimitive), TypeError);
});

Deno.test("toMap keeps keys as a Map does", () => {
  const key = () => ({ equals: () => true, hashCode: () => 0 });
  assertEquals(toMap([[key(), 1], [key(), 2]]).size, 2);
  assertEquals(toMap([["__proto__", 1], ["__proto__", 2]]).get("__proto__"), 2);
  assertThrows(() => toMap([["a", 1], "ab"]), RangeError, "element 1");
});

Deno.test("toStringArray writes elements that String cannot", () => {
  let deep = [];
  for (let depth = 1; depth < 20_000; depth++) deep = [deep];
  assertEquals(toStringArray([[1, 2], deep]), ["{1,2}", "{".repeat(20_000) + "}".repeat(20_000)]);
  const [bare, shadowed] = toStringArray([{ __proto__: null, id: 71 }, { toString: 72 }]);
  assertStringIncludes(bare, "71");
  assertStringIncludes(shadowed, "72");
});
