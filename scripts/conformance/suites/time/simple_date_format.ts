import { SimpleDateFormat } from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import {
  anyPattern,
  COMMON_PATTERNS,
  damaged,
  field,
  fieldsAndValues,
  LOCALES,
  roughPattern,
} from "./_date_patterns.ts";
import { JAVA_NAMES } from "./_host_names.ts";
import { anyInstant, FIXED_ZONES, remoteInstant } from "./_in_zone.ts";
import { CENTURY_START, ourFormat, readOurs, type Setting } from "./_java_text_calls.ts";
import { DIFFERENCES } from "./_java_text_differences.ts";

const JAVA = new JavaClass("java.text.SimpleDateFormat");
const FIXTURE = new JavaClass("JavaText");
const LETTERS = "GyyYMMMLwWDddFEEuaHkKhmsSZX";
/** Zones and locales on which all hosts agree. `FastDateFormat`'s suite has the others. */
const ZONES = [
  ..."America/New_York America/Chicago America/St_Johns Europe/Berlin Europe/London".split(" "),
  ..."Europe/Moscow Asia/Kolkata Asia/Tokyo Australia/Sydney Australia/Adelaide".split(" "),
];
const STEADY_LOCALES = LOCALES.filter((locale) => !(locale in JAVA_NAMES));
const PATTERNS = [...COMMON_PATTERNS, "MM/dd/yyyy", "M/d/yy h:mm a", "yyMMddHHmm", "d.M.y H:m"];
const ZONE_TEXTS = (
  "Z z +01 +0100 -01:30 +1400 +1401 -1300 -1301 +2359 +2400 +01:60 + GMT gmt UTC utc UT GMT+1 " +
  "GMT+1:30 gmt-01:30 GMT+24:00 GMT+0100 EST edt CST CDT MST MDT PST PDT AKDT AST NDT HAST HADT " +
  "HST HDT IST IDT BST SST MSK KST ChST JST JDT WEST WET WIT WITA WIB CET CEST EEST AEST AEDT " +
  "ACDT AWST NZDT PKT HKT SAST CAT EAT WAT ET XYZ Europe/Berlin"
).split(" ").concat("Pacific Standard Time", "central european summer time", "Eastern Time");

function javaFormat([pattern, zone, locale, lenient]: Setting): Expression {
  return FIXTURE.call(
    "configure(SimpleDateFormat,TimeZone,boolean,Date)",
    JAVA.call("new(String,Locale)", pattern, locale),
    zone,
    lenient,
    CENTURY_START,
  );
}

function setting(random: Random, pattern: string, zones = FIXED_ZONES): Setting {
  const locale = random.chance(0.4) ? "en-US" : random.pick(STEADY_LOCALES);
  return [pattern, random.pick(zones), locale, random.chance()];
}

/** An instant from 1980 to 2025, often near a change of the zone's clocks. */
function instantIn(random: Random, zone: string): number {
  let date;
  do date = anyInstant(random, zone); while (date < Date.UTC(1980, 0) || date > Date.UTC(2026, 0));
  return date;
}

function textOf(random: Random, given: Setting): string {
  const [pattern, zone, ...rest] = given;
  // Text from a fixed offset reaches the local times that the zone skips.
  const source = random.pick([zone, zone, "UTC", "GMT-5"]);
  return ourFormat([pattern, source, ...rest]).format(instantIn(random, zone));
}

function printing(name: string, generate: (random: Random) => [Setting, date: number]): Check {
  return check<[Setting, number]>({
    name,
    generate,
    java: (given, date) => javaFormat(given).call("format(Date)", date),
    ours: (given, date) => ourFormat(given).format(date),
  });
}

type Reading = [Setting, text: string, index: number];

function reading(
  name: string,
  generate: (random: Random) => [Setting, text: string],
  fixed: [pattern: string, text: string, lenient?: boolean, locale?: string, zone?: string][] = [],
): Check {
  return check<Reading>({
    name,
    generate(random): Reading {
      const [given, text] = generate(random);
      return random.chance(0.9) ? [given, text, 0] : [given, `at 1${text}`, 4];
    },
    fixed: fixed.map(([pattern, text, lenient = true, locale = "en-US", zone = "UTC"]) => [
      [pattern, zone, locale, lenient],
      text,
      0,
    ]),
    java: (given, ...rest) =>
      FIXTURE.call("read(SimpleDateFormat,String,int)", javaFormat(given), ...rest),
    ours: readOurs,
  });
}

