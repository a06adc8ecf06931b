import {
  DateTimeFormatter,
  type DateTimeInput,
  type FormatStyle,
  type ResolverStyle,
} from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import { anyLocale, damaged, LOCALES } from "./_date_patterns.ts";
import { JAVA_NAMES } from "./_host_names.ts";
import { anyInstant, remoteInstant } from "./_in_zone.ts";
import {
  ourFormatter,
  plainValue,
  readOurs,
  readOursAs,
  type Setting,
  STANDARD_NAMES,
} from "./_java_time_calls.ts";
import { DIFFERENCES } from "./_java_time_differences.ts";
import {
  anyPattern,
  COMMON_PATTERNS,
  fieldsAndValues,
  roughPattern,
  wholePattern,
} from "./_java_time_patterns.ts";

const JAVA = new JavaClass("java.time.format.DateTimeFormatter");
const FIXTURE = new JavaClass("JavaTime");
const STYLES: ResolverStyle[] = ["strict", "smart", "lenient"];
/** Zones on which every release of the database agrees. `FastDateFormat`'s suite has them all. */
const ZONES = [
  ..."UTC Z +05:30 -00:44:30 GMT-08:00 UTC+18:00 America/New_York America/Sao_Paulo".split(" "),
  ..."Europe/Berlin Australia/Lord_Howe Pacific/Apia Africa/Monrovia Asia/Kolkata".split(" "),
];
const PLAIN_TYPES = "PlainDateTime PlainDate PlainTime PlainYearMonth PlainMonthDay".split(" ");
const FORMAT_STYLE = new JavaClass("java.time.format.FormatStyle");
const FORMAT_STYLES: FormatStyle[] = ["full", "long", "medium", "short"];
const STYLED_LOCALES = [...LOCALES.filter((locale) => !(locale in JAVA_NAMES)), "zh-TW"];
const JULY = 1_720_000_000_000;

function javaFormatter([pattern, zone, locale, style, caseInsensitive]: Setting): Expression {
  const formatter = STANDARD_NAMES.includes(pattern)
    ? JAVA.field(pattern).call("withLocale(Locale)", locale)
    : caseInsensitive
    ? FIXTURE.call("inAnyCase(String,Locale)", pattern, locale)
    : JAVA.call("ofPattern(String,Locale)", pattern, locale);
  return formatter.call("withZone(ZoneId)", FIXTURE.call("zone(String)", zone))
    .call("withResolverStyle(ResolverStyle)", FIXTURE.call("style(String)", style));
}

function setting(random: Random, pattern: string, locale = "en-US"): Setting {
  return [pattern, random.pick(ZONES), locale, random.pick(STYLES)];
}

function anyNanos(random: Random): number {
  return random.pick([0, 0, 1000 * random.int(0, 999), random.int(0, 999_999)]);
}

function instantIn(random: Random, [, zone]: Setting): number {
  if (random.chance(0.1)) return remoteInstant(random);
  return anyInstant(random, zone!.includes("/") ? zone! : "UTC");
}

function recentInstant(random: Random): number {
  return random.int(Date.UTC(2017, 0), Date.UTC(2026, 0));
}

function anyRegion(random: Random): string {
  return random.pick(random.chance(0.7) ? Intl.supportedValuesOf("timeZone") : ZONES);
}

function withNanos(date: number, nanos: number): DateTimeInput {
  return nanos === 0 ? date : { epochNanoseconds: BigInt(date) * 1_000_000n + BigInt(nanos) };
}

/** The text that we print, or none where a value does not fit its field. */
function textOf(given: Setting, date: number, nanos = 0): string {
  try {
    return ourFormatter(given).format(withNanos(date, nanos));
  } catch {
    return "";
  }
}

type Printing = [Setting, date: number, nanos: number];

