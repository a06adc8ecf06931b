/**
 * Turns parsed fields into a day, by the rules of `java.time`: the first complete set of fields
 * decides, and every other field must agree with it.
 *
 * @module
 */
import {
  daysFromCivil,
  daysInMonth,
  isLeapYear,
  MAX_CIVIL_YEAR,
  MILLIS_PER_DAY,
} from "../../_civil.ts";
import { onOrAfter, startOfWeekOne, type WeekRules } from "../_locale/weeks.ts";
import type { Parser } from "../_parse/parser.ts";
import { nearestDay, nearestYear } from "../_parse/reference.ts";
import { fillFields } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import { derivedField, EPOCH_JULIAN_DAY } from "./fields.ts";
import { Resolver, type ResolverStyle } from "./resolver.ts";

const DATE_SLOTS = [
  Slot.WEEKDAY,
  Slot.DAY,
  Slot.DAY_OF_YEAR,
  Slot.WEEKDAY_IN_MONTH,
  Slot.WEEK_OF_MONTH,
  Slot.WEEK_OF_YEAR,
  Slot.MONTH,
  Slot.QUARTER,
  Slot.WEEK_YEAR,
  Slot.YEAR,
  Slot.YEAR_OF_ERA,
  Slot.ERA,
  Slot.MODIFIED_JULIAN_DAY,
];

const ANY_DATE_FIELD = /* @__PURE__ */ (() => Slot.slotSet(...DATE_SLOTS))();
const ANY_YEAR = /* @__PURE__ */ Slot.slotSet(
  Slot.YEAR,
  Slot.YEAR_OF_ERA,
  Slot.WEEK_YEAR,
  Slot.MODIFIED_JULIAN_DAY,
);
const MONTH_AND_DAY = /* @__PURE__ */ Slot.slotSet(Slot.YEAR, Slot.MONTH, Slot.DAY);
const ORDINAL_DAY = /* @__PURE__ */ Slot.slotSet(Slot.YEAR, Slot.DAY_OF_YEAR);
const WEEKDAY_OF_MONTH = /* @__PURE__ */ Slot.slotSet(Slot.YEAR, Slot.MONTH, Slot.WEEKDAY);
const WEEK = /* @__PURE__ */ Slot.slotSet(Slot.WEEK_YEAR, Slot.WEEK_OF_YEAR);
const WHOLE_MONTHS = /* @__PURE__ */ Slot.slotSet(Slot.YEAR, Slot.QUARTER, Slot.MONTH);

/** How weeks are numbered. */
export interface Weeks {
  /** `null` if the pattern has no field that depends on them. */
  readonly rules: WeekRules | null;
  /** The smart style then reads a week 53 that the year lacks as the next year's first. */
  readonly isIso: boolean;
}

/** Resolves the date of one parser. Its methods return a day number, or `NaN` for a failure. */
export class DateResolver extends Resolver {
  readonly #weeks: Weeks;
  readonly #shown = new Int32Array(Slot.SLOT_COUNT);
  /** The set of slots that were read and have not gone into the date. */
  #unused = 0;

  constructor(parser: Parser, style: ResolverStyle, weeks: Weeks) {
    super(parser, style);
    this.#weeks = weeks;
  }

