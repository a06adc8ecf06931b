/**
 * The `%t` conversions.
 *
 * @module
 */
import { javaFormat, type Specifier } from "../../internal/java_format.ts";
import { isDate } from "../../internal/kind.ts";
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import { intlFormat, partReader } from "../../internal/locale/intl.ts";
import { memo } from "../../internal/locale/memo.ts";
import { MAX_EPOCH_MILLIS, MILLIS_PER_DAY, MILLIS_PER_MINUTE } from "../../internal/millis.ts";
import { getDaylight, zoneNames } from "../../internal/zone/names.ts";
import { getZone, type Zone } from "../../internal/zone/zone.ts";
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
  zone: Zone;
  /** In milliseconds. */
  offset: number;
  /** Its UTC fields are those of the clock. */
  clock: Date;
}

/** The letters that may follow `%t`. */
export const DATE_FIELDS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";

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
  j: [3, ({ clock }) => (clock.getTime() - new Date(clock).setUTCMonth(0, 1)) / MILLIS_PER_DAY + 1],
  m: [2, ({ clock }) => clock.getUTCMonth() + 1],
  d: [2, ({ clock }) => clock.getUTCDate()],
  e: [1, ({ clock }) => clock.getUTCDate()],
};

/** Writes `%t` for a `Date`, epoch milliseconds or an object with `epochMilliseconds`. */
export function writeDate({ suffix, fail }: Specifier, value: unknown, setting: Setting): string {
  const millis = millisOf(value);
  // A day short of what a `Date` holds, so that any offset can be added.
  const isInRange = Math.abs(millis) <= MAX_EPOCH_MILLIS - MILLIS_PER_DAY;
  if (!Number.isInteger(millis) || !isInRange) fail("expected a valid date");
  const zone = getZone(setting.timeZone);
  const offset = zone.offsetAt(millis);
  const moment = { millis, zone, offset, clock: new Date(millis + offset) };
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
  const { locale } = setting;
  const { millis, zone, offset, clock } = moment;
  const name = (type: Intl.DateTimeFormatPartTypes, options: Intl.DateTimeFormatOptions): string =>
    memo(["%t", letter, locale], () => partReader(locale, type, options))(clock.getTime());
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
      return setting.localize(writeOffset(offset));
    case "Z":
      return zoneNames(zone, locale, "short")[getDaylight(zone).nameAt(millis, offset)].name;
  }
  const month = letter === "B" ? "long" : "short";
  // Java has the form that goes with a day. Where that is only a number, it has the full name.
  const inDate = name("month", { month, day: "numeric" });
  return NUMBER().test(inDate)
    ? memo(["%t month", month, locale], () => intlFormat(locale, { month })).format(clock)
    : inDate;
}

function yearOfEra(clock: Date): number {
  const year = clock.getUTCFullYear();
  return year > 0 ? year : 1 - year;
}

function writeOffset(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / MILLIS_PER_MINUTE);
  return javaFormat("%s%02d%02d", offset < 0 ? "-" : "+", Math.floor(minutes / 60), minutes % 60);
}
