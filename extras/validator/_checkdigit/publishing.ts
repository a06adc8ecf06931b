/**
 * The check digits of books, serials and the bar codes that carry them.
 *
 * @module
 */
import { bindMethods } from "../../../internal/bind.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { shared } from "../_shared.ts";
import { isText } from "../_arguments.ts";
import { cannotCalculate, checkCode } from "./characters.ts";
import type { CheckDigit } from "./check_digit.ts";
import { ModulusCheckDigit } from "./modulus.ts";

/**
 * The check digit of an EAN-13 bar code, which an ISBN-13 is too.
 *
 * @example
 * ```ts
 * import { EAN13CheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(EAN13CheckDigit.EAN13_CHECK_DIGIT.calculate("978193011099"), "1");
 * ```
 */
export class EAN13CheckDigit extends ModulusCheckDigit {
  /** The shared instance. */
  static get EAN13_CHECK_DIGIT(): EAN13CheckDigit {
    return shared(EAN13CheckDigit);
  }

  /** Tells whether `code` is 13 digits long and ends with the right check digit. */
  override isValid(code: Nullable<string>): boolean {
    return isText(code) && code.length === 13 && super.isValid(code);
  }

  /** Weighs by 1 and 3 from the right. */
  protected weightedValue(value: number, _leftPos: number, rightPos: number): number {
    return rightPos % 2 === 1 ? value : 3 * value;
  }
}

/**
 * The check digit of an ISBN-10, which may be `X`.
 *
 * @example
 * ```ts
 * import { ISBN10CheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ISBN10CheckDigit.ISBN10_CHECK_DIGIT.calculate("020163385"), "X");
 * ```
 */
export class ISBN10CheckDigit extends ModulusCheckDigit {
  /** Creates the scheme. */
  constructor() {
    super(11);
  }

  /** The shared instance. */
  static get ISBN10_CHECK_DIGIT(): ISBN10CheckDigit {
    return shared(ISBN10CheckDigit);
  }

  /** Tells whether `code` is ten characters long and ends with the right check digit. */
  override isValid(code: Nullable<string>): boolean {
    return isText(code) && code.length === 10 && super.isValid(code);
  }

  /** Takes `X` for 10 as the check digit. */
  protected override toInt(character: string, leftPos: number, rightPos: number): number {
    return rightPos === 1 && character === "X" ? 10 : super.toInt(character, leftPos, rightPos);
  }

  /** Writes 10 as `X`. */
  protected override toCheckDigit(value: number): string {
    return value === 10 ? "X" : super.toCheckDigit(value);
  }

  /** Weighs by the position from the right. */
  protected weightedValue(value: number, _leftPos: number, rightPos: number): number {
    return value * rightPos;
  }
}

/**
 * The check digit of an ISBN of either length.
 *
 * @example
 * ```ts
 * import { ISBNCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ISBNCheckDigit.ISBN_CHECK_DIGIT.calculate("193011099"), "5");
 * ```
 */
export class ISBNCheckDigit implements CheckDigit {
  /** Creates the scheme. */
  constructor() {
    bindMethods(this, ["calculate", "isValid"]);
  }

  /** The shared instance. */
  static get ISBN_CHECK_DIGIT(): ISBNCheckDigit {
    return shared(ISBNCheckDigit);
  }

  /** The scheme of an ISBN-10. */
  static get ISBN10_CHECK_DIGIT(): ISBN10CheckDigit {
    return shared(ISBN10CheckDigit);
  }

  /** The scheme of an ISBN-13. */
  static get ISBN13_CHECK_DIGIT(): EAN13CheckDigit {
    return shared(EAN13CheckDigit);
  }

  /**
   * Returns the check digit for the first 9 or 12 digits of an ISBN.
   *
   * @throws {CheckDigitError} If `code` is absent, or is anything else.
   */
  calculate(code: string): string {
    checkCode(code);
    if (code.length === 9) return shared(ISBN10CheckDigit).calculate(code);
    if (code.length === 12) return shared(EAN13CheckDigit).calculate(code);
    throw cannotCalculate(`expected 9 or 12 digits, not ${code.length}`);
  }

  /** Tells whether `code` is 10 or 13 characters long and ends with the right check digit. */
  isValid(code: Nullable<string>): boolean {
    return shared(ISBN10CheckDigit).isValid(code) || shared(EAN13CheckDigit).isValid(code);
  }
}

/**
 * The check digit of an ISSN without its hyphen, which may be `X`.
 *
 * @example
 * ```ts
 * import { ISSNCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ISSNCheckDigit.ISSN_CHECK_DIGIT.calculate("0317847"), "1");
 * ```
 */
export class ISSNCheckDigit extends ModulusCheckDigit {
  /** Creates the scheme. */
  constructor() {
    super(11);
  }

  /** The shared instance. */
  static get ISSN_CHECK_DIGIT(): ISSNCheckDigit {
    return shared(ISSNCheckDigit);
  }

  /** Tells whether `code` is eight characters long and ends with the right check digit. */
  override isValid(code: Nullable<string>): boolean {
    return isText(code) && code.length === 8 && super.isValid(code);
  }

  /** Takes `X` for 10 as the check digit. */
  protected override toInt(character: string, leftPos: number, rightPos: number): number {
    return rightPos === 1 && character === "X" ? 10 : super.toInt(character, leftPos, rightPos);
  }

  /** Writes 10 as `X`. */
  protected override toCheckDigit(value: number): string {
    return value === 10 ? "X" : super.toCheckDigit(value);
  }

  /** Weighs by 8 down to 1 from the left. */
  protected weightedValue(value: number, leftPos: number): number {
    return value * (9 - leftPos);
  }
}
