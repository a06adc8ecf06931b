import { checkInteger } from "../../internal/checks.ts";
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
  monthOf,
  yearOf,
} from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { floorMod, MAX_YEAR, toDate, toLocal, zoneOf } from "./_local.ts";

/** One field of a local time. */
interface Field {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  get(local: number): number;
  /** Returns the local time with the field set to `value`. Surplus days run into the next month. */
  set(local: number, value: number): number;
}

/** Describes the year, month or day, which is at `index` of a date's parts. */
function dateField(name: string, min: number, max: number, index: number): Field {
  return {
    name,
    min,
    max,
    get: (local) => dateParts(local)[index],
    set(local: number, value: number): number {
      const parts = dateParts(local);
      parts[index] = value;
      const [yearOfEra, month, day, isBC] = parts;
      const days = daysFromCivil(isBC ? 1 - yearOfEra : yearOfEra, month + 1, day);
      return days * MILLIS_PER_DAY + floorMod(local, MILLIS_PER_DAY);
    },
  };
}

/** Returns the year of the era, the month from 0, the day, and 1 for BC, as `Calendar` has them. */
function dateParts(local: number): number[] {
  const civil = civilFromDays(daysFromMillis(local));
  const year = yearOf(civil);
  return [year > 0 ? year : 1 - year, monthOf(civil) - 1, dayOf(civil), year > 0 ? 0 : 1];
}

function clockField(name: string, max: number, unit: number): Field {
  const get = (local: number): number => floorMod(Math.floor(local / unit), max + 1);
  return { name, min: 0, max, get, set: (local, value) => local + (value - get(local)) * unit };
}

const YEAR = /* @__PURE__ */ dateField("year", 1, MAX_YEAR, 0);
const MONTH = /* @__PURE__ */ dateField("month", 0, 11, 1);
const DAY = /* @__PURE__ */ dateField("day", 1, 31, 2);
const HOUR = /* @__PURE__ */ clockField("hour", 23, MILLIS_PER_HOUR);
const MINUTE = /* @__PURE__ */ clockField("minute", 59, MILLIS_PER_MINUTE);
const SECOND = /* @__PURE__ */ clockField("second", 59, MILLIS_PER_SECOND);
const MILLISECOND = /* @__PURE__ */ clockField("millisecond", 999, 1);

/**
 * Returns a copy of `date` with another local year, from 1, within its era (AD or BC).
 * 29 February becomes 1 March in a common year.
 * A skipped time moves forward, and a repeated time is its later occurrence.
 *
 * @throws {RangeError} If the date or zone is invalid, if `amount` is out of range, or if the
 * result would not keep it because that day or time does not exist.
 * @throws {TypeError} If the date is absent.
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
 * Returns a copy of `date` with another local month, from 0 for January to 11, although
 * `getFields` and `fromFields` count months from 1.
 * A skipped time moves forward, and a repeated time is its later occurrence.
 *
 * @throws {RangeError} If the date or zone is invalid, if `amount` is out of range, or if the
 * result would not keep it because that day or time does not exist.
 * @throws {TypeError} If the date is absent.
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
 * Returns a copy of `date` with another local day of the month, from 1.
 * A skipped time moves forward, and a repeated time is its later occurrence.
 *
 * @throws {RangeError} If the date or zone is invalid, if `amount` is out of range, or if the
 * result would not keep it because that day or time does not exist.
 * @throws {TypeError} If the date is absent.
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
 * Returns a copy of `date` with another local hour, from 0 to 23.
 * A skipped time moves forward, and a repeated time is its later occurrence.
 *
 * @throws {RangeError} If the date or zone is invalid, if `amount` is out of range, or if the
 * result would not keep it because that day or time does not exist.
 * @throws {TypeError} If the date is absent.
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
 * Returns a copy of `date` with another local minute, from 0 to 59.
 * A skipped time moves forward, and a repeated time is its later occurrence.
 *
 * @throws {RangeError} If the date or zone is invalid, if `amount` is out of range, or if the
 * result would not keep it because that day or time does not exist.
 * @throws {TypeError} If the date is absent.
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
 * Returns a copy of `date` with another local second, from 0 to 59.
 * A skipped time moves forward, and a repeated time is its later occurrence.
 *
 * @throws {RangeError} If the date or zone is invalid, if `amount` is out of range, or if the
 * result would not keep it because that day or time does not exist.
 * @throws {TypeError} If the date is absent.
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
 * Returns a copy of `date` with another local millisecond, from 0 to 999.
 * A skipped time moves forward, and a repeated time is its later occurrence.
 *
 * @throws {RangeError} If the date or zone is invalid, if `amount` is out of range, or if the
 * result would not keep it because that day or time does not exist.
 * @throws {TypeError} If the date is absent.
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
  const zone = zoneOf(options);
  checkInteger(value, name);
  if (value < min || value > max) throw cannotSet(name, value, `expected ${min} to ${max}`);
  const local = field.set(toLocal(zone, millis), value);
  if (field.get(local) !== value) {
    const day = field === DAY ? value : DAY.get(toLocal(zone, millis));
    throw cannotSet(name, value, `the month has no day ${day}`);
  }
  const result = zone.toEpoch(local);
  if (field.get(toLocal(zone, result)) !== value) {
    throw cannotSet(name, value, `clocks in ${zone.id} skip that time`);
  }
  return toDate(result);
}

function cannotSet(name: string, value: number, cause: string): RangeError {
  return new RangeError(`Cannot set the ${name} to ${value}: ${cause}`);
}
