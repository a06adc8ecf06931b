import { checkInteger } from "../../internal/checks.ts";
import {
  daysFromMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
} from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { MAX_YEAR, outOfRange, toDate, toLocal, zoneOf } from "./_local.ts";
import { daysToLaterMonth } from "./_months.ts";

/**
 * Returns the same local time `amount` years later, or earlier if it is negative. 29 February
 * becomes the 28th in a common year. Clock changes are handled as in {@linkcode addMonths}.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addYears } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-02-29T12:00Z");
 * const result = addYears(date, 1, { timeZone: "UTC" });
 * assertEquals(result, new Date("2025-02-28T12:00Z"));
 * ```
 */
export function addYears(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftMonths(date, amount, 12, options);
}

/**
 * Returns the same local time `amount` months later, or earlier if it is negative. A day that the
 * month lacks becomes its last. A skipped time moves forward, and a repeated time is its later
 * occurrence.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addMonths } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-31T09:00+01:00");
 * const result = addMonths(date, 3, { timeZone: "Europe/Berlin" });
 * assertEquals(result, new Date("2024-04-30T09:00+02:00"));
 * ```
 */
export function addMonths(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftMonths(date, amount, 1, options);
}

/**
 * Returns the same local time `amount` weeks later, or earlier if it is negative. Clock changes are
 * handled as in {@linkcode addDays}.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addWeeks } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-03T12:00Z");
 * const result = addWeeks(date, -1, { timeZone: "UTC" });
 * assertEquals(result, new Date("2023-12-27T12:00Z"));
 * ```
 */
export function addWeeks(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftDays(date, amount, 7, options);
}

/**
 * Returns the same local time `amount` days later, or earlier if it is negative, so a day may last
 * 23 or 25 hours. A repeated time is the occurrence with the offset of `date`. A skipped time moves
 * by the length of the gap: back if `date` has the offset from before the gap and the day stays the
 * same, and otherwise forward.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addDays } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-03-30T09:00+01:00");
 * const result = addDays(date, 1, { timeZone: "Europe/Berlin" });
 * assertEquals(result, new Date("2024-03-31T09:00+02:00"));
 * ```
 */
export function addDays(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftDays(date, amount, 1, options);
}

/**
 * Returns the instant `amount` elapsed hours later, or earlier if it is negative. The result is the
 * same in every zone.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addHours } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-01T00:00Z");
 * const result = addHours(date, 2);
 * assertEquals(result, new Date("2024-01-01T02:00Z"));
 * ```
 */
export function addHours(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftInstant(date, amount, MILLIS_PER_HOUR, options);
}

/**
 * Returns the instant `amount` elapsed minutes later, or earlier if it is negative. The result is
 * the same in every zone.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addMinutes } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-01T00:00Z");
 * const result = addMinutes(date, 2);
 * assertEquals(result, new Date("2024-01-01T00:02Z"));
 * ```
 */
export function addMinutes(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftInstant(date, amount, MILLIS_PER_MINUTE, options);
}

/**
 * Returns the instant `amount` elapsed seconds later, or earlier if it is negative. The result is
 * the same in every zone.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addSeconds } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-01T00:00Z");
 * const result = addSeconds(date, 2);
 * assertEquals(result, new Date("2024-01-01T00:00:02Z"));
 * ```
 */
export function addSeconds(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftInstant(date, amount, MILLIS_PER_SECOND, options);
}

/**
 * Returns the instant `amount` elapsed milliseconds later, or earlier if it is negative. The result
 * is the same in every zone.
 *
 * @throws {RangeError} If the date, amount or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { addMilliseconds } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-01-01T00:00Z");
 * const result = addMilliseconds(date, 2);
 * assertEquals(result, new Date("2024-01-01T00:00:00.002Z"));
 * ```
 */
export function addMilliseconds(date: DateInput, amount: number, options?: TimeZoneOptions): Date {
  return shiftInstant(date, amount, 1, options);
}

function shiftMonths(
  date: DateInput,
  amount: number,
  unit: number,
  options: TimeZoneOptions | undefined,
): Date {
  const millis = toEpochMillis(date);
  const zone = zoneOf(options);
  checkInteger(amount, "amount");
  // Going through local time would move the first of two repeated times to the second.
  if (amount === 0) return new Date(millis);
  if (Math.abs(amount * unit) > 24 * MAX_YEAR) throw outOfRange();
  const local = millis + zone.offsetAt(millis);
  const days = daysToLaterMonth(daysFromMillis(local), amount * unit);
  return toDate(zone.toEpoch(local + days * MILLIS_PER_DAY));
}

function shiftDays(
  date: DateInput,
  amount: number,
  unit: number,
  options: TimeZoneOptions | undefined,
): Date {
  const millis = toEpochMillis(date);
  const zone = zoneOf(options);
  checkInteger(amount, "amount");
  if (Math.abs(amount * unit) > 2 * MAX_YEAR * 366) throw outOfRange();
  const offset = zone.offsetAt(millis);
  const elapsed = millis + amount * unit * MILLIS_PER_DAY;
  const local = elapsed + offset;
  const corrected = local - zone.offsetAt(elapsed);
  // Correcting for a new offset can cross a gap at midnight, and then the day matters more.
  const keepsDay = daysFromMillis(toLocal(zone, corrected)) === daysFromMillis(local);
  return toDate(keepsDay ? corrected : elapsed);
}

function shiftInstant(
  date: DateInput,
  amount: number,
  unit: number,
  options: TimeZoneOptions | undefined,
): Date {
  const millis = toEpochMillis(date);
  // The zone has no effect, but a misspelled one should not pass here and fail in `addDays`.
  if (options !== undefined) zoneOf(options);
  checkInteger(amount, "amount");
  // Two halves, because the whole distance between two dates can be too large to be exact.
  const half = Math.trunc(amount / 2);
  return toDate(millis + half * unit + (amount - half) * unit);
}
