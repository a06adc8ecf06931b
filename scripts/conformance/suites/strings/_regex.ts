/**
 * Checks of the regular-expression functions of `StringUtils`, on patterns grown from a grammar.
 *
 * @module
 */
import * as strings from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { orNull, text } from "../../generators.ts";
import { type Check, type Difference, type Mismatch, StaticChecks } from "../../suite.ts";
import { invoke } from "./_matchers.ts";

const words = (list: string): string[] => list.trim().split(/\s+/);

const LITERALS = [..."aaaabbbAB01 _-]}&#\néÉßİıſKkσΣ\u212a😀𐐀"];
const ESCAPES = words(String.raw`
  \d \D \s \S \w \W \h \H \v \V \n \r \t \e \. \\ \$ \- \x41 \x{1F600} \u0061 \ud83d\ude00 \ud83d
  \0141 \07 \cJ \Qa.\E \Q\E \Q]-\E \pL \PL \p{Lu} \p{Ll} \p{Lt} \p{IsL} \p{gc=Nd} \p{Lower} \P{Upper}
  \p{Alpha} \p{Alnum} \p{Punct} \p{Graph} \p{Print} \p{Blank} \p{Cntrl} \p{XDigit} \p{Space}
  \p{Digit} \p{ASCII} \p{L1} \p{LD} \p{LC} \p{Mn} \p{C} \p{all} \p{IsLatin} \p{IsGREEK} \p{sc=Han}
  \p{IsAlphabetic} \p{IsLowercase} \p{IsUppercase} \p{IsTitlecase} \p{IsWhite_Space} \p{IsWord}
  \p{IsPunctuation} \p{IsHex_Digit} \p{IsGraph} \p{IsPrint} \p{IsBlank} \p{IsAlnum} \p{IsEmoji}
  \p{IsLower} \p{javaLowerCase} \p{javaUpperCase} \p{javaWhitespace} \p{javaLetterOrDigit}
  \p{javaSpaceChar} \p{javaMirrored} \p{javaISOControl}`);
const ANCHORS = words(String.raw`^ $ \A \Z \z \b \B`);
const RANGES = words("a-c A-Z 0-9 Z-a à-ÿ j-l 😀-😎 a- -a");
const FLAGS = words("i i iu s m m d md x U iU -i i-u sm");
const QUANTIFIERS = words("* * + + ? ? {2} {0,2} {1,} {1,3} {0} {1} {0,1}");
const ODD = words(
  String.raw`( ) [ { * \ \y \G \X \p{InGreek} \p{Nope} {2,1} \k<n> \9 (?< && \E \0`,
);
const REPLACEMENTS = String.raw`|-|<$0>|<$0>|<$0>|<$0>|[$1]|[$1]|$2$1|$10|\$1\\|$&|$|\|$`
  .concat("{n}").split("|");

function charClass(random: Random, depth: number): string {
  const members = (): string =>
    random.array(1, 3, () => {
      if (depth > 0 && random.chance(0.15)) return charClass(random, depth - 1);
      return random.pick(random.pick([LITERALS, LITERALS, RANGES, ESCAPES]));
    }).join("");
  return `[${random.chance(0.3) ? "^" : ""}${members()}${
    random.chance(0.15) ? `&&${members()}` : ""
  }]`;
}

function atom(random: Random, depth: number): string {
  if (depth > 0 && random.chance(0.3)) {
    const opener = random.chance(0.1)
      ? `(?${random.pick(FLAGS)}:`
      : random.pick(words("( ( ( ( (?: (?: (?<n> (?> (?= (?! (?<= (?<!"));
    return `${opener}${choice(random, depth - 1)})`;
  }
  if (random.chance(0.1)) return charClass(random, 1);
  if (random.chance(0.015)) return random.pick(random.pick([ODD, ["\\1", "\\2"]]));
  return random.pick(random.pick([LITERALS, ["a", "b", "."], ["a", "b", "\\R"], ESCAPES, ANCHORS]));
}

