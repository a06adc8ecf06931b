/**
 * Reading and writing ASCII digits.
 *
 * @module
 */

/** The UTF-16 unit of the digit 0. */
export const ZERO = 0x30;
const SMALL_E = 0x65;
const LOWER_CASE_BIT = 0x20;

/** Returns whether a UTF-16 unit is a digit from 0 to 9. */
export function isAsciiDigit(code: number): boolean {
  return (code - ZERO) >>> 0 <= 9;
}

/**
 * Returns whether a UTF-16 unit is surely no part of a number: no digit of any script, and no start
 * of the exponent that `SimpleDateFormat` reads.
 */
export function endsNumber(code: number): boolean {
  return code < 0x80 && !isAsciiDigit(code) && (code | LOWER_CASE_BIT) !== SMALL_E;
}

/** Returns the value of the ASCII digit at `index`, or -1. */
export function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - ZERO : -1;
  return digit >= 0 && digit <= 9 ? digit : -1;
}

/** Returns the value of the two ASCII digits at `index` if it is below `limit`, or else -1. */
export function twoDigitsAt(text: string, index: number, limit: number): number {
  const tens = digitAt(text, index);
  const ones = digitAt(text, index + 1);
  return tens >= 0 && ones >= 0 && tens * 10 + ones < limit ? tens * 10 + ones : -1;
}

/** Returns a whole number with at least `minDigits` digits, after its minus sign. */
export function padded(value: number, minDigits: number): string {
  return (value < 0 ? "-" : "") + `${Math.abs(value)}`.padStart(minDigits, "0");
}
