import { FastDateFormat, type FormatStyle } from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import {
  DIFFERENCES,
  offsetsAround,
  type ReadArguments,
  readOurs,
} from "./_date_format_differences.ts";
import {
  anyLocale,
  anyPattern,
  COMMON_PATTERNS,
  damaged,
  field,
  fieldsAndValues,
  LOCALES,
  roughPattern,
  textOf,
} from "./_date_patterns.ts";
import { anyInstant, anyZone, FIXED_ZONES, remoteInstant } from "./_in_zone.ts";

const JAVA = new JavaClass("org.apache.commons.lang3.time.FastDateFormat");
const GREGORIAN = new JavaClass("DateFormats");
const STYLES: FormatStyle[] = ["full", "long", "medium", "short"];
/** `z` has checks of its own, so that what `Intl` lacks about a zone excuses nothing else. */
const LETTERS = "GyyYMMMLwWDddFEEuaHkKhmsSZX";
const HOST = { timeZone: "UTC", locale: "en-US" };
/** Fixed, so that a recording does not age. */
const CENTURY_START = Date.UTC(1950, 5);

type Setting = [pattern: string, timeZone: string, locale: string];

function javaFormat(...setting: Setting): Expression {
  return JAVA.call("getInstance(String,TimeZone,Locale)", ...setting);
}

function ourFormat(...[pattern, timeZone, locale]: Setting): FastDateFormat {
  return FastDateFormat.getInstance(pattern, { timeZone, locale });
}

function anySetting(random: Random): Setting {
  return [anyPattern(random, LETTERS), random.pick(FIXED_ZONES), anyLocale(random)];
}

function recentInstant(random: Random): number {
  return random.int(Date.UTC(2010, 0), Date.UTC(2037, 0));
}

type Printing = [...Setting, date: number];

function printing(
  name: string,
  generate: (random: Random) => Printing,
  fixed: Printing[] = [],
): Check {
  return check<Printing>({
    name,
    generate,
    fixed,
    java: (pattern, zone, locale, date) =>
      GREGORIAN.call("new(String,TimeZone,Locale,Date)", pattern, zone, locale, null)
        .call("print(long)", date),
    ours: (pattern, zone, locale, date) => [
      ourFormat(pattern, zone, locale).format(date),
      offsetsAround(zone, date),
    ],
  });
}

function reading(
  name: string,
  generate: (random: Random) => [...Setting, text: string],
  fixed: [...Setting, text: string][] = [],
): Check {
  return check<ReadArguments>({
    name,
    generate(random): ReadArguments {
      const [pattern, zone, locale, text] = generate(random);
      const prefix = random.chance(0.9) ? "" : "at 1";
      const century = random.chance(0.8) ? CENTURY_START : Date.UTC(random.int(1600, 2100), 0);
      return [pattern, zone, locale, prefix + text, prefix.length, century];
    },
    fixed: fixed.map((args) => [...args, 0, CENTURY_START]),
    java: (pattern, zone, locale, text, index, century) =>
      GREGORIAN.call("new(String,TimeZone,Locale,Date)", pattern, zone, locale, century)
        .call("read(String,int)", text, index),
    ours: readOurs,
  });
}

/** Checks each overload of a factory: with no zone or locale, with either, and with both. */
function factory<Leading extends unknown[]>(
  method: string,
  types: string,
  generate: (random: Random) => Leading,
): Check[] {
  return [[], ["Locale"], ["TimeZone"], ["TimeZone", "Locale"]].map((extra) => {
    const signature = `${method}(${[types, ...extra]})`;
    return check<[Leading, Record<string, string>]>({
      name: signature,
      generate: (random) => [generate(random), {
        ...extra.includes("TimeZone") && { timeZone: anyZone(random) },
        ...extra.includes("Locale") && { locale: anyLocale(random) },
      }],
      java: (leading, options) =>
        JAVA.call(
          signature,
          ...leading.map((arg) => types === "String" ? arg : STYLES.indexOf(arg as FormatStyle)),
          ...Object.values(options),
        ).call("toString()"),
      ours: (leading, options) =>
        String(
          Reflect.apply(Reflect.get(FastDateFormat, method), null, [...leading, {
            ...HOST,
            ...options,
          }]),
        ),
    });
  });
}

