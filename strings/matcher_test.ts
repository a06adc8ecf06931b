import { assertEquals, assertThrows } from "@std/assert";
import { StrMatcher } from "./matcher.ts";
import { StrTokenizer } from "./tokenizer.ts";

const matches = (matcher, text) => text.split("").map((_, i) => matcher.isMatch(text, i)).join("");

Deno.test("each factory matches its own characters", () => {
  const text = `,\t \n\r\f\v'"a`;
  const expected = {
    commaMatcher: "1000000000",
    tabMatcher: "0100000000",
    spaceMatcher: "0010000000",
    splitMatcher: "0111110000",
    trimMatcher: "0111111000",
    singleQuoteMatcher: "0000000100",
    doubleQuoteMatcher: "0000000010",
    quoteMatcher: "0000000110",
    noneMatcher: "0000000000",
  };
  for (const [name, pattern] of Object.entries(expected)) {
    assertEquals(matches(StrMatcher[name](), text), pattern, name);
  }
  assertEquals(matches(StrMatcher.charSetMatcher("a", ",'"), text), "1000000101");
  assertEquals(matches(StrMatcher.charSetMatcher(null), "null"), "0000");
  assertEquals(matches(StrMatcher.stringMatcher(undefined), "a"), "0");
});

Deno.test("a string matcher stays inside the active part", () => {
  const arrow = StrMatcher.stringMatcher("=>");
  assertEquals([arrow.isMatch("a=>", 1, 0, 3), arrow.isMatch("a=>", 1, 0, 2)], [2, 0]);
});

Deno.test("a sequence of matchers does not match past the end of the text", () => {
  const twice = StrMatcher.commaMatcher().andThen(StrMatcher.commaMatcher());
  assertEquals(matches(twice, ",,,"), "220");
  assertEquals(twice.size(), 2);
  assertEquals(matches(StrMatcher.andMatcher(), "a"), "0");
});

Deno.test("a subclass or a function can be a delimiter", () => {
  class Digits extends StrMatcher {
    isMatch(text, position) {
      return /^\d*/.exec(text.slice(position))[0].length;
    }
  }
  const beforeCapital = StrMatcher.of((text, at) => /^-[A-Z]/.test(text.slice(at)) ? 1 : 0);
  assertEquals([...new StrTokenizer("a12b3c", new Digits())], ["a", "b", "c"]);
  assertEquals([...new StrTokenizer("a-b-C", beforeCapital)], ["a-b", "C"]);
  assertEquals(new Digits().size(), 0);
});

Deno.test("a matcher's impossible answer is an error, not a hang", () => {
  for (const answer of [-1, 0.5, 4, NaN, true, undefined]) {
    const tokenizer = new StrTokenizer("abc", StrMatcher.of(() => answer));
    assertThrows(() => tokenizer.size(), RangeError, "expected an integer from 0 to 3");
  }
});

Deno.test("bad arguments name their cause", () => {
  assertThrows(() => StrMatcher.charMatcher("ab"), RangeError, "expected one character");
  assertThrows(() => StrMatcher.of(/a/), TypeError, "expected a function");
  assertThrows(() => StrMatcher.commaMatcher().isMatch("a", 1), RangeError, "has length 1");
  assertThrows(() => StrMatcher.trimMatcher().isMatch("a", 0.5), RangeError, "an integer");
  assertThrows(() => new StrTokenizer("a", /,/), TypeError, "a string or a StrMatcher");
});

Deno.test("a value that is neither text nor a matcher is refused", () => {
  for (const factory of ["stringMatcher", "charSetMatcher", "andMatcher"]) {
    assertThrows(() => StrMatcher[factory](/,/), TypeError, "expected a string");
  }
});
