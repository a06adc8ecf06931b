/**
 * Where `FastDateFormat` differs from Java. What is put down to the host's data is checked against
 * `Intl` directly. The library is asked only for what other calls compare with Java.
 *
 * @module
 */
import { FastDateFormat } from "@commons-ts/lang/time";
import { encode } from "../../codec.ts";
import { CALENDAR, LAST_YEAR, NARROW_SPACE, OLD_OFFSETS, SEPTEMBER } from "../../recurring_rows.ts";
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
/** The same before 1970, when some zones last had daylight time. */
const EARLY = PAST.map((date) => date - 113 * HALF_YEAR);

const FORMAT_TEST = "time/format/fast_date_format_test.ts";
const PARSER_TEST = "time/format/_simple/parser_test.ts";
const PRINTER_TEST = "time/format/_simple/printer_test.ts";
const ZONE_TEST = "time/format/zone_names_test.ts";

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
  century: number;
  java: Read;
  ours: Read;
}

/** The arguments of a "read" check. */
export type ReadArguments = [
  pattern: string,
  zone: string,
  locale: string,
  text: string,
  index: number,
  centuryStart: number,
];

/** Answers as `DateFormats.read` does. */
export function readOurs(...args: ReadArguments): Read {
  const [pattern, timeZone, locale, text, index, centuryStart] = args;
  const position = { index, errorIndex: -1 };
  const date = FastDateFormat.getInstance(pattern, { timeZone, locale, centuryStart })
    .parse(text, position)?.getTime() ?? null;
  return [
    date,
    position.index,
    date === null ? position.errorIndex : offsetsAround(timeZone, date),
  ];
}

/** Returns whether we read a text as we read another, or the same one in another zone. */
function readsLike(call: Reading, text: string, zone = call.zone): boolean {
  const { pattern, locale, start, century, ours } = call;
  const [date, end, errorIndex] = readOurs(pattern, zone, locale, text, start, century);
  const added = text.length - call.text.length;
  return ours[0] === date &&
    (date === null ? ours[2] === errorIndex - added : ours[1] === end - added);
}

function printed(test: (call: Printed) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    if (!check.startsWith("print") || java.throws || ours.throws) return false;
    const [pattern, zone, locale, date] = args as [string, string, string, number];
    const [[theirs], [mine]] = [java.value, ours.value] as string[][];
    return encode(ours.value) === encode([`${mine}`, offsetsAround(zone, date)]) &&
      test({ check, pattern, zone, locale, date, java: theirs, ours: mine });
  };
}