  /** `reference` is a local time, or `NaN` for none. The date began at `start` in the text. */
  resolve(time: number, reference: number, start: number): number {
    const { parser } = this;
    this.isIncomplete = false;
    if (parser.has(Slot.LOCAL_WEEKDAY) && !this.#mergeLocalWeekday()) return NaN;
    this.#unused = parser.seen & ANY_DATE_FIELD;
    if (this.#unused === 0) {
      this.isIncomplete = Number.isNaN(reference);
      return this.isIncomplete ? 0 : nearestDay(reference, time);
    }
    if (parser.has(Slot.YEAR_OF_ERA) && !this.#mergeYearOfEra()) return NaN;
    if ((parser.seen & ANY_YEAR) === 0) {
      if (Number.isNaN(reference)) {
        this.isIncomplete = true;
        return parser.reject("a year, or a referenceDate to take it from,", start);
      }
      const unused = this.#unused | 1 << Slot.YEAR;
      const daysIn = (year: number): number => {
        this.values[Slot.YEAR] = year;
        this.#unused = unused;
        return this.#daysOfFields(start);
      };
      return this.#check(daysIn(nearestYear(parser, reference, time, daysIn)));
    }
    return this.#check(this.#daysOfFields(start));
  }

  #mergeLocalWeekday(): boolean {
    const weekday = (this.#weeks.rules!.firstDay + this.values[Slot.LOCAL_WEEKDAY] - 2) % 7 + 1;
    return this.isBetween(Slot.LOCAL_WEEKDAY, 1, 7) &&
      this.imply(Slot.WEEKDAY, weekday, Slot.LOCAL_WEEKDAY);
  }

  /** With no era in the text, only the strict style declines to guess one. */
  #mergeYearOfEra(): boolean {
    const { parser, values } = this;
    const yearOfEra = values[Slot.YEAR_OF_ERA];
    if (yearOfEra < 1 && !this.isValid(Slot.YEAR_OF_ERA)) return false;
    const hasYear = parser.has(Slot.YEAR);
    if (this.isStrict && !hasYear && !parser.has(Slot.ERA)) return true;
    const isBeforeChrist = parser.has(Slot.ERA)
      ? values[Slot.ERA] === Slot.BEFORE_CHRIST
      : hasYear && values[Slot.YEAR] < 1;
    this.#unused = this.#unused & ~(1 << Slot.YEAR_OF_ERA | 1 << Slot.ERA) | 1 << Slot.YEAR;
    return this.imply(Slot.YEAR, isBeforeChrist ? 1 - yearOfEra : yearOfEra, Slot.YEAR_OF_ERA);
  }

  /** Marks a set of slots as used, if all of them are there to use. */
  #take(slots: number): boolean {
    if ((this.#unused & slots) !== slots) return false;
    this.#unused &= ~slots;
    return true;
  }

  #daysOfFields(start: number): number {
    const days = this.#daysInCalendarYear();
    if (this.#unused === 0 || Number.isNaN(days)) return days!;
    // Java tries a week date only if no calendar year is left over.
    if (!Slot.hasSlot(this.#unused, Slot.YEAR) && this.#take(WEEK | 1 << Slot.WEEKDAY)) {
      const inWeek = this.#fromWeek(this.values[Slot.WEEKDAY]);
      if (days === null || days === inWeek || Number.isNaN(inWeek)) return inWeek;
      this.contradict(Slot.WEEK_OF_YEAR);
      return NaN;
    }
    if (days !== null) return days;
    if (this.#take(1 << Slot.MODIFIED_JULIAN_DAY)) {
      return this.values[Slot.MODIFIED_JULIAN_DAY] - EPOCH_JULIAN_DAY;
    }
    this.isIncomplete = true;
    return this.#firstDayOfSpan() ?? this.parser.reject(this.#whatIsLacking(), start);
  }

  /** Returns `null` if there is no complete set of fields with a calendar year. */
  #daysInCalendarYear(): number | null {
    if (this.#take(MONTH_AND_DAY)) return this.#fromMonthAndDay();
    if (this.#take(WEEKDAY_OF_MONTH | 1 << Slot.WEEKDAY_IN_MONTH)) {
      return this.#fromWeekInMonth(Slot.WEEKDAY_IN_MONTH);
    }
    if (this.#take(ORDINAL_DAY)) return this.#fromDayOfYear();
    if (this.#take(WEEKDAY_OF_MONTH | 1 << Slot.WEEK_OF_MONTH)) {
      return this.#fromWeekInMonth(Slot.WEEK_OF_MONTH);
    }
    return null;
  }

  /** Java stops at a year, a quarter, a month or a week. A `Date` needs a day, and gets the first. */
  #firstDayOfSpan(): number | null {
    const { values } = this;
    if (this.#unused === WEEK) {
      this.#take(WEEK);
      return this.#fromWeek(this.#weeks.rules!.firstDay);
    }
    if ((this.#unused & ~WHOLE_MONTHS) !== 0 || !this.#take(1 << Slot.YEAR)) return null;
    if (this.#take(1 << Slot.MONTH)) {
      return this.isValid(Slot.MONTH) ? this.#firstOfMonth(values[Slot.MONTH]) : NaN;
    }
    if (!this.#take(1 << Slot.QUARTER)) return this.#firstOfMonth(1);
    return this.isValid(Slot.QUARTER) ? this.#firstOfMonth(values[Slot.QUARTER] * 3 - 2) : NaN;
  }

  #whatIsLacking(): string {
    const { parser } = this;
    if (parser.has(Slot.YEAR_OF_ERA) && !parser.has(Slot.YEAR)) {
      return 'an era, which the strict style needs for "y" ("u" is a year without one),';
    }
    if (parser.has(Slot.WEEK_YEAR) && !parser.has(Slot.YEAR) && parser.has(Slot.MONTH)) {
      return 'a calendar year ("Y" is the year of the week; use "y")';
    }
    return "fields that make up a whole date";
  }

  /** Counts on from January of the year that was read. */
  #firstOfMonth(month: number): number {
    const years = month >= 1 && month <= 12 ? 0 : Math.floor((month - 1) / 12);
    const year = this.values[Slot.YEAR] + years;
    return this.#isWithinReach(year, Slot.YEAR)
      ? daysFromCivil(year | 0, (month - years * 12) | 0, 1)
      : NaN;
  }

  #isWithinReach(year: number, slot: number): boolean {
    return Math.abs(year) <= MAX_CIVIL_YEAR || this.refuse("a date within the range of Date", slot);
  }

  #fromMonthAndDay(): number {
    const { values } = this;
    const month = values[Slot.MONTH];
    let day = values[Slot.DAY];
    if (!this.isLenient && !(month >= 1 && month <= 12 && day >= 1 && day <= 28)) {
      if (!this.isValid(Slot.MONTH)) return NaN;
      const last = daysInMonth(values[Slot.YEAR], month);
      if (!this.isBetween(Slot.DAY, 1, this.isStrict ? last : 31)) return NaN;
      day = Math.min(day, last);
    }
    return this.#firstOfMonth(month) + day - 1;
  }

  #fromDayOfYear(): number {
    const last = isLeapYear(this.values[Slot.YEAR]) ? 366 : 365;
    if (!this.isLenient && !this.isBetween(Slot.DAY_OF_YEAR, 1, last)) return NaN;
    return this.#firstOfMonth(1) + this.values[Slot.DAY_OF_YEAR] - 1;
  }

  #fromWeekInMonth(weekSlot: number): number {
    const { values } = this;
    if (!this.isValid(Slot.MONTH) || !this.isValid(weekSlot)) return NaN;
    const first = this.#firstOfMonth(values[Slot.MONTH]);
    const weekOne = weekSlot === Slot.WEEK_OF_MONTH
      ? startOfWeekOne(first, this.#weeks.rules!)
      : first;
    const days = onOrAfter(weekOne, values[Slot.WEEKDAY]) + (values[weekSlot] - 1) * 7;
    const isOutside = days < first || days >= this.#firstOfMonth(values[Slot.MONTH] + 1);
    if (!this.isStrict || !isOutside) return days;
    this.contradict(weekSlot);
    return NaN;
  }

  #fromWeek(weekday: number): number {
    const { rules, isIso } = this.#weeks;
    const year = this.values[Slot.WEEK_YEAR];
    if (!this.#isWithinReach(year, Slot.WEEK_YEAR)) return NaN;
    const [weekOne, nextWeekOne] = [year, year + 1]
      .map((each) => startOfWeekOne(daysFromCivil(each, 1, 1), rules!));
    const lastWeek = isIso && !this.isStrict ? 53 : (nextWeekOne - weekOne) / 7;
    if (!this.isLenient) {
      if (!this.isBetween(Slot.WEEK_OF_YEAR, 1, lastWeek)) return NaN;
      if (isIso && !this.isValid(Slot.WEEKDAY)) return NaN;
    }
    const week = this.values[Slot.WEEK_OF_YEAR];
    // An ISO week starts on Monday, so a weekday beyond its range can count on.
    return (isIso ? weekOne + weekday - 1 : onOrAfter(weekOne, weekday)) + (week - 1) * 7;
  }

  /** Checks the unused fields against a day. */
  #check(days: number): number {
    // The caller refuses a day that is out of reach.
    if (this.#unused === 0 || !(Math.abs(days) < MAX_CIVIL_YEAR * 365)) return days;
    fillFields(this.#shown, days * MILLIS_PER_DAY, this.#weeks.rules);
    for (let i = 0; i < DATE_SLOTS.length; i++) {
      const slot = DATE_SLOTS[i];
      if (!Slot.hasSlot(this.#unused, slot)) continue;
      const shown = derivedField(slot)?.valueIn(this.#shown) ?? this.#shown[slot];
      if (this.values[slot] === shown) continue;
      this.contradict(slot);
      return NaN;
    }
    return days;
  }
}
