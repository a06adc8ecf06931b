/**
 * Turns a field and its options into the grid that dates are rounded to. It lies apart from
 * `_boundary.ts` so that only programs that round carry the rules for weeks.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { checkAtLeast } from "../../internal/checks.ts";
import { languageTag, localeSetting } from "../../internal/language_tag.ts";
import { checkOptions } from "../../internal/options.ts";
import { unknownChoice } from "../_choice.ts";
import {
  civilFromDays,
  daysFromCivil,
  daysFromMillis,
  MILLIS_PER_DAY,
  monthOf,
  yearOf,
} from "../_civil.ts";
import type { TimeZoneOptions } from "../date_input.ts";
import { calendarWeekRules, onOrAfter } from "../format/_locale/weeks.ts";
import {
  type DateField,
  type DateUnit,
  evenSpan,
  type Grid,
  GRIDS,
  type Span,
} from "./_boundary.ts";

/** Says where the boundaries of a field lie. */
export interface RoundingOptions extends TimeZoneOptions {
  /**
   * Its region decides the first day of a `"week"`: Monday in `"de-DE"`, Sunday in `"en-US"`. As in
   * Java, a tag with no region, such as `"de"`, gives Sunday. The default is the host's locale.
   */
  readonly locale?: string | Intl.Locale | null | undefined;
  /**
   * How many hours, minutes, seconds or milliseconds make one step. Steps count from local midnight
   * and must divide 24 hours evenly, as 15 or 90 minutes do. Other fields take only the default, 1.
   */
  readonly increment?: number | null | undefined;
}

const CLOCK_OPTIONS = ["timeZone", "increment"] as const;
const WEEK_OPTIONS = ["timeZone", "locale"] as const;
const MAX_CACHED_LOCALES = 512;

const weekGrids = /* @__PURE__ */ new Map<string | null, Grid>();

/** Returns the grid of `field`. An unknown field or an invalid option is a `RangeError`. */
export function gridOf(field: DateField | DateUnit, options: RoundingOptions | undefined): Grid {
  const grid = fieldGrid(field, options);
  const isOnClock = field === "hour" || field === "minute" || field === "second" ||
    field === "millisecond";
  // Looking for misspellings takes time, so it is done only where one could change the result.
  const increment = (isOnClock ? checkOptions(options, CLOCK_OPTIONS) : options)?.increment;
  if (increment == null || increment === 1) return grid;
  checkAtLeast(increment, 1, "increment");
  if (!isOnClock) throw cannotStep(increment, field, "only hours and shorter fields take one");
  const length = increment * grid(0).end;
  if (MILLIS_PER_DAY % length !== 0) {
    throw cannotStep(increment, field, "the step must divide 24 hours evenly");
  }
  return (local) => evenSpan(local, length);
}

function fieldGrid(field: DateField | DateUnit, options: RoundingOptions | undefined): Grid {
  if (field === "week") return weekGrid(localeSetting(checkOptions(options, WEEK_OPTIONS).locale));
  if (field === "quarter") return quarterSpan;
  if (Object.hasOwn(GRIDS, field)) return GRIDS[field];
  throw unknownChoice(field, "field", [...Object.keys(GRIDS), "quarter", "week"]);
}

function weekGrid(locale: string | null): Grid {
  const cached = weekGrids.get(locale);
  if (cached) return cached;
  const origin = onOrAfter(0, calendarWeekRules(languageTag(locale)).firstDay) * MILLIS_PER_DAY;
  const grid: Grid = (local) => evenSpan(local, 7 * MILLIS_PER_DAY, origin);
  return remember(weekGrids, MAX_CACHED_LOCALES, locale, grid);
}

function quarterSpan(local: number): Span {
  const civil = civilFromDays(daysFromMillis(local));
  const year = yearOf(civil);
  const month = monthOf(civil) - (monthOf(civil) - 1) % 3;
  const first = daysFromCivil(year, month, 1);
  const next = month === 10 ? daysFromCivil(year + 1, 1, 1) : daysFromCivil(year, month + 3, 1);
  return {
    start: first * MILLIS_PER_DAY,
    middle: Math.ceil((first + next) / 2) * MILLIS_PER_DAY,
    end: next * MILLIS_PER_DAY,
  };
}

function cannotStep(increment: number, field: string, cause: string): RangeError {
  return new RangeError(`Cannot use ${increment} as increment of "${field}": ${cause}`);
}
