import { MessageFormat } from "@commons-ts/lang/extras/properties";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, typed } from "../../expression.ts";
import { anyPattern } from "../time/_date_patterns.ts";
import { type Check, check, type Suite } from "../../suite.ts";

const javaClass = new JavaClass("java.text.MessageFormat");

/** The values are a number, a text or `null`, a date and a list, in that order. */
type Call = [
  pattern: string,
  locale: string,
  zone: string,
  number: number,
  text: string | null,
  date: number,
];

const LIST = ["x", "y", "z"];
const QUOTING = [..."ab '''{}},01", "{0}", "{1}", "{1}", "{7}", "{0,}", "{0, Number }", "''"];
const LIMITS = ["-\u221e#", "-1<", "0#", "0<", " 1 #", "1\u2264", "1<", "2.5#", "\u221e<"];
const CHOICE_TEXT = [
  ..."ab  #<|'",
  "''",
  "{0}",
  "{1}",
  "{0,number,integer}",
  "{0,choice,0#p'|'2#q}",
];
const NUMBERS = [
  "",
  ",integer",
  ",PERCENT",
  ",currency",
  ",#.##",
  ", 000'#'",
  ",#,##0.0;(#)",
  ",0.0E0",
];
const DATES = [
  "",
  ",short",
  ", medium",
  ",long",
  ",FULL",
  ",yyyy-MM-dd HH:mm",
  ",EEE, d MMMM 'at' h",
];

function made(random: Random, pieces: string[], most: number): string {
  return random.array(0, most, () => random.pick(pieces)).join("");
}

function choices(random: Random): string {
  const limits = LIMITS.filter(() => random.chance(0.3));
  if (random.chance(0.1)) limits.push(random.pick([...LIMITS, "#", "x#", ""]));
  return `{0,choice,${limits.map((limit) => limit + made(random, CHOICE_TEXT, 3)).join("|")}}`;
}

function formats(name: string, pattern: (random: Random) => string, ...fixed: string[]): Check {
  return check({
    name,
    generate: (random): Call => [
      pattern(random),
      random.pick([
        "en-US",
        "de-DE",
        "fr-FR",
        "ja-JP",
        ...name === "date patterns" ? ["ar-EG", "ru-RU"] : [],
      ]),
      random.pick(["UTC", "Europe/Berlin"]),
      random.pick([
        0,
        1,
        -1,
        2.5,
        0.125,
        1234567.8915,
        random.int(-3000, 3e6),
        random.int(0, 300) / 100,
      ]),
      random.pick(["it's {0}", null]),
      random.int(4e11, 2e12),
    ],
    fixed: fixed.map((one): Call => [one, "ja-JP", "UTC", 1, "x", 0]),
    java: (pattern, locale, zone, number, text, date) =>
      new JavaClass("PropertyFiles").call(
        "format(String,Locale,TimeZone,Object[])",
        ...[pattern, locale, zone, [number, text, typed("Date", date), LIST]],
      ),
    ours: (pattern, locale, timeZone, number, text, date) =>
      new MessageFormat(pattern, { locale, timeZone }).format([number, text, new Date(date), LIST]),
  });
}

export default {
  javaClass,
  counterpart: MessageFormat,
  recording: "extras/properties/testdata/message_format.jsonl",
  sampleSize: 25,
  checks: [
    formats("quoting", (random) => made(random, QUOTING, 7), "a{0,choice,{", "{0,dtf}", "{10000}"),
    formats("choices", choices),
    formats(
      "date patterns",
      (random) => `{2,date,${anyPattern(random, "yYMLwWDdFEuaHkKhmsSZX", 3)}}`,
    ),
    formats("numbers", (random) => `{0,number${random.pick(NUMBERS)}}`),
    formats(
      "dates",
      (random) =>
        random.chance(0.1)
          ? "{2}"
          : `{${random.pick("220")},${random.pick(["date", "time"])}${random.pick(DATES)}}`,
    ),
    formats(
      "compact numbers and lists",
      (random) =>
        random.pick([
          "{0,number,compact_short}",
          "{0,number,compact_long}",
          "{3,list}",
          "{3,list,or}",
          "{3,list,unit}",
        ]),
      "{3,list,unit}",
    ),
  ],
  differences: [{
    input: "the message `a{0,choice,{`",
    java: '`"a"`',
    ours: "`RangeError`",
    reason: "documented",
    test: "extras/properties/message_format_test.ts",
    covers: ({ args, java, ours }) =>
      typeof java.value === "string" && ours.throws === "RangeError" &&
      ours.exception!.endsWith("is not closed") && /\{.*\{/.test(args[0] as string),
  }, {
    input: "`{0,list,unit}` in Japanese",
    java: '`"x\u3001y\u3001z"`',
    ours: '`"x y z"`',
    reason: "host",
    test: "extras/properties/message_format_test.ts",
    covers: ({ args, ours }) =>
      args[0] === "{3,list,unit}" && args[1] === "ja-JP" &&
      ours.value === new Intl.ListFormat("ja-JP", { type: "unit" }).format(LIST),
  }, {
    input: "`{0,dtf_date}`, `{0,iso_instant}` and the like",
    java: "formats a `java.time` object",
    ours: "`RangeError`",
    reason: "objects",
    why: "use `{0,date,yyyy-MM-dd}`",
    test: "extras/properties/message_format_test.ts",
  }],
  omitted: {
    format: "checked through `PropertyFiles`, which sets the zone",
    toPattern: "returns the pattern as it was given, which Java respells",
    getLocale: "returns a BCP 47 tag",
    ...Object.fromEntries([
      ...[
        "applyPattern",
        "setLocale",
        "setFormat",
        "setFormats",
        "setFormatByArgumentIndex",
        "clone",
      ],
      ...["setFormatsByArgumentIndex", "getFormats", "getFormatsByArgumentIndex"],
    ].map((name) => [name, "a format is immutable: make another, or pass a value as text"])),
    ...Object.fromEntries(["equals", "hashCode", "toString"].map((name) => [name, "`toPattern`"])),
    parse: "a regular expression",
    parseObject: "a regular expression",
    formatToCharacterIterator: "Swing's styled text",
  },
} satisfies Suite;
