import { BigDecimal, DecimalFormat, type RoundingMode } from "@commons-ts/lang/extras/numbers";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, typed } from "../../expression.ts";
import { SHORTEST_DIGITS, TIE } from "../../recurring_rows.ts";
import {
  type Check,
  check,
  type Difference,
  type Generator,
  type Mismatch,
  type Outcome,
  type Suite,
} from "../../suite.ts";
import { printedOr } from "../validator/_formats.ts";
import {
  bigDecimal,
  bigInteger,
  double,
  LOCALES,
  misspelled,
  numberPattern,
} from "../validator/_numbers.ts";

type Settings = [pattern: string, locale: string, mode: RoundingMode, currency: string | null];
/** A string stands for a `BigDecimal`. */
type Value = number | bigint | string;

const FORMATS = new JavaClass("DecimalFormats");
const MODES = "up down ceiling floor halfUp halfDown halfEven halfEven unnecessary".split(" ");
const CURRENCIES = ["USD", "EUR", "GBP", "JPY", "CHF", "INR", "KWD"];

const settings = (random: Random): Settings => [
  random.chance(0.99) ? numberPattern(random) : "",
  random.pick(LOCALES),
  random.pick(MODES) as RoundingMode,
  random.chance() ? random.pick(CURRENCIES) : null,
];

const english = (
  pattern: string,
  mode: RoundingMode = "halfEven",
): Settings => [pattern, "en-US", mode, null];

function ourFormat([pattern, locale, roundingMode, currency]: Settings): DecimalFormat {
  return new DecimalFormat(pattern, { locale, roundingMode, currency });
}

function javaFormat([pattern, locale, mode, currency]: Settings, isExact = false): Expression {
  const name = mode.replace(/[A-Z]/, "_$&").toUpperCase();
  const signature = "of(String,Locale,RoundingMode,String,boolean)";
  return FORMATS.call(signature, pattern, locale, name, currency, isExact);
}

function print(given: Settings, value: Value): string {
  return ourFormat(given).format(typeof value === "string" ? new BigDecimal(value) : value);
}

function printing(type: string, generate: Generator<Value>, ...fixed: [Settings, Value][]): Check {
  return check({
    name: `format(${type})`,
    generate: (random): [Settings, Value] => [settings(random), generate(random)],
    fixed,
    java: (given, value) =>
      javaFormat(given).call(
        "format(Object)",
        type.startsWith("Big")
          ? new JavaClass(`java.math.${type}`).call("new(String)", `${value}`)
          : typed(type, value),
      ),
    ours: print,
  });
}

/** What a format prints, perhaps with slips. */
function text(random: Random): [Settings, string] {
  const given = settings(random);
  const value = random.pick([double, double, bigInteger, bigDecimal])(random);
  return [given, misspelled(random, printedOr("1", () => print(given, value)))];
}

function reading(method: "parse" | "parseBigDecimal", ...fixed: [Settings, string][]): Check[] {
  const isExact = method === "parseBigDecimal";
  return [
    check({
      name: `${method}(String)`,
      generate: text,
      fixed,
      java: (given, text) => javaFormat(given, isExact).call("parse(String)", text),
      ours: (given, text) => ourFormat(given)[method](text),
    }),
    check({
      name: `${method}(String,ParsePosition)`,
      generate(random): [Settings, string, number] {
        const [given, number] = text(random);
        const before = random.pick(["", "x=", "-1"]);
        return [given, before + number, before.length + random.pick([0, 0, 0, 0, 1, 50])];
      },
      java: (given, text, index) =>
        FORMATS.call("read(DecimalFormat,String,int)", javaFormat(given, isExact), text, index),
      ours(given, text, index): unknown {
        const position = { index, errorIndex: -1 };
        return [ourFormat(given)[method](text, position), position.index, position.errorIndex];
      },
    }),
  ];
}

function omitted(names: string, reason: string): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [name, reason]));
}

/** Returns the digits of a text, of any script, in ASCII. */
function digitsOf({ value }: Outcome): string {
  return (`${value}`.match(/\p{Nd}/gu) ?? []).map((digit) => digit.charCodeAt(0) % 16).join("");
}

/** Tells whether two outcomes are texts that are alike but for their digits and separators. */
function haveSameAffixes({ java, ours }: Mismatch): boolean {
  const [theirs, mine] = [java.value, ours.value]
    .map((text) => typeof text === "string" && text.replace(/[\p{Nd}.,٫]/gu, ""));
  return theirs !== false && theirs === mine;
}

const test = "extras/numbers/decimal_format_test.ts";

