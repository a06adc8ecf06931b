/**
 * The check digits of chemical substances, which are the remainder of a sum and no part of it.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { shared } from "../_shared.ts";
import { trimmedText } from "../_arguments.ts";
import { checkCode } from "./characters.ts";
import { ModulusCheckDigit } from "./modulus.ts";

/**
 * The check digit of a CAS Registry Number.
 *
 * @example
 * ```ts
 * import { CASNumberCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CASNumberCheckDigit.getInstance().calculate("773218"), "5");
 * assertEquals(CASNumberCheckDigit.getInstance().isValid("7732-18-5"), true);
 * ```
 */
export class CASNumberCheckDigit extends ModulusCheckDigit {
  /** Returns the shared instance. */
  static getInstance(): CASNumberCheckDigit {
    return shared(CASNumberCheckDigit);
  }

  /** Returns the remainder itself, for the digits of a number without its hyphens. */
  override calculate(code: string): string {
    checkCode(code);
    return this.toCheckDigit(this.calculateModulus(code, false));
  }

  /** Tells whether `code`, once trimmed, has the form `7732-18-5` and the right check digit. */
  override isValid(code: Nullable<string>): boolean {
    const text = trimmedText(code);
    return /^\d{2,7}-\d\d-\d$/.test(text) &&
      this.calculateModulus(text.replaceAll("-", ""), true) === Number(text.slice(-1));
  }

  /** Weighs by the distance from the check digit. */
  protected weightedValue(value: number, _leftPos: number, rightPos: number): number {
    return value * ((rightPos - 1) % 10);
  }
}

/**
 * The check digit of a European Community number.
 *
 * @example
 * ```ts
 * import { ECNumberCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ECNumberCheckDigit.getInstance().calculate("200001"), "8");
 * assertEquals(ECNumberCheckDigit.getInstance().isValid("200-001-8"), true);
 * ```
 */
export class ECNumberCheckDigit extends ModulusCheckDigit {
  /** Creates the scheme. */
  constructor() {
    super(11);
  }

  /** Returns the shared instance. */
  static getInstance(): ECNumberCheckDigit {
    return shared(ECNumberCheckDigit);
  }

  /** Returns the remainder itself, for the digits of a number without its hyphens. */
  override calculate(code: string): string {
    checkCode(code);
    return this.toCheckDigit(this.calculateModulus(code, false));
  }

  /** Tells whether `code`, once trimmed, has the form `200-001-8` and the right check digit. */
  override isValid(code: Nullable<string>): boolean {
    const text = trimmedText(code);
    return /^\d{3}-\d{3}-\d$/.test(text) &&
      this.calculateModulus(text.replaceAll("-", ""), true) === Number(text.slice(-1));
  }

  /** Weighs the first six digits by their position. */
  protected weightedValue(value: number, leftPos: number): number {
    return leftPos <= 6 ? value * leftPos : 0;
  }
}
