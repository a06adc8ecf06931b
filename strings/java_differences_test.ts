import { assertEquals, assertThrows } from "@std/assert";
import { regionMatches } from "./char_sequence.ts";
import {
  abbreviate,
  compareIgnoreCase,
  equalsIgnoreCase,
  getBytes,
  isAnyBlank,
  join,
  lowerCase,
  replaceEachRepeatedly,
  stripAccents,
  stripAll,
  unwrap,
  wrap,
  wrapIfMissing,
} from "./string_utils.ts";

Deno.test("join writes numbers as JavaScript does", () => {
  assertEquals(join([1.0, 2.5], ","), "1,2.5");
});

Deno.test("join treats every list as Java treats an Object[]", () => {
  assertEquals(join([1, 2], ",", 0, 3), "1,2");
  assertEquals(join(Int32Array.of(1, 2), ",", 3, 4), "");
  assertThrows(() => join([1, 2], ",", -1, -1), RangeError);
});

Deno.test("join with a range accepts an absent separator", () => {
  assertEquals(join(["a", "b"], null, 0, 2), "ab");
});

Deno.test("null is the list where an overload takes a list first, and otherwise an element", () => {
  assertEquals(join(null, "a"), null);
  assertEquals(stripAll(null, "a"), null);
  assertEquals(isAnyBlank(null), true);
});

Deno.test("U+0000 wraps like any other token", () => {
  assertEquals(wrap("a", "\0"), "\0a\0");
  assertEquals(wrapIfMissing("a\0", "\0"), "\0a\0");
  assertEquals(unwrap("\0a\0", "\0"), "a");
});

Deno.test("the least offset does not overflow", () => {
  assertEquals(abbreviate("abcdefghij", -2147483648, 7), "abcd...");
});

Deno.test("pairs at different indexes are never equal", () => {
  assertEquals(equalsIgnoreCase("\ud83d😀", "😀\ude00"), false);
  assertEquals(regionMatches("\ud83d😀", true, 0, "😀\ude00", 0, 3), false);
});

Deno.test("a final sigma follows Unicode's rule", () => {
  assertEquals(lowerCase("ΟΣ-Α", "el"), "ος-α");
});

Deno.test("repeated replacement stops growing before memory runs out", () => {
  assertThrows(
    () => replaceEachRepeatedly("a", ["a"], ["a".repeat(200)]),
    RangeError,
    "grows past",
  );
});

Deno.test("a long run of marks is sorted in pieces", () => {
  assertEquals(
    stripAccents("\u05b1\u05b0".repeat(65)),
    "\u05b0".repeat(64) + "\u05b1".repeat(64) + "\u05b0\u05b1",
  );
});

Deno.test("only the six standard charsets exist", () => {
  assertThrows(() => getBytes("€", "windows-1252"), RangeError, "expected one of UTF-8");
});

Deno.test("compareIgnoreCase does not take a shifted pair for an equal one", () => {
  const [text, shifted] = ["😀", "\ud83d😀"];
  assertEquals(Math.sign(compareIgnoreCase(text, shifted)), 1);
  assertEquals(Math.sign(compareIgnoreCase(shifted, text)), -1);
});
