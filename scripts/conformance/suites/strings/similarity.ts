import * as similarity from "@commons-ts/lang/strings/similarity";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass } from "../../expression.ts";
import { args, orNull, text } from "../../generators.ts";
import { type Check, check, type Generator, type Suite } from "../../suite.ts";
import { edited, haystack, index, on, plain, unit } from "./_string_arguments.ts";

const TEST = "strings/similarity/mod_test.ts";
const APPLY = "apply(CharSequence,CharSequence)";

const javaClass = (name: string): JavaClass =>
  new JavaClass(`org.apache.commons.text.similarity.${name}`);

/** The text with some neighbours swapped, and perhaps other edits. */
function shuffled(random: Random, subject: string | null): string | null {
  const swap = (pair: string): string => random.chance(0.3) ? pair[1] + pair[0] : pair;
  const base = random.chance() ? subject : edited(random, subject);
  return base && base.replace(/[^]{2}/g, swap);
}

/** Gives each distinct unit beyond ASCII an ASCII one of its own, which changes no measure. */
function inAscii(values: unknown[]): unknown[] {
  const free = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code))
    .filter((char) => !values.join("").includes(char));
  const names = new Map<string, string>();
  const rename = (unit: string): string =>
    names.get(unit) ?? names.set(unit, free[names.size]).get(unit)!;
  return values.map((value) =>
    typeof value === "string" ? value.replace(/[\x80-\uffff]/g, rename) : value
  );
}

/** Java has faults beyond ASCII, so half of the calls stay within it. */
const oftenAscii = (generate: Generator<unknown[]>): Generator<unknown[]> => (random) =>
  random.chance() ? inAscii(generate(random)) : generate(random);

const pair = oftenAscii(on(haystack, shuffled));

function sameLength(random: Random, subject: string | null): string | null {
  if (subject === null || random.chance(0.1)) return plain(random);
  return subject.replace(/[^]/g, (kept) => random.chance(0.7) ? kept : unit(random, subject));
}

const sentence = orNull((random) =>
  random.array(0, 7, () => random.pick(["a", "A", "b_1", "ab", "é", text(random, 2)])).join(" ")
);

const vector = (random: Random): [string, number][] =>
  [..."abcd"].filter(() => random.chance(0.6)).map((term) => [term, random.int(-2, 9)]);

/** Checks `method` of a new object of Java's class against one of our functions. */
function measure(
  className: string,
  name: keyof typeof similarity,
  generate: Generator<unknown[]>,
  call: (java: JavaClass, ...values: unknown[]) => Expression = (java, left, right) =>
    java.call("new()").call(APPLY, left, right),
  label = "",
): Check {
  return check({
    name: name + label,
    generate,
    java: (...values) => call(javaClass(className), ...values),
    ours: (...values) => Reflect.apply(similarity[name], null, values),
  });
}

function editDistance(className: string, name: keyof typeof similarity): Check[] {
  return [
    measure(className, name, pair),
    measure(
      className,
      name,
      oftenAscii(on(haystack, shuffled, index)),
      (java, left, right, threshold) =>
        java.call("new(Integer)", threshold).call(APPLY, left, right),
      ", with a threshold",
    ),
  ];
}

const suite: Suite = {
  javaClass: javaClass("LongestCommonSubsequence"),
  counterpart: similarity,
  recording: "strings/testdata/similarity.jsonl",
  sampleSize: 12,
  checks: [
    ...editDistance("LevenshteinDistance", "levenshteinDistance"),
    ...editDistance("DamerauLevenshteinDistance", "damerauLevenshteinDistance"),
    measure("HammingDistance", "hammingDistance", on(plain, sameLength)),
    measure("JaroWinklerSimilarity", "jaroWinklerSimilarity", pair),
    measure("JaroWinklerDistance", "jaroWinklerDistance", pair),
    measure("JaccardSimilarity", "jaccardSimilarity", pair),
    measure("JaccardDistance", "jaccardDistance", pair),
    measure("CosineDistance", "cosineDistance", args(sentence, sentence)),
    check<[[string, number][], [string, number][]]>({
      name: "cosineSimilarity",
      generate: args(vector, vector),
      java: (left, right) =>
        javaClass("CosineSimilarity").call("new()").call("cosineSimilarity(Map,Map)", left, right),
      ours: (left, right) => similarity.cosineSimilarity(new Map(left), new Map(right)),
    }),
    measure("LongestCommonSubsequence", "longestCommonSubsequenceLength", pair),
    measure("LongestCommonSubsequenceDistance", "longestCommonSubsequenceDistance", pair),
    measure(
      "LongestCommonSubsequence",
      "longestCommonSubsequence",
      pair,
      (java, left, right) =>
        java.call("new()").call("longestCommonSubsequence(CharSequence,CharSequence)", left, right),
    ),
    measure(
      "FuzzyScore",
      "fuzzyScore",
      // A final sigma is a listed difference of `lowerCase`, and is checked there.
      (random) => [
        ...on(plain, edited)(random).map((text) => text && `${text}`.replaceAll("Σ", "σ")),
        random.pick(["en", "tr", "lt"]),
      ],
      (java, term, query, locale) =>
        java.call("new(Locale)", locale).call("fuzzyScore(CharSequence,CharSequence)", term, query),
    ),
  ],
  omitted: {
    apply: "It is `longestCommonSubsequenceLength`.",
    logestCommonSubsequence: "A misspelling of `longestCommonSubsequence`.",
    longestCommonSubstringLengthArray: "A deprecated view of the algorithm's own table.",
  },
  differences: [{
    input: '`damerauLevenshteinDistance("é", "é")`',
    java: "`1`",
    ours: "`0`",
    reason: "documented",
    test: TEST,
    covers: ({ check, args, java, ours }) =>
      check.startsWith("damerau") && !java.throws && /[\x80-\uffff]/.test(`${args[0]}`) &&
      ours.value === Reflect.apply(similarity.damerauLevenshteinDistance, null, inAscii(args)),
  }, {
    input: '`longestCommonSubsequence("😀", "😀")`',
    java: '`"\\ude00"`',
    ours: '`"😀"`',
    reason: "silence",
    test: TEST,
    covers({ check, args, ours }): boolean {
      if (check !== "longestCommonSubsequence" || !/[\ud800-\udfff]/.test(args.join(""))) {
        return false;
      }
      const [left, right, result] = inAscii([...args, ours.value]) as string[];
      return result === similarity.longestCommonSubsequence(left, right);
    },
  }],
};

export default suite;
