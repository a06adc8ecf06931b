import { choose } from "../_choice.ts";
import { daysFromMillis, MILLIS_PER_DAY, weekdayFromDays } from "../_civil.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { GRIDS, instantOfStart } from "./_boundary.ts";
import { toDate, toLocal, zoneOf } from "./_local.ts";

/** Which days around a date {@linkcode iterator} lists. The `RANGE_` constants describe each. */
export type DateRangeStyle =
  | "weekSunday"
  | "weekMonday"
  | "weekRelative"
  | "weekCenter"
  | "monthSunday"
  | "monthMonday";

/** The week that holds the date, from Sunday to Saturday. */
export const RANGE_WEEK_SUNDAY = "weekSunday";
/** The week that holds the date, from Monday to Sunday. */
export const RANGE_WEEK_MONDAY = "weekMonday";
/** The date and the six days after it. */
export const RANGE_WEEK_RELATIVE = "weekRelative";
/** The date and three days on either side. */
export const RANGE_WEEK_CENTER = "weekCenter";
/** The month that holds the date, filled out to whole weeks from Sunday to Saturday. */
export const RANGE_MONTH_SUNDAY = "monthSunday";
/** The month that holds the date, filled out to whole weeks from Monday to Sunday. */
export const RANGE_MONTH_MONDAY = "monthMonday";

const MONDAY = 1;
const SUNDAY = 7;

/** What each style covers, and the weekday on which its weeks start, given that of the date. */
const STYLES: Record<DateRangeStyle, ["day" | "month", (weekday: number) => number]> = {
  weekSunday: ["day", () => SUNDAY],
  weekMonday: ["day", () => MONDAY],
  weekRelative: ["day", (weekday) => weekday],
  weekCenter: ["day", (weekday) => weekday - 3],
  monthSunday: ["month", () => SUNDAY],
  monthMonday: ["month", () => MONDAY],
};

/**
 * Returns the start of each local day in the week or month around `focus`: the cells of a calendar
 * page. A day that the zone skipped is left out.
 *
 * @throws {RangeError} If the date, style or zone is invalid, or no `Date` can hold a day. It comes
 * from this call, not from the iteration.
 * @throws {TypeError} If the date is absent.
 *
 * @example
 * ```ts
 * import { iterator } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const focus = new Date("2024-07-03T12:00Z");
 * const days = [...iterator(focus, "weekMonday", { timeZone: "UTC" })];
 * assertEquals(days.map((day) => day.getUTCDate()), [1, 2, 3, 4, 5, 6, 7]);
 * ```
 */
export function iterator(
  focus: DateInput,
  rangeStyle: DateRangeStyle,
  options?: TimeZoneOptions,
): IterableIterator<Date> {
  const zone = zoneOf(options);
  const local = toLocal(zone, toEpochMillis(focus));
  const [field, firstWeekday] = choose(STYLES, rangeStyle, "range style");
  const { start, end } = GRIDS[field](local);
  const weekday = weekdayFromDays(daysFromMillis(start));
  const first = start - (weekday - firstWeekday(weekday) + 7) % 7 * MILLIS_PER_DAY;
  const count = Math.ceil((end - first) / (7 * MILLIS_PER_DAY)) * 7;
  const dates: Date[] = [];
  for (let i = 0; i < count; i++) {
    const midnight = first + i * MILLIS_PER_DAY;
    // Of two midnights, the day starts with the first.
    const earlier = midnight - zone.offsetAt(midnight - MILLIS_PER_DAY);
    const millis = toLocal(zone, earlier) === midnight ? earlier : instantOfStart(zone, midnight);
    if (toLocal(zone, millis) < midnight + MILLIS_PER_DAY) dates.push(toDate(millis));
  }
  return dates.values();
}
