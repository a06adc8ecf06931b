import { isIndexAndList } from "../../internal/array_like.ts";
import { checkInteger, checkPresent, wrongType } from "../../internal/checks.ts";
import { typeName } from "../../internal/type_name.ts";
import { approximate, gcd, mixed, parseRatio, sum } from "./_ratio.ts";

/**
 * An immutable ratio of two 32-bit integers. It keeps the terms it was given, so `2/4` does not
 * equal `1/2`, while arithmetic gives lowest terms. A result whose terms do not fit is a
 * `RangeError`, never a rounded value, and an operand that is not a fraction, `null` included, is a
 * `TypeError`.
 *
 * @example
 * ```ts
 * import { Fraction } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * const total = Fraction.getFraction("1 1/2").add(Fraction.getFraction(1, 3));
 * assertEquals(total.toString(), "11/6");
 * assertEquals(total.toProperString(), "1 5/6");
 * ```
 */
export class Fraction {
  /** 0/1. */
  static readonly ZERO: Fraction = /* @__PURE__ */ new Fraction(0, 1);
  /** 1/1. */
  static readonly ONE: Fraction = /* @__PURE__ */ new Fraction(1, 1);
  /** 1/2. */
  static readonly ONE_HALF: Fraction = /* @__PURE__ */ new Fraction(1, 2);
  /** 1/3. */
  static readonly ONE_THIRD: Fraction = /* @__PURE__ */ new Fraction(1, 3);
  /** 2/3. */
  static readonly TWO_THIRDS: Fraction = /* @__PURE__ */ new Fraction(2, 3);
  /** 1/4. */
  static readonly ONE_QUARTER: Fraction = /* @__PURE__ */ new Fraction(1, 4);
  /** 2/4. */
  static readonly TWO_QUARTERS: Fraction = /* @__PURE__ */ new Fraction(2, 4);
  /** 3/4. */
  static readonly THREE_QUARTERS: Fraction = /* @__PURE__ */ new Fraction(3, 4);
  /** 1/5. */
  static readonly ONE_FIFTH: Fraction = /* @__PURE__ */ new Fraction(1, 5);
  /** 2/5. */
  static readonly TWO_FIFTHS: Fraction = /* @__PURE__ */ new Fraction(2, 5);
  /** 3/5. */
  static readonly THREE_FIFTHS: Fraction = /* @__PURE__ */ new Fraction(3, 5);
  /** 4/5. */
  static readonly FOUR_FIFTHS: Fraction = /* @__PURE__ */ new Fraction(4, 5);

  /** The term above the line, which carries the sign. */
  readonly numerator: number;
  /** The term below the line, which is positive. */
  readonly denominator: number;

  /** Every fraction passes through here, so this is the one place that checks for overflow. */
  private constructor(numerator: number, denominator: number) {
    const sign = denominator < 0 ? -1 : 1;
    this.numerator = sign * numerator | 0;
    this.denominator = sign * denominator | 0;
    if (denominator === 0) {
      throw new RangeError(`Cannot make the fraction ${numerator}/0: the denominator is zero`);
    }
    if (this.numerator !== sign * numerator || this.denominator !== sign * denominator) {
      throw new RangeError(
        `Cannot make the fraction ${numerator}/${denominator}: its terms do not fit in 32 bits`,
      );
    }
    Object.freeze(this);
  }

  /** Returns `numerator/denominator`, not reduced. Throws a `RangeError` if `denominator` is 0. */
  static getFraction(numerator: number, denominator: number): Fraction;
  /**
   * Returns a mixed number, not reduced: `getFraction(-1, 1, 2)` is `-3/2`. Throws a `RangeError` if
   * `numerator` is negative or `denominator` is not positive.
   */
  static getFraction(whole: number, numerator: number, denominator: number): Fraction;
  /**
   * Approximates a number with a denominator of at most 10,000, or reads text of the form `"3"`,
   * `"3/4"`, `"1 3/4"` or `"1.75"`, the last being approximated too. Throws a `RangeError` for
   * `NaN` and for other text, empty included, and a `TypeError` for `null`.
   */
  static getFraction(value: number | string): Fraction;
  static getFraction(first: number | string, ...rest: number[]): Fraction {
    if (rest.length === 0 || isIndexAndList(rest)) {
      checkPresent(first, "a fraction");
      if (typeof first === "string") return new Fraction(...parseRatio(first));
      if (typeof first === "number") return new Fraction(...approximate(first));
      throw new TypeError(
        `Cannot make a fraction of ${typeName(first)}: expected a number or a string`,
      );
    }
    const whole = first as number;
    if (rest.length === 1) {
      checkTerms(whole, rest[0]);
      return new Fraction(whole, rest[0]);
    }
    checkInteger(whole, "whole");
    checkTerms(rest[0], rest[1]);
    return new Fraction(...mixed(whole, rest[0], rest[1]));
  }

  /**
   * Returns `numerator/denominator` in lowest terms. Throws a `RangeError` if `denominator` is 0 or
   * the reduced terms do not fit.
   */
  static getReducedFraction(numerator: number, denominator: number): Fraction {
    checkTerms(numerator, denominator);
    const common = denominator === 0 ? 1 : gcd(numerator, denominator);
    return new Fraction(numerator / common, denominator / common);
  }

  /** Returns the numerator, which carries the sign. */
  getNumerator(): number {
    return this.numerator;
  }

  /** Returns the denominator, which is positive. */
  getDenominator(): number {
    return this.denominator;
  }

