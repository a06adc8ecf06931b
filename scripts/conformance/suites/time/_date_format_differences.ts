/**
 * Where `FastDateFormat` differs from Java. What is put down to the host's data is checked against
 * `Intl` directly. The library is asked only for what other calls compare with Java.
 *
 * @module
 */
import type { Difference, Mismatch } from "../../suite.ts";
import { textOf } from "./_date_patterns.ts";
import { hasNameFor, HOST_NAMES, hostNames } from "./_host_names.ts";
import { DAY, hostOffset, HOUR, SHORT_IDS } from "./_in_zone.ts";

const MAX_DATE = 8.64e15;
const HALF_YEAR = 15_778_476_000;
/** The year up to this day has the latest rules that Java knows, which name a zone for all time. */
const NAMING_DAY = Date.UTC(2026, 0, 15);
const SEASONS = [NAMING_DAY, NAMING_DAY - HALF_YEAR];
/** A January or a July of each half-year back to 1970. */
const PAST = Array.from({ length: 113 }, (_, i) => NAMING_DAY - i * HALF_YEAR);

const FORMAT_TEST = "time/format/fast_date_format_test.ts";
const PARSER_TEST = "time/format/_simple/parser_test.ts";
const PRINTER_TEST = "time/format/_simple/printer_test.ts";
const ZONE_TEST = "time/format/_zone_names/names_test.ts";

/** A digest of the host's offsets around an instant, as `java/DateFormats.java` makes it. */
export function offsetsAround(zone: string, date: number): number {
  return [-24, -1, 0, 1, 24]
    .map((hours) => hostOffset(zone, Math.max(-MAX_DATE, Math.min(MAX_DATE, date + hours * HOUR))))
    .reduce((digest, offset) => (digest * 31 + offset / 1000 + 86_400) % 9973, 0);
}

interface Call {
  check: string;
  pattern: string;
  zone: string;
  locale: string;
}

/** A mismatch of a "print" check. */
interface Printed extends Call {
  date: number;
  java: string;
  ours: string;
}

type Read = [date: number | bigint | null, index: number, digestOrErrorIndex: number];

/** A mismatch of a "read" check. */
interface Reading extends Call {
  text: string;
  start: number;
  java: Read;
  ours: Read;
}

function printed(test: (call: Printed) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    if (!check.startsWith("print") || java.throws || ours.throws) return false;
    const [pattern, zone, locale, date] = args as [string, string, string, number];
    const [[theirs], [mine]] = [java.value, ours.value] as string[][];
    return test({ check, pattern, zone, locale, date, java: theirs, ours: mine });
  };
}

function reading(test: (call: Reading) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    if (!check.startsWith("read") || java.throws || ours.throws) return false;
    const [pattern, zone, locale, text, start] = args as [string, string, string, string, number];
    const results = { java: java.value as Read, ours: ours.value as Read };
    return test({ check, pattern, zone, locale, text, start, ...results });
  };
}

function hostZoneName(zone: string, locale: string, isLong: boolean): (date: number) => string {
  const timeZoneName = isLong ? "long" : "short";
  const format = new Intl.DateTimeFormat(locale, {
    timeZone: SHORT_IDS[zone] ?? zone,
    timeZoneName,
  });
  return (date) => format.formatToParts(date).find(({ type }) => type === "timeZoneName")!.value;
}

/** The minutes of a text such as `GMT-03:00` or `UTC+5.30`, 0 for `GMT`, and otherwise `NaN`. */
function minutesOf(text: string): number {
  const match = /([+\u2212-])(\d\d?)\D(\d\d)/.exec(text);
  if (!match) return /^(GMT|UTC|\u063a\u0631\u064a\u0646\u062a\u0634)$/.test(text) ? 0 : NaN;
  return (match[1] === "+" ? 1 : -1) * (+match[2] * 60 + +match[3]);
}

/** The instant of the local time in a text of "read zone names", at an offset in minutes. */
function instantIn(text: string, minutes: number): number {
  const [, day, time] = /(\d{4}-\d\d-\d\d) (\d\d:\d\d)/.exec(text) ?? ["", "1970-01-01", "00:00"];
  return Date.parse(`${day}T${time}Z`) - minutes * 60_000;
}

