import { bindMethods } from "../../../internal/bind.ts";
import { checkInteger, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { isText } from "../_arguments.ts";
import { alphanumericOf, cannotCalculate, checkCode, digitOf, unexpectedAt } from "./characters.ts";
import { type CheckDigit, CheckDigitError } from "./check_digit.ts";

/**
 * The base of the schemes whose last character brings a weighted sum to a multiple of the modulus.
 * A code whose sum is zero is not valid. Positions count from 1, and the check digit is at 1 from
 * the right.
 *
 * @example
 * ```ts
 * import { ModulusCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * class PlainSum extends ModulusCheckDigit {
 *   protected weightedValue(value: number): number {
 *     return value;
 *   }
 * }
 * assertEquals(new PlainSum(10).calculate("123"), "4");
 * ```
 */
export abstract class ModulusCheckDigit implements CheckDigit {
  /** @ignore */
  declare readonly [STATE]: { readonly modulus: number };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /** Creates a scheme with the given modulus, usually 10 or 11. */
  constructor(modulus: number = 10) {
    checkInteger(modulus, "modulus");
    this[STATE] = { modulus };
    bindMethods(this, ["calculate", "isValid"]);
  }

  /** Returns the sum of the decimal digits of `number`, or 0 if it is negative. */
  static sumDigits(number: number): number {
    checkInteger(number, "number");
    let sum = 0;
    for (let rest = number; rest > 0; rest = Math.floor(rest / 10)) sum += rest % 10;
    return sum;
  }

  /** Returns the modulus. */
  getModulus(): number {
    return this[STATE].modulus;
  }

  /**
   * Returns the check digit for a `code` that has none yet.
   *
   * @throws {CheckDigitError} If `code` is absent, blank, malformed or sums to zero.
   */
  calculate(code: string): string {
    checkCode(code);
    const remainder = this.calculateModulus(code, false);
    return this.toCheckDigit((this[STATE].modulus - remainder) % this[STATE].modulus);
  }

  /** Tells whether `code` ends with the right check digit. An absent or empty one does not. */
  isValid(code: Nullable<string>): boolean {
    try {
      return isText(code) && this.calculateModulus(code, true) === 0;
    } catch (error) {
      if (error instanceof CheckDigitError) return false;
      throw error;
    }
  }

  /**
   * Returns the remainder of the weighted sum. For a malformed code that includes its check digit
   * it returns -1, which is quicker than an error.
   *
   * @throws {CheckDigitError} For a malformed code without its check digit.
   */
  protected calculateModulus(code: string, includesCheckDigit: boolean): number {
    const length = includesCheckDigit ? code.length : code.length + 1;
    let sum = 0;
    for (let i = 0; i < code.length; i++) {
      const value = this.toInt(code[i], i + 1, length - i);
      if (value < 0) {
        if (includesCheckDigit) return -1;
        throw unexpectedAt(code, i);
      }
      sum += this.weightedValue(value, i + 1, length - i);
    }
    if (sum === 0 && !includesCheckDigit) throw cannotCalculate("the code's sum is zero");
    return sum === 0 ? -1 : sum % this[STATE].modulus;
  }

  /** Returns the value of a character, or -1 if it has none. By default only digits have one. */
  protected toInt(character: string, _leftPos: number, _rightPos: number): number {
    return digitOf(character.charCodeAt(0));
  }

  /** Returns the text of a check digit. By default only 0 to 9 have one. */
  protected toCheckDigit(value: number): string {
    if (value >= 0 && value <= 9) return `${value}`;
    throw cannotCalculate(`its value, ${value}, is not a digit`);
  }

  /** Returns what a character's value adds to the sum. */
  protected abstract weightedValue(value: number, leftPos: number, rightPos: number): number;
}

/**
 * A scheme of modulus 10 with any weights. Letters count from 10 for `A`.
 *
 * @example
 * ```ts
 * import { ModulusTenCheckDigit } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const upc = new ModulusTenCheckDigit([1, 3], true);
 * assertEquals(upc.calculate("03600029145"), "2");
 * ```
 */
export class ModulusTenCheckDigit extends ModulusCheckDigit {
  /** @ignore */
  declare readonly [STATE]: ModulusCheckDigit[typeof STATE] & {
    readonly positionWeight: readonly number[];
    readonly useRightPos: boolean;
    readonly sumWeightedDigits: boolean;
  };

  /**
   * Creates a scheme whose weights repeat from the left, or with `useRightPos` from the check
   * digit. With `sumWeightedDigits` a product such as 14 adds 1 + 4.
   *
   * @throws {TypeError} If `positionWeight` is not an array with at least one weight.
   */
  constructor(
    positionWeight: readonly number[],
    useRightPos: boolean = false,
    sumWeightedDigits: boolean = false,
  ) {
    super();
    if (!Array.isArray(positionWeight) || positionWeight.length === 0) {
      throw wrongType(positionWeight, "positionWeight", "an array of one or more integers");
    }
    for (const weight of positionWeight) checkInteger(weight, "a weight");
    Object.assign(this[STATE], {
      positionWeight: [...positionWeight],
      useRightPos,
      sumWeightedDigits,
    });
  }

  /** Returns Java's description, with the three settings. */
  override toString(): string {
    const state = this[STATE];
    return `ModulusTenCheckDigit[positionWeight=[${state.positionWeight.join(", ")}], ` +
      `useRightPos=${state.useRightPos}, sumWeightedDigits=${state.sumWeightedDigits}]`;
  }

  /** Takes letters too, except as the check digit. */
  protected override toInt(character: string, _leftPos: number, rightPos: number): number {
    return (rightPos === 1 ? digitOf : alphanumericOf)(character.charCodeAt(0));
  }

  /** Applies the weights. */
  protected weightedValue(value: number, leftPos: number, rightPos: number): number {
    const { useRightPos, positionWeight, sumWeightedDigits } = this[STATE];
    const position = useRightPos ? rightPos : leftPos;
    const product = value *
      positionWeight[(position - 1) % positionWeight.length];
    return sumWeightedDigits ? ModulusCheckDigit.sumDigits(product) : product;
  }
}