function printing(
  name: string,
  generate: (random: Random) => [Setting, date?: number],
  fixed: [pattern: string, zone: string, locale: string, date?: number][] = [],
): Check {
  return check<Printing>({
    name,
    generate(random): Printing {
      const [given, date = instantIn(random, given)] = generate(random);
      return [given, date, anyNanos(random)];
    },
    fixed: fixed.map(([pattern, zone, locale, date = JULY]) => [
      [pattern, zone, locale, "smart"],
      date,
      0,
    ]),
    java: (given, date, nanos) =>
      javaFormatter(given).call(
        "format(TemporalAccessor)",
        FIXTURE.call("instant(long,int,String)", date, nanos, given[1]),
      ),
    ours: (given, date, nanos) => ourFormatter(given).format(withNanos(date, nanos)),
  });
}

type Reading = [Setting, text: string, index: number | null];

function reading(
  name: string,
  generate: (random: Random) => [Setting, text: string],
  fixed: [pattern: string, text: string, zone?: string, locale?: string, style?: ResolverStyle][] =
    [],
): Check {
  return check<Reading>({
    name,
    generate(random): Reading {
      const [given, text] = generate(random);
      return random.chance(0.9) ? [given, text, null] : [given, `at 1${text}; 5`, 4];
    },
    fixed: fixed.map(([pattern, text, zone = "UTC", locale = "en-US", style = "smart"]) => [
      [pattern, zone, locale, style],
      text,
      null,
    ]),
    java: (given, text, index) =>
      FIXTURE.call("read(DateTimeFormatter,String,Integer)", javaFormatter(given), text, index),
    ours: readOurs,
  });
}

/** A text of the setting. One from another zone reaches the local times that the zone skips. */
function printedText(random: Random, given: Setting): string {
  const [pattern, zone, ...rest] = given;
  const source = random.pick([zone, zone, "UTC", "-05:00"]);
  return textOf([pattern, source, ...rest], instantIn(random, given), anyNanos(random));
}

/** The fields that Java resolves against its documentation. The read checks list each case. */
function resolvesOtherwise([pattern, , , style]: Setting): boolean {
  return (style === "lenient" && pattern.includes("F")) ||
    (pattern.includes("B") && /[HnNS]/.test(pattern)) ||
    (/E|eee|ccc/.test(pattern) && /(?<![ec])(ee?|c)(?![ec])/.test(pattern));
}

function readingAs(name: string, generate: (random: Random) => [Setting, text: string]): Check {
  return check<[Setting, text: string, type: string]>({
    name,
    generate(random): [Setting, string, string] {
      let reading;
      do reading = generate(random); while (resolvesOtherwise(reading[0]));
      const [[pattern, zone, ...rest], text] = reading;
      const type = random.pick([...PLAIN_TYPES, "ZonedDateTime", "Instant"]);
      return [[pattern, random.chance() ? zone : null, ...rest], text, type];
    },
    java: (given, ...rest) =>
      FIXTURE.call("readAs(DateTimeFormatter,String,String)", javaFormatter(given), ...rest),
    ours: readOursAs,
  });
}

function inAnyCase(random: Random, text: string): string {
  const mixed = text.replace(/\p{L}/gu, (c) => random.pick([c.toLowerCase(), c.toUpperCase()]));
  return random.pick([text.toLowerCase(), text.toUpperCase(), mixed]);
}

/** Checks a factory of a locale's own formats: what it prints, and what it reads that as. */
function localized(method: string, count: number): Check {
  const name = `${method}(${Array(count).fill("FormatStyle")})`;
  const ours = (styles: FormatStyle[], locale: string): DateTimeFormatter =>
    Reflect.get(DateTimeFormatter, method)(...styles).withZone("UTC").withLocale(locale);
  return check<[FormatStyle[], locale: string, date: number]>({
    name,
    generate: (random) => [
      random.array(count, count, () => random.pick(FORMAT_STYLES)),
      random.pick(STYLED_LOCALES),
      recentInstant(random),
    ],
    java: (styles, locale, date) =>
      withValue(
        JAVA.call(name, ...styles.map((style) => FORMAT_STYLE.field(style.toUpperCase())))
          .call("withZone(ZoneId)", FIXTURE.call("zone(String)", "UTC"))
          .call("withLocale(Locale)", locale),
        (formatter) => {
          const instant = FIXTURE.call("instant(long,int,String)", date, 0, "UTC");
          const text = formatter.call("format(TemporalAccessor)", instant);
          return [
            text,
            FIXTURE.call("read(DateTimeFormatter,String,Integer)", formatter, text, null),
          ];
        },
      ),
    ours(styles, locale, date): unknown {
      const text = ours(styles, locale).format(date);
      return [text, [ours(styles, locale).parseMillis(text), 0, text.length]];
    },
  });
}

