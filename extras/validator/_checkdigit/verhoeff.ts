import { bindMethods } from "../../../internal/bind.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { shared } from "../_shared.ts";
import { isText } from "../_arguments.ts";
import { checkCode, digitOf, unexpectedAt } from "./characters.ts";
import type { CheckDigit } from "./check_digit.ts";

/** What each digit becomes for every step that it stands from the right. */
const PERMUTATION = [1, 5, 7, 6, 2, 8, 3, 0, 9, 4];
/** After this many steps every digit is itself again. */
const PERIOD = 8;

/**
 * Verhoeff's check digit, which notices every wrong digit and every swap of neighbors.
 *
 * @example
 * ```ts
 * import { VerhoeffCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(VerhoeffCheckDigit.VERHOEFF_CHECK_DIGIT.calculate("236"), "3");
 * ```
 */
export class VerhoeffCheckDigit implements CheckDigit {
  /** Creates the scheme. */
  constructor() {
    bindMethods(this, ["calculate", "isValid"]);
  }

  /** The shared instance. */
  static get VERHOEFF_CHECK_DIGIT(): VerhoeffCheckDigit {
    return shared(VerhoeffCheckDigit);
  }

  /**
   * Returns the check digit for a `code` that has none yet.
   *
   * @throws {CheckDigitError} If `code` is absent, blank or not all digits.
   */
  calculate(code: string): string {
    checkCode(code);
    const symmetry = combine(`${code}0`);
    if (symmetry < 0) throw unexpectedAt(code, code.search(/\D/));
    // The digit undoes the rest: a rotation by turning back, and a reflection by itself.
    return `${symmetry < 5 ? (5 - symmetry) % 5 : symmetry}`;
  }

  /** Tells whether `code` ends with the right check digit. An absent or empty one does not. */
  isValid(code: Nullable<string>): boolean {
    return isText(code) && code !== "" && combine(code) === 0;
  }
}

/** Composes the digits as symmetries of a pentagon: 0 to 4 are rotations and 5 to 9 reflections. */
function combine(code: string): number {
  let symmetry = 0;
  for (let steps = 0; steps < code.length; steps++) {
    let digit = digitOf(code.charCodeAt(code.length - 1 - steps));
    if (digit < 0) return -1;
    for (let i = 0; i < steps % PERIOD; i++) digit = PERMUTATION[digit];
    const turn = (symmetry < 5 ? symmetry + digit : symmetry - digit + 10) % 5;
    symmetry = symmetry < 5 === digit < 5 ? turn : turn + 5;
  }
  return symmetry;
}
