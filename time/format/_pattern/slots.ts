/**
 * Where each field of a date lies in the arrays of the printer and the parser. This module imports
 * nothing, which lets a minifier write its constants out.
 *
 * @module
 */

// Nearly every pattern has only these, so the printer works out the others on demand.

/** Counts backwards before the year 1. */
export const YEAR_OF_ERA = 0;
/** Astronomical: 1 BC is 0. */
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 3;
export const HOUR = 4;
export const MINUTE = 5;
export const SECOND = 6;
export const MILLISECOND = 7;
/** In seconds. */
export const OFFSET = 8;
export const LAST_COMMON_SLOT = OFFSET;

/** 0 for BC and 1 for AD. */
export const ERA = 9;
/** From 1 for Monday to 7 for Sunday. */
export const WEEKDAY = 10;
export const DAY_OF_YEAR = 11;
/** 1 for the first seven days of a month, and so on. */
export const WEEKDAY_IN_MONTH = 12;
/** 0 for AM and 1 for PM. */
export const AM_PM = 13;
/** From 0 to 11. */
export const HOUR_OF_HALF = 14;
/** From 1 to 12. */
export const CLOCK_HOUR_OF_HALF = 15;
/** From 1 to 24. */
export const CLOCK_HOUR = 16;

// These follow a locale's week rules.

export const WEEK_OF_MONTH = 17;
export const WEEK_OF_YEAR = 18;
export const WEEK_YEAR = 19;
/** 1 for the first day of the locale's week. */
export const LOCAL_WEEKDAY = 20;

// Only `java.time` has these. The parser stores them, and the printer derives them from the others.

export const QUARTER = 21;
export const MODIFIED_JULIAN_DAY = 22;
export const MILLI_OF_DAY = 23;
export const NANO_OF_DAY = 24;
export const NANO_OF_SECOND = 25;
export const DAY_PERIOD = 26;
export const ZONE = 27;

// The printer has these, and the parser of `SimpleDateFormat` the last two.

/** The nanoseconds beyond the millisecond. */
export const NANO_OF_MILLI = 28;
/** Which of its names the zone has: an index in `Daylight.offsets`. */
export const ZONE_NAME = 29;
/** The last two digits of `YEAR_OF_ERA`. */
export const SHORT_YEAR = 30;

/** At most 31, because a set of slots is the bits of one integer. */
export const SLOT_COUNT = 31;

/** The value of `ERA` before the year 1. */
export const BEFORE_CHRIST = 0;
export const ANNO_DOMINI = 1;

/** Returns a set of slots, in which slot `n` is the bit `1 << n`. */
export function slotSet(...slots: number[]): number {
  return slots.reduce((set, slot) => set | 1 << slot, 0);
}

/** Returns whether a set of slots has `slot`. */
export function hasSlot(set: number, slot: number): boolean {
  return (set & 1 << slot) !== 0;
}
