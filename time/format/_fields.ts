/**
 * The numbers that pattern letters stand for, held in the slots of one array.
 *
 * @module
 */
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  monthOf,
  weekdayFromDays,
  yearOf,
} from "../_civil.ts";
import { weekNumber, type WeekRules, weekYear } from "./_weeks.ts";

/**
 * Fills the slots for a local time: the first seven, the others too if `needsAll`, and those of
 * weeks if there are `rules`. Working them out together is quicker than branching on each letter.
 */
export function fillFields(
  fields: Int32Array,
  local: number,
  needsAll: boolean,
  rules: WeekRules | undefined,
): void {
  // The divisors are literals, which an engine turns into multiplications.
  const days = daysFromMillis(local);
  const time = (local - days * 86_400_000) | 0;
  const seconds = (time / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  const hour = (minutes / 60) | 0;
  const civil = civilFromDays(days);
  const year = yearOf(civil);
  fields[0] = year > 0 ? year : 1 - year; // y
  fields[1] = monthOf(civil); // M
  fields[2] = dayOf(civil); // d
  fields[3] = hour; // H
  fields[4] = minutes - hour * 60; // m
  fields[5] = seconds - minutes * 60; // s
  fields[6] = time - seconds * 1000; // S
  if (needsAll) fillOtherFields(fields, days, year, rules);
}

function fillOtherFields(
  fields: Int32Array,
  days: number,
  year: number,
  rules: WeekRules | undefined,
): void {
  const day = fields[2];
  const hour = fields[3];
  fields[7] = year > 0 ? 1 : 0; // G
  fields[8] = weekdayFromDays(days); // u
  fields[9] = (hour / 12) | 0; // a
  fields[10] = hour % 12; // K
  fields[11] = days - daysFromCivil(year, 1, 0); // D
  fields[12] = ((day + 6) / 7) | 0; // F
  fields[16] = (hour + 11) % 12 + 1; // h
  fields[17] = hour || 24; // k
  fields[18] = fields[0] % 100; // yy
  if (rules !== undefined) {
    fields[13] = weekNumber(days, days - day + 1, rules); // W
    fields[15] = weekYear(days, year, rules); // Y
    fields[14] = weekNumber(days, daysFromCivil(fields[15], 1, 1), rules); // w
    fields[19] = fields[15] % 100; // YY
  }
}
