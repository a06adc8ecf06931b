import { assert, assertEquals, assertThrows } from "@std/assert";
import * as generate from "../../../scripts/conformance/suites/strings/_regex.ts";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { Random } from "../../../scripts/testing/random.ts";
import { wrap } from "../../words/wrap.ts";
import { dotAllMatcher } from "../_dot_all.ts";
import { nextMatch } from "../_engine.ts";
import { compile } from "../compile.ts";
import { matchesWhole, wholeMatcher } from "../match.ts";
import { removeAll, replaceAll } from "../mod.ts";
import { Leaf } from "./leaf.ts";
import { Matcher } from "./matcher.ts";

const plain = (match) => match && [match.index, [...match], { ...match.groups }];

/** Compares each match and the whole match, with all of their groups. */
function assertAsHost(pattern, text) {
  const { regex, tree } = compile(pattern, false);
  const matcher = new Matcher(tree, text);
  const where = JSON.stringify([pattern, text]);
  regex.lastIndex = 0;
  for (let expected = true; expected;) {
    const found = matcher.find(regex.lastIndex);
    assertEquals(plain(found), plain(expected = nextMatch(regex, text, pattern)), where);
  }
  const whole = new RegExp(`(?:${regex.source})(?![^])`, "uy").exec(text);
  assertEquals(plain(new Matcher(tree, text).matchWhole()), plain(whole), where);
}

for (
  const [kind, pattern, subject] of [
    ["all the syntax", generate.pattern, generate.subject],
    ["ambiguous patterns", generate.ambiguousPattern, generate.repetitiveSubject],
  ]
) {
  Deno.test(`the matcher finds what the host's engine does, for ${kind}`, () => {
    let compared = 0;
    fc.assert(
      fc.property(fc.noBias(fc.noShrink(fc.integer())), (seed) => {
        const random = new Random(seed);
        const source = pattern(random);
        try {
          compile(source, false);
        } catch {
          return;
        }
        for (let i = 0; i < 5; i++) assertAsHost(source, subject(random));
        compared++;
      }),
      { numRuns: 400 },
    );
    assert(compared > 150);
  });
}

Deno.test("a state that is met again has the outcome and the groups that it had", () => {
  for (
    const [pattern, text] of [
      ["(?=(a*)(b+))a", "aaabb"],
      ["(?=(a*?)(b))a", "aaab"],
      ["(?=(?:(a)|(b))+c).", "abbac"],
      ["a*(?=(?:a*b?)*c)aab", "aabc"],
      ["(?>(a+))c|a", "aaab aac"],
      ["(?<=(a|ab)(b?))c", "abc abbc"],
      ["(?<=(😀{1,2}))a|.+?😀$", "😀😀😀ab😀"],
      ["(\\ud83d)-\\1", "\ud83d-😀 \ud83d-\ud83d"],
      ["(?<x>a{1,5}){2,6}b", `${"a".repeat(14)}! ${"a".repeat(14)}b`],
      ["(?:a|aa){6}(?=(b{0,5}))(?!c{5})\\w*", `${"a".repeat(13)}cccc`],
    ]
  ) assertAsHost(pattern, text);
});

/** Counts the characters that are tested. */
function workOf(run) {
  const { pass } = Leaf.prototype;
  let work = 0;
  Leaf.prototype.pass = function (text, index) {
    work++;
    return pass.call(this, text, index);
  };
  try {
    run();
  } finally {
    Leaf.prototype.pass = pass;
  }
  return work;
}

Deno.test("a near miss takes a few tests for each character", () => {
  for (
    const pattern of String.raw`^([A-Za-z]+\x20?)+$ (a+)+b (a|aa)+b (a*)*b a*a*a*b a*?a*?a*?b a+$
      (.*a){20}b ^(a+-?){1,1000}$ (a{1,30}){1,30}b a{1,1000}?b a{1000}b (?:(?=.*!)a)+b (?>a+)b
      (?:(?=.*?!)a)+b (?:(?!.*b)a|a)+b (?:a++|a)+b (?=(?:a|aa)+!)b ((((((((a+)+)+)+)+)+)+)+)+b`
      .split(/\s+/)
  ) {
    const text = `${"a".repeat(5000)}!`;
    const work = workOf(() => {
      assertEquals(matchesWhole(text, pattern), false);
      assertEquals(removeAll(text, pattern), text);
    });
    assert(work > text.length && work < 50 * text.length, `${pattern} took ${work}`);
  }
});

Deno.test("so does a text that has one round too many", () => {
  const words = (count) => "word ".repeat(count);
  assertEquals(matchesWhole(words(1000), "([a-z]+ ?){1,1000}"), true);
  const work = workOf(() => assertEquals(matchesWhole(words(1001), "([a-z]+ ?){1,1000}"), false));
  assert(work < 50 * words(1001).length, `It took ${work}`);
});

Deno.test("what one match has learnt serves the next, across a text of any length", () => {
  const text = `${"a".repeat(999)} `.repeat(200);
  const work = workOf(() => assertEquals(removeAll(text, "(?=a*\\s)(?:a*b|a)"), " ".repeat(200)));
  assert(work < 10 * text.length, `It took ${work}`);
});

Deno.test("each function that takes a pattern gets past a near miss", () => {
  const miss = `${"a".repeat(5000)}!`;
  assertEquals(replaceAll(`${miss}aab`, "(?<run>a+)+b", "<${run}>"), `${miss}<aa>`);
  assertEquals(wholeMatcher("(?:(a+)+b)?(a+)(!)").test(miss), true);
  assertEquals(wholeMatcher("(?:a+)+b|(a+)(!)").groups(miss), [miss.slice(0, -1), "!"]);
  assertEquals([...dotAllMatcher("(a+)+b.", `${miss}ab\n`)].map(plain), [[
    5001,
    ["ab\n", "a"],
    {},
  ]]);
  assertEquals([...dotAllMatcher("(a+)+b", `${miss}ab`)][0].groups, undefined);
  assertEquals(wrap(`${miss}ab cd`, 60, "|", false, "(a+)+b"), `${miss}|b cd`);
});

Deno.test("a pattern that is too long for the host's engine still matches", () => {
  assertEquals(removeAll(`${"€".repeat(16_001)}c`, `${".".repeat(16_000)}b*c`), "€");
});

Deno.test("a word boundary does not look back from each mark of a run", () => {
  const marked = `e${"\u0301".repeat(300_000)}`;
  assert(replaceAll(`${marked} x`, "\\b", "|") === `|${marked}| |x|`);
});

Deno.test("a back reference works up to its limit on steps, which is never a failed match", () => {
  const pattern = "(a+)+\\1b";
  assertEquals(matchesWhole(`${"a".repeat(5000)}b`, pattern), true);
  assertEquals(matchesWhole("a".repeat(15), pattern), false);
  const text = "a".repeat(100);
  assertThrows(() => removeAll(text, pattern), RangeError, "back reference (2010000)");
  assertEquals(assertThrows(() => matchesWhole(text, pattern), Error, "(2010000)").name, "Error");
  // Each line alone stays far below the limit.
  const lines = `${"a".repeat(12)} `.repeat(500);
  assertThrows(() => wrap(lines, 12, "\n", false, `${pattern}| `), RangeError, "back reference");
});
