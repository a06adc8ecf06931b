import * as CharSetUtils from "@commons-ts/lang/strings/char-set-utils";
import * as Chars from "@commons-ts/lang/strings/chars";
import { CharRange, CharSet } from "@commons-ts/lang/strings/chars";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { args, char, orNull, smallInt, text } from "../../generators.ts";
import { check, StaticChecks, type Suite } from "../../suite.ts";

const javaUtils = new JavaClass("org.apache.commons.lang3.CharUtils");
const javaRange = new JavaClass("org.apache.commons.lang3.CharRange");
const javaSet = new JavaClass("org.apache.commons.lang3.CharSet");
const javaSetUtils = new JavaClass("org.apache.commons.lang3.CharSetUtils");

const anyChar = (random: Random): string =>
  random.chance(0.7) ? String.fromCharCode(random.int(0, 0x81)) : char(random);
const digit = (random: Random): string => random.chance() ? random.pick("/0189:") : char(random);
const code = (random: Random): number => random.int(-1, 0x80) + random.pick([0, 0, 0, 0x10000]);
const FIRST_UNITS = Array.from({ length: 0x101 }, (_, i) => String.fromCharCode(i));

const utils = new StaticChecks(javaUtils, Chars);
const PREDICATES = [
  "isAscii",
  "isAsciiAlpha",
  "isAsciiAlphaLower",
  "isAsciiAlphaUpper",
  "isAsciiAlphanumeric",
  "isAsciiControl",
  "isAsciiNumeric",
  "isAsciiPrintable",
  "isHex",
  "isOctal",
] as const;

const charUtils: Suite = {
  javaClass: javaUtils,
  counterpart: Chars,
  recording: "strings/testdata/char_utils.jsonl",
  sampleSize: 4,
  checks: [
    ...["LF", "CR", "NUL"].map((name) => utils.field(name)),
    ...PREDICATES.map((name) => utils.method(`${name}(char)`, args(anyChar))),
    check({
      name: "every predicate up to U+0100",
      once: true,
      generate: () => [],
      java: () =>
        PREDICATES.map((name) =>
          new JavaClass("Objects").call(
            "toString(Object)",
            FIRST_UNITS.map((unit) => javaUtils.call(`${name}(char)`, unit)),
          )
            .call("replaceAll(String,String)", "[^tf]", "")
        ),
      ours: () =>
        PREDICATES.map((name) => FIRST_UNITS.map((unit) => Chars[name](unit) ? "t" : "f").join("")),
    }),
    utils.method("isAsciiNumeric(int)", args(code)),
    utils.method("isHex(int)", args(code)),
    utils.method("isOctal(byte)", args((random) => random.int(-128, 127))),
    utils.method("compare(char,char)", args(anyChar, anyChar)),
    utils.method("toChar(Character)", args(orNull(char)), [null]),
    utils.method("toChar(Character,char)", args(orNull(char), char), [null, "x"]),
    utils.method("toChar(String)", args(orNull(text)), [""]),
    utils.method("toChar(String,char)", args(orNull(text), char), ["", "x"]),
    utils.method("toCharacterObject(char)", args(char)),
    utils.method("toCharacterObject(String)", args(orNull(text)), [""]),
    ...["char", "Character"].flatMap((type) => {
      const maybe = type === "char" ? digit : orNull(digit);
      return [
        utils.method(`toIntValue(${type})`, args(maybe)),
        utils.method(`toIntValue(${type},int)`, args(maybe, smallInt)),
        utils.method(`toString(${type})`, args(maybe)),
        utils.method(`unicodeEscaped(${type})`, args(maybe)),
      ];
    }),
  ],
};

type RangeCall = [factory: "is" | "isNot" | "isIn" | "isNotIn", ...bounds: string[]];

const bound = (random: Random): string => random.pick("\0\0\x01abcd\ufffe\uffff\uffff");

function range(random: Random): RangeCall {
  return random.chance(0.25)
    ? [random.pick(["is", "isNot"] as const), bound(random)]
    : [random.pick(["isIn", "isNotIn"] as const), bound(random), bound(random)];
}

function buildJava([factory, ...bounds]: RangeCall): Expression {
  return javaRange.call(`${factory}(${bounds.map(() => "char")})`, ...bounds);
}

function buildOurs([factory, start, end]: RangeCall): CharRange {
  return CharRange[factory](start, end);
}