const ZONE_TEXTS = (
  "Z z +01 +0100 -01:30 +01:30:15 +013015 +18:00 +18:01 +01:60 GMT UTC UT GMT0 GMT+1 GMT+01:30 " +
  "UTC-03:00 UT+01:00 GMT+1:30 GMT+01:30:15 EST5EDT CET Europe/Berlin Europe/berlin US/Pacific " +
  "Asia/Kolkata Asia/Calcutta America/Port-au-Prince America/Indiana/Knox Etc/GMT+5 Mars/Base -00:00"
).split(" ");
const ABBREVIATIONS = "EST EDT PST PDT CST MDT ET CET CEST JST AEST NZDT WITA MSK XYZ est".split(
  " ",
);
const ISO_TEXTS = (
  "2024-02-29T24:00:00Z 2016-12-31T23:59:60Z 2024-07-03t09:46:40.z 2024-07-03T09:46+02 " +
  "2024-07-03T09:46:40+0200 2024-07-03T09:46:40.1234567891Z +12024-07-03 -0001-07-03 2023-02-29 " +
  "2021-W53-1 2020-w53-8 2023-366 20240703Z 20240703+02 20240703+020030 24:00 " +
  "2024-11-03T01:30-05:00[America/New_York] 2024-11-03T01:30+09:00[America/New_York]"
).split(" ").concat("3 JUL 24 9:46 gmt", "Mon, 03 Jul 2024 09:46:40 GMT", "3, 3 7 2024 09:46 +02");

