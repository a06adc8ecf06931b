/**
 * Moves a day by whole months without working out its date. The calendar repeats every 400 years,
 * so a table of where the 4,800 months of one cycle start does for all time.
 *
 * @module
 */
import { daysInMonth } from "../_civil.ts";

/** The day number of the first of each month from January 1970 to January 2370. */
let monthStarts: Int32Array | undefined;

function listMonthStarts(): Int32Array {
  const starts = new Int32Array(4801);
  for (let i = 0; i < 4800; i++) {
    starts[i + 1] = starts[i] + daysInMonth(1970 + Math.floor(i / 12), i % 12 + 1);
  }
  return starts;
}

/**
 * Returns the days from a day to the same day of the month `months` later, or to the last day of
 * that month if it is shorter. `days` lies within ±280,000 years, and `months` within ±48 million.
 */
export function daysToLaterMonth(days: number, months: number): number {
  const CYCLE_DAYS = 146_097;
  const CYCLE_MONTHS = 4800;
  const starts = monthStarts ??= listMonthStarts();
  // Whole cycles are added to keep the numbers positive, so that integer division rounds down.
  const day = (days + 700 * CYCLE_DAYS) % CYCLE_DAYS;
  // 2153 / 2^16 is the months in a day. The estimate is the right month or the one before.
  const estimate = ((day - 4) * 2153) >> 16;
  const month = estimate + ((starts[estimate + 1] - 1 - day) >>> 31);
  const sum = (month + months + 10_000 * CYCLE_MONTHS) | 0;
  const cycles = (sum / CYCLE_MONTHS) | 0;
  const target = sum - cycles * CYCLE_MONTHS;
  const targetDay = Math.min(starts[target] + day - starts[month], starts[target + 1] - 1);
  return (cycles - 10_000) * CYCLE_DAYS + targetDay - day;
}
