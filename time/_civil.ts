/**
 * Proleptic Gregorian arithmetic on 32-bit integers. Years are astronomical (1 BC is 0), months run
 * from 1 to 12, and days count from 1970-01-01. It is exact for years within ±280,000, which is a
 * little more than a `Date` holds; callers check anything that may lie further out.
 *
 * Both conversions count from a 1 March, so that the leap day comes last in its year, and from far
 * enough back that nothing is negative, so that `| 0` rounds down. Divisors are literals or
 * local constants: a bundler turns a module's constants into variables, and an engine can replace
 * a division with a multiplication only when it knows the divisor.
 *
 * @module
 */

export * from "../internal/millis.ts";

/** The furthest year, on either side of 0, for which the arithmetic here is exact. */
export const MAX_CIVIL_YEAR = 280_000;

const YEARS_BEFORE_ZERO = 280_400;
/** The days from 1 March of the year -280,400 to 1970-01-01. */
const DAYS_BEFORE_EPOCH = 103_133_465;

/** Returns whether `year` has a 29 February. */
export function isLeapYear(year: number): boolean {
  return (year & 3) === 0 && (year % 100 !== 0 || (year & 15) === 0);
}

/** Returns the length of a month. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  // Long and short months alternate, and August starts the alternation again.
  return 30 + ((month + (month >> 3)) & 1);
}

/** Returns the day number of a date. A `day` outside the month counts on into its neighbours. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const isEarly = (month - 3) >>> 31;
  const years = year + YEARS_BEFORE_ZERO - isEarly;
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  const daysSinceMarch = (979 * (month + 12 * isEarly) - 2919) >> 5;
  return years * 365 + leapDays + daysSinceMarch - DAYS_BEFORE_EPOCH + day - 1;
}

/**
 * Returns the date of a day number, packed into one small integer so that nothing is allocated.
 * Read it with {@linkcode yearOf}, {@linkcode monthOf} and {@linkcode dayOf}.
 */
export function civilFromDays(days: number): number {
  const DAYS_PER_400_YEARS = 146_097;
  const DAYS_PER_4_YEARS = 1461;
  const quarterDays = ((days + DAYS_BEFORE_EPOCH) << 2) | 3;
  const centuries = (quarterDays / DAYS_PER_400_YEARS) | 0;
  const inCentury = (quarterDays - centuries * DAYS_PER_400_YEARS) | 3;
  const years = (inCentury / DAYS_PER_4_YEARS) | 0;
  const daysSinceMarch = (inCentury - years * DAYS_PER_4_YEARS) >> 2;
  // From March on, month lengths follow a straight line: this is the month in 16.16 fixed point.
  const position = 2141 * daysSinceMarch + 197_913;
  const day = (((position & 0xffff) / 2141) | 0) + 1;
  const isEarly = (305 - daysSinceMarch) >>> 31;
  const year = centuries * 100 + years + isEarly - YEARS_BEFORE_ZERO;
  return (year << 9) | (((position >> 16) - 12 * isEarly) << 5) | day;
}

/** Returns the year of a result of {@linkcode civilFromDays}. */
export function yearOf(civil: number): number {
  return civil >> 9;
}

/** Returns the month, 1 to 12, of a result of {@linkcode civilFromDays}. */
export function monthOf(civil: number): number {
  return (civil >> 5) & 15;
}

/** Returns the day of the month of a result of {@linkcode civilFromDays}. */
export function dayOf(civil: number): number {
  return civil & 31;
}

/** Returns the day number in which a count of milliseconds since 1970-01-01T00:00 falls. */
export function daysFromMillis(millis: number): number {
  return Math.floor(millis / 86_400_000) | 0;
}

/** Returns the weekday of a day number, from 1 for Monday to 7 for Sunday. */
export function weekdayFromDays(days: number): number {
  return (days + DAYS_BEFORE_EPOCH + 2) % 7 + 1;
}
