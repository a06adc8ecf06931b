/**
 * Where `DateUtils` differs from Java. A rounding is excused only if the host's own offsets show
 * that our result is the right boundary and Java's is not.
 *
 * @module
 */
import { DateUtils } from "@commons-ts/lang/time";
import { CALENDAR, LAST_YEAR } from "../../recurring_rows.ts";
import type { Difference } from "../../suite.ts";
import {
  coversInZone,
  DAY,
  hostOffset,
  HOUR,
  otherZoneData,
  type ZoneMismatch,
} from "./_in_zone.ts";

const LENGTHS: Record<string, number> = {
  day: DAY,
  amPm: DAY / 2,
  hour: HOUR,
  minute: 60_000,
  second: 1000,
  millisecond: 1,
};

/** Judges results for one field in one zone. */
class Boundaries {
  readonly #zone: string;
  readonly #field: string;
  readonly #length: number;
  /** From 1 for Monday. */
  readonly #firstDay: number;

  constructor(zone: string, field: unknown, increment = 1, firstDay = 1) {
    this.#zone = zone;
    this.#field = field as string;
    this.#length = (LENGTHS[this.#field] ?? DAY) * increment;
    this.#firstDay = firstDay;
  }

  /** Returns the local time at which the field that holds an instant starts. */
  startAt(date: number): number {
    const start = new Date(Math.floor(this.#local(date) / this.#length) * this.#length);
    if (this.#field === "quarter") {
      return start.setUTCMonth(Math.floor(start.getUTCMonth() / 3) * 3, 1);
    }
    if (this.#field === "week") return +start - (start.getUTCDay() - this.#firstDay + 7) % 7 * DAY;
    if (this.#field === "year") return start.setUTCMonth(0, 1);
    if (this.#field === "month") return start.setUTCDate(1);
    if (this.#field === "semiMonth") return start.setUTCDate(start.getUTCDate() > 15 ? 16 : 1);
    return start.getTime();
  }

  /** Returns whether clocks read a start of the field at an instant, or jump over one. */
  isStart(date: number): boolean {
    return this.startAt(date) === this.#local(date) || this.startAt(date) > this.#local(date - 1);
  }

  isInSecondHalf(date: number): boolean {
    const local = new Date(this.#local(date));
    const elapsed = local.getTime() - this.startAt(date);
    if (this.#field === "year") return local.getUTCMonth() >= 6;
    if (this.#field === "semiMonth") return elapsed >= 8 * DAY;
    if (this.#field === "week") return elapsed >= 3.5 * DAY;
    if (this.#field in LENGTHS) return elapsed >= this.#length / 2;
    const end = new Date(this.startAt(date));
    end.setUTCMonth(end.getUTCMonth() + (this.#field === "quarter" ? 3 : 1));
    return elapsed >= Math.ceil((+end - this.startAt(date)) / DAY / 2) * DAY;
  }

  isTruncation(date: number, result: number): boolean {
    return result <= date && this.isStart(result) && this.startAt(result) === this.startAt(date);
  }

  isCeiling(date: number, result: number): boolean {
    if (this.isStart(date)) return result === date;
    const isSetBack = hostOffset(this.#zone, result) < hostOffset(this.#zone, date);
    const isNext = this.startAt(result - 1) === this.startAt(date) ||
      (isSetBack && result - date < 2 * HOUR && !this.#hasStartBetween(date, result));
    return result > date && this.isStart(result) && isNext;
  }

  /** Offsets are whole seconds, and so are the starts of fields. */
  #hasStartBetween(after: number, before: number): boolean {
    for (let date = before - 1000; date > after; date -= 1000) {
      if (this.isStart(date)) return true;
    }
    return false;
  }

  #local(date: number): number {
    return date + hostOffset(this.#zone, date);
  }
}

const ROUNDINGS = /^(truncate|round|ceiling)/;

/** Judges a rounding by the host's offsets. `rest` is a field, then any increment and first day. */
export function isRightRounding(
  { check, zone, dates, rest }: ZoneMismatch,
  result: unknown,
): boolean {
  if (check.startsWith("truncated")) {
    if (!Array.isArray(result) || result.length !== 3) return false;
    const [answer, first, second] = result;
    const [otherZone, field] = rest as string[];
    return answer === (check.includes("Equals") ? first === second : Math.sign(first - second)) &&
      new Boundaries(zone, field).isTruncation(dates[0], first) &&
      new Boundaries(otherZone, field).isTruncation(dates[1], second);
  }
  const boundaries = new Boundaries(zone, ...rest as [string, number?, number?]);
  const isUp = check.startsWith("round")
    ? boundaries.isInSecondHalf(dates[0])
    : check.startsWith("ceiling");
  return typeof result === "number" &&
    boundaries[isUp ? "isCeiling" : "isTruncation"](dates[0], result);
}

const OFF_BOUNDARY: Difference = {
  input: '`truncate` of 2017-10-15T10:00-02:00 to `"month"` in `America/Sao_Paulo`',
  java: "1 October, 01:00",
  ours: "1 October, 00:00",
  reason: "documented",
  test: "time/calendar/round_test.ts",
  covers: coversInZone((call) =>
    ROUNDINGS.test(call.check) && call.java !== "RangeError" && isRightRounding(call, call.ours) &&
    !isRightRounding(call, call.java)
  ),
};

const DRIFTING_DAYS: Difference = {
  input:
    "`iterator` over the week from 2012-10-21 in `America/Sao_Paulo`, whose first day starts at 01:00",
  java: "every day at 01:00",
  ours: "the other six at 00:00",
  why: "Each day is given by its start.",
  test: "time/calendar/iterator_test.ts",
  covers: coversInZone((call) =>
    call.check.startsWith("iterator") && call.java !== "RangeError" &&
    areRightDays(call, call.ours) && !areRightDays(call, call.java)
  ),
};

function areRightDays(
  { zone, dates: [focus], rest: [style] }: ZoneMismatch,
  dates: unknown,
): boolean {
  const days = new Boundaries(zone, "day");
  const expected = localDays(days.startAt(focus), style as string)
    // A skipped day has no noon.
    .filter((day) =>
      [-DAY, DAY].some((side) => days.startAt(day + DAY / 2 - hostOffset(zone, day + side)) === day)
    );
  return Array.isArray(dates) && dates.length === expected.length &&
    dates.every((date, i) =>
      days.startAt(date) === expected[i] && days.startAt(date - 1) < expected[i]
    );
}

/** Lists the local midnights that a range style documents. */
function localDays(focus: number, style: string): number[] {
  const at = (day: number): Date => new Date(day);
  if (/RELATIVE|CENTER/.test(style)) {
    return [0, 1, 2, 3, 4, 5, 6].map((i) => focus + (style.endsWith("CENTER") ? i - 3 : i) * DAY);
  }
  const isMonth = style.includes("MONTH");
  const weekStart = style.endsWith("SUNDAY") ? 0 : 1;
  let day = isMonth ? at(focus).setUTCDate(1) : focus;
  const last = isMonth ? at(focus).setUTCMonth(at(focus).getUTCMonth() + 1, 0) : focus;
  while (at(day).getUTCDay() !== weekStart) day -= DAY;
  const days = [];
  for (; day <= last || at(day).getUTCDay() !== weekStart; day += DAY) days.push(day);
  return days;
}

/** Judges our result by the host's offsets, and by what the same local times give in UTC. */
function fitsHost(call: ZoneMismatch): boolean {
  const { check, zone, dates, rest, java, ours } = call;
  const [name] = check.split(/[( ]/);
  const hasNoZone = /^add(Hours|Minutes|Seconds|Milliseconds)|^isSameInstant/.test(name);
  if (hasNoZone || java === "RangeError" && !name.startsWith("set")) return ours === java;
  if (ROUNDINGS.test(name)) return isRightRounding(call, ours);
  if (name === "iterator") return areRightDays(call, ours);
  const local = dates[0] + hostOffset(zone, dates[0]);
  const second = name.startsWith("isSame")
    ? dates[1] + hostOffset(rest[0] as string, dates[1])
    : rest[0];
  let expected: unknown;
  try {
    expected = Reflect.get(DateUtils, name)(local, second, { timeZone: "UTC" });
  } catch {
    return ours === "RangeError";
  }
  if (!(expected instanceof Date)) return ours === expected;
  const time = expected.getTime();
  const instants = [-DAY, DAY].map((side) => time - hostOffset(zone, time + side));
  const existing = instants.filter((instant) => instant + hostOffset(zone, instant) === time);
  const isSkipped = existing.length === 0;
  if (ours === "RangeError") return isSkipped && name.startsWith("set");
  // Adding days goes by the offset of the start, so it can miss a time just after a gap.
  return (isSkipped || /^add(Days|Weeks)/.test(name) ? instants : existing).includes(
    ours as number,
  );
}

const JULIAN: Difference = {
  ...CALENDAR,
  test: "time/calendar/add_test.ts",
  covers: coversInZone(({ check, java, ours }) =>
    check === "addMonths(Date,int)" && java === Date.UTC(1582, 8, 25) &&
    ours === Date.UTC(1582, 8, 15)
  ),
};

const BEYOND_DATE: Difference = {
  ...LAST_YEAR,
  test: "time/calendar/add_test.ts",
};

const WEEK: Difference = {
  input: '`truncate`, `round`, `ceiling` or a truncated comparison with `"week"`',
  java: "`IllegalArgumentException` for `WEEK_OF_YEAR`",
  ours: "a start of a week of the locale",
  why: "Java's `DateUtils` has no weeks. The boundaries are those of its `WeekFields`.",
  test: "time/calendar/round_test.ts",
};

export const DIFFERENCES: Difference[] = [
  otherZoneData(fitsHost),
  OFF_BOUNDARY,
  DRIFTING_DAYS,
  JULIAN,
  BEYOND_DATE,
  WEEK,
];
