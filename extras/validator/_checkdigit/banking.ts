/**
 * The check digits of payment cards and bank accounts.
 *
 * @module
 */
import { bindMethods } from "../../../internal/bind.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { shared } from "../_shared.ts";
import { isText } from "../_arguments.ts";
import { alphanumericOf, cannotCalculate, unexpectedAt } from "./characters.ts";
import type { CheckDigit } from "./check_digit.ts";
import { ModulusCheckDigit } from "./modulus.ts";

const ABA_WEIGHTS = [3, 1, 7];
const MIN_IBAN_LENGTH = 5;
/** The country and the two check digits, which count as if they stood at the end. */
const IBAN_HEAD = 4;

/**
 * Luhn's check digit, which payment cards and IMEI numbers have.
 *
 * @example
 * ```ts
 * import { LuhnCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(LuhnCheckDigit.LUHN_CHECK_DIGIT.calculate("7992739871"), "3");
 * ```
 */
export class LuhnCheckDigit extends ModulusCheckDigit {
  /** The shared instance. */
  static get LUHN_CHECK_DIGIT(): LuhnCheckDigit {
    return shared(LuhnCheckDigit);
  }

  /** Doubles every second digit, and adds the digits of the product. */
  protected weightedValue(value: number, _leftPos: number, rightPos: number): number {
    return rightPos % 2 === 1 ? value : value < 5 ? 2 * value : 2 * value - 9;
  }
}

/**
 * The check digit of a routing number of the American Bankers Association.
 *
 * @example
 * ```ts
 * import { ABANumberCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ABANumberCheckDigit.ABAN_CHECK_DIGIT.calculate("12345678"), "0");
 * ```
 */
export class ABANumberCheckDigit extends ModulusCheckDigit {
  /** The shared instance. */
  static get ABAN_CHECK_DIGIT(): ABANumberCheckDigit {
    return shared(ABANumberCheckDigit);
  }

  /** Tells whether `code` is nine digits long and ends with the right check digit. */
  override isValid(code: Nullable<string>): boolean {
    return isText(code) && code.length === 9 && super.isValid(code);
  }

  /** Weighs by 1, 7 and 3 from the right. */
  protected weightedValue(value: number, _leftPos: number, rightPos: number): number {
    return value * ABA_WEIGHTS[rightPos % 3];
  }
}

/**
 * The two check digits of an IBAN (ISO 7064, modulus 97), which follow its country code.
 *
 * @example
 * ```ts
 * import { IBANCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IBANCheckDigit.IBAN_CHECK_DIGIT.calculate("GB00NWBK60161331926819"), "29");
 * ```
 */
export class IBANCheckDigit implements CheckDigit {
  /** Creates the scheme. */
  constructor() {
    bindMethods(this, ["calculate", "isValid"]);
  }

  /** The shared instance. */
  static get IBAN_CHECK_DIGIT(): IBANCheckDigit {
    return shared(IBANCheckDigit);
  }

  /**
   * Returns the check digits for `code`, whose third and fourth characters only keep their place.
   *
   * @throws {CheckDigitError} If `code` is absent, too short, or not all letters and digits.
   */
  calculate(code: string): string {
    if (!isText(code) || code.length < MIN_IBAN_LENGTH) {
      throw cannotCalculate(`expected at least ${MIN_IBAN_LENGTH} characters`);
    }
    const zeroed = `${code.slice(0, 2)}00${code.slice(IBAN_HEAD)}`;
    const remainder = ibanRemainder(zeroed);
    if (remainder < 0) throw unexpectedAt(code, zeroed.search(/[^a-z\d]/i));
    return `${98 - remainder}`.padStart(2, "0");
  }

  /** Tells whether `code`, in either case, has the right check digits. An absent one has not. */
  isValid(code: Nullable<string>): boolean {
    if (!isText(code) || code.length < MIN_IBAN_LENGTH || ibanRemainder(code) !== 1) return false;
    // 00, 01 and 99 leave the same remainders as 97, 98 and 02, but are never issued.
    return code[2] === "0"
      ? code[3] !== "0" && code[3] !== "1"
      : code[2] !== "9" || code[3] !== "9";
  }
}

/** Returns -1 if a character is neither a letter nor a digit. */
function ibanRemainder(code: string): number {
  let remainder = 0;
  for (let i = IBAN_HEAD; i < code.length + IBAN_HEAD; i++) {
    const value = alphanumericOf(code.charCodeAt(i < code.length ? i : i - code.length));
    if (value < 0) return -1;
    remainder = remainder * (value > 9 ? 100 : 10) + value;
    // Dividing is the slow step, so it waits until two more digits might not fit in 31 bits.
    if (remainder > 1e7) remainder %= 97;
  }
  return remainder % 97;
}