export default {
  javaClass: JAVA,
  counterpart: DateTimeFormatter,
  recording: "time/testdata/date_time_formatter.jsonl",
  sampleSize: 50,
  errors: { DateTimeException: "RangeError", Unresolved: "ParseError" },
  checks: [
    printing("print any pattern", (random) => [setting(random, anyPattern(random))]),
    printing("print standards", (random) => [setting(random, random.pick(STANDARD_NAMES), "de")]),
    printing("print rough patterns", (random) => [
      [roughPattern(random), "UTC", "en-US", "smart"],
      JULY,
    ]),
    printing("print names", (random) => {
      const run = random.pick([..."MLEecG"]).repeat(random.int(3, 5));
      const pattern = random.pick([run, run, run, "a", "Y w W e", "O OOOO"]);
      return [[pattern, "+01:00", random.pick(LOCALES), "smart"], recentInstant(random)];
    }),
    printing("print quarters and periods", (random) => {
      const pattern = random.pick("QQQ QQQQ qqq qqqqq B BBBB BBBBB".split(" "));
      const minutes = random.int(0, 365 * 48) * 30;
      return [[pattern, "UTC", anyLocale(random), "smart"], minutes * 60_000];
    }, [["QQQQ", "UTC", "de-DE"], ["B", "UTC", "de-DE", 0]]),
    printing("print zone names", (random) => {
      const pattern = random.pick(["z", "z", "zzzz", "v", "vvvv", "VV"]);
      const locale = random.pick(["en-US", anyLocale(random)]);
      return [[pattern, anyRegion(random), locale, "smart"], recentInstant(random)];
    }, [["vvvv", "Europe/London", "en-US"], ["z", "America/New_York", "de-DE"]]),
    check<[Setting, type: string, date: number, nanos: number]>({
      name: "print plain values",
      generate(random): [Setting, string, number, number] {
        const pattern = random.pick([
          anyPattern(random),
          `[${anyPattern(random)}] [${anyPattern(random)}]`,
          random.pick([...STANDARD_NAMES, "[z][ v][ VV]"]),
        ]);
        const given: Setting = [pattern, random.pick([null, "Europe/Berlin"]), "en-US", "smart"];
        return [given, random.pick(PLAIN_TYPES), recentInstant(random), anyNanos(random)];
      },
      java: (given, ...value) =>
        javaFormatter(given)
          .call("format(TemporalAccessor)", FIXTURE.call("plain(String,long,int)", ...value)),
      ours: (given, ...value) => ourFormatter(given).format(plainValue(...value)),
      fixed: [[["[pH d]", null, "en-US", "smart"], "PlainTime", JULY + 3_600_000, 0]],
    }),

    reading("read common patterns", (random) => {
      const given = setting(random, random.pick(COMMON_PATTERNS), anyLocale(random));
      return [given, printedText(random, given)];
    }, [
      ["uuuu-MM-dd HH:mm", "2024-11-03 01:30", "America/New_York"],
      ["uuuu-MM-dd HH:mm", "2024-03-10 02:30", "America/New_York"],
      ["d MMM uuuu", "2 Sep 2022", "UTC", "en-GB"],
      ["d MMM uuuu", "2 Sept 2022"],
      ["h:mm a", "1:00\u202fPM"],
      ["YY w e", "99 19 2", "UTC", "de-DE"],
    ]),
    reading("read any pattern", (random) => {
      const given = setting(random, random.pick([wholePattern, wholePattern, anyPattern])(random));
      return [given, printedText(random, given)];
    }),
    reading("read damaged text", (random) => {
      const pattern = random.chance() ? random.pick(COMMON_PATTERNS) : wholePattern(random);
      const given = setting(random, pattern);
      return [given, damaged(random, printedText(random, given))];
    }, [["N ", "9999943976809000000 "]]),
    reading("read fields out of range", (random) => {
      const [pattern, text] = fieldsAndValues(random);
      return [[
        pattern,
        "UTC",
        random.pick(["en-US", "en-DE", "en-US-u-ca-iso8601"]),
        random.pick(STYLES),
      ], text];
    }, [
      ["u M F E", "2024 4 3 Wed", "UTC", "en-US", "lenient"],
      ["n s m H", "123456789012345678 0 0 0", "UTC", "en-US", "lenient"],
      ["ppH:mm", " x:00"],
      ["H m s n B", "15 0 0 0 at night"],
      ["H B", "24 midnight"],
    ]),
    reading(
      "read standards",
      (random) => {
        const given = setting(random, random.pick(STANDARD_NAMES));
        const other: Setting = [random.pick(STANDARD_NAMES), given[1], "en-US", "smart"];
        const text = random.chance(0.3)
          ? random.pick(ISO_TEXTS)
          : printedText(random, random.chance(0.8) ? given : other);
        return [given, random.chance() ? text : damaged(random, text)];
      },
      STANDARD_NAMES.flatMap((name) =>
        ISO_TEXTS.filter((text) => ourFormatter([name, "UTC", "en-US", "lenient"]).tryParse(text))
          .map((text): [string, string] => [name, text])
      ),
    ),
    reading("read zones", (random) => {
      const zone = random.pick("VV z zzzz v O OOOO X XX XXX XXXX XXXXX x xxx Z ZZZZZ".split(" "));
      const text = random.pick(/[zv]/.test(zone) && random.chance() ? ABBREVIATIONS : ZONE_TEXTS);
      const local = random.pick(["2024-01-15 12:00", "2024-07-15 12:00", "2024-11-03 01:30"]);
      return [[`uuuu-MM-dd HH:mm ${zone}`, "UTC", "en-US", "smart"], `${local} ${text}`];
    }, [["VV", "PST"]]),
    reading("read zone names", (random) => {
      const pattern = `uuuu-MM-dd HH:mm ${random.pick(["z", "zzzz", "VV"])}`;
      // Each locale costs both sides a table of all names, so there are few.
      const locale = random.pick(["en-US", "en-US", "de-DE", "fr-FR"]);
      const zone = anyRegion(random);
      const text = textOf([pattern, zone, locale, "smart"], recentInstant(random));
      return [[pattern, random.pick([zone, "UTC"]), locale, "smart"], text];
    }, [["uuuu-MM-dd HH:mm z", "2024-07-15 12:00 BST"]]),
    reading("read in any case", (random) => {
      const pattern = random.pick([
        random.pick(COMMON_PATTERNS),
        wholePattern(random),
        "QQQ u, h B",
      ]);
      const locale = pattern.includes("B") ? "en-US" : anyLocale(random);
      const [, zone, , style] = setting(random, pattern);
      const given: Setting = [pattern, zone, locale, style, true];
      return [given, inAnyCase(random, printedText(random, given))];
    }),
    reading("read zones in any case", (random) => {
      const zone = random.pick("VV z zzzz O OOOO X XXX Z".split(" "));
      const names = zone === "z" ? ABBREVIATIONS : zone === "zzzz" ? ["Eastern Standard Time"] : [];
      const text = inAnyCase(random, random.pick(random.chance() && names[0] ? names : ZONE_TEXTS));
      return [
        [`uuuu-MM-dd HH:mm ${zone}`, "UTC", "en-US", "smart", true],
        `2024-07-15 12:00 ${text}`,
      ];
    }),
    readingAs("parseAs any pattern", (random) => {
      const pattern = random.pick([
        ...[random.pick(COMMON_PATTERNS), random.pick(STANDARD_NAMES)],
        ...[wholePattern(random), anyPattern(random)],
      ]);
      const given = setting(random, pattern);
      return [given, printedText(random, given)];
    }),
    readingAs("parseAs fields out of range", (random) => {
      const [pattern, text] = fieldsAndValues(random);
      const day = `${random.pick([0, 2, 2, 4, 12, 13])} ${random.pick([0, 1, 29, 30, 31, 32])}`;
      return random.chance(0.9) ? [setting(random, pattern), text] : [setting(random, "M d"), day];
    }),

    ...["ofLocalizedDate", "ofLocalizedTime", "ofLocalizedDateTime"].map((name) =>
      localized(name, 1)
    ),
    localized("ofLocalizedDateTime", 2),
    check<[Setting]>({
      name: "getters",
      generate: (random) => [[
        "uuuu",
        random.pick([...ZONES, null, "+5", "GMT", "UT", "UT+01", "GMT+0", "-00:00", "UTC-0530"]),
        anyLocale(random),
        random.pick(STYLES),
      ]],
      java: (given) =>
        withValue(javaFormatter(given), (formatter) => [
          new JavaClass("Objects").call(
            "toString(Object,String)",
            formatter.call("getZone()"),
            null,
          ),
          formatter.call("getLocale()").call("toLanguageTag()"),
          formatter.call("getResolverStyle()").call("name()"),
        ]),
      ours(given): unknown {
        const formatter = ourFormatter(given);
        const style = formatter.getResolverStyle().toUpperCase();
        return [formatter.getZone(), formatter.getLocale(), style];
      },
    }),
    check({
      name: "default resolver styles",
      once: true,
      generate: () => [],
      java: () =>
        [JAVA.call("ofPattern(String)", "u"), ...STANDARD_NAMES.map((name) => JAVA.field(name))]
          .map((formatter) => formatter.call("getResolverStyle()").call("name()")),
      ours: () =>
        [
          DateTimeFormatter.ofPattern("u"),
          ...STANDARD_NAMES.map((name) => Reflect.get(DateTimeFormatter, name)),
        ].map((formatter) => formatter.getResolverStyle().toUpperCase()),
    }),
  ],
  omitted: {
    parse: "It gives a Date. The read checks call it, and make an instant of its fields.",
    ...Object.fromEntries(
      "parseBest parseUnresolved parsedExcessDays parsedLeapSecond getResolverFields withResolverFields"
        .split(" ").map((name) => [name, "A result is an instant, and has no fields to query."]),
    ),
    ...Object.fromEntries(
      "getChronology withChronology getDecimalStyle withDecimalStyle localizedBy".split(" ")
        .map((name) => [name, "The calendar is ISO and the digits are ASCII."]),
    ),
    ofLocalizedPattern: "Intl.DateTimeFormat arranges a choice of fields for a locale.",
    formatTo: "JavaScript appends with +=.",
    toFormat: "It serves java.text.Format.",
    toString: "Java's lists the parts of its implementation.",
  },
  differences: DIFFERENCES,
} satisfies Suite;
