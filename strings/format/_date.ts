/**
 * The `%t` conversions. They work out zone offsets and names from `Intl` by themselves, because a
 * core domain cannot import `time/`.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { javaFormat, type Specifier } from "../../internal/java_format.ts";
import { isDate } from "../../internal/kind.ts";
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import { quote } from "../../internal/quote.ts";
import { lowerCase, upperCase } from "../case.ts";

const NUMBER = /* @__PURE__ */ lazyRegExp("^\\p{N}+$", "u");

/** Where and in which language a date is shown. */
export interface Setting {
  locale: string;
  timeZone: string | undefined;
  localize(number: string): string;
}

/** An instant as a zone's clock shows it. */
interface Moment {
  millis: number;
  offsetSeconds: number;
  /** Its UTC fields are those of the clock. */
  clock: Date;
}

/** The letters that may follow `%t`. */
export const DATE_FIELDS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";

const DAY_MILLIS = 86_400_000;
/** A day short of what a `Date` holds, so that any offset can be added. */
const MAX_MILLIS = 8.64e15 - DAY_MILLIS;
const OFFSET = /^(?:GMT|UTC)?([+\-\u2212])(\d\d?)(?::?(\d\d))?(?::(\d\d))?$/;

/** The conversions that stand for others. `P` is ours: `p` in upper case. */
const COMPOSITES: Record<string, string> = {
  R: "H:M",
  T: "H:M:S",
  r: "I:M:S P",
  D: "m/d/y",
  F: "Y-m-d",
  c: "a b d T Z Y",
};

const NUMBERS: Record<string, [digits: number, read: (moment: Moment) => number]> = {
  H: [2, ({ clock }) => clock.getUTCHours()],
  k: [1, ({ clock }) => clock.getUTCHours()],
  I: [2, ({ clock }) => clock.getUTCHours() % 12 || 12],
  l: [1, ({ clock }) => clock.getUTCHours() % 12 || 12],
  M: [2, ({ clock }) => clock.getUTCMinutes()],
  S: [2, ({ clock }) => clock.getUTCSeconds()],
  L: [3, ({ clock }) => clock.getUTCMilliseconds()],
  N: [9, ({ clock }) => clock.getUTCMilliseconds() * 1e6],
  s: [1, ({ millis }) => Math.trunc(millis / 1000)],
  Q: [1, ({ millis }) => millis],
  C: [2, ({ clock }) => Math.floor(yearOfEra(clock) / 100)],
  Y: [4, ({ clock }) => yearOfEra(clock)],
  y: [2, ({ clock }) => yearOfEra(clock) % 100],
  j: [3, ({ clock }) => (clock.getTime() - new Date(clock).setUTCMonth(0, 1)) / DAY_MILLIS + 1],
  m: [2, ({ clock }) => clock.getUTCMonth() + 1],
  d: [2, ({ clock }) => clock.getUTCDate()],
  e: [1, ({ clock }) => clock.getUTCDate()],
};

let formats: Map<string, Intl.DateTimeFormat> | undefined;

/** Writes `%t` for a `Date`, epoch milliseconds or an object with `epochMilliseconds`. */
export function writeDate({ suffix, fail }: Specifier, value: unknown, setting: Setting): string {
  const millis = millisOf(value);
  if (!Number.isInteger(millis) || Math.abs(millis) > MAX_MILLIS) fail("expected a valid date");
  const offsetSeconds = offsetAt(millis, setting.timeZone);
  const moment = { millis, offsetSeconds, clock: new Date(millis + offsetSeconds * 1000) };
  return writeField(suffix, moment, setting);
}

function millisOf(value: unknown): number {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  return isDate(value)
    ? value.getTime()
    : (value as { epochMilliseconds: number }).epochMilliseconds;
}

function writeField(letter: string, moment: Moment, setting: Setting): string {
  if (letter in COMPOSITES) {
    return COMPOSITES[letter].replace(/\w/g, (part) => writeField(part, moment, setting));
  }
  if (letter in NUMBERS) {
    const [digits, read] = NUMBERS[letter];
    return setting.localize(String(read(moment)).padStart(digits, "0"));
  }
  const { locale, timeZone } = setting;
  const name = (type: string, options: Intl.DateTimeFormatOptions): string =>
    partAt(moment.clock.getTime(), type, locale, { ...options, timeZone: "UTC" });
  switch (letter) {
    case "A":
    case "a":
      return name("weekday", { weekday: letter === "A" ? "long" : "short", day: "numeric" });
    case "p":
    case "P":
      return (letter === "p" ? lowerCase : upperCase)(
        name("dayPeriod", { hour: "numeric", hour12: true }),
        locale,
      );
    case "z":
      return setting.localize(writeOffset(moment.offsetSeconds, ""));
    case "Z":
      return OFFSET.test(timeZone ?? "")
        ? `GMT${writeOffset(moment.offsetSeconds, ":")}`
        : partAt(moment.millis, "timeZoneName", locale, { timeZone, timeZoneName: "short" });
  }
  const month = letter === "B" ? "long" : "short";
  // Java has the form that goes with a day. Where that is only a number, it has the full name.
  const inDate = name("month", { month, day: "numeric" });
  return NUMBER().test(inDate)
    ? intlFormat(locale, { month, timeZone: "UTC" }).format(moment.clock)
    : inDate;
}

function yearOfEra(clock: Date): number {
  const year = clock.getUTCFullYear();
  return year > 0 ? year : 1 - year;
}

function writeOffset(seconds: number, separator: string): string {
  const minutes = Math.floor(Math.abs(seconds) / 60);
  const parts = [seconds < 0 ? "-" : "+", Math.floor(minutes / 60), separator, minutes % 60];
  return javaFormat("%s%02d%s%02d", ...parts);
}

function offsetAt(millis: number, timeZone: string | undefined): number {
  const fixed = OFFSET.exec(timeZone ?? "");
  const shown = fixed ??
    OFFSET.exec(partAt(millis, "timeZoneName", "en-US", { timeZone, timeZoneName: "longOffset" }));
  // An offset of zero is shown as a bare "GMT".
  const [, sign = "+", hours = 0, minutes = 0, seconds = 0] = shown ?? [];
  if (Number(hours) > 23 || Number(minutes) > 59) throw unknownZone(timeZone!);
  return (sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function partAt(
  millis: number,
  type: string,
  locale: string,
  options: Intl.DateTimeFormatOptions,
): string {
  return intlFormat(locale, options).formatToParts(millis).find((part) => part.type === type)!
    .value;
}

function intlFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const known = (formats ??= new Map()).get(key);
  if (known) return known;
  try {
    const format = new Intl.DateTimeFormat([locale, "en-US"], { ...options, calendar: "gregory" });
    return remember(formats, 64, key, format);
  } catch {
    throw unknownZone(String(options.timeZone));
  }
}

function unknownZone(timeZone: string): RangeError {
  return new RangeError(
    `Cannot use ${quote(timeZone)} as timeZone: expected an IANA name or an offset`,
  );
}
