import * as strings from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, typed } from "../../expression.ts";
import { args, bool, char, orNull, smallInt, text } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { invoke } from "./_matchers.ts";
import { regexChecks, regexDifferences } from "./_regex.ts";
import {
  brief,
  bytes,
  chars,
  charset,
  codePoint,
  edited,
  filler,
  framed,
  haystack,
  index,
  locale,
  on,
  part,
  parts,
  plain,
  several,
  similar,
  size,
  unit,
  wide,
} from "./_string_arguments.ts";
import {
  charSequenceDifferences,
  stringDifferences,
  stringsDifferences,
} from "./_string_differences.ts";

const StringUtils = new JavaClass("org.apache.commons.lang3.StringUtils");
const CharSequenceUtils = new JavaClass("org.apache.commons.lang3.CharSequenceUtils");
const statics = new StaticChecks(StringUtils, strings);

/** Spells out `S` as `String` and `CS` as `CharSequence`, for each of the names. */
function signatures(names: string, parameters: string): string[] {
  const types = parameters.replace(/\bCS\b/g, "CharSequence").replace(/\bS\b/g, "String");
  return names.trim().split(/\s+/).map((name) => `${name}(${types})`);
}

function methods(
  names: string,
  parameters: string,
  generate: Generator<unknown[]>,
  ...fixed: unknown[][]
): Check[] {
  return signatures(names, parameters).map((name) => statics.method(name, generate, ...fixed));
}

/** Spreads a list, unless it has one or two items: those can select another overload, as in Java. */
function varargs(names: string, parameters: string, generate: Generator<unknown[]>): Check[] {
  return signatures(names, parameters).map((name) => {
    const [whole, spread] = [statics.method(name, generate), statics.varargs(name, generate)];
    const ours = (...values: unknown[]): unknown =>
      ([1, 2].includes((values.at(-1) as unknown[]).length) ? whole : spread).ours(...values);
    return { ...whole, ours };
  });
}

const texts =
  (item: Generator<unknown>): Generator<unknown[]> => (random) => [random.array(0, 4, item)];

function similarTexts(random: Random): unknown[] {
  const model = text(random);
  return [random.array(0, 4, () => random.chance(0.3) ? model : similar(random, model))];
}

function replacementLists(random: Random): unknown[] {
  const subject = haystack(random);
  const searches = parts(random, subject);
  const replacements = searches.map(() => random.chance() ? filler(random) : part(random, subject));
  if (random.chance(0.05)) replacements.push("x");
  return [subject, orNull(() => searches)(random), orNull(() => replacements)(random)];
}

/** Java answered in `en-US`, so a host whose own locale has case rules is told to use that. */
function inJavasDefaultLocale(original: Check): Check {
  const hasOwnRules = /^(az|lt|tr)\b/.test(new Intl.NumberFormat().resolvedOptions().locale);
  if (!hasOwnRules) return original;
  return { ...original, ours: (subject, locale) => original.ours(subject, locale ?? "en-US") };
}

const constants = ["CR", "EMPTY", "INDEX_NOT_FOUND", "LF", "SPACE"].map((name) =>
  statics.field(name)
);

const testing = [
  ...methods(
    `isEmpty isNotEmpty isBlank isNotBlank isWhitespace containsWhitespace isAlpha isAlphaSpace
    isAlphanumeric isAlphanumericSpace isNumeric isNumericSpace isAsciiPrintable isAllLowerCase
    isAllUpperCase isMixedCase length toCodePoints`,
    "CS",
    on(brief),
  ),
  ...varargs(
    "isAnyEmpty isAllEmpty isNoneEmpty isAnyBlank isAllBlank isNoneBlank firstNonEmpty firstNonBlank",
    "CS[]",
    texts(brief),
  ),
  ...methods("defaultIfEmpty defaultIfBlank", "CS,CS", on(brief, filler)),
  ...methods("defaultString", "S", on(brief)),
  ...methods("defaultString", "S,S", on(brief, filler), [null, null]),
  ...(["getIfEmpty", "getIfBlank"] as const).map((name): Check => ({
    name: `${name}(CharSequence,Supplier)`,
    generate: on(brief, filler, orNull(bool)),
    java: (subject, fallback, supplied) =>
      StringUtils.call(
        `${name}(CharSequence,Supplier)`,
        subject,
        supplied === null ? null : lambda(fallback),
      ),
    ours: (subject, fallback, supplied) =>
      strings[name](subject as string, supplied === null ? null : () => fallback as string),
  })),
];

