import type { Nullable } from "../../../internal/nullable.ts";

/** A scheme of check digits. Any object with these two methods will do for a `CodeValidator`. */
export interface CheckDigit {
  /**
   * Returns the check digit for a `code` that has none yet.
   *
   * @throws {CheckDigitError} If `code` is absent, blank or malformed.
   */
  calculate(code: string): string;
  /** Tells whether `code` has the right check digit. An absent or empty one has not. */
  isValid(code: Nullable<string>): boolean;
}

/**
 * Thrown where a code can have no check digit: Java's `CheckDigitException`.
 *
 * @example
 * ```ts
 * import { CheckDigitError, LuhnCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertThrows } from "@std/assert";
 *
 * const { calculate } = LuhnCheckDigit.LUHN_CHECK_DIGIT;
 * assertThrows(() => calculate("12x"), CheckDigitError, 'unexpected "x" at index 2');
 * ```
 */
export class CheckDigitError extends RangeError {
  /** Always `"CheckDigitError"`. */
  override name = "CheckDigitError";
}
