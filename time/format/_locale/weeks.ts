/**
 * Week numbering. The rules are CLDR's, by region, as Java has them: `Intl` does not report the
 * length of the first week, and some engines report nothing.
 *
 * @module
 */
import { daysFromCivil, weekdayFromDays } from "../../_civil.ts";

/** How a locale numbers weeks. */
export interface WeekRules {
  /** The weekday on which a week starts, from 1 for Monday to 7 for Sunday. */
  readonly firstDay: number;
  /** How many of its days week 1 must have within the month or year. */
  readonly minimalDays: number;
}

const MONDAY = 1;
const FRIDAY = 5;
const SATURDAY = 6;
const SUNDAY = 7;

/** The rules of ISO 8601. */
export const ISO_WEEKS: WeekRules = { firstDay: MONDAY, minimalDays: 4 };

// deno-fmt-ignore
const REGIONS_STARTING_ON_SUNDAY = [
  "AG", "AS", "BD", "BR", "BS", "BT", "BW", "BZ", "CA", "CO", "DM", "DO", "ET", "GT", "GU", "HK",
  "HN", "ID", "IL", "IN", "JM", "JP", "KE", "KH", "KR", "LA", "MH", "MM", "MO", "MT", "MX", "MZ",
  "NI", "NP", "PA", "PE", "PH", "PK", "PR", "PT", "PY", "SA", "SG", "SV", "TH", "TT", "TW", "UM",
  "US", "VE", "VI", "WS", "YE", "ZA", "ZW",
];

// deno-fmt-ignore
const REGIONS_STARTING_ON_SATURDAY = [
  "AF", "BH", "DJ", "DZ", "EG", "IQ", "IR", "JO", "KW", "LY", "OM", "QA", "SD", "SY",
];

const REGIONS_STARTING_ON_FRIDAY = ["MV"];

// deno-fmt-ignore
const REGIONS_WITH_FOUR_DAYS_IN_WEEK_ONE = [
  "AD", "AN", "AT", "AX", "BE", "BG", "CH", "CZ", "DE", "DK", "EE", "ES", "FI", "FJ", "FO", "FR",
  "GB", "GF", "GG", "GI", "GP", "GR", "HU", "IE", "IM", "IS", "IT", "JE", "LI", "LT", "LU", "MC",
  "MQ", "NL", "NO", "PL", "PT", "RE", "RU", "SE", "SJ", "SK", "SM", "VA",
];

/** The values of a tag's `fw` keyword, from Monday. */
const WEEKDAY_KEYWORDS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** Like {@linkcode weekRules}, but heeds `ca-iso8601`, as `java.util.Calendar` does. */
export function calendarWeekRules(tag: string): WeekRules {
  return tag.includes("-ca-iso8601") ? ISO_WEEKS : weekRules(tag);
}

/** Returns the rules of a canonical language tag, with its `rg` and `fw` keywords. */
export function weekRules(tag: string): WeekRules {
  const region = /-rg-(..)/.exec(tag)?.[1].toUpperCase() ?? new Intl.Locale(tag).region ?? "US";
  const chosenDay = WEEKDAY_KEYWORDS.findIndex((day) => tag.includes(`-fw-${day}`)) + 1;
  return {
    firstDay: chosenDay || firstDayIn(region),
    minimalDays: REGIONS_WITH_FOUR_DAYS_IN_WEEK_ONE.includes(region) ? 4 : 1,
  };
}

function firstDayIn(region: string): number {
  if (REGIONS_STARTING_ON_SUNDAY.includes(region)) return SUNDAY;
  if (REGIONS_STARTING_ON_SATURDAY.includes(region)) return SATURDAY;
  return REGIONS_STARTING_ON_FRIDAY.includes(region) ? FRIDAY : MONDAY;
}

/** Returns the first day number, from `days` on, that falls on `weekday`, which may be any integer. */
export function onOrAfter(days: number, weekday: number): number {
  return days + (weekday % 7 - weekdayFromDays(days) + 14) % 7;
}

/** Returns the day on which week 1 starts, for the month or year that starts on `firstDays`. */
export function startOfWeekOne(firstDays: number, rules: WeekRules): number {
  return onOrAfter(firstDays + rules.minimalDays - 7, rules.firstDay);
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
