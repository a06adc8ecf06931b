import { checkOptions } from "../../internal/options.ts";
import { getZone, type Zone } from "../../internal/zone/zone.ts";
import { daysFromMillis } from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { type DateField, type DateUnit, floorInstant } from "./_boundary.ts";
import { gridOf, type RoundingOptions } from "./_grid.ts";
import { toLocal, zoneOf } from "./_local.ts";

/** The zones in which two dates are read. */
export interface DateComparisonOptions extends TimeZoneOptions {
  /** The zone of the second date, like that of a second Java `Calendar`. The default is `timeZone`. */
  readonly otherTimeZone?: string | null | undefined;
}

/**
 * Returns whether two dates have the same local year, month and day.
 *
 * @throws {RangeError} If a date or a zone is invalid.
 * @throws {TypeError} If a date is absent.
 *
 * @example
 * ```ts
 * import { isSameDay } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const a = new Date("2024-07-03T01:00Z");
 * const b = new Date("2024-07-03T23:00Z");
 * assertEquals(isSameDay(a, b, { timeZone: "UTC" }), true);
 * assertEquals(isSameDay(a, b, { timeZone: "Europe/Berlin" }), false);
 * ```
 */
export function isSameDay(
  date: DateInput,
  other: DateInput,
  options?: DateComparisonOptions,
): boolean {
  return daysFromMillis(toLocal(zoneOf(options), toEpochMillis(date))) ===
    daysFromMillis(toLocal(otherZone(options), toEpochMillis(other)));
}

/**
 * Returns whether two dates are the same millisecond.
 *
 * @throws {RangeError} If a date is invalid.
 * @throws {TypeError} If a date is absent.
 *
 * @example
 * ```ts
 * import { isSameInstant } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSameInstant(new Date(5), { epochMilliseconds: 5 }), true);
 * ```
 */
export function isSameInstant(date: DateInput, other: DateInput): boolean {
  return toEpochMillis(date) === toEpochMillis(other);
}

/**
 * Returns whether wall clocks show the same date and time, to the millisecond, at two instants.
 *
 * @throws {RangeError} If a date or a zone is invalid.
 * @throws {TypeError} If a date is absent.
 *
 * @example
 * ```ts
 * import { isSameLocalTime } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const a = new Date("2024-07-03T09:00+09:00");
 * const b = new Date("2024-07-03T09:00+02:00");
 * const zones = { timeZone: "Asia/Tokyo", otherTimeZone: "Europe/Berlin" };
 * assertEquals(isSameLocalTime(a, b, zones), true);
 * ```
 */
export function isSameLocalTime(
  date: DateInput,
  other: DateInput,
  options?: DateComparisonOptions,
): boolean {
  return toLocal(zoneOf(options), toEpochMillis(date)) ===
    toLocal(otherZone(options), toEpochMillis(other));
}

/**
 * Returns -1, 0 or 1 as `date` is before, at or after `other` once both are truncated to `field`.
 *
 * @throws {RangeError} If a date, the field or an option is invalid.
 * @throws {TypeError} If a date is absent.
 *
 * @example
 * ```ts
 * import { truncatedCompareTo } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const a = new Date("2024-07-03T01:00Z");
 * const b = new Date("2024-07-03T23:00Z");
 * assertEquals(truncatedCompareTo(a, b, "day", { timeZone: "UTC" }), 0);
 * assertEquals(truncatedCompareTo(a, b, "hour", { timeZone: "UTC" }), -1);
 * ```
 */
export function truncatedCompareTo(
  date: DateInput,
  other: DateInput,
  field: DateField | DateUnit,
  options?: DateComparisonOptions & RoundingOptions,
): number {
  const grid = gridOf(field, options);
  const first = floorInstant(zoneOf(options), toEpochMillis(date), grid);
  const second = floorInstant(otherZone(options), toEpochMillis(other), grid);
  return first < second ? -1 : first > second ? 1 : 0;
}

/**
 * Returns whether two dates are the same instant once both are truncated to `field`.
 *
 * @throws {RangeError} If a date, the field or an option is invalid.
 * @throws {TypeError} If a date is absent.
 *
 * @example
 * ```ts
 * import { truncatedEquals } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const a = new Date("2024-07-03T01:00Z");
 * const b = new Date("2024-07-03T23:00Z");
 * assertEquals(truncatedEquals(a, b, "month", { timeZone: "UTC" }), true);
 * ```
 */
export function truncatedEquals(
  date: DateInput,
  other: DateInput,
  field: DateField | DateUnit,
  options?: DateComparisonOptions & RoundingOptions,
): boolean {
  return truncatedCompareTo(date, other, field, options) === 0;
}

function otherZone(options: DateComparisonOptions | undefined): Zone {
  const { otherTimeZone, timeZone } = checkOptions(options, ["timeZone", "otherTimeZone"]);
  return getZone(otherTimeZone ?? timeZone);
}
