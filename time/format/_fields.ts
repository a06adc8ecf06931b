/**
 * The number that each pattern letter stands for.
 *
 * @module
 */
import {
  dayOf,
  daysFromCivil,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
  monthOf,
  weekdayFromDays,
  yearOf,
} from "../_civil.ts";
import { weekNumber, type WeekRules, weekYear } from "./_weeks.ts";

/**
 * Returns a field of the local time given as a day number, its packed date and the milliseconds
 * into that day. Only `Y`, `w` and `W` need `rules`.
 */
export function fieldValue(
  letter: string,
  days: number,
  civil: number,
  time: number,
  rules: WeekRules | undefined,
): number {
  // Only the common letters are here, so that the engine inlines this into the printer's loop.
  switch (letter) {
    case "M":
      return monthOf(civil);
    case "d":
      return dayOf(civil);
    case "H":
      return (time / MILLIS_PER_HOUR) | 0;
    case "m":
      return ((time / MILLIS_PER_MINUTE) | 0) % 60;
    case "s":
      return ((time / MILLIS_PER_SECOND) | 0) % 60;
    case "S":
      return time % MILLIS_PER_SECOND;
    case "y":
      return yearOf(civil) > 0 ? yearOf(civil) : 1 - yearOf(civil);
  }
  return rareFieldValue(letter, days, civil, (time / MILLIS_PER_HOUR) | 0, rules!);
}

function rareFieldValue(
  letter: string,
  days: number,
  civil: number,
  hour: number,
  rules: WeekRules,
): number {
  const year = yearOf(civil);
  switch (letter) {
    case "E":
    case "u":
      return weekdayFromDays(days);
    case "a":
      return hour < 12 ? 0 : 1;
    case "h":
      return hour % 12 || 12;
    case "K":
      return hour % 12;
    case "k":
      return hour || 24;
    case "L":
      return monthOf(civil);
    case "G":
      return year > 0 ? 1 : 0;
    case "D":
      return days - daysFromCivil(year, 1, 0);
    case "F":
      return ((dayOf(civil) + 6) / 7) | 0;
    case "W":
      return weekNumber(days, days - dayOf(civil) + 1, rules);
    case "w":
      return weekNumber(days, daysFromCivil(weekYear(days, year, rules), 1, 1), rules);
  }
  return weekYear(days, year, rules);
}
