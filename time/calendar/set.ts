import { checkInteger } from "../../internal/checks.ts";
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  daysInMonth,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
  monthOf,
  yearOf,
} from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { getZone } from "../zone/zone.ts";
import { floorMod, MAX_YEAR, toDate, toLocal } from "./_local.ts";

/** One field of a local time. */
interface Field {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** Returns the local time with the field set to `value`. */
  replace(local: number, value: number): number;
}

function dateField(
  name: string,
  min: number,
  max: number,
  change: (value: number, year: number, month: number, day: number) => number[],
): Field {
  function replace(local: number, value: number): number {
    const civil = civilFromDays(daysFromMillis(local));
    const [year, month, day] = change(value, yearOf(civil), monthOf(civil), dayOf(civil));
    const length = daysInMonth(year, month);
    if (day > length) {
      const yearMonth = `${year}-${String(month).padStart(2, "0")}`;
      throw cannotSet(name, value, `${yearMonth} has ${length} days, so no day ${day}`);
    }
    return daysFromCivil(year, month, day) * MILLIS_PER_DAY + floorMod(local, MILLIS_PER_DAY);
  }
  return { name, min, max, replace };
}

function clockField(name: string, max: number, unit: number): Field {
  function replace(local: number, value: number): number {
    return local + (value - floorMod(Math.floor(local / unit), max + 1)) * unit;
  }
  return { name, min: 0, max, replace };
}

// As in Java, a year counts within the era of the date.
const YEAR = /* @__PURE__ */ dateField(
  "year",
  1,
  MAX_YEAR,
  (value, year, month, day) => [year > 0 ? value : 1 - value, month, day],
);
const MONTH = /* @__PURE__ */ dateField(
  "month",
  0,
  11,
  (value, year, _, day) => [year, value + 1, day],
);
const DAY = /* @__PURE__ */ dateField("day", 1, 31, (value, year, month) => [year, month, value]);
const HOUR = /* @__PURE__ */ clockField("hour", 23, MILLIS_PER_HOUR);
const MINUTE = /* @__PURE__ */ clockField("minute", 59, MILLIS_PER_MINUTE);
const SECOND = /* @__PURE__ */ clockField("second", 59, MILLIS_PER_SECOND);
const MILLISECOND = /* @__PURE__ */ clockField("millisecond", 999, 1);

/**
 * Returns a copy of `date` with another local year, from 1, within its era (AD or BC). A repeated
 * time is its later occurrence.
 *
 * An absent date is a `TypeError`. Nothing rolls over: a value out of range, or a date or time that
 * does not exist in the zone, is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setYears } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-15T10:20+09:00");
 * const result = setYears(date, 1999, { timeZone: "Asia/Tokyo" });
 * assertEquals(result, new Date("1999-01-15T10:20+09:00"));
 * ```
 */
export function setYears(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return set(date, YEAR, amount, options);
}

/**
 * Returns a copy of `date` with another local month, from 0 for January to 11. A repeated time is
 * its later occurrence.
 *
 * An absent date is a `TypeError`. Nothing rolls over: a value out of range, or a date or time that
 * does not exist in the zone, is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setMonths } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-15T10:20+09:00");
 * const result = setMonths(date, 11, { timeZone: "Asia/Tokyo" });
 * assertEquals(result, new Date("2024-12-15T10:20+09:00"));
 * ```
 */
export function setMonths(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return set(date, MONTH, amount, options);
}

/**
 * Returns a copy of `date` with another local day of the month, from 1. A repeated time is its
 * later occurrence.
 *
 * An absent date is a `TypeError`. Nothing rolls over: a value out of range, or a date or time that
 * does not exist in the zone, is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setDays } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-15T10:20+09:00");
 * const result = setDays(date, 31, { timeZone: "Asia/Tokyo" });
 * assertEquals(result, new Date("2024-01-31T10:20+09:00"));
 * ```
 */
export function setDays(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return set(date, DAY, amount, options);
}

/**
 * Returns a copy of `date` with another local hour, from 0 to 23. A repeated time is its later
 * occurrence.
 *
 * An absent date is a `TypeError`. Nothing rolls over: a value out of range, or a date or time that
 * does not exist in the zone, is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setHours } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-15T10:20+09:00");
 * const result = setHours(date, 23, { timeZone: "Asia/Tokyo" });
 * assertEquals(result, new Date("2024-01-15T23:20+09:00"));
 * ```
 */
export function setHours(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return set(date, HOUR, amount, options);
}

/**
 * Returns a copy of `date` with another local minute, from 0 to 59. A repeated time is its later
 * occurrence.
 *
 * An absent date is a `TypeError`. Nothing rolls over: a value out of range, or a date or time that
 * does not exist in the zone, is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setMinutes } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-15T10:20+09:00");
 * const result = setMinutes(date, 5, { timeZone: "Asia/Tokyo" });
 * assertEquals(result, new Date("2024-01-15T10:05+09:00"));
 * ```
 */
export function setMinutes(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return set(date, MINUTE, amount, options);
}

/**
 * Returns a copy of `date` with another local second, from 0 to 59. A repeated time is its later
 * occurrence.
 *
 * An absent date is a `TypeError`. Nothing rolls over: a value out of range, or a date or time that
 * does not exist in the zone, is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setSeconds } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-15T10:20+09:00");
 * const result = setSeconds(date, 5, { timeZone: "Asia/Tokyo" });
 * assertEquals(result, new Date("2024-01-15T10:20:05+09:00"));
 * ```
 */
export function setSeconds(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return set(date, SECOND, amount, options);
}

/**
 * Returns a copy of `date` with another local millisecond, from 0 to 999. A repeated time is its
 * later occurrence.
 *
 * An absent date is a `TypeError`. Nothing rolls over: a value out of range, or a date or time that
 * does not exist in the zone, is a `RangeError`.
 *
 * @example
 * ```ts
 * import { setMilliseconds } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-15T10:20+09:00");
 * const result = setMilliseconds(date, 5, { timeZone: "Asia/Tokyo" });
 * assertEquals(result, new Date("2024-01-15T10:20:00.005+09:00"));
 * ```
 */
export function setMilliseconds(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return set(date, MILLISECOND, amount, options);
}

function set(
  date: DateInput,
  field: Field,
  value: number,
  options: TimeZoneOptions | undefined,
): Date {
  const { name, min, max } = field;
  const millis = toEpochMillis(date);
  const zone = getZone(options?.timeZone);
  checkInteger(value, name);
  if (value < min || value > max) throw cannotSet(name, value, `expected ${min} to ${max}`);
  const local = field.replace(toLocal(zone, millis), value);
  const result = zone.toEpoch(local);
  if (toLocal(zone, result) !== local) {
    throw cannotSet(name, value, `clocks in ${zone.id} skip that time`);
  }
  return toDate(result);
}

function cannotSet(name: string, value: number, cause: string): RangeError {
  return new RangeError(`Cannot set the ${name} to ${value}: ${cause}`);
}
