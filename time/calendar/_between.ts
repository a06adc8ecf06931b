import { unknownChoice } from "../_choice.ts";
import {
  civilFromDays,
  dayOf,
  daysFromMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
  monthOf,
  yearOf,
} from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import type { DateUnit } from "./_boundary.ts";
import { floorMod, toLocal, zoneOf } from "./_local.ts";

// deno-fmt-ignore
const UNITS: readonly DateUnit[] = [
  "year", "quarter", "month", "week", "day", "hour", "minute", "second", "millisecond",
];

/**
 * Returns the whole units from `start` to `end`, as Java's `ChronoUnit.between` does in a zone. It
 * is negative if `end` comes first. Days and longer units go by the wall clock, so noon to noon is
 * one day across a change of clocks; hours and shorter ones are elapsed time. A month is whole once
 * the day and time of `start` come round, so 31 January to 29 February is 0 months.
 *
 * @throws {RangeError} If a date, the unit or the zone is invalid, or the count is 2^53 or more.
 * @throws {TypeError} If a date is absent.
 *
 * @example
 * ```ts
 * import { unitsBetween } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const start = new Date("2024-03-30T12:00+01:00");
 * const end = new Date("2024-03-31T12:00+02:00");
 * assertEquals(unitsBetween(start, end, "day", { timeZone: "Europe/Berlin" }), 1);
 * assertEquals(unitsBetween(end, start, "hour"), -23);
 * ```
 */
export function unitsBetween(
  start: DateInput,
  end: DateInput,
  unit: DateUnit,
  options?: TimeZoneOptions,
): number {
  const from = toEpochMillis(start);
  const to = toEpochMillis(end);
  const zone = zoneOf(options);
  switch (unit) {
    case "year":
      return (monthsBetween(toLocal(zone, from), toLocal(zone, to)) / 12) | 0;
    case "quarter":
      return (monthsBetween(toLocal(zone, from), toLocal(zone, to)) / 3) | 0;
    case "month":
      return monthsBetween(toLocal(zone, from), toLocal(zone, to));
    case "week":
      return stepsBetween(toLocal(zone, from), toLocal(zone, to), 7 * MILLIS_PER_DAY);
    case "day":
      return stepsBetween(toLocal(zone, from), toLocal(zone, to), MILLIS_PER_DAY);
    case "hour":
      return stepsBetween(from, to, MILLIS_PER_HOUR);
    case "minute":
      return stepsBetween(from, to, MILLIS_PER_MINUTE);
    case "second":
      return stepsBetween(from, to, MILLIS_PER_SECOND);
    case "millisecond":
      if (Number.isSafeInteger(to - from)) return stepsBetween(from, to, 1);
      throw new RangeError("Cannot count the milliseconds: a number is exact only below 2^53");
    default:
      throw unknownChoice(unit, "unit", UNITS);
  }
}

/** It divides before it subtracts, because the distance of two dates can be too large to be exact. */
function stepsBetween(from: number, to: number, length: number): number {
  const count = Math.floor(to / length) - Math.floor(from / length);
  return dropUnfinished(count, floorMod(to, length) - floorMod(from, length));
}

function monthsBetween(from: number, to: number): number {
  const firstDay = daysFromMillis(from);
  const first = civilFromDays(firstDay);
  const last = civilFromDays(firstDay + stepsBetween(from, to, MILLIS_PER_DAY));
  const count = (yearOf(last) - yearOf(first)) * 12 + monthOf(last) - monthOf(first);
  return dropUnfinished(count, dayOf(last) - dayOf(first));
}

/** Moves `count` one towards 0 if what remains beside it has the opposite sign. It is never -0. */
function dropUnfinished(count: number, remainder: number): number {
  if (count > 0) return remainder < 0 ? count - 1 : count;
  if (count < 0) return remainder > 0 ? count + 1 : count;
  return 0;
}
