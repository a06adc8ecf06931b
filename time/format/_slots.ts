/**
 * Where each field lies in the arrays of the printer and the parser. This module imports nothing,
 * which lets a minifier write its constants out.
 *
 * @module
 */

/**
 * The letter of each slot. `G` is 0 for BC and `a` is 0 for AM. Those after `w` are only printed,
 * and the last two hold the years without their century.
 */
export const SLOTS = "yMdHmsSGuaKDFWwYhkyY";

export const DAY = 2;
export const HOUR = 3;
export const WEEKDAY = 8;
export const AM_PM = 9;
export const HOUR_OF_HALF = 10;
export const DAY_OF_YEAR = 11;
export const WEEKDAY_IN_MONTH = 12;
export const WEEK_OF_MONTH = 13;
export const WEEK_OF_YEAR = 14;
export const WEEK_YEAR = 15;

// The printer's own slots follow those that have a letter.
export const DAYLIGHT = 20;
export const OFFSET = 21;
export const ALWAYS_ZERO = 22;

/** A value that no field has. It is a small integer, so that no result is ever boxed. */
export const NO_MATCH = -1e9;

/** Returns the slot from which a letter is printed, or -1 for a zone or no letter. */
export function slotOf(letter: string): number {
  return SLOTS.indexOf(letter === "L" ? "M" : letter === "E" ? "u" : letter || "?");
}
