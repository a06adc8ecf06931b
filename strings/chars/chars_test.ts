import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { CharSetUtils } from "./char_set_utils.ts";
import * as Chars from "./mod.ts";

const { CharRange, CharSet, toChar, toIntValue } = Chars;
const syntax = fc.string({ unit: fc.constantFrom(..."^-abcz\0\uffff") });

Deno.test("predicates take one character, or one code point from iteration", () => {
  assertEquals([..."a😀"].map(Chars.isAscii), [true, false]);
  assertEquals([..."a😀"].map(Chars.isAsciiControl), [false, false]);
  assertEquals([0x41, 0x47, 0x10041].map(Chars.isHex), [true, false, false]);
  for (const bad of ["", "ab", "😀a", null, undefined, 0.5]) {
    assertThrows(() => Chars.isAsciiNumeric(bad), RangeError, "as char");
  }
});

Deno.test("conversions fall back to a default or name the cause", () => {
  assertEquals([toChar(undefined, "x"), toIntValue(undefined, 0), toIntValue("٣", -1)], [
    "x",
    0,
    -1,
  ]);
  assertThrows(() => toChar(""), RangeError, "it is empty");
  assertThrows(() => toChar(null), TypeError, "as text");
  assertThrows(() => toIntValue(null), TypeError, "as char");
  assertThrows(() => toIntValue("12", 0), RangeError, "one character");
  assertEquals([..."12"].map(toIntValue), [1, 2]);
  assertThrows(() => [..."1x"].map(toIntValue), RangeError, "expected a digit");
});

Deno.test("a range orders its bounds, iterates and compares", () => {
  const range = CharRange.isIn("c", "a");
  assertEquals([[...range], `${range}`, range.hashCode()], [["a", "b", "c"], "a-c", 163374]);
  assertEquals([...CharRange.isNotIn("\x01", "\ufffe")], ["\0", "\uffff"]);
  assert(range.contains(CharRange.is("b")) && CharRange.isNot("z").contains(range));
  assertFalse(range.contains(CharRange.isNot("b")) || range.equals(CharRange.isNotIn("a", "c")));
  assertThrows(() => CharRange.is("😀"), RangeError, "one character");
  assertThrows(() => range.contains(null), TypeError);
  assertThrows(() => range.start = "b", TypeError);
});

Deno.test("set syntax: where a caret negates and a hyphen joins", () => {
  const parsed = {
    "e-a^x": "[a-e, ^x]",
    "a-c-e": "[a-c, -, e]",
    "^-a": "[^-a]",
    "^a-": "[^a, -]",
    "a^": "[a, ^]",
    "aba": "[a, b]",
  };
  for (const [text, items] of Object.entries(parsed)) {
    assertEquals(`${CharSet.getInstance(text)}`, items);
  }
  assertFalse(CharSet.getInstance("^-a").contains("z"));
  assert(CharSet.getInstance("b", "a").equals(CharSet.getInstance("ab", null)));
  assertFalse(CharSet.getInstance("abc").equals(CharSet.getInstance("a-c")));
  assert(CharSet.EMPTY === CharSet.EMPTY && CharSet.EMPTY.equals(CharSet.getInstance()));
});

Deno.test("a set holds what any of its ranges holds, and keep and delete divide a text", () => {
  fc.assert(fc.property(syntax, syntax, (definition, text) => {
    const set = CharSet.getInstance(definition);
    const has = (char) => set.getCharRanges().some((range) => range.contains(char));
    const kept = [...text].filter(has);
    assertEquals([...text].filter((char) => set.contains(char)), kept);
    assertEquals(CharSetUtils.keep(text, definition), kept.join(""));
    assertEquals(CharSetUtils.count(text, definition), kept.length);
    assertEquals(CharSetUtils.containsAny(text, definition), kept.length > 0);
    assertEquals(
      CharSetUtils.delete(text, definition),
      [...text].filter((char) => !has(char)).join(""),
    );
  }));
});

Deno.test("CharSetUtils passes missing text through", () => {
  const results = ["keep", "deleteChars", "squeeze", "count", "containsAny"].map((name) =>
    CharSetUtils[name](undefined, "a")
  );
  assertEquals(results, [null, null, null, 0, false]);
});

Deno.test("a set may come as an array, and text that is not a string is refused", () => {
  assertEquals(CharSetUtils.keep("ab1-", ["a-a", "0-9"]), "a1");
  assertEquals(`${CharSet.getInstance(["a-c", "x"])}`, "[a-c, x]");
  for (const run of [...Object.values(CharSetUtils), toChar, CharSet.getInstance]) {
    assertThrows(() => run(5, "5"), TypeError, "expected a string");
  }
});

Deno.test("two units are one character only if they are a pair", () => {
  assertFalse(Chars.isAscii("\u{10000}"));
  assertThrows(() => Chars.isAscii("\uffffa"), RangeError, "as char");
});

Deno.test("a range of characters contains itself, and none that reaches further", () => {
  const others = ["bd", "ad", "be"].map(([start, end]) => CharRange.isIn(start, end));
  assertEquals(others.map(CharRange.isIn("b", "d").contains), [true, false, false]);
});
