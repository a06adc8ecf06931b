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
import { floorMod, toLocal, zoneOf } from "../calendar/_local.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import type { Zone } from "../zone/zone.ts";
import {
  compilePattern,
  type DurationPattern,
  MONTHS,
  printAmounts,
  splitMillis,
  YEARS,
} from "./_pattern.ts";
import { ISO_EXTENDED_FORMAT_PATTERN } from "./format.ts";

/** How {@linkcode formatPeriod} counts and prints. */
export interface PeriodOptions extends TimeZoneOptions {
  /** Whether a repeated letter pads its field with zeros. The default is `true`. */
  readonly padWithZeros?: boolean | undefined;
}

/**
 * Formats the time from `start` to `end` with a pattern of {@linkcode formatDuration}, in which `y`
 * and `M` count calendar years and months. It is the difference between the two wall-clock
 * readings, so noon to noon is one day even when the clocks change. Days beyond whole months are
 * counted with the length of the month in which the period starts.
 *
 * A `start` after `end` is a `RangeError`, as are unbalanced quotes or brackets. An absent date or
 * pattern is a `TypeError`.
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
  return printPeriod(start, end, pattern, zoneOf(options), options?.padWithZeros ?? true);
}

/**
 * Formats the time from `start` to `end` as an ISO 8601 period, counted as in
 * {@linkcode formatPeriod}. A `start` after `end` is a `RangeError`, and an absent date a
 * `TypeError`.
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
  options?: TimeZoneOptions,
): string {
  return printPeriod(start, end, ISO_EXTENDED_FORMAT_PATTERN, zoneOf(options), false);
}

function printPeriod(
  start: DateInput,
  end: DateInput,
  pattern: string,
  zone: Zone,
  padWithZeros: boolean,
): string {
  const startMillis = toEpochMillis(start);
  const endMillis = toEpochMillis(end);
  if (startMillis > endMillis) {
    const [from, to] = [startMillis, endMillis].map((millis) => new Date(millis).toISOString());
    throw new RangeError(
      `Cannot format the period from ${from} to ${to}: it ends before it starts`,
    );
  }
  const compiled = compilePattern(pattern);
  const from = toLocal(zone, startMillis);
  const to = toLocal(zone, endMillis);
  // When clocks were set back in between, the end can read earlier than the start.
  const amounts = to < from
    ? splitMillis(compiled, endMillis - startMillis)
    : splitPeriod(compiled, from, to);
  return printAmounts(compiled, amounts, padWithZeros);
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
