import { type DateInput, toEpochMillis } from "../date_input.ts";
import { ceilingInstant, type DateField, type DateUnit, floorInstant } from "./_boundary.ts";
import { gridOf, type RoundingOptions } from "./_grid.ts";
import { toDate, toLocal, zoneOf } from "./_local.ts";

/** The field for half a month: the 1st to the 15th, or the 16th to the end. */
export const SEMI_MONTH = "semiMonth";

/**
 * Returns the start of the local year, month, day or other `field` that holds `date`. Where clocks
 * skip that time, it is the instant at which they jump.
 *
 * @throws {RangeError} If the date, field or an option is invalid, or no `Date` can hold the
 * result.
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
 * const monday = truncate(date, "week", { timeZone: "Asia/Kolkata", locale: "en-GB" });
 * assertEquals(monday, new Date("2024-07-01T00:00+05:30"));
 * ```
 */
export function truncate(
  date: DateInput,
  field: DateField | DateUnit,
  options?: RoundingOptions,
): Date {
  const millis = toEpochMillis(date);
  return toDate(floorInstant(zoneOf(options), millis, gridOf(field, options)));
}

/**
 * Returns the start of the next local year, month, day or other `field`. A date that is already at
 * such a start stays there.
 *
 * @throws {RangeError} If the date, field or an option is invalid, or no `Date` can hold the
 * result.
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
export function ceiling(
  date: DateInput,
  field: DateField | DateUnit,
  options?: RoundingOptions,
): Date {
  const millis = toEpochMillis(date);
  return toDate(ceilingInstant(zoneOf(options), millis, gridOf(field, options)));
}

/**
 * Returns {@linkcode truncate} in the first half of the `field` and {@linkcode ceiling} in the
 * second. Halves go by the wall clock: a day rounds up from noon, a week from noon of its fourth
 * day, a year from 1 July, a month or a quarter once half its days (rounded up) are over, and a
 * semi-month from the 9th and the 24th.
 *
 * @throws {RangeError} If the date, field or an option is invalid, or no `Date` can hold the
 * result.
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
 * const slot = round(date, "minute", { timeZone: "Asia/Kolkata", increment: 15 });
 * assertEquals(slot, new Date("2024-07-03T11:45+05:30"));
 * ```
 */
export function round(
  date: DateInput,
  field: DateField | DateUnit,
  options?: RoundingOptions,
): Date {
  const millis = toEpochMillis(date);
  const zone = zoneOf(options);
  const grid = gridOf(field, options);
  const local = toLocal(zone, millis);
  const findBoundary = local < grid(local).middle ? floorInstant : ceilingInstant;
  return toDate(findBoundary(zone, millis, grid));
}
