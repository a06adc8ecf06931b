/**
 * Turns parsed fields into a local time, as a lenient `java.util.Calendar` does: values roll over,
 * and where fields compete, the ones that come last in the pattern win.
 *
 * @module
 */
import {
  daysFromCivil,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
} from "../_civil.ts";
import { onOrBefore, startOfWeekOne, type WeekRules, weekRules } from "./_weeks.ts";

/** The calendar's fields, each named by a pattern letter. */
export const SLOTS = "yMdHmsSGuaKDFWw";
const YEAR = 0;
const MONTH = 1;
const DAY = 2;
const HOUR = 3;
const MINUTE = 4;
const SECOND = 5;
const MILLISECOND = 6;
const ERA = 7;
const WEEKDAY = 8;
const AM_PM = 9;
const HOUR_OF_HALF = 10;
const DAY_OF_YEAR = 11;
const WEEKDAY_IN_MONTH = 12;
const WEEK_OF_MONTH = 13;
const WEEK_OF_YEAR = 14;
/** Not a slot: the date comes from `Y`, `w` and the weekday. */
const WEEK_DATE = 15;

/** The reach of the civil arithmetic, a little beyond that of a `Date`. */
const MAX_YEAR = 280_000;

/** Returns the slot that a letter sets, or -1 for a zone. */
export function slotOf(letter: string): number {
  return SLOTS.indexOf("yMuHK"["YLEkh".indexOf(letter)] ?? letter);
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
    const ranks = Array.from(SLOTS, () => 0);
    letters.forEach((letter, i) => ranks[slotOf(letter)] = i + 1);
    const latest = (slots: number[], rank: (slot: number) => number): number =>
      slots.reduce((best, slot) => rank(slot) > rank(best) ? slot : best);
    const weekday = ranks[WEEKDAY];
    const weekSlots = [WEEKDAY_IN_MONTH, WEEK_OF_MONTH, WEEK_OF_YEAR];
    // A week counts only together with a weekday, and is then as recent as the later of the two.
    const weekSlot = latest(weekSlots, (slot) => ranks[slot]);
    const weekRank = ranks[weekSlot] && weekday && Math.max(ranks[weekSlot], weekday);
    let daySlot = latest([DAY, DAY_OF_YEAR], (slot) => ranks[slot]);
    if (ranks[daySlot] ? weekRank > ranks[daySlot] : weekday || ranks[weekSlot]) daySlot = weekSlot;
    this.#daySlot = letters.includes("Y") ? WEEK_DATE : daySlot;
    if (/[YwW]/.test(letters.join("")) || (this.#daySlot === WEEKDAY_IN_MONTH && !weekday)) {
      this.rules = weekRules(tag());
      this.values[WEEKDAY] = this.rules.firstDay;
    }
    const halfRanks = [ranks[AM_PM], ranks[HOUR_OF_HALF]];
    this.#usesHalfDay = !ranks[HOUR] ||
      (Math.min(...halfRanks) > 0 && Math.max(...halfRanks) > ranks[HOUR]);
  }

  /** Returns the milliseconds since 1970-01-01T00:00, or `NaN` if the year is out of reach. */
  resolve(): number {
    const values = this.values;
    const daySlot = this.#daySlot;
    let year = values[ERA] === 0 ? 1 - values[YEAR] : values[YEAR];
    let month = daySlot === DAY_OF_YEAR || daySlot >= WEEK_OF_YEAR ? 1 : values[MONTH];
    if (month < 1 || month > 12) {
      const years = Math.floor((month - 1) / 12);
      year += years;
      month -= years * 12;
    }
    if (year > MAX_YEAR || year < -MAX_YEAR) return NaN;
    const first = daysFromCivil(year, month, 1);
    const days = daySlot <= DAY_OF_YEAR ? first + values[daySlot] - 1 : this.#dayInWeek(first);
    const hour = this.#usesHalfDay ? values[AM_PM] * 12 + values[HOUR_OF_HALF] : values[HOUR];
    return days * MILLIS_PER_DAY + hour * MILLIS_PER_HOUR + values[MINUTE] * MILLIS_PER_MINUTE +
      values[SECOND] * MILLIS_PER_SECOND + values[MILLISECOND];
  }

  /** Returns the day that a week and a weekday name, in the month or year that starts on `first`. */
  #dayInWeek(first: number): number {
    const daySlot = this.#daySlot;
    let weekday = this.values[WEEKDAY];
    let weeks = this.values[Math.min(daySlot, WEEK_OF_YEAR)] - 1;
    if (weekday < 1 || weekday > 7) {
      // In a week date, a weekday out of range counts on. Elsewhere Java reads it with Sunday as 1.
      if (daySlot === WEEK_DATE) weeks += Math.floor((weekday - 1) / 7);
      else weekday--;
    }
    const start = daySlot === WEEKDAY_IN_MONTH ? first : startOfWeekOne(first, this.rules!);
    return onOrBefore(start + 6, weekday) + weeks * 7;
  }
}