export default {
  javaClass: JAVA,
  counterpart: SimpleDateFormat,
  recording: "time/testdata/simple_date_format.jsonl",
  sampleSize: 30,
  checks: [
    printing("print any pattern", (random) => {
      const given = setting(random, anyPattern(random, LETTERS), [...ZONES, ...FIXED_ZONES]);
      return [given, instantIn(random, given[1])];
    }),
    printing("print remote dates", (random) => [
      setting(random, anyPattern(random, LETTERS)),
      remoteInstant(random),
    ]),
    printing("print zone names", (random) => {
      const zone = random.pick([...ZONES, ...FIXED_ZONES]);
      return [[field(random, "z"), zone, "en-US", true], instantIn(random, zone)];
    }),
    printing("print rough patterns", (random) => [[roughPattern(random), "UTC", "en-US", true], 0]),

    reading("read common patterns", (random) => {
      const given = setting(random, random.pick(PATTERNS), ZONES);
      return [given, textOf(random, given)];
    }, [["d MMM yyyy", "2 Sep 2022", true, "en-GB"], ["d MMM yyyy", "2 Sept 2022"]]),
    reading("read any pattern", (random) => {
      const given = setting(random, anyPattern(random, LETTERS));
      const remote = ourFormat(given).format(remoteInstant(random));
      return [given, random.chance(0.9) ? textOf(random, given) : remote];
    }),
    reading("read damaged text", (random) => {
      const given = setting(
        random,
        random.chance() ? random.pick(PATTERNS) : anyPattern(random, LETTERS),
      );
      return [given, damaged(random, textOf(random, given))];
    }, [["yyyy", "300000"], ["s", "4294967297"], ["s", "NaN"]]),
    reading("read numbers", (random) => {
      const pieces = [..."0112 \t-\u2212.,Ee\u0663", "12", "24", "50", "\u00d710^"];
      const number = (): string => random.array(1, 4, () => random.pick(pieces)).join("");
      const between = random.pick(["", ":"]);
      const pattern = field(random, "yhkFs") + between + field(random, "dHmS");
      const locale = random.pick(["en-US", "en-US", "sv-SE"]);
      return [[pattern, "UTC", locale, random.chance()], number() + between + number()];
    }),
    reading("read two-digit years", (random) => {
      const pattern = random.pick(["yy-M-d H", "y-M-d H", "YY-w-u H"]);
      const year = random.pick(["49", "50", "50", "50", "51", "00", "5", "050"]);
      const day = random.pick(["5-31", "6-1", "22-3", "22-4", "2-29", "53-1"]);
      const zone = random.pick(FIXED_ZONES);
      return [[pattern, zone, "en-US", random.chance()], `${year}-${day} ${random.int(0, 23)}`];
    }),
    reading("read competing fields", (random) => {
      const [pattern, text] = fieldsAndValues(random, () => random.int(0, 2100));
      const locale = random.pick(["en-US", "en-GB", "en-EG"]);
      const signed = text.replace(/\d+/g, (digits) => random.chance(0.1) ? `-${digits}` : digits);
      return [[pattern, "UTC", locale, random.chance()], signed];
    }, [["YYYY-MM-dd", "2024-07-03", false], ["yyyy YYYY", "0 2024"]]),
    reading("read zones", (random) => {
      const fields = random.array(1, 2, () => field(random, "zzZX"));
      const local = random.pick([
        "2024-01-15 12",
        "2024-07-15 12",
        "2024-03-10 02",
        "2012-07-15 12",
        "1850-07-15 12",
      ]);
      const text = [local, ...fields.map(() => random.pick(ZONE_TEXTS))].join(" ");
      const pattern = ["yyyy-MM-dd HH", ...fields].join(" ");
      return [[pattern, random.pick(["UTC", ...ZONES]), "en-US", random.chance()], text];
    }, [["H z", "10 ET"], ["H z", "10 WITA"], ["z z", "PST IST", true, "en-US", "Asia/Kolkata"]]),
    reading("read zone names", (random) => {
      const pattern = `EEE MMM dd HH:mm:ss ${random.pick(["zzz", "zzzz"])} yyyy`;
      const zone = random.pick(ZONES);
      const locale = pattern.includes("zzzz") ? random.pick(["en-US", "de-DE"]) : "en-US";
      const text = ourFormat([pattern, zone, locale, true]).format(instantIn(random, zone));
      return [[pattern, random.pick([zone, "UTC"]), locale, random.chance()], text];
    }),

    check<[Setting, string | null]>({
      name: "parse(String)",
      generate(random): [Setting, string] {
        const given = setting(random, "MM-dd HH:mm");
        return [given, damaged(random, textOf(random, given))];
      },
      fixed: [[["yyyy", "UTC", "en-US", true], null], [["", "UTC", "en-US", true], "x"]],
      java: (given, text) => javaFormat(given).call("parse(String)", text),
      ours: (given, text) => ourFormat(given).parse(text!),
    }),
    check<[Setting, Setting]>({
      name: "getters and equality",
      generate(random): [Setting, Setting] {
        const one = (): Setting => [
          random.pick(["yyyy", "yyyy", "y 'o''clock'"]),
          random.pick(["Asia/Tokyo", "Asia/Tokyo", "GMT+0530"]),
          random.pick(["de-DE", "de-DE", "fr-FR"]),
          random.chance(0.8),
        ];
        return [one(), one()];
      },
      java: (a, b) =>
        withValue(javaFormat(a), (format) => [
          format.call("toPattern()"),
          format.call("getTimeZone()").call("getID()"),
          format.call("isLenient()"),
          format.call("hashCode()"),
          format.call("equals(Object)", javaFormat(b)),
        ]),
      ours(a, b): unknown {
        const format = ourFormat(a);
        return [
          format.toPattern(),
          format.getTimeZone(),
          format.isLenient(),
          format.hashCode(),
          format.equals(ourFormat(b)),
        ];
      },
    }),
  ],
  omitted: {
    ...Object.fromEntries(
      "applyPattern applyLocalizedPattern setDateFormatSymbols clone".split(" ")
        .map((name) => [name, "A format is immutable."]),
    ),
    set2DigitYearStart: "It is the option centuryStart, which the read checks set.",
    get2DigitYearStart: "It is the option centuryStart.",
    getDateFormatSymbols: "Names come from Intl.",
    toLocalizedPattern: "Pattern letters are the same in every locale.",
    "parse(String,ParsePosition)": "The read checks call it from Java.",
    "format(Date,StringBuffer,FieldPosition)": "JavaScript appends with +=.",
    formatToCharacterIterator: "It serves java.text.Format.",
    toString: "Java's lists the parts of its implementation.",
  },
  differences: DIFFERENCES,
} satisfies Suite;
