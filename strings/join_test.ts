import { assertEquals, assertThrows } from "@std/assert";
import { join, joinWith } from "./join.ts";

Deno.test("any iterable is a list, and a string is an element", () => {
  assertEquals(join(new Map([["a", 1], ["b", 2]]).keys(), "+"), "a+b");
  assertEquals(join(Uint8Array.of(1, 2, 3), ".", 0, 2), "1.2");
  assertEquals(join(["a", undefined, 1n]), "a1");
  assertEquals(join("abc", ","), "abc,");
  assertEquals(join(), "");
  assertEquals(join(["a", "b"], ",", 0, -1), "");
  assertEquals(joinWith("-", ["a", "b"]), "a-b");
  assertEquals(joinWith("-", new Set("ab")), "a-b");
  assertEquals(joinWith("-", null), "");
  assertEquals(joinWith("-", "ab"), "ab");
});

Deno.test("arguments after an absent first one are kept unless they fit the list form", () => {
  assertEquals(join(undefined, ",", 0, 1), null);
  assertEquals(join(null, "a", "b"), "ab");
});

Deno.test("a bad range or separator is refused", () => {
  assertThrows(() => join(["a"], ",", -1, 1), RangeError, "-1 as start");
  assertThrows(() => join(["a"], ",", 0, NaN), RangeError, "NaN as end");
  assertThrows(() => join(["a"], 1), TypeError, "number as text");
});

Deno.test("join writes floats by their own digits, and objects that have no text", () => {
  assertEquals(join(Float32Array.of(0.1, 1e10, NaN), ","), "0.1,10000000000,NaN");
  assertEquals(joinWith("|", Float32Array.of(0.1, 0.2)), "0.1|0.2");
  assertEquals(join([Object.create(null), null, Symbol("a")], ","), "[object Object],,Symbol(a)");
  assertEquals(join("a", Object.create(null)), "a[object Object]");
});