const comparing = [
  ...methods(
    "equals equalsIgnoreCase indexOfDifference",
    "CS,CS",
    on(plain, similar),
    [null, null],
    ["\ud83da", "😀"],
    ["\ud83d😀", "😀\ude00"],
  ),
  ...methods("compare compareIgnoreCase difference", "S,S", on(plain, similar), ["𐐀", "a"], [
    "😀",
    "ａ",
  ]),
  ...methods("compare compareIgnoreCase", "S,S,boolean", on(plain, similar, bool)),
  ...varargs("equalsAny equalsAnyIgnoreCase", "CS,CS[]", on(brief, several(similar))),
  ...varargs("indexOfDifference", "CS[]", similarTexts),
  ...varargs("getCommonPrefix", "S[]", similarTexts),
  ...methods("getLevenshteinDistance getJaroWinklerDistance", "CS,CS", on(haystack, edited)),
  ...methods("getLevenshteinDistance", "CS,CS,int", on(haystack, edited, index)),
  ...methods("getFuzzyDistance", "CS,CS,Locale", on(plain, edited, locale)),
];

const searching = [
  ...methods(
    `contains containsIgnoreCase indexOf indexOfIgnoreCase lastIndexOf lastIndexOfIgnoreCase
    countMatches startsWith startsWithIgnoreCase endsWith endsWithIgnoreCase`,
    "CS,CS",
    on(haystack, part),
  ),
  ...methods(
    "indexOf indexOfIgnoreCase lastIndexOf lastIndexOfIgnoreCase ordinalIndexOf lastOrdinalIndexOf",
    "CS,CS,int",
    on(haystack, part, index),
  ),
  ...methods("contains indexOf lastIndexOf", "CS,int", on(plain, codePoint)),
  ...methods("indexOf lastIndexOf", "CS,int,int", on(plain, codePoint, index)),
  ...methods("countMatches", "CS,char", on(plain, unit)),
  ...varargs(
    "containsAny containsAnyIgnoreCase indexOfAny lastIndexOfAny startsWithAny endsWithAny",
    "CS,CS[]",
    on(plain, parts),
  ),
  ...methods(
    "containsAny indexOfAny indexOfAnyBut containsNone containsOnly",
    "CS,char[]",
    on(plain, chars),
  ),
  ...methods("containsAny indexOfAnyBut", "CS,CS", on(plain, chars)),
  ...methods("indexOfAny containsNone containsOnly", "CS,S", on(plain, chars)),
  ...methods("indexOfAny", "CS,int,char[]", on(plain, index, chars)),
];

const cutting = [
  ...methods(
    `trim trimToEmpty trimToNull trimAsciiControl strip stripToEmpty stripToNull normalizeSpace
    deleteWhitespace chomp chop`,
    "S",
    on(framed),
  ),
  ...methods("strip stripStart stripEnd", "S,S", on(framed, chars)),
  ...varargs("stripAll", "S[]", texts(framed)),
  ...methods("stripAll", "S[],S", (random) => {
    const subject = framed(random);
    return [orNull(() => [subject, ...random.array(0, 2, framed)])(random), chars(random, subject)];
  }),
  ...methods("substring left right truncate rotate abbreviate", "S,int", on(wide, index)),
  ...methods("substring mid truncate abbreviate", "S,int,int", on(wide, index, index), [
    "abcdefghij",
    -(2 ** 31),
    7,
  ]),
  ...methods("abbreviate abbreviateMiddle", "S,S,int", on(wide, filler, index)),
  ...methods("abbreviate overlay", "S,S,int,int", on(wide, filler, index, index)),
  ...methods(
    "substringBefore substringAfter substringBeforeLast substringAfterLast substringBetween",
    "S,S",
    on(haystack, part),
  ),
  ...methods("substringBefore substringAfter substringAfterLast", "S,int", on(plain, codePoint)),
  ...methods("substringBetween substringsBetween", "S,S,S", on(wide, part, part)),
  ...methods(
    "split splitPreserveAllTokens splitByCharacterType splitByCharacterTypeCamelCase",
    "S",
    on(plain),
  ),
  ...methods("split splitPreserveAllTokens reverseDelimited", "S,char", on(plain, unit)),
  ...methods("split splitPreserveAllTokens", "S,S", on(plain, chars)),
  ...methods("split splitPreserveAllTokens", "S,S,int", on(plain, chars, index)),
  ...methods(
    "splitByWholeSeparator splitByWholeSeparatorPreserveAllTokens",
    "S,S",
    on(haystack, part),
  ),
  ...methods(
    "splitByWholeSeparator splitByWholeSeparatorPreserveAllTokens",
    "S,S,int",
    on(haystack, part, index),
  ),
];

