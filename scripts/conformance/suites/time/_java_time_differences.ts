/**
 * Where `DateTimeFormatter` differs from Java. What is put down to the host's data is checked against
 * `Intl` directly. The library is asked only for what other calls compare with Java.
 *
 * @module
 */
import { encode } from "../../codec.ts";
import { NARROW_SPACE, SEPTEMBER } from "../../recurring_rows.ts";
import type { Difference, Mismatch, Outcome } from "../../suite.ts";
import { textOf } from "./_date_patterns.ts";
import { hasNameFor, hostNameFor, JAVA_NAMES } from "./_host_names.ts";
import { DAY, hostOffset, HOUR } from "./_in_zone.ts";
import { ourFormatter, plainValue, readOurs, type Setting } from "./_java_time_calls.ts";

const PRINTER_TEST = "time/format/_java_time/printer_test.ts";
const PARSER_TEST = "time/format/_java_time/parser_test.ts";
const ZONE_TEST = "time/format/_java_time/zone_names_test.ts";
const NAMING_DAY = Date.UTC(2026, 0, 15);

interface Printed {
  setting: Setting;
  date: number;
  java: string;
  ours: string;
}

interface Reading {
  setting: Setting;
  text: string;
  index: number | null;
  java: Outcome;
  ours: Outcome;
}

function printed(name: string, test: (call: Printed) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    if (!check.startsWith(name) || java.throws || ours.throws) return false;
    const [setting, date] = args as [Setting, number];
    return test({ setting, date, java: java.value as string, ours: ours.value as string });
  };
}

function reading(name: string, test: (call: Reading) => boolean): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    const [setting, text, index] = args as [Setting, string, number | null];
    return check.startsWith(name) && (ours.throws ?? "ParseError") === "ParseError" &&
      test({ setting, text, index, java, ours });
  };
}

/** Returns whether we read another text or setting, which Java agrees on, as the same instant. */
function readsLike({ ours, text, index }: Reading, setting: Setting, other: string): boolean {
  try {
    const [millis, nanos, end] = readOurs(setting, other, index);
    return encode(ours.value) === encode([millis, nanos, end + text.length - other.length]);
  } catch {
    return ours.throws === "ParseError";
  }
}

/** From a position, there is no message to tell. */
function isContradiction({ exception = "" }: Outcome, field: string): boolean {
  return exception === "Cannot parse date" || exception.includes(`${field} that fits`);
}

/** Tells whether two localized texts agree after a change to both, and were read back alike. */
function agreesAfter({ java, ours }: Mismatch, change: (text: string) => string): boolean {
  if (java.throws || ours.throws) return false;
  const bare = (value: unknown): string => {
    const [text, [millis, nanos, end, ...more], ...rest] = value as [string, number[]];
    return encode([change(text), millis, nanos, text.length - end, more, rest]);
  };
  return bare(java.value) === bare(ours.value);
}

function hostPart(locale: string, options: Intl.DateTimeFormatOptions, date: number): string {
  return new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options }).formatToParts(date)
    .find(({ type }) => type === "dayPeriod" || type === "timeZoneName")!.value;
}

/** The names that `FastDateFormat` prints for a zone in the two seasons. */
function namesOf(zone: string, letters: string, locale: string): string[] {
  return [NAMING_DAY, NAMING_DAY - 182 * DAY].map((date) => textOf(date, letters, zone, locale));
}

