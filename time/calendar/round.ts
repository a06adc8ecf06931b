import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { ceilingInstant, type DateField, floorInstant, spanAt } from "./_boundary.ts";
import { toDate, toLocal, zoneOf } from "./_local.ts";

/** The field for half a month: the 1st to the 15th, or the 16th to the end. */
export const SEMI_MONTH = "semiMonth";

/**
 * Returns the start of the local year, month, day or other `field` that holds `date`. Where clocks
 * skip that time, it is the instant at which they jump.
 *
 * @throws {RangeError} If the date, field or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { truncate } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-07-03T11:46+05:30");
 * const result = truncate(date, "day", { timeZone: "Asia/Kolkata" });
 * assertEquals(result, new Date("2024-07-03T00:00+05:30"));
 * ```
 */
export function truncate(date: DateInput, field: DateField, options?: TimeZoneOptions): Date {
  const millis = toEpochMillis(date);
  return toDate(floorInstant(zoneOf(options), millis, field));
}

/**
 * Returns the start of the next local year, month, day or other `field`. A date that is already at
 * such a start stays there.
 *
 * @throws {RangeError} If the date, field or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { ceiling } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-07-03T11:46+05:30");
 * const result = ceiling(date, "month", { timeZone: "Asia/Kolkata" });
 * assertEquals(result, new Date("2024-08-01T00:00+05:30"));
 * ```
 */
export function ceiling(date: DateInput, field: DateField, options?: TimeZoneOptions): Date {
  const millis = toEpochMillis(date);
  return toDate(ceilingInstant(zoneOf(options), millis, field));
}

/**
 * Returns {@linkcode truncate} in the first half of the `field` and {@linkcode ceiling} in the
 * second. Halves go by the wall clock: a day rounds up from noon, a year from 1 July, a month once
 * half its days (rounded up) are over, and a semi-month from the 9th and the 24th.
 *
 * @throws {RangeError} If the date, field or zone is invalid, or no `Date` can hold the result.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { round } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-07-03T11:46+05:30");
 * const result = round(date, "hour", { timeZone: "Asia/Kolkata" });
 * assertEquals(result, new Date("2024-07-03T12:00+05:30"));
 * ```
 */
export function round(date: DateInput, field: DateField, options?: TimeZoneOptions): Date {
  const millis = toEpochMillis(date);
  const zone = zoneOf(options);
  const local = toLocal(zone, millis);
  const findBoundary = local < spanAt(local, field).middle ? floorInstant : ceilingInstant;
  return toDate(findBoundary(zone, millis, field));
}
