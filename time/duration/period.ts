import { checkOptions } from "../../internal/options.ts";
import { getZone } from "../../internal/zone/zone.ts";
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  daysInMonth,
  MILLIS_PER_DAY,
  monthOf,
  yearOf,
} from "../_civil.ts";
import { floorMod, toLocal } from "../calendar/_local.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import {
  compilePattern,
  type DurationPattern,
  MONTHS,
  printAmounts,
  splitMillis,
  YEARS,
} from "./_pattern.ts";
import { type DurationSignOptions, signOf } from "./_sign.ts";
import { type DurationOptions, ISO_EXTENDED_FORMAT_PATTERN } from "./format.ts";

/** How {@linkcode formatPeriod} counts and prints. */
export interface PeriodOptions extends TimeZoneOptions, DurationOptions {}

const OPTION_NAMES = ["timeZone", "padWithZeros", "signed"] as const;

/**
 * Formats the time from `start` to `end` with a pattern of {@linkcode formatDuration}, in which `y`
 * and `M` count calendar years and months. It is the difference between the two wall-clock
 * readings, so noon to noon is one day even when the clocks change. Days beyond whole months are
 * counted with the length of the month in which the period starts.
 *
 * @throws {RangeError} If `start` is after `end` without `signed`, if a date or the zone is invalid,
 * or if the pattern has unbalanced quotes or brackets.
 * @throws {TypeError} If a date or the pattern is absent.
 *
 * @example
 * ```ts
 * import { formatPeriod } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const start = new Date("2023-01-15T00:00Z");
 * const end = new Date("2024-03-20T00:00Z");
 * const text = formatPeriod(start, end, "M 'months' d 'days'", { timeZone: "UTC" });
 * assertEquals(text, "14 months 5 days");
 * ```
 */
export function formatPeriod(
  start: DateInput,
  end: DateInput,
  pattern: string,
  options?: PeriodOptions,
): string {
  const { timeZone, padWithZeros, signed } = checkOptions(options, OPTION_NAMES);
  const zone = getZone(timeZone);
  const startMillis = toEpochMillis(start);
  const endMillis = toEpochMillis(end);
  const isNegative = startMillis > endMillis;
  if (isNegative && !signed) {
    const [from, to] = [startMillis, endMillis].map((millis) => new Date(millis).toISOString());
    throw new RangeError(
      `Cannot format the period from ${from} to ${to}: it ends before it starts, ` +
        "which needs { signed: true }",
    );
  }
  const compiled = compilePattern(pattern);
  const from = toLocal(zone, Math.min(startMillis, endMillis));
  const to = toLocal(zone, Math.max(startMillis, endMillis));
  // When clocks were set back in between, the end can read earlier than the start.
  const amounts = to < from
    ? splitMillis(compiled, Math.abs(endMillis - startMillis))
    : splitPeriod(compiled, from, to);
  return signOf(isNegative, amounts) + printAmounts(compiled, amounts, padWithZeros ?? true);
}

/**
 * Formats the time from `start` to `end` as an ISO 8601 period, counted as in
 * {@linkcode formatPeriod}.
 *
 * @throws {RangeError} If `start` is after `end` without `signed`, or a date or the zone is invalid.
 * @throws {TypeError} If a date is absent.
 *
 * @example
 * ```ts
 * import { formatPeriodISO } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const start = new Date("2023-01-15T00:00Z");
 * const end = new Date("2024-03-20T06:00Z");
 * assertEquals(formatPeriodISO(start, end, { timeZone: "UTC" }), "P1Y2M5DT6H0M0.000S");
 * ```
 */
export function formatPeriodISO(
  start: DateInput,
  end: DateInput,
  options?: TimeZoneOptions & DurationSignOptions,
): string {
  const { timeZone, signed } = checkOptions(options, ["timeZone", "signed"]);
  const settings = { timeZone, signed, padWithZeros: false };
  return formatPeriod(start, end, ISO_EXTENDED_FORMAT_PATTERN, settings);
}

/** Subtracts field by field, as one does on paper, borrowing from the next larger field. */
function splitPeriod(pattern: DurationPattern, from: number, to: number): number[] {
  const first = civilFromDays(daysFromMillis(from));
  const last = civilFromDays(daysFromMillis(to));
  const time = floorMod(to, MILLIS_PER_DAY) - floorMod(from, MILLIS_PER_DAY);
  let days = dayOf(last) - dayOf(first);
  const borrowsMonth = days * MILLIS_PER_DAY + time < 0;
  const months = (yearOf(last) - yearOf(first)) * 12 + monthOf(last) - monthOf(first) -
    (borrowsMonth ? 1 : 0);
  const years = pattern.has[YEARS] ? Math.floor(months / 12) : 0;
  if (!pattern.has[MONTHS]) {
    days = daysFromCivil(yearOf(last) - years, monthOf(last), dayOf(last)) - daysFromMillis(from);
  } else if (borrowsMonth) {
    days += daysInMonth(yearOf(first), monthOf(first));
  }
  const amounts = splitMillis(pattern, time, days);
  amounts[YEARS] = years;
  amounts[MONTHS] = months - years * 12;
  return amounts;
}