const REGIONS = "US GB PT EG MV AE BR CN AU FJ IL IR 419".split(" ");
const WEEK_LOCALES = [
  ...REGIONS.map((region) => `en-${region}`),
  ..."fr und de-DE-u-fw-wed en-US-u-rg-gbzzzz en-US-u-ca-iso8601 zh-Hant-TW".split(" "),
];
const ZONE_TEXTS = (
  "Z z +01 +0100 -01:30 +2359 +2400 +01:60 GMT UTC utc UT GMT+1 GMT+1:30 gmt-01:30 GMT+24:00 " +
  "GMT+0100 EST edt CST CDT IST BST PST AST SST MSK KST HST HDT HAST ChST JST JDT WEST WET WIT " +
  "WITA WIB CET CEST EEST AEST AEDT ACDT NZDT NDT PKT HKT SAST ET PT AET HT XYZ Europe/Berlin"
).split(" ").concat("Pacific Standard Time", "central european summer time", "Eastern Time");

/** Every zone of the host, once in January and once in July. */
function everyZone(): Printing[] {
  return Intl.supportedValuesOf("timeZone").flatMap((zone): Printing[] =>
    [0, 6].map((month) => ["HHmm z", zone, "en", Date.UTC(2025, month, 15)])
  );
}

export default {
  javaClass: JAVA,
  counterpart: FastDateFormat,
  recording: "time/testdata/fast_date_format.jsonl",
  sampleSize: 16,
  checks: [
    printing("print any pattern", (random) => {
      const zone = anyZone(random);
      return [anyPattern(random, LETTERS), zone, anyLocale(random), anyInstant(random, zone)];
    }, [["HH:mm Z", "America/New_York", "en-US", Date.UTC(1880, 0, 1, 12)]]),
    printing("print remote dates", (random) => [...anySetting(random), remoteInstant(random)], [
      ["YY", "UTC", "en-US", Date.UTC(-100, 6)],
    ]),
    printing("print weeks", (random) => {
      const letter = (): string => String.fromCharCode(random.int(65, 90));
      const locale = random.chance() ? random.pick(WEEK_LOCALES) : `en-${letter()}${letter()}`;
      const date = Date.UTC(random.int(1900, 2100), random.pick([0, 0, 5]), random.int(-7, 8));
      return ["Y w W F u D", "UTC", locale, date];
    }, [["Y w W F u D", "UTC", "ru-SU", Date.UTC(2021, 0, 3)]]),
    printing(
      "print names",
      (random) => [
        random.pick(["d MMM LLL", "d MMMM LLLL", "MMM", "MMMM", "E EEEE a G"]),
        "UTC",
        random.pick([...LOCALES, "el-GR", "bg-BG", "fi-FI", "vi-VN"]),
        recentInstant(random),
      ],
      [
        ...LOCALES.map((
          locale,
        ): Printing => ["E EEEE MMM MMMM LLLL a G", "UTC", locale, 1_720_000_000_000]),
        ["MMM", "UTC", "bg-BG", 0],
        ["d MMMM", "UTC", "fa", Date.UTC(2024, 1, 10)],
        ["h:mm a", "UTC", "fr-CM", 54_000_000],
      ],
    ),
    printing("print zone abbreviations", (random) => {
      const zone = anyZone(random);
      return ["z", zone, "en-US", anyInstant(random, zone)];
    }, [...everyZone(), ["z", "Europe/Dublin", "en-US", 0]]),
    printing("print zone names", (random) => [
      random.pick(["z", "zzzz"]),
      anyZone(random),
      anyLocale(random),
      recentInstant(random),
    ], [["z", "America/New_York", "de-DE", 1_720_000_000_000], [
      "z",
      "Africa/Casablanca",
      "ml",
      1_742_000_000_000,
    ]]),
    printing("print rough patterns", (random) => [roughPattern(random), "UTC", "en-US", 0]),

    reading(
      "read common patterns",
      (random) => {
        const zone = anyZone(random);
        const setting: Setting = [random.pick(COMMON_PATTERNS), zone, anyLocale(random)];
        // Text from a fixed offset reaches the local times that the zone skips.
        const source = random.pick([zone, zone, "UTC", "GMT-5"]);
        return [...setting, textOf(anyInstant(random, zone), setting[0], source, setting[2])];
      },
      ["2024-11-03 01:30", "2024-03-10 02:30", "2023-02-30 00:00 and more"].map((text) => [
        "yyyy-MM-dd HH:mm",
        "America/New_York",
        "en-US",
        text,
      ]),
    ),
    reading("read any pattern", (random) => {
      const setting = anySetting(random);
      const date = random.chance(0.9) ? recentInstant(random) : remoteInstant(random);
      return [...setting, textOf(date, ...setting)];
    }),
    reading("read damaged text", (random) => {
      const setting = anySetting(random);
      if (random.chance()) setting[0] = random.pick(COMMON_PATTERNS);
      return [...setting, damaged(random, textOf(recentInstant(random), ...setting))];
    }, [
      ["h:mm a", "UTC", "en-US", "1:00\u202fPM"],
      ["a", "UTC", "pl-PL", "p"],
      ["yyyy-MM-dd", "UTC", "en-US", "999999999-1-1"],
      ["dd MMM yyyy", "UTC", "en-GB", "02 Sep 2022"],
      ["dd MMM yyyy", "UTC", "en-US", "02 Sept 2022"],
    ]),
    reading("read competing fields", (random) => {
      const [pattern, text] = fieldsAndValues(random, () => random.int(0, 2100));
      return [pattern, "UTC", random.pick(["en-US", "en-GB", "en-EG", "en-AU"]), text];
    }),
    reading("read zones", (random) => {
      const fields = random.array(1, 2, () => field(random, "zzZX"));
      const text = fields.map(() => random.pick(ZONE_TEXTS)).join(" ");
      return [fields.join(" "), random.pick(["UTC", "America/Phoenix"]), "en-US", text];
    }),
    reading("read zone names", (random) => {
      const pattern = random.pick(["yyyy-MM-dd HH:mm z", "zzzz, yyyy-MM-dd HH:mm"]);
      const zone = anyZone(random);
      // Each locale costs both sides a table of all names, so there are few.
      const locale = random.pick(["en-US", "en-US", "de-DE", "fr-FR"]);
      const text = textOf(recentInstant(random), pattern, zone, locale);
      return [pattern, random.pick([zone, "UTC"]), locale, text];
    }, [
      ["z", "Asia/Kolkata", "en-US", "IST"],
      ["z", "UTC", "en-US", "IST"],
      ["z", "UTC", "fr-FR", "UTC+08:00"],
      ["z", "UTC", "fr-FR", "EDT"],
      ["z", "UTC", "en-US", "Brasilia Summer Time"],
    ]),

    ...factory("getInstance", "String", (random) => [roughPattern(random)]),
    ...factory("getDateInstance", "int", (random) => [random.pick(STYLES)]),
    ...factory("getTimeInstance", "int", (random) => [random.pick(STYLES)]),
    ...factory("getDateTimeInstance", "int,int", (random) => [
      random.pick(STYLES),
      random.pick(STYLES),
    ]),
    check({
      name: "getInstance()",
      once: true,
      generate: () => [],
      java: () => JAVA.call("getInstance()").call("getPattern()"),
      // Only the way to the pattern is compared, because the locale is the host's.
      ours: () =>
        FastDateFormat.getInstance().equals(FastDateFormat.getDateTimeInstance("short", "short")) &&
        FastDateFormat.getDateTimeInstance("short", "short", HOST).getPattern(),
    }),
    check<Printing>({
      name: "format",
      generate: (random) => [...anySetting(random), recentInstant(random)],
      java: (pattern, zone, locale, date) =>
        withValue(javaFormat(pattern, zone, locale), (format) => [
          format.call("format(long)", date),
          format.call("format(Date)", date),
          format.call(
            "format(Calendar)",
            new JavaClass("Calendar$Builder").call("new()").call("setLocale(Locale)", locale)
              .call("setTimeZone(TimeZone)", zone).call("setInstant(long)", date).call("build()"),
          ),
        ]),
      ours: (pattern, zone, locale, date) =>
        [date, new Date(date), { epochMilliseconds: date }]
          .map((input) => ourFormat(pattern, zone, locale).format(input)),
    }),
    ...["parse(String)", "parse(String,ParsePosition)"].map((name) =>
      check<[...Setting, string | null]>({
        name,
        generate(random): [...Setting, string] {
          // The year stays whole: Java's own calendar is Julian before 1582.
          const setting: Setting = ["yyyy:MM-dd HH:mm", "GMT-8", "en-US"];
          const text = textOf(recentInstant(random), ...setting);
          return [...setting, text.slice(0, 5) + damaged(random, text.slice(5))];
        },
        fixed: [["yyyy", "UTC", "en-US", null], ["yy", "UTC", "en-US", "24"]],
        java: (pattern, zone, locale, text) =>
          javaFormat(pattern, zone, locale).call(
            name,
            text,
            ...name.includes(",")
              ? [new JavaClass("java.text.ParsePosition").call("new(int)", 0)]
              : [],
          ),
        ours(pattern, zone, locale, text): unknown {
          const format = ourFormat(pattern, zone, locale);
          return name.includes(",") ? format.parse(text!, { index: 0 }) : format.parse(text!);
        },
      })
    ),
    check<Setting>({
      name: "getters",
      generate: (random) => [
        anyPattern(random, `${LETTERS}z`).replace(/z{4,}/g, "z"),
        random.pick(["America/New_York", "PST", "Asia/Tokyo", "GMT+0530"]),
        random.pick(["en-US", "ru-RU", "de", "zh-Hant-TW", "sr-Latn", "es-419"]),
      ],
      java: (...setting) =>
        withValue(javaFormat(...setting), (format) => [
          format.call("getPattern()"),
          format.call("getTimeZone()").call("getID()"),
          format.call("getLocale()").call("toLanguageTag()"),
          format.call("getMaxLengthEstimate()"),
          format.call("toString()"),
        ]),
      ours(...setting): unknown {
        const format = ourFormat(...setting);
        return [
          format.getPattern(),
          format.getTimeZone(),
          format.getLocale(),
          format.getMaxLengthEstimate(),
          format.toString(),
        ];
      },
    }),
    check<[Setting, Setting]>({
      name: "equals and hashCode",
      generate(random): [Setting, Setting] {
        const setting = (): Setting => [
          random.pick(["yyyy", "yyyy", "y"]),
          random.pick(["PST", "America/Los_Angeles"]),
          random.pick(["de-DE", "de_DE", "de"]),
        ];
        return [setting(), setting()];
      },
      // Unequal formats may share a hash, so each side compares those of equal ones only.
      java: (a, b) => [
        javaFormat(...a).call("equals(Object)", javaFormat(...b)),
        javaFormat(...a).call("hashCode()").call(
          "equals(Object)",
          GREGORIAN.call("new(String,TimeZone,Locale,Date)", ...a, null).call("hashCode()"),
        ),
      ],
      ours: (a, b) => [
        ourFormat(...a).equals(ourFormat(...b)),
        ourFormat(...a).hashCode() === ourFormat(a[0], a[1], a[2].replace("-", "_")).hashCode(),
      ],
    }),
  ],
  omitted: {
    ...Object.fromEntries(STYLES.map((style) => [style.toUpperCase(), `Written "${style}".`])),
    ...Object.fromEntries(
      ["long", "Date", "Calendar"].flatMap((type) =>
        ["Appendable", "StringBuffer"].map((buffer) => [
          `format(${type},${buffer})`,
          "JavaScript appends with +=.",
        ])
      ),
    ),
    "format(Object,StringBuffer,FieldPosition)": "It serves java.text.Format; use format.",
    "parseObject": "It serves java.text.Format; use parse.",
    "parse(String,ParsePosition,Calendar)": "There is no Calendar to fill. The read checks use it.",
  },
  differences: DIFFERENCES,
} satisfies Suite;