  /** Returns the whole part of the mixed number: -1 for `-7/4`. */
  getProperWhole(): number {
    return this.intValue();
  }

  /** Returns the numerator of the mixed number, which is never negative: 3 for `-7/4`. */
  getProperNumerator(): number {
    return Math.abs(this.numerator % this.denominator);
  }

  /** Returns the value cut toward zero. */
  intValue(): number {
    return this.numerator / this.denominator | 0;
  }

  /** Returns the same as `intValue`, since a fraction never needs 64 bits. */
  longValue(): number {
    return this.intValue();
  }

  /** Returns the quotient in 32-bit floating-point arithmetic. */
  floatValue(): number {
    return Math.fround(Math.fround(this.numerator) / Math.fround(this.denominator));
  }

  /** Returns the nearest `number`. */
  doubleValue(): number {
    return this.numerator / this.denominator;
  }

  /** Returns the fraction in lowest terms. */
  reduce(): Fraction {
    const common = gcd(this.numerator, this.denominator);
    return common === 1 ? this : new Fraction(this.numerator / common, this.denominator / common);
  }

  /** Returns the reciprocal, not reduced. Throws a `RangeError` for zero. */
  invert(): Fraction {
    if (this.numerator === 0) throw new RangeError(`Cannot divide by ${this}: it is zero`);
    return new Fraction(this.denominator, this.numerator);
  }

  /** Returns the fraction with the other sign, not reduced. */
  negate(): Fraction {
    return new Fraction(-this.numerator, this.denominator);
  }

  /** Returns the fraction without its sign, not reduced. */
  abs(): Fraction {
    return this.numerator < 0 ? this.negate() : this;
  }

  /** Returns the sum, in lowest terms. */
  add(other: Fraction): Fraction {
    const [a, b] = [this.reduce(), operand(other).reduce()];
    return new Fraction(...sum(a.numerator, a.denominator, b.numerator, b.denominator));
  }

  /** Returns the difference, in lowest terms. */
  subtract(other: Fraction): Fraction {
    const [a, b] = [this.reduce(), operand(other).reduce()];
    return new Fraction(...sum(a.numerator, a.denominator, -b.numerator, b.denominator));
  }

  /** Returns the product, in lowest terms. */
  multiplyBy(other: Fraction): Fraction {
    const [a, b] = [this.reduce(), operand(other).reduce()];
    const left = gcd(a.numerator, b.denominator);
    const right = gcd(b.numerator, a.denominator);
    return new Fraction(
      a.numerator / left * (b.numerator / right),
      a.denominator / right * (b.denominator / left),
    );
  }

  /** Returns the product with the reciprocal of `other`. Throws a `RangeError` if that is zero. */
  divideBy(other: Fraction): Fraction {
    return this.multiplyBy(operand(other).invert());
  }

  /**
   * Returns the fraction raised to an integer `power`, in lowest terms unless that is 1 or -1. Any
   * fraction to the power 0 is 1, and zero to a negative power is a `RangeError`.
   */
  pow(power: number): Fraction {
    checkInteger(power, "power");
    if (power < 0) return this.invert().pow(-power);
    if (power <= 1) return power === 0 ? Fraction.ONE : this;
    // The powers of 0, 1 and -1 repeat, and those of anything else overflow before the 33rd.
    const steps = Math.min(power, 34 + power % 2);
    let result = this.multiplyBy(this);
    for (let step = 2; step < steps; step++) result = result.multiplyBy(this);
    return result;
  }

  /** Compares by value, giving -1, 0 or 1, so `2/4` ties with `1/2`. */
  compareTo(other: Fraction): number {
    const { numerator, denominator } = operand(other);
    const left = this.numerator * denominator;
    const right = numerator * this.denominator;
    if (left !== right || Number.isSafeInteger(left)) {
      return left < right ? -1 : left > right ? 1 : 0;
    }
    // Products that round to one number are within 2^10 of each other, so their low bits decide.
    return Math.sign(
      Math.imul(this.numerator, denominator) - Math.imul(numerator, this.denominator) | 0,
    );
  }

  /** Tells whether `other` is a fraction with the same terms. `null` gives `false`. */
  equals(other: unknown): boolean {
    return other instanceof Fraction && other.numerator === this.numerator &&
      other.denominator === this.denominator;
  }

  /** Returns Java's hash code. */
  hashCode(): number {
    return (31 * (31 + this.denominator) + this.numerator) | 0;
  }

  /** Returns the mixed number: `"-1 3/4"`, `"3/4"` or `"2"`. */
  toProperString(): string {
    const whole = this.getProperWhole();
    const rest = this.getProperNumerator();
    if (rest === 0) return `${whole}`;
    return whole === 0 ? this.toString() : `${whole} ${rest}/${this.denominator}`;
  }

  /** Returns both terms: `"-7/4"`. */
  toString(): string {
    return `${this.numerator}/${this.denominator}`;
  }

  /** Returns the same text as `toString`, which `getFraction` reads back. */
  toJSON(): string {
    return this.toString();
  }

  /** Gives `doubleValue()` to `Number(fraction)` and `<`, and the text to a template or `+`. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.doubleValue() : this.toString();
  }
}

function checkTerms(numerator: number, denominator: number): void {
  checkInteger(numerator, "numerator");
  checkInteger(denominator, "denominator");
}

function operand(value: Fraction): Fraction {
  if (value instanceof Fraction) return value;
  throw wrongType(value, "an operand", "a Fraction");
}