function choice(random: Random, depth: number): string {
  const sequence = (): string =>
    random.array(random.chance(0.05) ? 0 : 1, random.int(1, 3), () => {
      if (random.chance(0.03)) return `(?${random.pick(FLAGS)})`;
      const quantifier = random.pick(QUANTIFIERS) + random.pick(["", "", "", "?", "+"]);
      return atom(random, depth) + (random.chance(0.3) ? quantifier : "");
    }).join("");
  return random.array(1, random.chance(0.25) ? 3 : 1, sequence).join("|");
}

/** A pattern in Java's syntax, usually a valid one. */
export function pattern(random: Random): string {
  const flags = random.chance(0.35) ? `(?${random.pick(FLAGS)})` : "";
  if (random.chance(0.1)) return `${flags}(${choice(random, 1)})${atom(random, 0)}?\\1`;
  return flags + choice(random, 2);
}

/** A short text for such a pattern to match. */
export function subject(random: Random): string {
  const pieces = random.pick([["a", "b"], LITERALS, ["a", "b", " ", "\n", "\r\n", "\r", "\x85"]]);
  return random.array(0, 8, () => random.chance(0.85) ? random.pick(pieces) : text(random, 3))
    .join("");
}

/** A pattern of few letters and many repetitions, in which a text has many ways to match. */
export function ambiguousPattern(random: Random, depth = 3): string {
  const part = (): string => {
    if (random.chance(0.08)) return random.pick(words(String.raw`^ $ \b \B \1 (?<=a) (?<!b|ab)`));
    const opener = random.pick(words("( ( ( (?: (?: (?: (?> (?= (?!"));
    const body = depth > 0 && random.chance(0.4)
      ? `${opener}${ambiguousPattern(random, depth - 1)})`
      : random.pick(words("a a a b b [ab] . [^a] c"));
    if (random.chance(0.4)) return body;
    const count = random.pick([...QUANTIFIERS, "{0,5}", "{1,6}", "{5,}"]);
    return body + count + random.pick(["", "", "", "", "?", "+"]);
  };
  return random.array(1, random.int(1, 2), () => random.array(1, 3, part).join("")).join("|");
}

/** A text for such a pattern, too short to keep a backtracking engine for long. */
export function repetitiveSubject(random: Random): string {
  const pieces = random.pick([["a", "a", "a", "b"], [..."aabbc 😀"]]);
  return random.array(0, 10, () => random.pick(pieces)).join("");
}

/** An alternative that matches no subject, and has too many paths to be left to the host's engine. */
const OFF_THE_HOST = `|${"(?:|)".repeat(10)}~`;

const statics = new StaticChecks(new JavaClass("org.apache.commons.lang3.StringUtils"), strings);
const removal = (random: Random): unknown[] => [orNull(subject)(random), orNull(pattern)(random)];
const replacement = (random: Random): unknown[] => [
  ...removal(random),
  orNull(() => random.pick(REPLACEMENTS))(random),
];

/** The checks, for the `StringUtils` suite. */
export const regexChecks: Check[] = [
  statics.method("removeAll(String,String)", removal, ["a\u00a0 b", "\\s"], ["aé", "\\p{Lower}"], [
    "ẞ",
    "(?iu)ß",
  ]),
  statics.method("removeFirst(String,String)", removal, ["a\r\n", "a$"]),
  statics.method("removePattern(String,String)", removal, ["a\nb", "a.b"]),
  statics.method(
    "replaceAll(String,String,String)",
    replacement,
    ["😀", "", "-"],
    ["α", "\\p{InGreek}", "-"],
    ["𐐀a", "(?<=\\p{L})a", "-"],
    ["e\u0301 x", "\\b", "|"],
  ),
  {
    ...statics.method("replaceAll(String,String,String)", (random) => {
      const [text, regex] = random.chance(0.3)
        ? [subject(random), pattern(random)]
        : [repetitiveSubject(random), ambiguousPattern(random, 2)];
      return [text, regex + OFF_THE_HOST, random.pick(["<$0>", "<$0>", "[$1]"])];
    }, [`${"a".repeat(26)}!`, "^([A-Za-z]+ ?)+$", "-"]),
    name: "replaceAll(String,String,String) on our own matcher",
  },
  statics.method("replaceFirst(String,String,String)", replacement, ["aab", "a++b", "-"]),
  statics.method("replacePattern(String,String,String)", replacement, ["a\nb", "(?-s).", "-"]),
];

