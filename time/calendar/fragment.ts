import { choose } from "../_choice.ts";
import {
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
} from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { GRIDS } from "./_boundary.ts";
import { toLocal, zoneOf } from "./_local.ts";

/** The unit within which the `getFragmentIn` functions count. */
export type DateFragment = "year" | "month" | "day" | "hour" | "minute" | "second" | "millisecond";

/** The number of the first day in each fragment: only years and months have numbered days. */
const FIRST_DAY: Record<DateFragment, number> = {
  year: 1,
  month: 1,
  day: 0,
  hour: 0,
  minute: 0,
  second: 0,
  millisecond: 0,
};

/**
 * Returns the local day of the `"year"` or of the `"month"`, counted from 1. Smaller fragments give
 * 0.
 *
 * @throws {RangeError} If the date, fragment or zone is invalid.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { getFragmentInDays } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-02-02T03:04:05.006Z");
 * assertEquals(getFragmentInDays(date, "year", { timeZone: "UTC" }), 33);
 * ```
 */
export function getFragmentInDays(
  date: DateInput,
  fragment: DateFragment,
  options?: TimeZoneOptions,
): number {
  return countIn(date, fragment, MILLIS_PER_DAY, options);
}

/**
 * Returns the whole hours since the start of the local year, month, day or other `fragment`. They
 * are read off the wall clock, so every day counts as 24 hours.
 *
 * @throws {RangeError} If the date, fragment or zone is invalid.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { getFragmentInHours } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-02-02T03:04:05.006Z");
 * assertEquals(getFragmentInHours(date, "month", { timeZone: "UTC" }), 27);
 * ```
 */
export function getFragmentInHours(
  date: DateInput,
  fragment: DateFragment,
  options?: TimeZoneOptions,
): number {
  return countIn(date, fragment, MILLIS_PER_HOUR, options);
}

/**
 * Returns the whole minutes since the start of the local year, month, day or other `fragment`. They
 * are read off the wall clock, so every day counts as 24 hours.
 *
 * @throws {RangeError} If the date, fragment or zone is invalid.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { getFragmentInMinutes } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-02-02T03:04:05.006Z");
 * assertEquals(getFragmentInMinutes(date, "day", { timeZone: "UTC" }), 184);
 * ```
 */
export function getFragmentInMinutes(
  date: DateInput,
  fragment: DateFragment,
  options?: TimeZoneOptions,
): number {
  return countIn(date, fragment, MILLIS_PER_MINUTE, options);
}

/**
 * Returns the whole seconds since the start of the local year, month, day or other `fragment`. They
 * are read off the wall clock, so every day counts as 24 hours.
 *
 * @throws {RangeError} If the date, fragment or zone is invalid.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { getFragmentInSeconds } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-02-02T03:04:05.006Z");
 * assertEquals(getFragmentInSeconds(date, "hour", { timeZone: "UTC" }), 245);
 * ```
 */
export function getFragmentInSeconds(
  date: DateInput,
  fragment: DateFragment,
  options?: TimeZoneOptions,
): number {
  return countIn(date, fragment, MILLIS_PER_SECOND, options);
}

/**
 * Returns the whole milliseconds since the start of the local year, month, day or other `fragment`.
 * They are read off the wall clock, so every day counts as 24 hours.
 *
 * @throws {RangeError} If the date, fragment or zone is invalid.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { getFragmentInMilliseconds } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = new Date("2024-02-02T03:04:05.006Z");
 * assertEquals(getFragmentInMilliseconds(date, "minute", { timeZone: "UTC" }), 5006);
 * ```
 */
export function getFragmentInMilliseconds(
  date: DateInput,
  fragment: DateFragment,
  options?: TimeZoneOptions,
): number {
  return countIn(date, fragment, 1, options);
}

function countIn(
  date: DateInput,
  fragment: DateFragment,
  unit: number,
  options: TimeZoneOptions | undefined,
): number {
  const local = toLocal(zoneOf(options), toEpochMillis(date));
  const firstDay = choose(FIRST_DAY, fragment, "fragment");
  const count = Math.floor((local - GRIDS[fragment](local).start) / unit);
  return unit === MILLIS_PER_DAY ? count + firstDay : count;
}