/** The offsets in minutes that a zone's two names can stand for. */
function offsetsOfNames(zone: string): number[] {
  const today = SEASONS.map((date) => hostOffset(zone, date) / 60_000);
  return [...today, Math.min(...today) + 60];
}

/** Names that zones with and without daylight time share, and their offsets in minutes. */
const SHARED_DAYLIGHT_NAMES: [RegExp, number][] = [
  [/ACDT|Australian Central Day|Zentralaustralische Sommer|t\u00e9 du centre de l.Austral/, 630],
  [/HADT|Aleutian Day|Aleuten-Sommer|t\u00e9 d.Hawa/, -540],
  [/\bMDT/, -360],
  [/\bADT/, -180],
];

/** Returns the host's offset at an instant as the name of a zone: `-04:56:02`. */
function fixedZone(zone: string, date: number): string {
  const offset = hostOffset(zone, date);
  return (offset < 0 ? "-" : "+") + new Date(Math.abs(offset)).toISOString().slice(11, 19);
}

/** Returns whether a text of "read zone names" was read at the offset of a zone with that name. */
function isReadAsNamed({ pattern, zone, locale, text, start, ours }: Reading): boolean {
  const name = text.slice(start).replace(/(, )?\d{4}-\S+ \d\d:\d\d ?/, "");
  const isNamed = (zone: string, date: number): boolean =>
    ours[0] === instantIn(text, hostOffset(zone, date) / 60_000) &&
    textOf(date, /z+/.exec(pattern)![0], zone, locale) === name;
  return PAST.some((date) => isNamed(zone, date)) ||
    Intl.supportedValuesOf("timeZone").some((zone) => SEASONS.some((date) => isNamed(zone, date)));
}

const ZONE_DATA: Difference = {
  input: '`"HH:mm Z"` for 1880-01-01T12:00Z in `America/New_York`',
  java: "`07:00 -0500`",
  ours: "`07:03 -0456`",
  why:
    "Offsets come from the host. Java's `TimeZone` has none before 1900, and its release of the zone database may be another.",
  test: PRINTER_TEST,
  covers: (mismatch) =>
    printed(({ pattern, zone, locale, date, ours }) => {
      if (offsetsAround(zone, date) === (mismatch.java.value as unknown[])[1]) return false;
      // A name must be one of the zone's; the rest must be what the host's offset gives.
      if (!pattern.includes("z")) {
        return ours === textOf(date, pattern, fixedZone(zone, date), locale);
      }
      const field = /z+/.exec(pattern)![0];
      return minutesOf(ours) === hostOffset(zone, date) / 60_000 ||
        offsetsOfNames(zone).includes(minutesOf(ours)) ||
        PAST.some((instant) => ours.endsWith(textOf(instant, field, zone, locale)));
    })(mismatch) ||
    reading(({ zone, java: [date, end, digest], ours }) =>
      typeof date === "number" && Math.abs(date) <= MAX_DATE &&
      digest !== offsetsAround(zone, date) && ours[1] === end &&
      Math.abs(Number(ours[0] ?? NaN) - date) <= DAY + HOUR
    )(mismatch),
};

