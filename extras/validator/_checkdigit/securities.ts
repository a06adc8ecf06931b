/**
 * The check digits of securities. Letters count from 10 for `A`.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { shared } from "../_shared.ts";
import { isText } from "../_arguments.ts";
import { alphanumericOf, cannotCalculate, digitOf, unexpectedAt } from "./characters.ts";
import { ModulusCheckDigit } from "./modulus.ts";

const SEDOL_WEIGHTS = [1, 3, 1, 7, 3, 9, 1];

/**
 * The check digit of a CUSIP, a North American security.
 *
 * @example
 * ```ts
 * import { CUSIPCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CUSIPCheckDigit.CUSIP_CHECK_DIGIT.calculate("03783310"), "0");
 * ```
 */
export class CUSIPCheckDigit extends ModulusCheckDigit {
  /** The shared instance. */
  static get CUSIP_CHECK_DIGIT(): CUSIPCheckDigit {
    return shared(CUSIPCheckDigit);
  }

  /** Tells whether `code` is nine characters long and ends with the right check digit. */
  override isValid(code: Nullable<string>): boolean {
    return isText(code) && code.length === 9 && super.isValid(code);
  }

  /** Takes letters too, except as the check digit. */
  protected override toInt(character: string, _leftPos: number, rightPos: number): number {
    return (rightPos === 1 ? digitOf : alphanumericOf)(character.charCodeAt(0));
  }

  /** Doubles every second value, and adds the digits of the product. */
  protected weightedValue(value: number, _leftPos: number, rightPos: number): number {
    return ModulusCheckDigit.sumDigits(rightPos % 2 === 1 ? value : 2 * value);
  }
}

/**
 * The check digit of an ISIN, an international security.
 *
 * @example
 * ```ts
 * import { ISINCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ISINCheckDigit.ISIN_CHECK_DIGIT.calculate("US037833100"), "5");
 * ```
 */
export class ISINCheckDigit extends ModulusCheckDigit {
  /** The shared instance. */
  static get ISIN_CHECK_DIGIT(): ISINCheckDigit {
    return shared(ISINCheckDigit);
  }

  /** Writes each letter as its two digits first. */
  protected override calculateModulus(code: string, includesCheckDigit: boolean): number {
    const fault = code.search(includesCheckDigit ? /[^a-z\d]|\D$/i : /[^a-z\d]/i);
    if (fault >= 0) {
      if (includesCheckDigit) return -1;
      throw unexpectedAt(code, fault);
    }
    const digits = code.replace(/\D/g, (letter) => `${alphanumericOf(letter.charCodeAt(0))}`);
    return super.calculateModulus(digits, includesCheckDigit);
  }

  /** Doubles every second digit, and adds the digits of the product. */
  protected weightedValue(value: number, _leftPos: number, rightPos: number): number {
    return ModulusCheckDigit.sumDigits(rightPos % 2 === 1 ? value : 2 * value);
  }
}

/**
 * The check digit of a SEDOL, a British or Irish security.
 *
 * @example
 * ```ts
 * import { SedolCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SedolCheckDigit.SEDOL_CHECK_DIGIT.calculate("B0YBKJ"), "7");
 * ```
 */
export class SedolCheckDigit extends ModulusCheckDigit {
  /** The shared instance. */
  static get SEDOL_CHECK_DIGIT(): SedolCheckDigit {
    return shared(SedolCheckDigit);
  }

  /** Refuses more than seven characters. */
  protected override calculateModulus(code: string, includesCheckDigit: boolean): number {
    if (code.length <= SEDOL_WEIGHTS.length) {
      return super.calculateModulus(code, includesCheckDigit);
    }
    throw cannotCalculate(
      `expected at most ${SEDOL_WEIGHTS.length} characters, not ${code.length}`,
    );
  }

  /** Takes consonants too, except as the check digit. */
  protected override toInt(character: string, _leftPos: number, rightPos: number): number {
    const takesLetter = rightPos > 1 && !"AEIOUaeiou".includes(character);
    return (takesLetter ? alphanumericOf : digitOf)(character.charCodeAt(0));
  }

  /** Weighs by 1, 3, 1, 7, 3, 9 and 1 from the left. */
  protected weightedValue(value: number, leftPos: number): number {
    return value * SEDOL_WEIGHTS[leftPos - 1];
  }
}
