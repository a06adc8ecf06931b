/**
 * Turns parsed fields into a day and a time, as a lenient `java.util.Calendar` does: values roll
 * over, and where fields compete, the ones that come last in the pattern win.
 *
 * @module
 */
import { daysFromCivil, MAX_CIVIL_YEAR } from "../../_civil.ts";
import { onOrAfter, startOfWeekOne, type WeekRules } from "../_locale/weeks.ts";
import * as Slot from "../_pattern/slots.ts";
import { parsedSlot } from "./steps.ts";

/** By default, a two-digit year lies in the century that began this long ago. */
export const YEARS_BACK = 80;

/** A value that rolls over changes larger fields too, so the smallest wrong field is to blame. */
export const SLOTS_BY_BLAME = [
  Slot.MILLISECOND,
  Slot.SECOND,
  Slot.MINUTE,
  Slot.HOUR_OF_HALF,
  Slot.HOUR,
  Slot.AM_PM,
  Slot.DAY,
  Slot.DAY_OF_YEAR,
  Slot.WEEKDAY_IN_MONTH,
  Slot.WEEK_OF_MONTH,
  Slot.WEEK_OF_YEAR,
  Slot.MONTH,
  Slot.YEAR_OF_ERA,
  Slot.ERA,
  Slot.WEEKDAY,
];

/** The fields of one pattern. Every parse sets the same ones, so the choice among them is fixed. */
export class LenientCalendar {
  /** `null` unless the pattern needs them. */
  readonly weekRules: WeekRules | null;
  readonly #values: Float64Array;
  /** The slot that decides the day, or `WEEK_YEAR` for a week date. */
  readonly #daySlot: number;
  readonly #countsFromJanuary: boolean;
  readonly #usesHalfDay: boolean;

  /** Takes a pattern's letters in order, and puts its defaults into the array that a parser fills. */
  constructor(letters: string[], values: Float64Array, weekRules: () => WeekRules) {
    // The place of each slot's last letter, from 1, or 0 if it has none.
    const ranks = new Int32Array(Slot.SLOT_COUNT);
    letters.forEach((letter, i) => {
      const slot = parsedSlot(letter);
      if (slot !== undefined) ranks[slot] = i + 1;
    });
    const daySlot = letters.includes("Y") ? Slot.WEEK_YEAR : decidingDaySlot(ranks);
    const needsWeeks = letters.some((letter) => /[YwW]/.test(letter)) ||
      (daySlot === Slot.WEEKDAY_IN_MONTH && ranks[Slot.WEEKDAY] === 0);
    const hasHalfDay = ranks[Slot.AM_PM] > 0 && ranks[Slot.HOUR_OF_HALF] > 0;
    this.weekRules = needsWeeks ? weekRules() : null;
    this.#values = values;
    this.#daySlot = daySlot;
    this.#countsFromJanuary = [Slot.DAY_OF_YEAR, Slot.WEEK_OF_YEAR, Slot.WEEK_YEAR]
      .includes(daySlot);
    this.#usesHalfDay = ranks[Slot.HOUR] === 0 ||
      (hasHalfDay && latest(ranks, Slot.HOUR, Slot.AM_PM, Slot.HOUR_OF_HALF) !== Slot.HOUR);

    values[Slot.YEAR_OF_ERA] = 1970;
    values[Slot.ERA] = Slot.ANNO_DOMINI;
    values[Slot.MONTH] = values[Slot.DAY] = values[Slot.DAY_OF_YEAR] = 1;
    values[Slot.WEEKDAY_IN_MONTH] = values[Slot.WEEK_OF_MONTH] = values[Slot.WEEK_OF_YEAR] = 1;
    values[Slot.WEEKDAY] = this.weekRules?.firstDay ?? 0;
  }

  /** Returns the astronomical year that was read. */
  year(): number {
    let year = this.#values[Slot.YEAR_OF_ERA];
    // Java reads week year 0 as 1.
    if (year === 0 && this.#daySlot === Slot.WEEK_YEAR) year = 1;
    return this.#values[Slot.ERA] === Slot.BEFORE_CHRIST ? 1 - year : year;
  }

  /** Returns the day number that the fields have in `year`, or `NaN` if that is out of reach. */
  daysIn(year: number): number {
    const daySlot = this.#daySlot;
    let month = this.#countsFromJanuary ? 1 : this.#values[Slot.MONTH];
    // The last weekday of a month, number -1, is number 0 of the next.
    const countsFromEnd = daySlot === Slot.WEEKDAY_IN_MONTH && this.#values[daySlot] < 0;
    if (countsFromEnd) month++;
    if (month < 1 || month > 12) {
      const years = Math.floor((month - 1) / 12);
      year += years;
      month -= years * 12;
    }
    if (Math.abs(year) > MAX_CIVIL_YEAR) return NaN;
    const first = daysFromCivil(year | 0, month | 0, 1);
    return daySlot === Slot.DAY || daySlot === Slot.DAY_OF_YEAR
      ? first + this.#values[daySlot] - 1
      : this.#dayInWeek(first) + (countsFromEnd ? 7 : 0);
  }

  /** Returns the milliseconds since midnight, which may be more than a day's. */
  time(): number {
    const values = this.#values;
    const hours = this.#usesHalfDay
      ? values[Slot.AM_PM] * 12 + values[Slot.HOUR_OF_HALF]
      : values[Slot.HOUR];
    const seconds = (hours * 60 + values[Slot.MINUTE]) * 60 + values[Slot.SECOND];
    return seconds * 1000 + values[Slot.MILLISECOND];
  }

  /** Returns the day that a week and a weekday name, in the month or year that starts on `first`. */
  #dayInWeek(first: number): number {
    const daySlot = this.#daySlot;
    const isWeekDate = daySlot === Slot.WEEK_YEAR;
    let weekday = this.#values[Slot.WEEKDAY];
    let weeks = this.#values[isWeekDate ? Slot.WEEK_OF_YEAR : daySlot] - 1;
    if (weekday < 1 || weekday > 7) {
      // In a week date, a weekday out of range counts on. Elsewhere Java reads it with Sunday as 1.
      if (isWeekDate) weeks += Math.floor((weekday - 1) / 7);
      else weekday--;
    }
    const start = daySlot === Slot.WEEKDAY_IN_MONTH
      ? first
      : startOfWeekOne(first, this.weekRules!);
    return onOrAfter(start, weekday) + weeks * 7;
  }
}

/** Returns the slot whose letter comes last, or the first one if none has a letter. */
function latest(ranks: Int32Array, ...slots: number[]): number {
  return slots.reduce((best, slot) => ranks[slot] > ranks[best] ? slot : best);
}

function decidingDaySlot(ranks: Int32Array): number {
  const daySlot = latest(ranks, Slot.DAY, Slot.DAY_OF_YEAR);
  const weekSlot = latest(ranks, Slot.WEEKDAY_IN_MONTH, Slot.WEEK_OF_MONTH, Slot.WEEK_OF_YEAR);
  const [day, week, weekday] = [daySlot, weekSlot, Slot.WEEKDAY].map((slot) => ranks[slot]);
  if (day === 0) return week > 0 || weekday > 0 ? weekSlot : daySlot;
  // A week beats a day only together with a weekday, and is then as recent as the later of the two.
  return week > 0 && weekday > 0 && Math.max(week, weekday) > day ? weekSlot : daySlot;
}
