/**
 * Where years, months, days and the smaller units begin and end, on the wall clock and as instants.
 *
 * @module
 */
import type { Zone } from "../../internal/zone/zone.ts";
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
import { floorMod, toLocal } from "./_local.ts";

/** A unit of the calendar or the clock. Semi-months start on the 1st and the 16th. */
export type DateField =
  | "year"
  | "month"
  | "semiMonth"
  | "day"
  | "amPm"
  | "hour"
  | "minute"
  | "second"
  | "millisecond";

/** A unit that can be counted. Quarters start in January, April, July and October. */
export type DateUnit =
  | "year"
  | "quarter"
  | "month"
  | "week"
  | "day"
  | "hour"
  | "minute"
  | "second"
  | "millisecond";

/** One year, month, day and so on, in local time. */
export interface Span {
  readonly start: number;
  /** The first time that rounds up. */
  readonly middle: number;
  /** The start of the next span. */
  readonly end: number;
}

/** A division of local time into spans. It returns the one that holds a local time. */
export type Grid = (local: number) => Span;

/** The grid of each field that needs no options. */
export const GRIDS: Record<DateField, Grid> = {
  year(local: number): Span {
    const year = yearOf(civilFromDays(daysFromMillis(local)));
    return {
      start: daysFromCivil(year, 1, 1) * MILLIS_PER_DAY,
      middle: daysFromCivil(year, 7, 1) * MILLIS_PER_DAY,
      end: daysFromCivil(year + 1, 1, 1) * MILLIS_PER_DAY,
    };
  },
  month: (local) => spanInMonth(local, false),
  semiMonth: (local) => spanInMonth(local, true),
  day: (local) => evenSpan(local, MILLIS_PER_DAY),
  amPm: (local) => evenSpan(local, MILLIS_PER_DAY / 2),
  hour: (local) => evenSpan(local, MILLIS_PER_HOUR),
  minute: (local) => evenSpan(local, MILLIS_PER_MINUTE),
  second: (local) => evenSpan(local, MILLIS_PER_SECOND),
  millisecond: (local) => evenSpan(local, 1),
};

/** Returns the span that holds a local time, where all have one length and one starts at `origin`. */
export function evenSpan(local: number, length: number, origin = 0): Span {
  const start = local - floorMod(local - origin, length);
  return { start, middle: start + Math.ceil(length / 2), end: start + length };
}

function spanInMonth(local: number, isHalf: boolean): Span {
  const days = daysFromMillis(local);
  const civil = civilFromDays(days);
  const length = daysInMonth(yearOf(civil), monthOf(civil));
  const first = isHalf && dayOf(civil) > 15 ? 16 : 1;
  const last = isHalf && first === 1 ? 15 : length;
  const start = (days - dayOf(civil) + first) * MILLIS_PER_DAY;
  return {
    start,
    middle: start + (isHalf ? 8 : (length + 1) >> 1) * MILLIS_PER_DAY,
    end: start + (last - first + 1) * MILLIS_PER_DAY,
  };
}

/** Returns the last instant, up to `millis`, at which a span of `grid` began. */
export function floorInstant(zone: Zone, millis: number, grid: Grid): number {
  const offset = zone.offsetAt(millis);
  const { start } = grid(millis + offset);
  if (zone.offsetAt(start - offset) === offset) return start - offset;
  return instantOfStart(zone, start);
}

/** Returns the first instant, from `millis` on, at which a span of `grid` begins. */
export function ceilingInstant(zone: Zone, millis: number, grid: Grid): number {
  if (floorInstant(zone, millis, grid) === millis) return millis;
  const offset = zone.offsetAt(millis);
  const { start, end } = grid(millis + offset);
  const elapsed = end - offset;
  if (end - start < MILLIS_PER_DAY / 2 && zone.offsetAt(elapsed) !== offset) {
    // Clocks that are set back start a step of the clock again, and that counts as the next one.
    return ceilingInstant(zone, findTransition(zone, millis, elapsed), grid);
  }
  const isPlain = end - start <= MILLIS_PER_DAY && toLocal(zone, elapsed) === end;
  return isPlain ? elapsed : instantOfStart(zone, end);
}

/** Returns when clocks last read a local time or, if they never did, when they jumped over it. */
export function instantOfStart(zone: Zone, local: number): number {
  const millis = zone.toEpoch(local);
  const gap = toLocal(zone, millis) - local;
  return gap === 0 ? millis : findTransition(zone, millis - gap, millis);
}

/** Returns the first instant after `low`, and up to `high`, that has the offset of `high`. */
function findTransition(zone: Zone, low: number, high: number): number {
  const offset = zone.offsetAt(high);
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (zone.offsetAt(middle) === offset) high = middle;
    else low = middle;
  }
  return high;
}