function isRegexCall({ check }: Mismatch): boolean {
  return regexChecks.some(({ name }) => name === check);
}

/** Whether we accepted the pattern. A faulty replacement throws only where the pattern matches. */
function isCompiled(mismatch: Mismatch): boolean {
  return isRegexCall(mismatch) &&
    (!mismatch.ours.throws || mismatch.ours.exception!.startsWith("Cannot use replacement"));
}

/** Letters, digits and emoji of one unit that are in the same classes as the pairs in the checks. */
const STAND_INS: Record<string, string> = {
  "😀": "\u2648",
  "😁": "\u2649",
  "😎": "\u2653",
  "𐐀": "\u0531",
  "𐐨": "\u0561",
  "𠀀": "\u4e01",
  "𝟘": "\u0966",
};

/** Puts one unit in the place of each pair. Lone halves can meet in any pair. */
function withoutPairs(value: unknown): unknown {
  if (typeof value !== "string") return value;
  return value.replace(/\\x\{1F600\}|\\ud83d\\ude00/g, "😀").replace(
    /[\u{10000}-\u{10ffff}]/gu,
    (pair) =>
      STAND_INS[pair] ??
        (/\p{L}/u.test(pair) ? "\u0532" : /\p{Emoji}/u.test(pair) ? "\u2614" : "\u2500"),
  );
}

/** Whether our outcome is that of the same call with `args`, which Java has no quarrel with. */
function agreesWith(
  { check, ours }: Mismatch,
  args: unknown[],
  map = (value: unknown) => value,
): boolean {
  try {
    return invoke(strings, check, args) === map(ours.value);
  } catch (error) {
    return ours.exception === (error as Error).message;
  }
}

/** Whether Java can step into a pair: after an empty match, looking back, or reusing a half. */
function stepsIntoPair({ args }: Mismatch): boolean {
  const [subject, regex] = args as string[];
  if (!/[\u{10000}-\u{10ffff}]/u.test(subject)) return false;
  return /\(\?<[=!]|\\[bB]/.test(regex) || (/\\[1-9]/.test(regex) && /\p{Cs}/u.test(subject)) ||
    strings.replacePattern(subject, regex, "<$0>").includes("<>") ||
    strings.replaceAll(subject, regex, "<$0>").includes("<>");
}

/** The differences, for the `StringUtils` suite. */
export const regexDifferences: Difference[] = [
  {
    input: '`replaceAll("α", "\\\\p{InGreek}", "-")`',
    java: '`"-"`',
    ours: "`RangeError`",
    why: "A construct that `RegExp` cannot match as Java does is refused; " +
      "[regex.md](regex.md#what-is-refused) lists them.",
    test: "strings/regex/mod_test.ts",
    covers: (mismatch) =>
      isRegexCall(mismatch) && mismatch.ours.throws === "RangeError" &&
      / is not supported$/.test(mismatch.ours.exception!),
  },
  {
    input: '`replaceAll("😀", "", "-")`',
    java: '`"-\\ud83d-\\ude00-"`',
    ours: '`"-😀-"`',
    reason: "documented",
    test: "strings/regex/mod_test.ts",
    covers: (mismatch) =>
      isCompiled(mismatch) && stepsIntoPair(mismatch) &&
      agreesWith(mismatch, mismatch.args.map(withoutPairs), withoutPairs),
  },
  {
    input: '`removeAll("ẞ", "(?iu)ß")`',
    java: '`"ẞ"`',
    ours: '`""`',
    reason: "documented",
    test: "strings/regex/mod_test.ts",
    covers: (mismatch) =>
      isCompiled(mismatch) && String(mismatch.args[0]).includes("ẞ") &&
      /\(\?i?[uU][^]*ß/.test(String(mismatch.args[1])) &&
      // Java does fold the letter in a range.
      agreesWith(
        mismatch,
        mismatch.args.map((arg, i) => i === 1 ? `${arg}`.replace(/(?<!-)ß(?!-)/g, "[ß-ß]") : arg),
      ),
  },
];
