/**
 * Turns parsed fields into a local time, as a lenient `java.util.Calendar` does: values roll over,
 * and where fields compete, the ones that come last in the pattern win.
 *
 * @module
 */
import { daysFromCivil } from "../_civil.ts";
import {
  AM_PM,
  DAY,
  DAY_OF_YEAR,
  HOUR,
  HOUR_OF_HALF,
  slotOf,
  SLOTS,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  WEEKDAY,
  WEEKDAY_IN_MONTH,
} from "./_slots.ts";
import { onOrBefore, startOfWeekOne, type WeekRules, weekRules } from "./_weeks.ts";

/** The reach of the civil arithmetic, a little beyond that of a `Date`. */
const MAX_YEAR = 280_000;

/** Returns the slot that a letter sets, or -1 for a zone. */
export function parsedSlot(letter: string): number {
  return slotOf(letter.replace("Y", "y").replace("h", "K").replace("k", "H"));
}

/** The fields of one pattern. Every parse sets the same ones, so the choice among them is fixed. */
export class Resolver {
  /** By slot. The parser writes here; the others keep these defaults. */
  readonly values: Int32Array = Int32Array.of(1970, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1);
  readonly rules: WeekRules | undefined;
  /** The slot that decides the day. */
  readonly #daySlot: number;
  readonly #usesHalfDay: boolean;

  /** Takes the pattern's letters in order. */
  constructor(letters: string[], tag: () => string) {
    const ranks = new Int32Array(SLOTS.length);
    letters.forEach((letter, i) => ranks[parsedSlot(letter)] = i + 1);
    const latest = (...slots: number[]): number =>
      slots.reduce((best, slot) => ranks[slot] > ranks[best] ? slot : best);
    const weekday = ranks[WEEKDAY];
    // A week counts only together with a weekday, and is then as recent as the later of the two.
    const weekSlot = latest(WEEKDAY_IN_MONTH, WEEK_OF_MONTH, WEEK_OF_YEAR);
    const weekRank = ranks[weekSlot] && weekday && Math.max(ranks[weekSlot], weekday);
    let daySlot = latest(DAY, DAY_OF_YEAR);
    if (ranks[daySlot] ? weekRank > ranks[daySlot] : weekday || ranks[weekSlot]) daySlot = weekSlot;
    this.#daySlot = letters.includes("Y") ? WEEK_YEAR : daySlot;
    if (/[YwW]/.test(letters.join("")) || (this.#daySlot === WEEKDAY_IN_MONTH && !weekday)) {
      this.rules = weekRules(tag());
      this.values[WEEKDAY] = this.rules.firstDay;
    }
    this.#usesHalfDay = !ranks[HOUR] ||
      (ranks[AM_PM] * ranks[HOUR_OF_HALF] > 0 && latest(HOUR, AM_PM, HOUR_OF_HALF) !== HOUR);
  }

  /** Returns the milliseconds since 1970-01-01T00:00, or `NaN` if the year is out of reach. */
  resolve(): number {
    const values = this.values;
    const daySlot = this.#daySlot;
    // The slots are written as numbers here: in a bundle, their names would be variables.
    let year = values[0] || +(daySlot === WEEK_YEAR); // y; Java reads week year 0 as 1
    if (values[7] === 0) year = 1 - year; // G
    let month = daySlot === DAY_OF_YEAR || daySlot >= WEEK_OF_YEAR ? 1 : values[1]; // M
    if (month < 1 || month > 12) {
      const years = Math.floor((month - 1) / 12);
      year += years;
      month -= years * 12;
    }
    if (Math.abs(year) > MAX_YEAR) return NaN;
    const first = daysFromCivil(year, month, 1);
    const days = daySlot <= DAY_OF_YEAR ? first + values[daySlot] - 1 : this.#dayInWeek(first);
    const hour = this.#usesHalfDay ? values[9] * 12 + values[10] : values[3]; // a and K, or H
    return (((days * 24 + hour) * 60 + values[4]) * 60 + values[5]) * 1000 + values[6]; // m, s, S
  }

  /** Returns the day that a week and a weekday name, in the month or year that starts on `first`. */
  #dayInWeek(first: number): number {
    const daySlot = this.#daySlot;
    let weekday = this.values[WEEKDAY];
    let weeks = this.values[Math.min(daySlot, WEEK_OF_YEAR)] - 1;
    if (weekday < 1 || weekday > 7) {
      // In a week date, a weekday out of range counts on. Elsewhere Java reads it with Sunday as 1.
      if (daySlot === WEEK_YEAR) weeks += Math.floor((weekday - 1) / 7);
      else weekday--;
    }
    const start = daySlot === WEEKDAY_IN_MONTH ? first : startOfWeekOne(first, this.rules!);
    return onOrBefore(start + 6, weekday) + weeks * 7;
  }
}
