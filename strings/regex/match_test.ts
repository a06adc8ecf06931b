import { assertEquals, assertThrows } from "@std/assert";
import { stub } from "@std/testing/mock";
import { compileRegex } from "./compile.ts";
import { matchesWhole, wholeMatcher } from "./match.ts";
import { replaceAll } from "./mod.ts";

Deno.test("matchesWhole needs all of the text, whatever the flags", () => {
  assertEquals(matchesWhole("ab", "a|ab"), true);
  assertEquals(matchesWhole("a\nb", /^a$/m), false);
  assertEquals(matchesWhole("abc", "(?:ab)+"), false);
  assertEquals(matchesWhole("", "(?:ab)+"), false);
});

Deno.test("wholeMatcher gives Java's groups, and can be used again", () => {
  const matcher = wholeMatcher("a++(b)?(c)");
  assertEquals(["aabc", "ac", "c"].map(matcher.groups), [["b", "c"], [null, "c"], null]);
  assertEquals(wholeMatcher(/(a)|(b)/).groups("b"), [null, "b"]);
  assertThrows(() => wholeMatcher("(?:(a)|b)+").groups("ab"), RangeError, "group 1");
  assertThrows(() => wholeMatcher("("), RangeError);
});

Deno.test("compileRegex gives a global RegExp", () => {
  assertEquals("a1b22".match(compileRegex("\\p{Digit}+")), ["1", "22"]);
});

Deno.test("an engine that gives up in silence is not taken for one that found no match", () => {
  const exec = RegExp.prototype.exec;
  using _ = stub(RegExp.prototype, "exec", function (text) {
    return text === "abab" && /\)[+{]/.test(this.source) ? null : exec.call(this, text);
  });
  assertEquals(replaceAll("abab", "(?:a|b)+", "-"), "-");
  assertEquals(matchesWhole("abab", "(?:a|b)+"), true);
  assertThrows(() => replaceAll("abab", /(?:a|b)+/, ""), RangeError, "exceeds the limits");
  const error = assertThrows(() => matchesWhole("abab", /(?:a|b)+/), Error, "exceeds the limits");
  assertEquals(error.name, "Error");
});