function reading(test: (call: Reading) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    if (!check.startsWith("read") || java.throws || ours.throws) return false;
    const [pattern, zone, locale, text, start, century] = args as ReadArguments;
    const results = { java: java.value as Read, ours: ours.value as Read };
    const [date, end, last] = results.ours;
    const isWellFormed = date === null
      ? encode(ours.value) === encode([null, start, last]) && last >= start && last <= text.length
      : encode(ours.value) === encode([+`${date}`, end, offsetsAround(zone, Number(date))]);
    return isWellFormed && test({ check, pattern, zone, locale, text, start, century, ...results });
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

/** The minutes of a text that is an offset as the locale writes it, or `NaN` for any other. */
function minutesOf(text: string, locale = "en-US"): number {
  const match = /([+\u2212-])(\d\d?)\D(\d\d)/.exec(text);
  const sample = new Intl.DateTimeFormat(locale, {
    timeZone: match?.[1] === "+" ? "Etc/GMT-1" : "Etc/GMT+1",
    timeZoneName: "longOffset",
    numberingSystem: "latn",
  }).formatToParts(0).find(({ type }) => type === "timeZoneName")!.value;
  if (!match) return text === sample.replace(/\P{L}/gu, "") ? 0 : NaN;
  if (text.replace(/\d/g, "") !== sample.replace(/\d/g, "")) return NaN;
  return (match[1] === "+" ? 1 : -1) * (+match[2] * 60 + +match[3]);
}

/** Returns whether a text is a name that the zone has in some season since 1970, or its offset. */
function isNameOf({ pattern, zone, locale, date }: Printed, name: string): boolean {
  const minutes = minutesOf(name, locale);
  return [hostOffset(zone, date) / 60_000, ...offsetsOfNames(zone)].includes(minutes) ||
    [...PAST, ...EARLY].some((instant) =>
      name === textOf(instant, /z+/.exec(pattern)![0], zone, locale)
    );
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
  ...OLD_OFFSETS,
  test: PRINTER_TEST,
  covers: (mismatch) =>
    printed((call) => {
      const { pattern, zone, locale, date, ours } = call;
      if (offsetsAround(zone, date) === (mismatch.java.value as unknown[])[1]) return false;
      // A final name must be one of the zone's; the rest must be what the host's offset gives.
      const rest = textOf(date, pattern.replace(/z+$/, ""), fixedZone(zone, date), locale);
      return pattern.endsWith("z")
        ? ours.startsWith(rest) && isNameOf(call, ours.slice(rest.length))
        : ours === rest;
    })(mismatch) ||
    reading((call) => {
      const { zone, text, java: [date, end, digest], ours } = call;
      // A skipped time is read at the offset from before the gap.
      return typeof date === "number" && Math.abs(date) <= MAX_DATE &&
        digest !== offsetsAround(zone, date) && ours[0] !== null && ours[1] === end &&
        [0, DAY].some((back) => readsLike(call, text, fixedZone(zone, Number(ours[0]) - back)));
    })(mismatch),
};

export const DIFFERENCES: Difference[] = [
  ZONE_DATA,
  HOST_NAMES,
  {
    ...CALENDAR,
    test: PRINTER_TEST,
  },
  {
    input: '`"YY"` in the week year -100',
    java: "`-00`",
    ours: "`00`",
    reason: "documented",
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
    reason: "host",
    why: "likewise in Lithuanian and Greek",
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
    reason: "host",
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
    reason: "host",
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
    reason: "host",
    why: "a zone can get its other name before 2006",
    test: ZONE_TEST,
    covers: printed((call) => {
      const { check, zone, date, ours } = call;
      if (check !== "print zone abbreviations" || date >= Date.UTC(2006, 0)) return false;
      // Answers are shared over 25 days, so a name that begins within them may come too late.
      const hasName = [date - 25 * DAY, date].map(hostZoneName(zone, "en-US", true))
        .every((name) => !name.startsWith("GMT"));
      const isOtherName = isNameOf(call, ours);
      return isOtherName && (!hasName || /Dublin|Tijuana/.test(zone) && date < Date.UTC(1976, 0));
    }),
  },
  {
    input: '`"z"` for January 2025 in `America/Coyhaique`, on Bun',
    java: "`GMT-02:00`",
    ours: "`GMT-03:00`, the true offset",
    reason: "host",
    test: "internal/zone/daylight_test.ts",
    onOtherHosts: true,
    covers: printed(({ check, zone, date, java, ours }) => {
      if (check !== "print zone abbreviations") return false;
      const minutes = hostOffset(zone, date) / 60_000;
      const [[theirTime, theirs], [time, mine]] = [java, ours].map((text) => text.split(/ (?=GMT)/))
        .map((parts) => parts.length === 1 ? ["", ...parts] : parts);
      return minutesOf(mine) === minutes && minutesOf(theirs) === minutes + 60 &&
        theirTime === time &&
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
      "Outside English, Java gives North American zones their standard name in summer too, which is an hour off, and it calls the Aleutians' `HST` or `HDT`.",
    test: ZONE_TEST,
    covers: printed(({ pattern, zone, locale, date, java, ours }) =>
      pattern === "z" && !locale.startsWith("en") &&
      (java === ours.replace("DT", "ST").replace("HAST", "HST") ||
        (java === "HDT" && ours === "HADT")) &&
      /DT$/.test(ours) === /Daylight/.test(hostZoneName(zone, "en-US", true)(date))
    ),
  },
  {
    input: '`"zzzz"` for 2024 in `Asia/Tomsk`',
    java: "`Tomsk Standard Time`",
    ours: "`GMT+07:00`",
    reason: "host",
    why: "an offset stands in for a missing name",
    test: ZONE_TEST,
    covers: printed(({ check, pattern, zone, locale, date, java, ours }) => {
      if (check !== "print zone names" || (pattern === "z" && locale === "en-US")) return false;
      const nameAt = hostZoneName(zone, locale, pattern === "zzzz");
      const today = SEASONS.map(nameAt);
      const minutes = minutesOf(ours, locale);
      if (Number.isNaN(minutes)) {
        // A zone that has changed since has its latest name, or its last one for daylight time.
        return today.includes(nameAt(date))
          ? ours === nameAt(date)
          : PAST.map(nameAt).includes(ours);
      }
      const isNameless = [nameAt(date), ...today].some((name) => /[+\u2212-]\p{Nd}/u.test(name));
      const fits = /Casablanca|Aaiun/.test(zone)
        ? minutes === hostOffset(zone, date) / 60_000
        : offsetsOfNames(zone).includes(minutes);
      return fits &&
        (isNameless || /[\u0660-\u0669]/.test(java) || /^(GMT|UTC)$/.test(java) ||
          minutesOf(java, locale) === 0);
    }),
  },
  {
    input: 'Parsing `"IST"` by `"z"` in `Asia/Kolkata`',
    java: "+02:00, Israel's",
    ours: "+05:30",
    reason: "misread",
    why: "a name means the format's own zone, if that has it",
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
    reason: "misread",
    test: ZONE_TEST,
    covers: reading(({ check, text, java, ours }) => {
      const offset = /UTC[+\u2212]\d\d:\d\d/.exec(text)?.[0];
      const minutes = offset
        ? minutesOf(offset, "fr-FR")
        : SHARED_DAYLIGHT_NAMES.find(([name]) => name.test(text))?.[1];
      return check === "read zone names" && minutes !== undefined && java[0] !== null &&
        java[0] !== ours[0] && ours[1] === text.length &&
        ours[0] === instantIn(text, minutes);
    }),
  },
  {
    input: 'Parsing `"EDT"` by `"z"` in `fr-FR`; `"Brasilia Summer Time"` in UTC',
    java: "an error; -03:00",
    ours: "-04:00; an error",
    reason: "host",
    why:
      "English abbreviations are read in every locale, and a disused daylight name only in its own zone",
    test: ZONE_TEST,
    covers: reading((call) => {
      const { check, zone, locale, text, java, ours } = call;
      if (check !== "read zone names") return false;
      if (java[0] === null) {
        return ours[1] === text.length && (locale !== "en-US" || /Time/.test(text)) &&
          isReadAsNamed(call);
      }
      const nameStart = call.start + text.slice(call.start).search(/\p{L}/u);
      return ours[0] === null && ours[2] >= nameStart && zone === "UTC" &&
        /Summer|Daylight|Sommerzeit|d\u2019\u00e9t\u00e9/.test(text);
    }),
  },
  {
    ...NARROW_SPACE,
    test: PARSER_TEST,
    covers: reading((call) => {
      const { pattern, text, java, ours } = call;
      // Java stops at the space, or at the start of the name that has it.
      const [, name] = /^([\p{L}\p{M}.]*)[\u00a0\u202f]/u.exec(text.slice(java[2])) ?? [];
      if (java[0] !== null || name === undefined) return false;
      const at = java[2] + name.length;
      return (ours[0] !== null || ours[2] > java[2]) && (name ? /[aGME]/ : / '?a/).test(pattern) &&
        readsLike(call, `${text.slice(0, at)} ${text.slice(at + 1)}`);
    }),
  },
  {
    ...SEPTEMBER,
    test: PARSER_TEST,
    covers: reading((call) => {
      const { locale, text, java } = call;
      if (locale === "en-US") {
        const at = java[2];
        return java[0] === null && /^sept/i.test(text.slice(Math.max(0, at - 3))) &&
          readsLike(call, text.slice(0, at) + text.slice(at + 1));
      }
      const month = /^(sep|jun|jul)/i.exec(text.slice(java[2]))?.[0].toLowerCase();
      if (java[0] !== null || !locale.startsWith("en-") || month === undefined) return false;
      const ending = { sep: "t", jun: "e", jul: "y" }[month];
      return readsLike(call, text.slice(0, java[2] + 3) + ending + text.slice(java[2] + 3));
    }),
  },
  {
    input: 'Parsing `"p"` by `"a"` in `pl-PL`',
    java: "12:00",
    ours: "`ParseError`",
    reason: "host",
    why: "`a` and `p` are read in English only",
    test: PARSER_TEST,
    covers: reading((call) => {
      const { pattern, locale, text, start, java, ours } = call;
      const [theirs, mine] = [java, ours].map((read) => read[0] === null ? read[2] : Infinity);
      // Ours may get past the letter, and then report a year beyond `Date` at the start.
      const isBeyondDate = mine === start && theirs < Infinity && /\d{6}/.test(text);
      const stop = isBeyondDate ? theirs : Math.min(theirs, mine);
      const rest = text.slice(stop).toLowerCase();
      // A whole name, such as "PM" or "April", must be read on both sides.
      const spelt = `${text.slice(0, stop + 1)}m${text.slice(stop + 1)}`;
      return locale !== "en-US" && /a/.test(pattern) && /^[apm]/.test(rest) &&
        (mine <= stop || (locale.startsWith("en-") && readsLike(call, spelt))) &&
        !hostNames(locale).some((name) => rest.startsWith(name));
    }),
  },
  {
    input: 'Parsing `"2023-x"` by `"yyyy-MM"` from a position',
    java: "the index moves to 5",
    ours: "the index stays 0",
    reason: "documented",
    test: PARSER_TEST,
    covers: reading(({ start, java, ours }) =>
      java[0] === null && ours[0] === null && java[2] === ours[2] && ours[1] === start
    ),
  },
  {
    ...LAST_YEAR,
    test: PARSER_TEST,
    covers(mismatch): boolean {
      const { check, java, ours } = mismatch;
      if (check.startsWith("parse")) {
        return Math.abs(Number(java.value)) > MAX_DATE &&
          (check.includes(",") ? ours.value === null : ours.throws === "ParseError");
      }
      return reading(({ pattern, text, start, java: [theirs], ours }) => {
        // A year that overflows Java's long can land anywhere.
        const overflows = /\p{Nd}{9}/u.test(text) &&
          /[yY](?![yYwWDdFuHkKhmsS]|[ML]{1,2}(?![ML]))/.test(pattern);
        return theirs !== null && ours[0] === null && ours[2] === start &&
          (Math.abs(Number(theirs)) > MAX_DATE || overflows);
      })(mismatch);
    },
  },
  {
    input: "`hashCode()`",
    java: "depends on the JDK's zone data",
    ours: "the `String.hashCode` of `toString()`",
    reason: "objects",
    test: FORMAT_TEST,
  },
];
