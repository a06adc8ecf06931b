import { assert, assertEquals } from "@std/assert";
import { ambiguousPattern } from "../../../scripts/conformance/suites/strings/_regex.ts";
import { Random } from "../../../scripts/testing/random.ts";
import { compile } from "../compile.ts";
import { hasLongStretch, longestSafeText } from "./analysis.ts";
import { Matcher } from "./matcher.ts";
import { Pattern } from "./pattern.ts";

const treeOf = (pattern) => compile(pattern, false).tree;

function assertProved(patterns, [whole, search]) {
  for (const pattern of patterns.trim().split(/\s+/)) {
    const isProved = (asWhole) => longestSafeText(treeOf(pattern), asWhole) === Infinity;
    assertEquals([isProved(true), isProved(false)], [whole, search], pattern);
  }
}

Deno.test("common patterns keep the host's engine on every text", () => {
  assertProved(
    String.raw`
    ^\d{5}(-\d{4})?$ ^[a-zA-Z]*$ ^\(?(\d{3})\)?[-.]?(\d{3})[-.]?(\d{4})$ ^.{1,255}$ \s+ \b\w+\b
    ^\p{L}+(-\p{L}+)*$ ^(?=.*\d)(?=.*[a-z]).{8,}$ ^[\w.+-]+@[\w-]+(\.[\w-]+)*\.[a-z]{2,}$ (.)\1+
    ^((25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}\d+$ \d+(\.\d+)? (a|b)* (?<![a-c]{2})x+ ^([à-é]+[ê-ï])+$
    ^(a*b?)?c*$ (?:ab){1,200000}`,
    [true, true],
  );
});

Deno.test("a search can be quadratic where a whole match is not, and the other way round", () => {
  assertProved(
    String.raw`\s+$ <[^>]*> a*b|a ,(?=.*x) (?=x)a+|a*b (?>a*)a|a*b ^a{1,300}|a*b \p{L}|é*!`,
    [
      true,
      false,
    ],
  );
  assertProved("(a|aa)+ a*a*a*", [false, true]);
});

Deno.test("what can backtrack badly is not proved", () => {
  assertProved(
    String.raw`
    ^([A-Za-z]+-?)+$ (a|aa)+b (a*)*b a*a*a*b (a|a){30}b (a{1,30}){1,30}b ${"a?".repeat(30)}b
    (?=(a+)+b) (?:(?!.*b)a)+c (?<=${"(?:a|a)".repeat(30)})b (?<=(?=a*b))(?:a(?<=(?=a*b)))* (a+)\1b
    ^([à-é]+[é-ï])+$ ^(\p{IsGreek}|\p{L})+$ (\R|\n)+x ([\p{ASCII}\p{Lower}]|\x7f)+é`,
    [false, false],
  );
});

Deno.test("such a pattern keeps the host's engine on a text that is short enough", () => {
  assertEquals(longestSafeText(treeOf("(a|a)+b"), true), 5);
  assertEquals(longestSafeText(treeOf("\\s+$"), false), 85);
  assertEquals(longestSafeText(treeOf(`${"(|)".repeat(30)}a`), true), -1);
  assert(longestSafeText(treeOf(`(?:a|${"b".repeat(1000)}){1000}`), true) < 1000);
});

Deno.test("a stretch ends at a character that the pattern has no class for", () => {
  const hasFour = (text) => hasLongStretch(treeOf("[a😀]+b"), text, 4);
  assertEquals(["aaba", "-aab-abab", "-😀😀-"].map(hasFour), [true, true, true]);
  assertEquals(["", "aab", "-aab-aab-aab", "😀a-😀b"].map(hasFour), [false, false, false, false]);
});

Deno.test("plain backtracking is quick on the texts that a proof covers", () => {
  const random = new Random(1);
  let proved = 0;
  for (let i = 0; i < 150; i++) {
    const [source, whole] = [ambiguousPattern(random, 2), random.chance()];
    let tree;
    try {
      tree = new Pattern(source, treeOf(source).root, new Map());
    } catch {
      continue;
    }
    const length = Math.min(longestSafeText(tree, whole), 3000);
    if (length === 3000) proved++;
    // The matcher then remembers nothing, and throws before it has done quadratic work.
    tree.hasReference = true;
    for (const unit of length > 0 ? ["a", "b", "ab"] : []) {
      const matcher = new Matcher(tree, "\n".padStart(length, unit));
      if (whole) matcher.matchWhole();
      else for (let at = 0, one; (one = matcher.find(at));) at = one.index + (one[0].length || 1);
    }
  }
  assert(proved > 40);
});
