import { assert, assertEquals, assertThrows } from "@std/assert";
import { stub } from "@std/testing/mock";
import { pattern, subject } from "../../scripts/conformance/suites/strings/_regex.ts";
import { Random } from "../../scripts/testing/random.ts";
import { runNarrowed } from "./_run.ts";
import { replacer } from "./_substitute.ts";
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

Deno.test("a narrowed text gives the same replacements as the text itself", () => {
  const random = new Random(1);
  let compared = 0;
  for (let i = 0; i < 120; i++) {
    const [text, regex] = [subject(random), pattern(random)];
    let expected;
    try {
      expected = replaceAll(text, regex, "<$0😀>");
    } catch {
      continue;
    }
    assertEquals(runNarrowed(text, regex, false, replacer(regex, "<$0😀>", true)), expected, regex);
    compared++;
  }
  assert(compared > 60);
});

Deno.test("a text with more distinct pairs than there are stand-ins is not narrowed", () => {
  const text = String.fromCodePoint(...Array.from({ length: 2049 }, (_, i) => 0x20000 + i));
  const bracket = replacer(".$", "[$0]", true);
  assertEquals(runNarrowed(text.slice(2), ".$", false, bracket).slice(-4), `[${text.slice(-2)}]`);
  assertThrows(() => runNarrowed(text, ".$", false, bracket), RangeError, "exceeds the limits");
});

Deno.test("an engine that gives up in silence is not taken for one that found no match", () => {
  const exec = RegExp.prototype.exec;
  using _ = stub(RegExp.prototype, "exec", function (text) {
    return text === "abab" ? null : exec.call(this, text);
  });
  assertThrows(() => replaceAll("abab", "(?:a|b)+", ""), RangeError, "exceeds the limits");
  const error = assertThrows(() => matchesWhole("abab", /(?:a|b)+/), Error, "exceeds the limits");
  assertEquals(error.name, "Error");
});
