import { CaseUtils, WordUtils } from "@commons-ts/lang/strings/words";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { anyInt, args, bool, char, orNull, partOf, smallInt, text } from "../../generators.ts";
import {
  type Check,
  type Difference,
  type Generator,
  type Mismatch,
  StaticChecks,
  type Suite,
} from "../../suite.ts";

const javaWords = new JavaClass("org.apache.commons.text.WordUtils");
const javaCase = new JavaClass("org.apache.commons.text.CaseUtils");
const checks = new StaticChecks(javaWords, WordUtils);
const langWords = new JavaClass("org.apache.commons.lang3.text.WordUtils");
const TEST = "strings/words_test.ts";

/** Short words between runs of separators. */
function sentence(random: Random): string {
  const word = random.chance(0.6)
    ? () => random.array(1, 7, () => random.pick("abcAB1_")).join("")
    : () => text(random, 5);
  const gaps = random.pick([[" "], [" ", " ", "  ", "    "], [
    " ",
    "-",
    "--",
    "/",
    ". ",
    "\t",
    "\n",
  ]]);
  return random.array(0, 12, () => random.chance(0.55) ? word() : random.pick(gaps)).join("");
}

function withDelimiters(random: Random): [string | null, string | null] {
  const input = orNull(sentence)(random);
  const delimiters = random.pick([
    null,
    "",
    " ",
    "-/",
    partOf(random, input),
    partOf(random, input),
  ]);
  return [input, delimiters];
}

const newLine = orNull((random) => random.pick(["|", "\n", "<br>", ""]));
const wrapOn = orNull((random) =>
  random.pick([
    ...[" ", "", "\t", "-", "--", "-+", "/", "[ /-]", "\\s", "\\s+", "\\p{Punct}", "\\. ", "a|1"],
    ...["(?i)b", "^a", "b$", "\\h", "\u{1f600}", "[", "(?=b)", "(?<=-)", "-*"],
  ])
);

function wordsOf(random: Random): [string | null, (string | null)[]] {
  const input = orNull(sentence)(random);
  const word = (): string =>
    input && random.chance(0.8) ? random.pick(input.split(/[ \n/-]+/)) : partOf(random, input);
  return [input, random.array(random.chance(0.95) ? 1 : 0, 2, orNull(word))];
}

/** Whether we answered as a whole-word search does, where Java did not, on text with `feature`. */
function findsWords({ check, args, java, ours }: Mismatch, feature: RegExp): boolean {
  if (!check.startsWith("containsAllWords") || typeof java.value !== "boolean") return false;
  const [input, words] = args as [string, string[]];
  const chars = [...input];
  const inWord = (index: number): boolean => /[\p{L}\p{Nd}\p{M}_]/u.test(chars[index] ?? "");
  const pieces = chars.flatMap((_, start) =>
    chars.map((_, last) =>
      inWord(start - 1) !== inWord(start) && inWord(last) !== inWord(last + 1)
        ? chars.slice(start, last + 1).join("")
        : ""
    )
  );
  return feature.test(input) && ours.value === words.every((word) => pieces.includes(word));
}

const TEXT_CUTS_A_PAIR = "wrap(String,int,String,boolean) of Commons Text, inside a pair";

/** The patterns that can match more or less than one character, where Lang's `wrap` has other rules. */
const OF_OTHER_LENGTH = ["--", "-+", "\\s+", "\\. ", "(?=b)", "(?<=-)", "-*"];

const pairsIn = (text: unknown): string[] => `${text}`.match(/[\u{10000}-\u{10ffff}]/gu) ?? [];

/** Commons Text cuts surrogate pairs, so Commons Lang's `wrap` answers for text that has one. */
function wrapCheck(
  signature: string,
  generate: Generator<unknown[]>,
  ...fixed: unknown[][]
): Check {
  return {
    ...checks.method(signature, generate, ...fixed),
    java(...values): unknown {
      const asksLang = pairsIn(values[0]).length > 0 && !OF_OTHER_LENGTH.includes(`${values[4]}`);
      return (asksLang ? langWords : javaWords).call(signature, ...values);
    },
  };
}

/** Whether Commons Text cut a pair, and we kept all but the separators and broke outside pairs. */
function keepsPairs({ check, args: [input, , breaks, cuts, pattern], ours }: Mismatch): boolean {
  if (check === TEXT_CUTS_A_PAIR) return ours.value === "😀😀|😀";
  const content = (text: unknown): string =>
    `${text}`.replaceAll(`${breaks ?? "\n"}`, "").replace(/[-.\s]/g, "");
  return cuts === true && OF_OTHER_LENGTH.includes(`${pattern}`) && pairsIn(input).length > 0 &&
    content(ours.value) === content(input) && pairsIn(ours.value).length >= pairsIn(input).length;
}

const FINAL_SIGMA: Difference = {
  input: '`WordUtils.capitalizeFully("AΣ1B")`, and `toCamelCase`',
  java: '`"Aσ1b"`',
  ours: '`"Aς1b"`',
  reason: "host",
  test: TEST,
  covers: ({ check, args: [input], java, ours }) =>
    /^(capitalizeFully|toCamelCase)/.test(check) && `${input}`.includes("Σ") &&
    typeof java.value === "string" &&
    java.value.replaceAll("ς", "σ") === `${ours.value}`.replaceAll("ς", "σ"),
};

