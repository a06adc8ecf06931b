import { checkInteger } from "../../internal/checks.ts";
import {
  checkZeros,
  compareDecimals,
  type Decimal,
  decimalText,
  exponentOf,
  fractionDigits,
  round,
  wholeDigits,
} from "../../internal/decimal.ts";
import { doubleToString } from "../../internal/java_number.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { readDecimal, roundingOf } from "./_decimal.ts";
import { checkText, parseFailure } from "./_text.ts";

/**
 * Java's `RoundingMode`. `"up"` is away from zero and `"down"` toward it, `"ceiling"` and `"floor"`
 * are toward positive and negative infinity, the `half` modes take the nearest neighbor and name
 * what a tie does, and `"unnecessary"` throws where digits would be lost.
 */
export type RoundingMode =
  | "up"
  | "down"
  | "ceiling"
  | "floor"
  | "halfUp"
  | "halfDown"
  | "halfEven"
  | "unnecessary";

/**
 * An immutable, exact decimal: what the parsers return where a `number` would lose digits. It has
 * the part of Java's `BigDecimal` that reads, compares, rounds and prints, and no arithmetic.
 *
 * @example
 * ```ts
 * import { BigDecimal } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * const price = new BigDecimal("19.995");
 * assertEquals(price.setScale(2, "halfUp").toString(), "20.00");
 * assertEquals([price.unscaledValue(), price.scale()], [19995n, 3]);
 * ```
 */
export class BigDecimal {
  // Ordinary properties, so that a value keeps its digits through `structuredClone`. It is frozen,
  // so no subclass has fields to collide with them. Vue's `ref` would drop private ones from a type.
  /** @ignore */
  readonly text: string;
  /** @ignore */
  readonly decimal: Decimal;

  /**
   * Reads an optional sign, digits with an optional point, and an optional exponent. Throws a
   * `RangeError` for other text, empty included, and a `TypeError` for what is not a string.
   */
  constructor(text: string) {
    checkText(text);
    const decimal = readDecimal(text);
    if (!decimal) {
      throw parseFailure(
        "decimal",
        text,
        "expected digits with an optional sign, point and 32-bit exponent",
      );
    }
    this.decimal = Object.freeze(decimal);
    this.text = print(decimal);
    Object.freeze(this);
  }

  /** Returns the digits as an integer: the value times 10 to the power of the scale. */
  unscaledValue(): bigint {
    return BigInt(this.decimal.digits) * BigInt(this.decimal.sign);
  }

  /** Returns the number of digits after the point, which is negative for a value like `1E+3`. */
  scale(): number {
    return this.decimal.scale;
  }

  /** Returns -1, 0 or 1 as the value is negative, zero or positive. */
  signum(): number {
    return this.decimal.sign;
  }

  /**
   * Returns the value with `scale` digits after the point. Throws a `RangeError` if that loses
   * digits and `roundingMode` is `"unnecessary"`, or if it adds more than a million zeros.
   */
  setScale(scale: number, roundingMode: RoundingMode = "unnecessary"): BigDecimal {
    checkInteger(scale, "scale");
    if (scale !== (scale | 0)) {
      throw new RangeError(`Cannot use ${scale} as scale: expected 32 bits`);
    }
    const rounded = round(this.decimal, scale, roundingOf(roundingMode));
    const zeros = rounded.sign === 0 ? 0 : scale - rounded.scale;
    checkZeros(zeros);
    const digits = rounded.digits + "0".repeat(zeros);
    return new BigDecimal(decimalText({ sign: rounded.sign, digits, scale }));
  }

  /** Compares by value, giving -1, 0 or 1. Throws a `TypeError` unless `other` is a `BigDecimal`. */
  compareTo(other: BigDecimal): number {
    if (!(other instanceof BigDecimal)) {
      throw new TypeError(
        `Cannot compare with a value of type ${typeof other}: expected a BigDecimal`,
      );
    }
    return compareDecimals(this.decimal, other.decimal);
  }

  /** Tells whether `other` has the same value and scale: as in Java, `2.0` does not equal `2.00`. */
  equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.text === this.text;
  }

  /** Returns Java's hash code. */
  hashCode(): number {
    const { sign, digits, scale } = this.decimal;
    const hex = BigInt(digits).toString(16);
    let hash = 0;
    for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
      hash = (Math.imul(hash, 31) + parseInt(hex.slice(Math.max(end - 8, 0), end), 16)) | 0;
    }
    return (Math.imul(hash, 31 * sign) + scale) | 0;
  }

  /** Returns the nearest `number`, which may be 0 or infinite. */
  doubleValue(): number {
    return Number(this.text);
  }

  /** Returns the value with no exponent. Throws a `RangeError` if that takes over a million zeros. */
  toPlainString(): string {
    return printPlain(this.decimal);
  }

  /** Returns Java's text, which keeps the scale: `"1.50"`, `"1E+3"`, `"1.2E-7"`. */
  toString(): string {
    return this.text;
  }

  /** Returns the same text as `toString`, which the constructor reads back. */
  toJSON(): string {
    return this.text;
  }

  /** Gives the text, and throws a `TypeError` in arithmetic, which would drop digits unnoticed. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.text;
    throw new TypeError(
      `Cannot use the BigDecimal ${quote(this.text)} as a number: call doubleValue() to round it`,
    );
  }
}

/**
 * Rounds `value` to `scale` digits after the point. A number is taken as it prints, so `1.005` is a
 * tie. An absent `value` gives `0` with no such digits, and an absent mode is `"halfEven"`.
 *
 * Throws a `RangeError` for text that is not a decimal, for `NaN` and the infinities, and where
 * {@linkcode BigDecimal.setScale} does.
 *
 * @example
 * ```ts
 * import { toScaledBigDecimal } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toScaledBigDecimal(1.005, 2, "halfUp").toString(), "1.01");
 * assertEquals(toScaledBigDecimal("2.5").toString(), "2.50");
 * ```
 */
export function toScaledBigDecimal(
  value: Nullable<string | number | bigint | BigDecimal>,
  scale: number = 2,
  roundingMode?: Nullable<RoundingMode>,
): BigDecimal {
  if (value == null) return new BigDecimal("0");
  if (typeof value === "number") value = doubleToString(value);
  else if (typeof value === "bigint") value = String(value);
  const decimal = value instanceof BigDecimal ? value : new BigDecimal(value);
  return decimal.setScale(scale, roundingMode ?? "halfEven");
}

function print(decimal: Decimal): string {
  const { sign, digits, scale } = decimal;
  const exponent = exponentOf(decimal);
  if (scale >= 0 && exponent >= -6) return printPlain(decimal);
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${sign < 0 ? "-" : ""}${mantissa}E${exponent < 0 ? "" : "+"}${exponent}`;
}

function printPlain(decimal: Decimal): string {
  const { sign, scale } = decimal;
  if (sign === 0 && scale <= 0) return "0";
  checkZeros(Math.max(-scale, -exponentOf(decimal)));
  const whole = (sign < 0 ? "-" : "") + (wholeDigits(decimal) || "0");
  return scale > 0 ? `${whole}.${fractionDigits(decimal)}` : whole;
}