export const DIFFERENCES: Difference[] = [
  ZONE_DATA,
  HOST_NAMES,
  {
    input: '`"yyyy-MM-dd"` for 1500-03-01T00:00Z, or for 1970 in `th-TH`',
    java: "`1500-02-20`; `2513-01-01`",
    ours: "`1500-03-01`; `1970-01-01`",
    why: "The calendar is proleptic Gregorian in every locale.",
    test: PRINTER_TEST,
  },
  {
    input: '`"YY"` in the week year -100',
    java: "`-00`",
    ours: "`00`",
    why: "Java documents `YY` as the year's last two digits, and zero has no sign.",
    test: PRINTER_TEST,
    covers: printed(({ pattern, date, java, ours }) =>
      /(?<!Y)YY(?!Y)/.test(pattern) && new Date(date).getUTCFullYear() < 0 &&
      hasNameFor(java, ours, "-00", "00")
    ),
  },
  {
    input: '`"MMM"` for January in `bg-BG`',
    java: "`яну`",
    ours: "`януари`",
    why:
      "Names come from `Intl`, which shows no short months for Bulgarian or Lithuanian and no short stand-alone ones for Greek.",
    test: PRINTER_TEST,
    covers: printed(({ pattern, locale, date, java, ours }) => {
      const month = locale === "bg-BG" ? "long" : "short";
      const name = new Intl.DateTimeFormat(locale, { month, timeZone: "UTC" }).format(date);
      return /^(bg|el)-/.test(locale) && /\b(MMM|LLL)\b/.test(pattern) &&
        hasNameFor(java, ours, java.split(" ").at(-1)!, name);
    }),
  },
  {
    input: '`getDateTimeInstance("long", "long")` in `it-IT`',
    java: "`d MMMM y HH:mm:ss z`",
    ours: "`d MMMM y, HH:mm:ss z`",
    why:
      "Patterns come from `Intl`, which does not show every separator that Java puts between a date and a time.",
    test: FORMAT_TEST,
    covers: ({ check, args, java, ours }) =>
      check.startsWith("getDateTimeInstance") &&
      /^(it|pl|ar)-/.test((args[1] as { locale?: string }).locale ?? "") &&
      `${java.value}`.replace(/[,\u060c] /g, " ") === `${ours.value}`.replace(/[,\u060c] /g, " "),
  },
  {
    input: "Weeks in a locale with a retired region, such as `ru-SU`",
    java: "the rules for an unknown region",
    ours: "the rules of its successor, `ru-RU`",
    why: "`Intl` makes every tag canonical.",
    test: PRINTER_TEST,
    covers: printed(({ check, pattern, zone, locale, date, ours }) => {
      const [canonical] = Intl.getCanonicalLocales(locale);
      return check === "print weeks" && canonical !== locale &&
        ours === textOf(date, pattern, zone, canonical);
    }),
  },
  {
    input: '`"z"` for 1970-01-01T00:00Z in `Europe/Dublin`',
    java: "`IST`",
    ours: "`GMT`",
    why:
      "`Intl` does not say which past instants were daylight time, so that is inferred from its names and offsets. A zone can get the other of its two names before 2006, mostly before 1970.",
    test: ZONE_TEST,
    covers: printed(({ check, zone, date, java, ours }) => {
      if (check !== "print zone abbreviations" || date >= Date.UTC(2006, 0)) return false;
      // Answers are shared over 25 days, so a name that begins within them may come too late.
      const hasName = [date - 25 * DAY, date].map(hostZoneName(zone, "en-US", true))
        .every((name) => !name.startsWith("GMT"));
      const isOtherName = Math.abs(minutesOf(java) - minutesOf(ours)) <= 60 ||
        (/^[A-Z]+$/.test(java + ours) && (java[0] === ours[0] || [java, ours].includes("GMT")));
      return isOtherName && (!hasName || /Dublin|Tijuana/.test(zone) && date < Date.UTC(1976, 0));
    }),
  },
  {
    input: '`"z"` for January 2025 in `America/Coyhaique`, on Bun',
    java: "`GMT-02:00`",
    ours: "`GMT-03:00`, the true offset",
    why:
      "Some hosts call the zone's present time summer time all year, which hides when its last daylight time ended.",
    test: "time/format/_zone_names/daylight_test.ts",
    covers: printed(({ check, zone, date, java, ours }) => {
      if (check !== "print zone abbreviations") return false;
      const minutes = hostOffset(zone, date) / 60_000;
      return minutesOf(ours) === minutes && minutesOf(java) === minutes + 60 &&
        java.split("GMT")[0] === ours.split("GMT")[0] &&
        [date, ...SEASONS].map(hostZoneName(zone, "en-US", true)).every((name) =>
          /Summer/.test(name)
        );
    }),
  },
  {
    input: '`"z"` for July in `America/New_York`, in `de-DE`',
    java: "`EST`",
    ours: "`EDT`",
    why:
      "Outside English, Java gives North American zones their standard name in summer too, which is an hour off, and it calls the Aleutians' `HST`.",
    test: ZONE_TEST,
    covers: printed(({ pattern, zone, locale, date, java, ours }) =>
      pattern === "z" && !locale.startsWith("en") &&
      java === ours.replace("DT", "ST").replace("HAST", "HST") &&
      /DT$/.test(ours) === /Daylight/.test(hostZoneName(zone, "en-US", true)(date))
    ),
  },
  {
    input: '`"zzzz"` for 2024 in `Asia/Tomsk`',
    java: "`Tomsk Standard Time`",
    ours: "`GMT+07:00`",
    why:
      "Long zone names, and short ones outside American English, come from `Intl`. Where it has none, they are offsets in ASCII digits.",
    test: ZONE_TEST,
    covers: printed(({ check, pattern, zone, locale, date, java, ours }) => {
      if (check !== "print zone names" || (pattern === "z" && locale === "en-US")) return false;
      const nameAt = hostZoneName(zone, locale, pattern === "zzzz");
      const today = SEASONS.map(nameAt);
      if (Number.isNaN(minutesOf(ours))) {
        // A zone that has changed since has its latest name, or its last one for daylight time.
        return today.includes(nameAt(date))
          ? ours === nameAt(date)
          : PAST.map(nameAt).includes(ours);
      }
      const isNameless = [nameAt(date), ...today].some((name) => /[+\u2212-]\p{Nd}/u.test(name));
      const fits = /Casablanca|Aaiun/.test(zone)
        ? minutesOf(ours) === hostOffset(zone, date) / 60_000
        : offsetsOfNames(zone).includes(minutesOf(ours));
      return fits && (isNameless || /[\u0660-\u0669]/.test(java) || minutesOf(java) === 0);
    }),
  },
  {
    input: 'Parsing `"IST"` by `"z"` in `Asia/Kolkata`',
    java: "+02:00, Israel's",
    ours: "+05:30",
    why:
      "Java's class misreads what it printed itself. As in `SimpleDateFormat`, which it says it can replace, the format's own zone decides what its names mean. In other zones they mean what they do in Java.",
    test: ZONE_TEST,
    covers: reading(({ check, zone, text, java, ours }) => {
      if (!check.startsWith("read zone") || zone === "UTC" || java[1] !== ours[1]) return false;
      const ambiguous = /\b(IST|CST|CDT|PST|PDT|JDT|HDT|HKST|PKST|A[CW]DT)\b/.test(text);
      const wasDaylight = /Summer|Daylight|Sommerzeit|d\u2019\u00e9t\u00e9/.test(text);
      const past = PAST.map((date) => hostOffset(zone, date) / 60_000);
      return (ambiguous ? offsetsOfNames(zone) : wasDaylight ? past : [])
        .some((minutes) => ours[0] === instantIn(text, minutes));
    }),
  },
  {
    input: 'Parsing `"UTC+08:00"` or `"heure d’été du centre de l’Australie"` by `"z"` in `fr-FR`',
    java: "+07:00; +09:30",
    ours: "+08:00; +10:30",
    why:
      "Java reads a name as the last zone that has it, and can be an hour off from what it printed itself.",
    test: ZONE_TEST,
    covers: reading(({ check, text, java, ours }) => {
      const offset = /UTC[+\u2212]\d\d:\d\d/.exec(text)?.[0];
      const minutes = offset
        ? minutesOf(offset)
        : SHARED_DAYLIGHT_NAMES.find(([name]) => name.test(text))?.[1];
      return check === "read zone names" && minutes !== undefined && java[0] !== null &&
        java[0] !== ours[0] &&
        ours[0] === instantIn(text, minutes);
    }),
  },
  {
    input: 'Parsing `"EDT"` by `"z"` in `fr-FR`; `"Brasilia Summer Time"` in UTC',
    java: "an error; -03:00",
    ours: "-04:00; an error",
    why:
      "The names that are read are those of `Intl`, and the English abbreviations in every locale. A daylight name that is no longer in use is read only in its own zone.",
    test: ZONE_TEST,
    covers: reading((call) => {
      const { check, zone, locale, text, java, ours } = call;
      if (check !== "read zone names") return false;
      if (java[0] === null) {
        return ours[1] === text.length && (locale !== "en-US" || /Time/.test(text)) &&
          isReadAsNamed(call);
      }
      return ours[0] === null && zone === "UTC" &&
        /Summer|Daylight|Sommerzeit|d\u2019\u00e9t\u00e9/.test(text);
    }),
  },
  {
    input: 'Parsing `"1:00 PM"` by `"h:mm a"` when one has U+202F or U+00A0 for the space',
    java: "an error",
    ours: "13:00",
    why:
      "Locale data has the narrow space where people and some engines write a plain one. The three also match within names.",
    test: PARSER_TEST,
    covers: reading(({ pattern, text, java, ours }) => {
      const isSpace = /[ \u00a0\u202f]/.test(text[java[2]] ?? "");
      const isInName = /^[\p{L}\p{M}.]+[\u00a0\u202f]/u.test(text.slice(java[2])) &&
        /[aGME]/.test(pattern);
      return java[0] === null && (ours[0] !== null || ours[2] > java[2]) &&
        ((isSpace && / '?a/.test(pattern)) || isInName);
    }),
  },
  {
    input: 'Parsing `"p"` by `"a"` in `pl-PL`',
    java: "12:00",
    ours: "`ParseError`",
    why:
      "`Intl` does not show the narrow forms of AM and PM. `a` and `p` are read in all English locales.",
    test: PARSER_TEST,
    covers: reading(({ pattern, locale, text, start, java, ours }) => {
      const [theirs, mine] = [java, ours].map((read) => read[0] === null ? read[2] : Infinity);
      // Ours may get past the letter, and then report a year beyond `Date` at the start.
      const isBeyondDate = mine === start && theirs < Infinity && /\d{6}/.test(text);
      const stop = isBeyondDate ? theirs : Math.min(theirs, mine);
      const rest = text.slice(stop).toLowerCase();
      // A whole name, such as "PM" or "April", must be read on both sides.
      return locale !== "en-US" && /a/.test(pattern) && /^[apm]/.test(rest) &&
        !hostNames(locale).some((name) => rest.startsWith(name));
    }),
  },
  {
    input: 'Parsing `"2023-x"` by `"yyyy-MM"` from a position',
    java: "the index moves to 5",
    ours: "the index stays 0",
    why:
      "Java documents the method as `DateFormat.parse`, in which a failure leaves the index unchanged.",
    test: PARSER_TEST,
    covers: reading(({ start, java, ours }) =>
      java[0] === null && ours[0] === null && java[2] === ours[2] && ours[1] === start
    ),
  },
  {
    input: 'Parsing `"999999999-1-1"` by `"yyyy-MM-dd"`',
    java: "a date in the year -169108100",
    ours: "`ParseError`",
    why: "A `Date` ends in the year 275760.",
    test: PARSER_TEST,
    covers({ check, args, java, ours }): boolean {
      const isRead = check.startsWith("read");
      const [theirs, mine] = [java, ours].map(({ value }) => isRead ? (value as Read)?.[0] : value);
      if (!/^(read|parse)/.test(check) || theirs == null || mine != null) return false;
      if (Math.abs(Number(theirs)) > MAX_DATE) return true;
      // A year that overflows Java's long can land anywhere. Ours then fails at the date's start.
      const [pattern, , , text, start] = args as [string, string, string, string, number];
      return isRead && (ours.value as Read)[2] === start && /\p{Nd}{9}/u.test(text) &&
        /[yY](?![yYwWDdFuHkKhmsS]|[ML]{1,2}(?![ML]))/.test(pattern);
    },
  },
  {
    input: "`hashCode()`",
    java: "depends on the JDK's zone data",
    ours: "the `String.hashCode` of `toString()`",
    why: "A zone has no hash in JavaScript. Equal formats have equal hashes on both sides.",
    test: FORMAT_TEST,
  },
];