const READERS = ["getStart", "getEnd", "isNegated", "hashCode", "toString"] as const;

const charRange: Suite = {
  javaClass: javaRange,
  counterpart: CharRange,
  recording: "strings/testdata/char_range.jsonl",
  sampleSize: 20,
  checks: [
    check<[RangeCall, string]>({
      name: "readers and contains(char)",
      generate: args(range, bound),
      java: (call, unit) =>
        withValue(
          buildJava(call),
          (built) => [
            ...READERS.map((name) => built.call(`${name}()`)),
            built.call("contains(char)", unit),
          ],
        ),
      ours: (
        call,
        unit,
      ) => [...READERS.map((name) => buildOurs(call)[name]()), buildOurs(call).contains(unit)],
    }),
    check<[RangeCall, RangeCall | null]>({
      name: "contains(CharRange) and equals(Object)",
      generate: args(range, orNull(range)),
      java: (a, b) =>
        ["contains(CharRange)", "equals(Object)"].map((signature) =>
          buildJava(a).call(signature, b && buildJava(b))
        ),
      ours: (
        a,
        b,
      ) => [buildOurs(a).contains((b && buildOurs(b))!), buildOurs(a).equals(b && buildOurs(b))],
    }),
    check({
      name: "iterator()",
      // Only ranges of a few characters, whether negated or not, to keep the recording small.
      generate: (random): [RangeCall] => {
        const [low, high] = [random.pick("\0\x01\x02"), random.pick("\ufffd\ufffe\uffff")];
        return [
          random.pick<RangeCall>([["isNotIn", low, high], ["isIn", low, "\x01"], [
            "isIn",
            "\ufffe",
            high,
          ]]),
        ];
      },
      java: (call) => buildJava(call).call("iterator()"),
      ours: (call) => [...buildOurs(call)],
    }),
  ],
  omitted: { iterator: "A range is iterable." },
};

const setUnit = (random: Random): string =>
  random.chance(0.95) ? random.pick("^^---abcez") : char(random);
const definition = (random: Random): string =>
  random.chance(0.9)
    ? random.array(0, 7, setUnit).join("")
    : random.pick(["a-z", "A-Za-z", "a-zA-Z", "0-9"]);
const definitions = (random: Random): (string | null)[] =>
  random.array(random.chance(0.9) ? 1 : 0, 2, orNull(definition));
const CONSTANTS = [
  "EMPTY",
  "ASCII_ALPHA",
  "ASCII_ALPHA_LOWER",
  "ASCII_ALPHA_UPPER",
  "ASCII_NUMERIC",
];

const charSet: Suite = {
  javaClass: javaSet,
  counterpart: CharSet,
  recording: "strings/testdata/char_set.jsonl",
  sampleSize: 40,
  checks: [
    ...CONSTANTS.map((name) => new StaticChecks(javaSet, CharSet).field(name)),
    check({
      name: "getInstance(String[])",
      generate: (random): [(string | null)[], (string | null)[], string] => {
        const first = definitions(random);
        return [
          first,
          random.chance() ? [...first].reverse() : definitions(random),
          setUnit(random),
        ];
      },
      java: (first, second, unit) =>
        withValue(javaSet.call("getInstance(String[])", first), (set) => [
          set.call("toString()"),
          set.call("hashCode()"),
          set.call("contains(char)", unit),
          set.call("equals(Object)", javaSet.call("getInstance(String[])", second)),
        ]),
      ours: (first, second, unit) => {
        const set = CharSet.getInstance(...first);
        return [
          `${set}`,
          set.hashCode(),
          set.contains(unit),
          set.equals(CharSet.getInstance(...second)),
        ];
      },
    }),
  ],
};

const setInput = (random: Random): string =>
  random.array(0, 6, () => setUnit(random).repeat(random.int(1, 3))).join("");

const charSetUtils: Suite = {
  javaClass: javaSetUtils,
  counterpart: CharSetUtils,
  recording: "strings/testdata/char_set_utils.jsonl",
  sampleSize: 15,
  checks: ["containsAny", "count", "delete", "keep", "squeeze"].map((name) =>
    new StaticChecks(javaSetUtils, CharSetUtils).varargs(
      `${name}(String,String[])`,
      args(orNull(setInput), definitions),
    )
  ),
};

export default [charUtils, charRange, charSet, charSetUtils];