const changing = [
  ...methods(
    `capitalize uncapitalize swapCase toRootUpperCase toRootLowerCase reverse
    getDigits`,
    "S",
    on(plain),
  ),
  ...[
    ...methods("upperCase lowerCase", "S", on(plain)),
    ...methods("upperCase lowerCase", "S,Locale", on(plain, locale), ["άİi\u0307", "el"], [
      "ΟΣ-Α Α1Σ",
      "el",
    ]),
  ].map(inJavasDefaultLocale),
  ...methods("stripAccents", "S", on(plain), ["か\u3099 ｶﾞ ᄒ\u0301ᅡ ≠"], [
    "\u05b1\u05b0".repeat(65),
  ]),
  ...methods("leftPad rightPad center repeat", "S,int", on(brief, size)),
  ...methods("leftPad rightPad center", "S,int,char", on(brief, size, char)),
  ...methods("leftPad rightPad center", "S,int,S", on(brief, size, filler)),
  ...methods("repeat", "char,int", args(char, size)),
  ...methods("repeat", "S,S,int", on(brief, filler, size)),
  ...methods(
    "chomp removeStart removeStartIgnoreCase removeEnd removeEndIgnoreCase wrap wrapIfMissing unwrap",
    "S,S",
    on(framed, part),
  ),
  ...methods("remove removeStart wrap wrapIfMissing unwrap", "S,char", on(framed, unit)),
  ...varargs(
    "appendIfMissing appendIfMissingIgnoreCase prependIfMissing prependIfMissingIgnoreCase",
    "S,CS,CS[]",
    on(plain, part, several(part)),
  ),
  ...methods("remove removeIgnoreCase", "S,S", on(haystack, part)),
  ...methods(
    "replace replaceIgnoreCase replaceOnce replaceOnceIgnoreCase",
    "S,S,S",
    on(haystack, part, filler),
  ),
  ...methods("replace replaceIgnoreCase", "S,S,S,int", on(haystack, part, filler, index)),
  ...methods("replaceChars", "S,char,char", on(plain, unit, char)),
  ...methods("replaceChars", "S,S,S", on(plain, chars, filler)),
  ...methods(
    "replaceEach replaceEachRepeatedly",
    "S,S[],S[]",
    replacementLists,
    [
      "a",
      [..."abcde"],
      [..."bcdef"],
    ],
    ["a", [..."abcdef"], [..."bcdefg"]],
    ["a", ["a"], ["a".repeat(200)]],
  ),
];

const element = (random: Random): unknown =>
  random.pick<Generator<unknown>>([brief, brief, smallInt, bool])(random);
const fraction = (random: Random): number => smallInt(random) / 4;
const PRIMITIVES: Record<string, Generator<unknown>> = {
  boolean: bool,
  byte: smallInt,
  char,
  double: fraction,
  float: fraction,
  int: smallInt,
  long: (random) => BigInt(smallInt(random)) << BigInt(random.pick([0, 57])),
  short: smallInt,
};
const listOf = (item: Generator<unknown>): Generator<unknown[] | null> =>
  orNull((random) => random.array(0, 5, item));

/** A list, a separator, and a start and an end that are usually within the list. */
function ranged(item: Generator<unknown>, separator: Generator<unknown>): Generator<unknown[]> {
  return (random) => {
    const list = listOf(item)(random);
    const bound = (): number =>
      random.chance(0.1) ? random.int(-1, 6) : random.int(0, list?.length ?? 0);
    return [
      list,
      separator(random),
      ...random.chance(0.2) ? [bound(), bound()] : [bound(), bound()].sort(),
    ];
  };
}

const joining = [
  ...Object.entries({ ...PRIMITIVES, Object: element }).flatMap(([type, item]) => [
    ...methods("join", `${type}[],char`, args(listOf(item), char)),
    ...methods("join", `${type}[],char,int,int`, ranged(item, char)),
  ]),
  ...["Iterable", "Iterator"].flatMap((type) =>
    methods("join", `${type},char`, args(listOf(element), char))
  ),
  ...["Iterable", "Iterator", "Object[]"].flatMap((type) =>
    methods("join", `${type},S`, args(listOf(element), filler))
  ),
  ...methods("join", "List,char,int,int", ranged(element, char)),
  ...["List", "Object[]"].flatMap((type) =>
    methods("join", `${type},S,int,int`, ranged(element, filler))
  ),
  ...varargs("join", "Object[]", texts(element)).map((check) => ({
    ...check,
    fixed: [[[null, "a", 1]]],
  })),
  ...varargs("joinWith", "S,Object[]", on(filler, several(element))),
];

const converting = [
  ...methods("valueOf", "char[]", args(listOf(char))),
  ...methods("toEncodedString", "byte[],Charset", args(bytes, charset)),
  ...methods("toString", "byte[],S", args(bytes, charset), [[97], "none"]),
  ...[
    ...methods("getBytes", "S,Charset", on(plain, charset)),
    ...methods("getBytes", "S,S", on(plain, charset), ["a", "none"], [null, "none"]),
  ].map((check): Check => ({
    ...check,
    ours: (...values) => Int8Array.from(check.ours(...values) as Uint8Array),
  })),
];