const differences: Difference[] = [{
  ...SHORTEST_DIGITS,
  test,
  covers({ args, java, ours }): boolean {
    const [given, value] = args as [Settings, Value];
    return typeof value === "number" && Math.abs(value) >= 1e21 &&
      (java.throws === "RangeError" || digitsOf(java).startsWith("9")) &&
      ours.value === print(given, `${value}`);
  },
}, {
  ...TIE,
  test,
  covers({ args, java, ours }): boolean {
    const [given, value] = args as [Settings, Value];
    const [pattern, locale, mode, currency] = given;
    return typeof value === "number" && pattern.includes("E0") && mode.startsWith("half") &&
      java.value === print([pattern, locale, "halfUp", currency], `${value}`) &&
      ours.value === print(given, `${value}`);
  },
}, {
  input: '`new DecimalFormat("¤0", { currency: "ABC" })`',
  java: "`IllegalArgumentException`",
  ours: "prints `ABC` as the symbol",
  reason: "host",
  test,
}, {
  input:
    '`new DecimalFormat("0.00", { roundingMode: "up" }).format(0.0001)`; likewise `"ceiling"`, `"floor"` and `"unnecessary"`',
  java: "`0.00`, though 0.001 gives `0.01`",
  ours: '`0.01`, or a `RangeError` for `"unnecessary"`',
  reason: "documented",
  test,
  covers(mismatch): boolean {
    const { check, args, java, ours } = mismatch;
    const [[, , mode], value] = args as [Settings, Value];
    if (!check.startsWith("format") || !/^0+$/.test(digitsOf(java)) || !Number(value)) return false;
    if (mode === "unnecessary") return ours.throws === "RangeError";
    return (mode === "up" || mode === (Number(value) > 0 ? "ceiling" : "floor")) &&
      /^0*1$/.test(digitsOf(ours)) && haveSameAffixes(mismatch);
  },
}, {
  input:
    '`new DecimalFormat("0%").parse("620090289779851539100%")`, and others past 64 bits before the division',
  java: "the nearest `double`, cast to a `long`",
  ours: "that `number`",
  reason: "types",
  why: "a `bigint` would pass for exact",
  test,
  covers({ check, args, java, ours }): boolean {
    const [[theirs, ...after], [mine, ...ourAfter]] = [[java.value].flat(), [ours.value].flat()];
    return check.startsWith("parse(") && /[%‰]/.test((args[0] as Settings)[0]) &&
      typeof theirs === "bigint" && Number(theirs) === mine && `${after}` === `${ourAfter}`;
  },
}, {
  input: '`parseBigDecimal("NaN")`, `"∞"`, or a scale beyond 32 bits',
  java: "a `Double`, or another number",
  ours: "`ParseError`",
  reason: "types",
  test,
  covers({ check, args, java, ours }): boolean {
    const [theirs] = [java.value].flat();
    const start = args[2] ?? 0;
    return check.startsWith("parseBigDecimal") &&
      (typeof theirs === "number" || java.exception === "NumberFormatException" ||
        /E[+-]\d{10}/.test(`${theirs}`)) &&
      (ours.errorOffset === start || JSON.stringify(ours.value) === `[null,${start},${start}]`);
  },
}];

export default {
  differences,
  javaClass: new JavaClass("java.text.DecimalFormat"),
  counterpart: DecimalFormat,
  recording: "extras/numbers/testdata/decimal_format.jsonl",
  sampleSize: 40,
  checks: [
    printing("double", double, [english("0"), 1e23], [english("0.00E0"), 1365], [
      english("0.00", "up"),
      0.0001,
    ], [english("0%", "down"), 0.29]),
    printing(
      "long",
      (random) => BigInt.asIntN(64, bigInteger(random)) >> BigInt(random.int(0, 60)),
    ),
    printing("BigInteger", bigInteger),
    printing("BigDecimal", bigDecimal),
    ...reading("parse", [english("0%"), "620090289779851539100%"]),
    ...reading("parseBigDecimal", [english("0"), "NaN"], [english("0%"), "1000.0%"], [
      english("0%"),
      "0.00%",
    ]),
  ],
  omitted: {
    ...omitted(
      "applyPattern applyLocalizedPattern clone setCurrency setDecimalFormatSymbols " +
        "setDecimalSeparatorAlwaysShown setGroupingSize setGroupingUsed setMaximumFractionDigits " +
        "setMaximumIntegerDigits setMinimumFractionDigits setMinimumIntegerDigits setMultiplier " +
        "setNegativePrefix setNegativeSuffix setParseBigDecimal setPositivePrefix " +
        "setPositiveSuffix setRoundingMode setStrict",
      "A format is immutable: its pattern and options say how it works.",
    ),
    ...omitted(
      "equals formatToCharacterIterator getCurrency getDecimalFormatSymbols getGroupingSize " +
        "getMaximumFractionDigits getMaximumIntegerDigits getMinimumFractionDigits " +
        "getMinimumIntegerDigits getMultiplier getNegativePrefix getNegativeSuffix " +
        "getPositivePrefix getPositiveSuffix getRoundingMode hashCode " +
        "isDecimalSeparatorAlwaysShown isParseBigDecimal isStrict toLocalizedPattern toPattern toString",
      "A format only prints and reads.",
    ),
    ...omitted("format parse", "The checks call them through NumberFormat and DecimalFormats."),
  },
} satisfies Suite;
