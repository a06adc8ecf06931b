/**
 * Week numbering. The rules are CLDR's, by region, as Java has them: `Intl` does not report the
 * length of the first week, and some engines report nothing.
 *
 * @module
 */
import { daysFromCivil, weekdayFromDays } from "../_civil.ts";

/** How a locale numbers weeks. */
export interface WeekRules {
  /** The weekday on which a week starts, from 1 for Monday to 7 for Sunday. */
  readonly firstDay: number;
  /** How many of its days week 1 must have within the month or year. */
  readonly minimalDays: number;
}

// Two letters a region.
const SUNDAY_FIRST = "AGASBDBRBSBTBWBZCACODMDOETGTGUHKHNIDILINJMJPKEKHKRLAMHMMMOMTMXMZNINPPAPEPH" +
  "PKPRPTPYSASGSVTHTTTWUMUSVEVIWSYEZAZW";
const SATURDAY_FIRST = "AFBHDJDZEGIQIRJOKWLYOMQASDSY";
const FOUR_DAYS_MINIMUM = "ADANATAXBEBGCHCZDEDKEEESFIFJFOFRGBGFGGGIGPGRHUIEIMISITJELILTLUMCMQNLNO" +
  "PLPTRERUSESJSKSMVA";

/** Returns the rules of a canonical language tag, with its `rg`, `fw` and `ca-iso8601` keywords. */
export function weekRules(tag: string): WeekRules {
  const region = /-rg-(..)/.exec(tag)?.[1].toUpperCase() ?? new Intl.Locale(tag).region;
  const isIn = (regions: string): boolean => regions.match(/../g)!.includes(region!);
  const chosenDay = "montuewedthufrisatsun".indexOf(/-fw-(...)/.exec(tag)?.[1] ?? "?") / 3 + 1;
  const isIso = tag.includes("-ca-iso8601");
  const regionalDay = !region || isIn(SUNDAY_FIRST) ? 7 : isIn(SATURDAY_FIRST) ? 6 : 1;
  return {
    firstDay: isIso ? 1 : chosenDay % 1 === 0 ? chosenDay : region === "MV" ? 5 : regionalDay,
    minimalDays: isIso || isIn(FOUR_DAYS_MINIMUM) ? 4 : 1,
  };
}

/** Returns the last day number, up to `days`, that falls on `weekday`, which may be any integer. */
export function onOrBefore(days: number, weekday: number): number {
  return days - (weekdayFromDays(days) - weekday % 7 + 7) % 7;
}

/** Returns the day on which week 1 starts, for the month or year that starts on `firstDays`. */
export function startOfWeekOne(firstDays: number, rules: WeekRules): number {
  return onOrBefore(firstDays + rules.minimalDays - 1, rules.firstDay);
}

/** Returns the week of a day in the month or year that starts on `firstDays`; it may be 0. */
export function weekNumber(days: number, firstDays: number, rules: WeekRules): number {
  return ((days - startOfWeekOne(firstDays, rules) + 7) / 7) | 0;
}

/** Returns the year to which the week of a day in `year` belongs. */
export function weekYear(days: number, year: number, rules: WeekRules): number {
  if (days < startOfWeekOne(daysFromCivil(year, 1, 1), rules)) return year - 1;
  return days < startOfWeekOne(daysFromCivil(year + 1, 1, 1), rules) ? year : year + 1;
}