const Strings = new JavaClass("org.apache.commons.lang3.Strings");

/** Puts each call to `Strings.CS`, to `Strings.CI`, and to what a builder makes. */
function onStrings(
  names: string,
  parameters: string,
  generate: Generator<unknown[]>,
  ...fixed: unknown[][]
): Check[] {
  return signatures(names, parameters).map((signature) =>
    check<[kind: "CS" | "CI" | boolean[], ...unknown[]]>({
      name: signature,
      generate: (random) => [
        random.pick(["CS" as const, "CI" as const, [bool(random), bool(random)]]),
        ...generate(random),
      ],
      fixed: fixed.map((values) => ["CI", ...values]),
      java: (kind, ...values) =>
        (typeof kind === "string" ? Strings.field(kind) : Strings.call("builder()")
          .call("setIgnoreCase(boolean)", kind[0]).call("setNullIsLess(boolean)", kind[1])
          .call("get()")).call(signature, ...values),
      ours: (kind, ...values) =>
        invoke(
          typeof kind === "string" ? strings.Strings[kind] : strings.Strings.builder()
            .setIgnoreCase(kind[0]).setNullIsLess(kind[1]).get(),
          signature,
          values,
        ),
    })
  );
}

const stringsChecks = [
  ...onStrings("isCaseSensitive", "", args()),
  ...onStrings("compare equals", "S,S", on(plain, similar), [null, null], ["\ud83d😀", "😀\ude00"]),
  ...onStrings("equals", "CS,CS", on(plain, similar)),
  ...onStrings("equalsAny", "CS,CS[]", on(brief, several(similar))),
  ...onStrings("contains indexOf lastIndexOf startsWith endsWith", "CS,CS", on(haystack, part)),
  ...onStrings("indexOf lastIndexOf", "CS,CS,int", on(haystack, part, index)),
  ...onStrings("containsAny startsWithAny endsWithAny", "CS,CS[]", on(plain, parts)),
  ...onStrings("appendIfMissing prependIfMissing", "S,CS,CS[]", on(plain, part, several(part))),
  ...onStrings("removeStart removeEnd", "S,CS", on(framed, part)),
  ...onStrings("remove", "S,S", on(plain, part)),
  ...onStrings("replace replaceOnce", "S,S,S", on(plain, part, filler), [
    "\ud83d😀😀𐐀",
    "😀\ud801",
    "-",
  ]),
  ...onStrings("replace", "S,S,S,int", on(plain, part, filler, index)),
];

const sequenceStatics = new StaticChecks(CharSequenceUtils, strings);
const REGION_MATCHES = "regionMatches(boolean,int,String,int,int)";

const suites: Suite[] = [
  {
    javaClass: StringUtils,
    counterpart: strings,
    recording: "strings/testdata/string_utils.jsonl",
    sampleSize: 17,
    checks: [
      constants,
      testing,
      comparing,
      searching,
      cutting,
      changing,
      joining,
      converting,
      regexChecks,
    ].flat(),
    errors: { UnsupportedEncodingException: "RangeError" },
    differences: [...stringDifferences, ...regexDifferences],
  },
  {
    javaClass: Strings,
    counterpart: strings.Strings,
    recording: "strings/testdata/strings.jsonl",
    sampleSize: 8,
    checks: stringsChecks,
    omitted: Object.fromEntries(
      ["compare", "contains", "equals", ...signatures("indexOf lastIndexOf", "CS,CS,int")]
        .map((name) => [name, "Abstract in Java; the checks call each subclass's version."]),
    ),
    differences: stringsDifferences,
  },
  {
    javaClass: CharSequenceUtils,
    counterpart: strings,
    recording: "strings/testdata/char_sequence_utils.jsonl",
    sampleSize: 30,
    checks: [
      sequenceStatics.method("subSequence(CharSequence,int)", on(plain, index)),
      sequenceStatics.method("toCharArray(CharSequence)", on(plain)),
      // Java's own `regionMatches` is not public, so the method of `String` stands in for it.
      check({
        name: `String.${REGION_MATCHES}`,
        generate(random): Parameters<typeof strings.regionMatches> {
          const subject = text(random);
          const start = random.int(-1, 4);
          const otherStart = random.chance(0.7) ? start : random.int(-1, 4);
          return [
            subject,
            bool(random),
            start,
            similar(random, subject) ?? "",
            otherStart,
            random.int(-1, 5),
          ];
        },
        java: (subject, ...rest) => typed("String", subject).call(REGION_MATCHES, ...rest),
        ours: strings.regionMatches,
        fixed: [["\ud83d😀", true, 0, "😀\ude00", 0, 3]],
      }),
    ],
    differences: charSequenceDifferences,
  },
];

export default suites;
