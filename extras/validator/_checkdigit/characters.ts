/**
 * The values of a code's characters, and the errors for those that have none. An error never shows
 * the whole code, which may be a card's number.
 *
 * @module
 */
import { quote } from "../../../internal/quote.ts";
import { trimmedText } from "../_arguments.ts";
import { CheckDigitError } from "./check_digit.ts";

const ZERO = 0x30;
const LOWER_A = 0x61;
const LOWER_CASE_BIT = 0x20;

/** Returns the value of an ASCII digit, or -1. */
export function digitOf(unit: number): number {
  return unit >= ZERO && unit <= ZERO + 9 ? unit - ZERO : -1;
}

/** Returns the value of an ASCII digit, or from 10 to 35 of a letter in either case, or -1. */
export function alphanumericOf(unit: number): number {
  const letter = (unit | LOWER_CASE_BIT) - LOWER_A;
  return letter >= 0 && letter < 26 ? letter + 10 : digitOf(unit);
}

/** Returns the error for a code that can have no check digit. */
export function cannotCalculate(cause: string): CheckDigitError {
  return new CheckDigitError(`Cannot calculate a check digit: ${cause}`);
}

/** Returns the error for the character at `index`. */
export function unexpectedAt(code: string, index: number): CheckDigitError {
  return cannotCalculate(`unexpected ${quote(code[index])} at index ${index}`);
}

/** Throws unless there is a code to calculate with. */
export function checkCode(code: string): void {
  if (trimmedText(code) === "") throw cannotCalculate("the code is absent or blank");
}