const wordUtils: Suite = {
  javaClass: javaWords,
  counterpart: WordUtils,
  recording: "strings/testdata/word_utils.jsonl",
  sampleSize: 16,

  checks: [
    checks.method(
      "abbreviate(String,int,int,String)",
      args(
        orNull(sentence),
        anyInt,
        (random) => random.pick([-1, anyInt(random), random.int(8, 40)]),
        orNull((random) => random.pick(["...", ""])),
      ),
    ),
    ...["capitalize", "capitalizeFully", "uncapitalize", "initials"].flatMap((name) => [
      checks.method(`${name}(String)`, args(orNull(sentence)), ["AΣ1B"]),
      checks.method(`${name}(String,char[])`, withDelimiters),
    ]),
    checks.method("swapCase(String)", args(orNull(sentence))),
    checks.varargs("containsAllWords(CharSequence,CharSequence[])", wordsOf, ["a\nb", ["a"]], [
      "café au lait",
      ["café"],
    ], ["café", ["caf"]]),
    checks.method("isDelimiter(char,char[])", args(char, orNull(text))),
    checks.method(
      "isDelimiter(int,char[])",
      args((random) => (text(random, 1) || " ").codePointAt(0), orNull(text)),
    ),
    checks.method("wrap(String,int)", args(orNull(sentence), anyInt), [" a b", 2 ** 31 - 1]),
    {
      ...checks.method("wrap(String,int,String,boolean)", () => ["😀😀😀", 3, "|", true]),
      name: TEXT_CUTS_A_PAIR,
      once: true,
    },
    wrapCheck(
      "wrap(String,int,String,boolean)",
      args(orNull(sentence), smallInt, newLine, bool),
      ["a😀", 2, "|", true],
    ),
    wrapCheck(
      "wrap(String,int,String,boolean,String)",
      args(orNull(sentence), smallInt, newLine, bool, wrapOn),
      ["abcdef", 4, "|", false, "(?=d)"],
      ["aa--bb--cc", 5, "|", false, "--"],
    ),
  ],
  differences: [FINAL_SIGMA, {
    input: '`WordUtils.wrap("😀😀😀", 3, "/", true)`',
    java: "Cuts the second pair in Commons Text",
    ours: '`"😀😀/😀"`, as in Commons Lang',
    reason: "silence",
    test: TEST,
    covers: keepsPairs,
  }, {
    input: '`WordUtils.wrap("a😀", 2, "/", true)`',
    java: '`"a😀/"` in Commons Lang',
    ours: '`"a😀"`',
    reason: "documented",
    test: TEST,
    covers: ({ check, args: [input, , breaks], java, ours }) =>
      check.startsWith("wrap") && pairsIn(`${input}`.slice(-2)).length === 1 &&
      java.value === `${ours.value}${breaks ?? "\n"}`,
  }, {
    input: '`WordUtils.containsAllWords("a\\nb", "a")`',
    java: "`false`, for any text with a line break",
    ours: "`true`",
    reason: "documented",
    test: TEST,
    covers: (mismatch) =>
      mismatch.java.value === false && findsWords(mismatch, /[\n\r\x85\u2028\u2029]/),
  }, {
    input: '`WordUtils.containsAllWords("café au lait", "café")`',
    java: '`false`, and `true` for `"caf"`',
    ours: '`true`, and `false` for `"caf"`',
    reason: "documented",
    test: TEST,
    covers: (mismatch) => findsWords(mismatch, /[\u0080-\uffff]/),
  }, {
    input: '`WordUtils.wrap("abcdef", 4, "/", false, "(?=d)")`',
    java: '`"abc/ef"`; other patterns that match no text can throw',
    ours: '`"abc/def"`',
    reason: "documented",
    test: TEST,
    covers: ({ args, java, ours }) => {
      const [input, , breaks, , pattern] = args as [string, number, string | null, boolean, string];
      const content = (value: unknown): string =>
        `${value}`.replaceAll(breaks ?? "\n", "").replaceAll(pattern === "-*" ? "-" : "", "");
      return ["(?=d)", "(?=b)", "(?<=-)", "-*"].includes(pattern) &&
        new RegExp(pattern).test(input) && content(ours.value) === content(input) &&
        (typeof java.value === "string" || java.exception!.endsWith("OutOfBoundsException"));
    },
  }, {
    input: '`WordUtils.wrap(" a b", 2147483647)`',
    java: "`StringIndexOutOfBoundsException`",
    ours: '`"a b"`',
    why: "Java's `int` overflows.",
    test: TEST,
    covers: ({ args: [input, width], java, ours }) =>
      java.exception === "StringIndexOutOfBoundsException" && Number(width) >= 2 ** 31 - 2 &&
      ours.value === `${input}`.replace(/^ +/, ""),
  }],
};

const caseUtils: Suite = {
  javaClass: javaCase,
  counterpart: CaseUtils,
  recording: "strings/testdata/case_utils.jsonl",
  sampleSize: 40,
  checks: [
    new StaticChecks(javaCase, CaseUtils).method("toCamelCase(String,boolean,char[])", (random) => {
      const [input, delimiters] = withDelimiters(random);
      return [input, bool(random), delimiters];
    }),
  ],
  differences: [FINAL_SIGMA],
};

export default [wordUtils, caseUtils];
