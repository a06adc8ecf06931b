/**
 * Completes a date that lacks its year, or a time that lacks its date, from a `referenceDate`.
 * Everything here is in local time.
 *
 * @module
 */
import { civilFromDays, daysFromMillis, MILLIS_PER_DAY, yearOf } from "../../_civil.ts";
import { fillFields } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Parser } from "./parser.ts";

/** 29 February falls on each weekday at least once in 40 years. */
const MAX_YEARS_AWAY = 21;

/** The fields that some years lack or contradict. */
const DECIDING_SLOTS = [Slot.MONTH, Slot.DAY, Slot.DAY_OF_YEAR, Slot.WEEKDAY];

let fields: Int32Array | undefined;

/** Returns the day number that puts a time of day nearest to `reference`. */
export function nearestDay(reference: number, time: number): number {
  return Math.round((reference - time) / MILLIS_PER_DAY);
}

/**
 * Returns the year that puts what `parser` read nearest to `reference`. `daysIn` gives its day
 * number in a year. Only years that have that very date count (29 February, or a Friday 13 May),
 * unless none has.
 */
export function nearestYear(
  parser: Parser,
  reference: number,
  time: number,
  daysIn: (year: number) => number,
): number {
  const referenceYear = yearOf(civilFromDays(daysFromMillis(reference)));
  for (const mustFit of [true, false]) {
    let best: number | undefined;
    let bestDistance = Infinity;
    // A year that is further out than the best one cannot beat it.
    for (let away = 0; away <= MAX_YEARS_AWAY; away++) {
      if ((away - 1) * 365 * MILLIS_PER_DAY > bestDistance) break;
      for (let year = referenceYear - away; year <= referenceYear + away; year += 2 * away || 1) {
        const days = daysIn(year);
        const distance = Math.abs(days * MILLIS_PER_DAY + time - reference);
        if (distance < bestDistance && (!mustFit || showsFields(parser, days))) {
          best = year;
          bestDistance = distance;
        }
      }
    }
    if (best !== undefined) return best;
  }
  return referenceYear;
}

function showsFields(parser: Parser, days: number): boolean {
  const shown = fields ??= new Int32Array(Slot.SLOT_COUNT);
  fillFields(shown, days * MILLIS_PER_DAY, null);
  return DECIDING_SLOTS.every((slot) => !parser.has(slot) || parser.values[slot] === shown[slot]);
}