export const DIFFERENCES: Difference[] = [
  {
    input: '`"QQQQ"` for July in `de-DE`',
    java: "`3. Quartal`",
    ours: "`3rd quarter`",
    reason: "host",
    why: "quarters are always English",
    test: PRINTER_TEST,
    covers: printed(
      "print quarters",
      ({ setting: [pattern, zone, locale, style], date, ours }) =>
        /q/i.test(pattern) && !locale.startsWith("en") &&
        ours === ourFormatter([pattern, zone, "en-US", style]).format(date),
    ),
  },
  {
    input: '`"B"` for 00:00 in `de-DE`',
    java: "`Mitternacht`",
    ours: "`nachts`",
    reason: "host",
    test: PRINTER_TEST,
    covers: printed("print quarters", ({ setting: [pattern, , locale], date, ours }) => {
      const dayPeriod = ({ B: "short", BBBB: "long", BBBBB: "narrow" } as const)[pattern];
      const clock = { hour: "numeric", minute: "numeric", hour12: true } as const;
      return dayPeriod !== undefined && locale !== "en-US" &&
        ours === hostPart(locale, { ...clock, dayPeriod }, date);
    }),
  },
  {
    input: '`"a"` for a morning in `pt-PT`, on Node 20',
    java: "`da manhã`",
    ours: "`a.m.`",
    reason: "host",
    why: "likewise in `es-ES`, `ko-KR`, `en-IN` and `en-AU`",
    test: PRINTER_TEST,
    onOtherHosts: true,
    covers: printed(
      "print names",
      ({ setting: [, , locale], java, ours }) =>
        Object.keys(JAVA_NAMES[locale]?.[1] ?? {})
          .some((name) => hasNameFor(java, ours, name, hostNameFor(locale, name))),
    ),
  },
  {
    input: '`"z"` for July in `America/New_York`, in `de-DE`',
    java: "`EST`",
    ours: "`EDT`",
    why: "Outside English, Java names North America's summer time as standard time, an hour off.",
    test: ZONE_TEST,
    covers: printed(
      "print zone names",
      ({ setting: [pattern, zone, locale], date, ours }) =>
        (pattern === "zzzz" || (pattern === "z" && locale !== "en-US")) &&
        ours === textOf(date, pattern, zone!, locale),
    ),
  },
  {
    input: '`"vvvv"` for `Europe/London`',
    java: "`London Time`",
    ours: "`United Kingdom Time`",
    reason: "host",
    why: "the standard name stands in for a missing one",
    test: ZONE_TEST,
    covers: printed("print zone names", ({ setting: [pattern, zone, locale], ours }) => {
      if (pattern === "v") {
        return locale !== "en-US" &&
          namesOf(zone!, "z", locale).some((name) =>
            [name, name.replace("ST", "T")].includes(ours)
          );
      }
      const name = hostPart(locale, { timeZone: zone!, timeZoneName: "longGeneric" }, NAMING_DAY);
      return pattern === "vvvv" &&
        (/\p{Nd}|^(GMT|UTC)$/u.test(name)
          ? namesOf(zone!, "zzzz", locale).includes(ours)
          : ours === name.replace(" Standard Time", " Time"));
    }),
  },
  {
    input: '`ofLocalizedDateTime("long")` in `it-IT`',
    java: "`3 luglio 2024 09:46:40 UTC`",
    ours: "`3 luglio 2024, 09:46:40 UTC`",
    reason: "host",
    test: "time/format/date_time_formatter_test.ts",
    covers: (mismatch) =>
      mismatch.check.startsWith("ofLocalizedDateTime") &&
      /^(it|pl|ar)-/.test(`${mismatch.args[1]}`) &&
      agreesAfter(mismatch, (text) => text.replace(/[,\u060c] /g, " ")),
  },
  {
    input: '`ofLocalizedTime("long")` for UTC in `fr-FR`, on Bun',
    java: "`10:49:45 UTC`",
    ours: "`10:49:45 TU`",
    reason: "host",
    test: "time/format/date_time_formatter_test.ts",
    onOtherHosts: true,
    covers: (mismatch) =>
      mismatch.check.startsWith("ofLocalized") &&
      agreesAfter(
        mismatch,
        (text) =>
          text.replace(hostPart(`${mismatch.args[1]}`, { timeZoneName: "short" }, 0), "UTC"),
      ),
  },
  {
    input: '`"[pH d]"` for the time 10:46',
    java: "an error, because 10 does not fit the padding",
    ours: "nothing",
    reason: "documented",
    test: PRINTER_TEST,
    covers({ check, args, java, ours }): boolean {
      if (check !== "print plain values" || java.throws !== "RangeError") return false;
      const [[pattern, ...rest], ...value] = args as [Setting, string, number, number];
      // Padding that is wide enough would show in the text, were its section printed.
      const wide = ourFormatter([pattern.replace(/p+/g, "p".repeat(99)), ...rest]);
      const squeeze = (text: unknown): string => `${text}`.replaceAll(" ", "");
      return pattern.includes("p") && !ours.throws &&
        squeeze(ours.value) === squeeze(wide.format(plainValue(...value)));
    },
  },
  {
    ...SEPTEMBER,
    test: PARSER_TEST,
    covers: reading("read", (call) => {
      const { setting: [pattern, zone, locale, style], text, java } = call;
      const month = locale === "en-US" ? /Sept/ : /Sep(?!t)/;
      return Boolean(java.throws) && locale.startsWith("en") && month.test(text) &&
        /(?<![ML])(MMM|LLL)(?![ML])/.test(pattern) &&
        readsLike(call, [pattern, zone, "en-US", style], text.replace("Sept", "Sep"));
    }),
  },
  {
    ...NARROW_SPACE,
    test: PARSER_TEST,
    covers: reading("read", (call) => {
      const { setting, text, java } = call;
      const at = java.errorOffset ?? text.length;
      return setting[0].includes(" a") && /(?! )\p{Zs}/u.test(text[at] ?? "") &&
        readsLike(call, setting, `${text.slice(0, at)} ${text.slice(at + 1)}`);
    }),
  },
  {
    input:
      'Parsing `"2024-07-15 12:00 BST"` by `"uuuu-MM-dd HH:mm z"`; `"MST"` in `America/Phoenix`',
    java: "12:00Z, in Abidjan; Denver's time",
    ours: "11:00Z, in London; Phoenix's",
    reason: "misread",
    why: "a name means the format's own zone, or else the best-known one",
    test: ZONE_TEST,
    covers: reading("read zone names", ({ setting, text, index, java, ours }) => {
      const [pattern, own, locale, style] = setting;
      const start = index ?? 0;
      const written = index === null ? text : text.slice(start, text.lastIndexOf(";"));
      if (pattern.endsWith("VV")) return false;
      // A daylight name that is no longer in use is read only in its own zone.
      if (ours.throws) {
        return !java.throws && own === "UTC" &&
          /Summer|Daylight|Sommerzeit|d\u2019\u00e9t\u00e9/.test(written);
      }
      const [millis, ...rest] = ours.value as number[];
      return encode(rest) === encode([0, start + written.length]) && millis % 60_000 === 0 &&
        [own!, ...Intl.supportedValuesOf("timeZone")].some((zone) => {
          const local = textOf(millis, "yyyy-MM-dd HH:mm ", zone, "en-US");
          const letters = pattern.split(" ").at(-1)!;
          return written.startsWith(local) &&
            (ourFormatter([pattern, zone, locale, style]).format(millis) === written ||
              namesOf(zone, letters, locale).includes(written.slice(local.length)));
        });
    }),
  },
  {
    input: 'Parsing `"Sachalin-Normalzeit"` by `"zzzz"` in `de-DE`, on Node 20',
    java: "Sakhalin's time",
    ours: "`ParseError`",
    reason: "host",
    test: ZONE_TEST,
    onOtherHosts: true,
    covers: reading("read zone names", ({ setting: [pattern, , locale], text, ours }) => {
      const isHostName = (timeZone: string): boolean =>
        [NAMING_DAY, NAMING_DAY - 182 * DAY].some((date) =>
          text.includes(` ${hostPart(locale, { timeZone, timeZoneName: "long" }, date)}`)
        );
      return pattern.endsWith("zzzz") && Boolean(ours.throws) &&
        !Intl.supportedValuesOf("timeZone").some(isHostName);
    }),
  },
  {
    input: 'Parsing `"2024 4 3 Wed"` by `"u M F E"` in the lenient style',
    java: "Tuesday 16 April",
    ours: "Wednesday 17 April, as in the other styles",
    reason: "documented",
    test: PARSER_TEST,
    covers: reading("read", (call) => {
      const { setting: [pattern, zone, locale, style, anyCase = false], text, java, ours } = call;
      if (style !== "lenient" || !pattern.includes("F")) return false;
      if (java.throws) return readsLike(call, [pattern, zone, locale, "smart", anyCase], text);
      // Our day may contradict another field that the wrong day happens to fit.
      if (ours.throws) return isContradiction(ours, "");
      const [[theirs, ...theirRest], [mine, ...rest]] = [java.value, ours.value] as number[][];
      const late = mine - theirs;
      const region = zone?.includes("/") ? zone : "UTC";
      const shift = Math.abs(hostOffset(region, mine) - hostOffset(region, theirs));
      return encode(rest) === encode(theirRest) && late % 1000 === 0 &&
        [1, 8, -6].some((days) => [0, HOUR / 2, HOUR, shift].includes(Math.abs(late - days * DAY)));
    }),
  },
  {
    input: 'Parsing `"2024 27 Thu 3"` by `"Y w E e"`, where the name and the number disagree',
    java: "an error or a date, from run to run",
    ours: "`ParseError`",
    reason: "documented",
    test: PARSER_TEST,
    onOtherHosts: true,
    covers: reading(
      "read",
      ({ setting: [pattern], java, ours }) =>
        /E|eee|ccc/.test(pattern) && /(?<![ec])(ee?|c)(?![ec])/.test(pattern) && !java.throws &&
        isContradiction(ours, "a weekday"),
    ),
  },
  {
    input: 'Parsing `"15 0 0 0 at night"` by `"H m s n B"`; `"24 midnight"` by `"H B"`',
    java: "15:00; an error",
    ours: "`ParseError`; the next midnight",
    reason: "documented",
    test: PARSER_TEST,
    covers: reading("read fields", (call) => {
      const { setting: [pattern, ...rest], text, java, ours } = call;
      if (!pattern.includes("B")) return false;
      if (ours.throws) {
        return /[nNS]/.test(pattern) && !java.throws &&
          isContradiction(ours, "a period of the day");
      }
      const bare = text.replace(/in the morning|midnight/, "");
      return Boolean(java.throws) && /\b24\b/.test(text) && bare !== text &&
        readsLike(call, [pattern.replace("B", ""), ...rest], bare);
    }),
  },
  {
    input: 'Parsing `"99 19 2"` by `"YY w e"` in `de-DE`',
    java: "a day in 1999",
    ours: "a day in 2099",
    reason: "documented",
    test: PARSER_TEST,
    covers: reading("read", ({ setting: [pattern], java, ours }) => {
      if (!/(?<!Y)YY(?!Y)/.test(pattern) || java.throws || ours.throws) return false;
      const [[theirs, ...theirRest], [mine, ...rest]] = [java.value, ours.value] as number[][];
      // Week 1 of 2099 starts this long after that of 1999, and the zone may differ by an hour.
      const error = Math.abs(mine - theirs - 5217 * 7 * DAY);
      return encode(rest) === encode(theirRest) && [0, HOUR / 2, HOUR].includes(error);
    }),
  },
  {
    input: 'Parsing a number above 2^53 by `"n"` or `"N"` in the lenient style',
    java: "a date",
    ours: "`ParseError`",
    reason: "types",
    why: "it would not be exact",
    test: PARSER_TEST,
    covers: reading(
      "read",
      ({ setting: [pattern, , , style], text, java, ours }) =>
        style === "lenient" && /n/i.test(pattern) && !java.throws && Boolean(ours.throws) &&
        /\d{16}/.test(text),
    ),
  },
  {
    input: 'Parsing `" x:00"` by `"ppH:mm"`, or `"2023-13-01"` by `"uuuu-MM-dd"`',
    java: "an error at index 1; at index 0",
    ours: "at index 0; at index 5",
    why:
      "An error's index is where the wrong field begins. Within padding, Java's can lie beyond the text.",
    test: PARSER_TEST,
    covers: reading("read", ({ setting: [pattern], text, index, java, ours }) => {
      const start = ours.errorOffset ?? NaN;
      if (pattern === "ISO_INSTANT") {
        return java.errorOffset === (index ?? 0) && /^[-T:]\d\d/i.test(text.slice(start - 1));
      }
      const spaces = (java.errorOffset ?? NaN) - 2 * start;
      return pattern.includes("p") && spaces >= 0 &&
        text.slice(start, start + spaces) === " ".repeat(spaces);
    }),
  },
];
