/**
 * A short cut for the usual timestamp: a valid date and time whose digits stand in fixed places, as
 * in `2024-07-03 11:46:40.123`. Reading those places directly takes half as long as running the
 * steps and a resolver, which give the same. Any other text is left to them.
 *
 * A log has many lines in each minute, so the text before the seconds, the head, is remembered.
 *
 * @module
 */
import { daysFromCivil, daysInMonth } from "../../_civil.ts";
import { endsNumber, isAsciiDigit, ZERO } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import type { PlainNumber, StepForm } from "./step_form.ts";

const ABSENT = -1;
const MINUTE_SLOTS = [Slot.YEAR, Slot.MONTH, Slot.DAY, Slot.HOUR, Slot.MINUTE];

/** The leading steps of a pattern that have fixed places. */
export class Stamp {
  /** How many steps and characters it covers, and the set of slots that it reads. */
  stepCount = 0;
  length = 0;
  slots = 0;
  /** The local time at which the last text's minute starts, and its fraction in nanoseconds. */
  minuteStart = NaN;
  nanos = 0;
  /** Whether the text before it was in that minute too. */
  isSameMinute = false;
  /** By slot, where its digits begin. The year is in `YEAR` and the fraction in `NANO_OF_SECOND`. */
  readonly #places: number[] = Array.from({ length: Slot.SLOT_COUNT }, () => ABSENT);
  #fractionDigits = 0;
  #fractionScale = 0;
  readonly #literalPlaces: number[] = [];
  readonly #literalCodes: number[] = [];
  /** Whether it ends in a number that would take further digits. */
  #isOpen = false;
  /** How many characters and literals the head has: none, unless it tells the whole minute. */
  #headLength = 0;
  #headLiterals = 0;
  /** The head of the last text, while `isSameMinute` holds. */
  #head: string | null = null;

  /** Returns the stamp that `steps` begin with, if it has all from the year to the minute. */
  static of(steps: readonly StepForm[], yearSlot: number): Stamp | null {
    const stamp = new Stamp();
    while (stamp.stepCount < steps.length && stamp.#add(steps[stamp.stepCount], yearSlot)) {
      stamp.stepCount++;
    }
    const places = stamp.#places;
    const has = (slot: number): boolean => places[slot] !== ABSENT;
    if (!MINUTE_SLOTS.every(has) || (has(Slot.NANO_OF_SECOND) && !has(Slot.SECOND))) return null;
    const headLength = has(Slot.SECOND) ? places[Slot.SECOND] : stamp.length;
    if (MINUTE_SLOTS.every((slot) => places[slot] < headLength)) {
      stamp.#headLength = headLength;
      stamp.#headLiterals = stamp.#literalPlaces.filter((place) => place < headLength).length;
    }
    return stamp;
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

  /** Reads the stamp at `start`. Returns its milliseconds since `minuteStart`, or -1. */
  read(text: string, start: number): number {
    const end = start + this.length;
    if (end > text.length) return -1;
    if (this.#isOpen && end < text.length && !endsNumber(text.charCodeAt(end))) return -1;
    // V8 inlines `startsWith` as a loop that is no quicker than reading the digits.
    const isSameHead = this.#head !== null && start === 0 && text.lastIndexOf(this.#head, 0) === 0;
    const literalPlaces = this.#literalPlaces;
    for (let i = isSameHead ? this.#headLiterals : 0; i < literalPlaces.length; i++) {
      if (text.charCodeAt(start + literalPlaces[i]) !== this.#literalCodes[i]) return -1;
    }
    if (!isSameHead && !this.#readMinute(text, start)) return -1;
    const places = this.#places;
    const second = places[Slot.SECOND] === ABSENT ? 0 : pairAt(text, start + places[Slot.SECOND]);
    let fraction = 0;
    for (let i = 0; i < this.#fractionDigits; i++) {
      const code = text.charCodeAt(start + places[Slot.NANO_OF_SECOND] + i);
      if (!isAsciiDigit(code)) return -1;
      fraction = fraction * 10 + code - ZERO;
    }
    const nanos = this.nanos = fraction * this.#fractionScale;
    return second < 60 ? second * 1000 + ((nanos / 1_000_000) | 0) : -1;
  }

  /** Sets `minuteStart`, or returns `false` if the fields down to the minute are not valid. */
  #readMinute(text: string, start: number): boolean {
    const places = this.#places;
    const yearStart = start + places[Slot.YEAR];
    const year = pairAt(text, yearStart) * 100 + pairAt(text, yearStart + 2);
    const month = pairAt(text, start + places[Slot.MONTH]);
    const day = pairAt(text, start + places[Slot.DAY]);
    const hour = pairAt(text, start + places[Slot.HOUR]);
    const minute = pairAt(text, start + places[Slot.MINUTE]);
    const isValid = year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 &&
      (day <= 28 || day <= daysInMonth(year, month)) && hour < 24 && minute < 60;
    if (!isValid) return false;
    const local = daysFromCivil(year, month, day) * 86_400_000 + (hour * 60 + minute) * 60_000;
    this.isSameMinute = local === this.minuteStart;
    this.minuteStart = local;
    // A slice would keep alive the whole file that the text was cut from, so it is copied.
    this.#head = this.isSameMinute && this.#headLength > 0
      ? this.#head ?? text.slice(start, start + this.#headLength).split("").join("")
      : null;
    return true;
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
