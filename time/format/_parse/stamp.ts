/**
 * A short cut for the usual timestamp: a valid date and time whose digits stand in fixed places, as
 * in `2024-07-03 11:46:40.123`. Reading those places directly takes half as long as running the
 * steps and a resolver, which give the same. Any other text is left to them.
 *
 * @module
 */
import { daysFromCivil, daysInMonth } from "../../_civil.ts";
import { endsNumber, isAsciiDigit, ZERO } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import type { PlainNumber, StepForm } from "./step_form.ts";

const ABSENT = -1;

/** The leading steps of a pattern that have fixed places. */
export class Stamp {
  /** How many steps and characters it covers, and the set of slots that it reads. */
  stepCount = 0;
  length = 0;
  slots = 0;
  /** The fraction of the last text, in nanoseconds. */
  nanos = 0;
  /** By slot, where its digits begin. The year is in `YEAR` and the fraction in `NANO_OF_SECOND`. */
  readonly #places: number[] = Array.from({ length: Slot.SLOT_COUNT }, () => ABSENT);
  #fractionDigits = 0;
  #fractionScale = 0;
  readonly #literalPlaces: number[] = [];
  readonly #literalCodes: number[] = [];
  /** Whether it ends in a number that would take further digits. */
  #isOpen = false;

  /** Returns the stamp that `steps` begin with, if it has all from the year to the minute. */
  static of(steps: readonly StepForm[], yearSlot: number): Stamp | null {
    const stamp = new Stamp();
    while (stamp.stepCount < steps.length && stamp.#add(steps[stamp.stepCount], yearSlot)) {
      stamp.stepCount++;
    }
    const has = (slot: number): boolean => stamp.#places[slot] !== ABSENT;
    const isWhole = [Slot.YEAR, Slot.MONTH, Slot.DAY, Slot.HOUR, Slot.MINUTE].every(has) &&
      (has(Slot.SECOND) || !has(Slot.NANO_OF_SECOND));
    return isWhole ? stamp : null;
  }

  #add({ literal, plain }: StepForm, yearSlot: number): boolean {
    if (literal !== undefined) {
      if (this.#isOpen && !endsNumber(literal.charCodeAt(0))) return false;
      for (let i = 0; i < literal.length; i++) {
        this.#literalPlaces.push(this.length++);
        this.#literalCodes.push(literal.charCodeAt(i));
      }
      this.#isOpen = false;
      return true;
    }
    if (plain === undefined || this.#isOpen) return false;
    const place = placeOf(plain, yearSlot);
    if (place === null || this.#places[place.slot] !== ABSENT) return false;
    const { slot, digits } = place;
    if (digits < plain.minDigits || digits > plain.maxDigits) return false;
    if (plain.isFixed && digits !== plain.maxDigits) return false;
    if (slot === Slot.NANO_OF_SECOND) {
      this.#fractionDigits = digits;
      this.#fractionScale = 10 ** (9 - digits);
    }
    this.#places[slot] = this.length;
    this.length += digits;
    this.slots |= 1 << slot;
    this.#isOpen = !plain.isFixed;
    return true;
  }

  /** Returns the local time that is written at `start`, without its fraction, or `NaN`. */
  read(text: string, start: number): number {
    const end = start + this.length;
    if (end > text.length) return NaN;
    if (this.#isOpen && end < text.length && !endsNumber(text.charCodeAt(end))) return NaN;
    const literalPlaces = this.#literalPlaces;
    for (let i = 0; i < literalPlaces.length; i++) {
      if (text.charCodeAt(start + literalPlaces[i]) !== this.#literalCodes[i]) return NaN;
    }
    const places = this.#places;
    const yearStart = start + places[Slot.YEAR];
    const year = pairAt(text, yearStart) * 100 + pairAt(text, yearStart + 2);
    const month = pairAt(text, start + places[Slot.MONTH]);
    const day = pairAt(text, start + places[Slot.DAY]);
    const hour = pairAt(text, start + places[Slot.HOUR]);
    const minute = pairAt(text, start + places[Slot.MINUTE]);
    const second = places[Slot.SECOND] === ABSENT ? 0 : pairAt(text, start + places[Slot.SECOND]);
    let fraction = 0;
    for (let i = 0; i < this.#fractionDigits; i++) {
      const code = text.charCodeAt(start + places[Slot.NANO_OF_SECOND] + i);
      if (!isAsciiDigit(code)) return NaN;
      fraction = fraction * 10 + code - ZERO;
    }
    this.nanos = fraction * this.#fractionScale;
    const isValid = year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 &&
      (day <= 28 || day <= daysInMonth(year, month)) && hour < 24 && minute < 60 && second < 60;
    if (!isValid) return NaN;
    return daysFromCivil(year, month, day) * 86_400_000 +
      ((hour * 60 + minute) * 60 + second) * 1000;
  }
}

/** Returns the slot and the usual width of a number, or `null` if a stamp has no such field. */
function placeOf(plain: PlainNumber, yearSlot: number): { slot: number; digits: number } | null {
  const { slot, minDigits, scale } = plain;
  if (slot === yearSlot) return { slot: Slot.YEAR, digits: 4 };
  if (slot === Slot.MILLISECOND) return { slot: Slot.NANO_OF_SECOND, digits: 3 };
  // Without a scale, nanoseconds are a count and not a fraction.
  if (slot === Slot.NANO_OF_SECOND) return scale === undefined ? null : { slot, digits: minDigits };
  return slot >= Slot.MONTH && slot <= Slot.SECOND ? { slot, digits: 2 } : null;
}

/** Returns the value of two digits, or else a number that is too large for any field. */
function pairAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : 10_000;
}
