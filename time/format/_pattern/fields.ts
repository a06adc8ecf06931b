/**
 * Works out the fields of a local time. Filling a group of slots together is quicker than
 * branching on each letter of a pattern.
 *
 * @module
 */
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  MILLIS_PER_DAY,
  monthOf,
  weekdayFromDays,
  yearOf,
} from "../../_civil.ts";
import { weekNumber, type WeekRules, weekYear } from "../_locale/weeks.ts";
import * as Slot from "./slots.ts";

/** Fills the slots from the year to the millisecond, and returns the day number. */
export function fillCommonFields(fields: Int32Array, localMillis: number): number {
  const days = daysFromMillis(localMillis);
  const millis = (localMillis - days * MILLIS_PER_DAY) | 0;
  const seconds = (millis / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  const hours = (minutes / 60) | 0;
  const civil = civilFromDays(days);
  const year = yearOf(civil);
  fields[Slot.YEAR_OF_ERA] = year > 0 ? year : 1 - year;
  fields[Slot.YEAR] = year;
  fields[Slot.MONTH] = monthOf(civil);
  fields[Slot.DAY] = dayOf(civil);
  fields[Slot.HOUR] = hours;
  fields[Slot.MINUTE] = minutes - hours * 60;
  fields[Slot.SECOND] = seconds - minutes * 60;
  fields[Slot.MILLISECOND] = millis - seconds * 1000;
  return days;
}

/** Fills the slots that follow from the common ones, and those of weeks if there are `rules`. */
export function fillOtherFields(fields: Int32Array, days: number, rules: WeekRules | null): void {
  const year = fields[Slot.YEAR];
  const day = fields[Slot.DAY];
  const hour = fields[Slot.HOUR];
  const weekday = weekdayFromDays(days);
  fields[Slot.ERA] = year > 0 ? Slot.ANNO_DOMINI : Slot.BEFORE_CHRIST;
  fields[Slot.SHORT_YEAR] = fields[Slot.YEAR_OF_ERA] % 100;
  fields[Slot.WEEKDAY] = weekday;
  fields[Slot.DAY_OF_YEAR] = days - daysFromCivil(year, 1, 0);
  fields[Slot.WEEKDAY_IN_MONTH] = ((day + 6) / 7) | 0;
  fields[Slot.AM_PM] = (hour / 12) | 0;
  fields[Slot.HOUR_OF_HALF] = hour % 12;
  fields[Slot.CLOCK_HOUR_OF_HALF] = (hour + 11) % 12 + 1;
  fields[Slot.CLOCK_HOUR] = hour || 24;
  if (rules === null) return;
  const yearOfWeek = weekYear(days, year, rules);
  fields[Slot.WEEK_OF_MONTH] = weekNumber(days, days - day + 1, rules);
  fields[Slot.WEEK_OF_YEAR] = weekNumber(days, daysFromCivil(yearOfWeek, 1, 1), rules);
  fields[Slot.WEEK_YEAR] = yearOfWeek;
  fields[Slot.LOCAL_WEEKDAY] = (weekday - rules.firstDay + 7) % 7 + 1;
}

/** Fills every slot that a local time decides. */
export function fillFields(fields: Int32Array, localMillis: number, rules: WeekRules | null): void {
  fillOtherFields(fields, fillCommonFields(fields, localMillis), rules);
}

/** Returns whether a set of slots has one that depends on week rules. */
export function needsWeekRules(slots: number): boolean {
  return [Slot.WEEK_OF_MONTH, Slot.WEEK_OF_YEAR, Slot.WEEK_YEAR, Slot.LOCAL_WEEKDAY]
    .some((slot) => Slot.hasSlot(slots, slot));
}
