/**
 * The validators of floating-point numbers. As in Java, `∞` and the locale's `NaN` are valid.
 *
 * @module
 */
import { shared } from "../_shared.ts";
import { formatOf, MAX_FLOAT, MIN_FLOAT, readDouble } from "./read_number.ts";
import type { FormatOptions } from "./format_validator.ts";
import { AbstractNumberValidator, type NumberFormatType } from "./number_validator.ts";

/**
 * Reads the nearest `number`. To keep every digit use `BigDecimalValidator`.
 *
 * @example
 * ```ts
 * import { DoubleValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = DoubleValidator.getInstance();
 * assertEquals(validate("1.234,5", { locale: "de-DE" }), 1234.5);
 * ```
 */
export class DoubleValidator extends AbstractNumberValidator<number> {
  /** Creates a validator. One that is not `strict` ignores text after the number. */
  constructor(strict: boolean = true, formatType: NumberFormatType = "number") {
    super(strict, formatType, true);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): DoubleValidator {
    return shared(DoubleValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): number | null {
    return readDouble(text, formatOf(options, this.getFormatType(), true), this.isStrict());
  }
}

/**
 * Reads the nearest 32-bit float. A number too large or too near zero for one is not valid.
 *
 * @example
 * ```ts
 * import { FloatValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = FloatValidator.getInstance();
 * assertEquals(validate("0.1", { locale: "en-US" }), Math.fround(0.1));
 * assertEquals(validate("1E39", { locale: "en-US" }), null);
 * ```
 */
export class FloatValidator extends AbstractNumberValidator<number> {
  /** Creates a validator. One that is not `strict` ignores text after the number. */
  constructor(strict: boolean = true, formatType: NumberFormatType = "number") {
    super(strict, formatType, true);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): FloatValidator {
    return shared(FloatValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): number | null {
    const value = readDouble(text, formatOf(options, this.getFormatType(), true), this.isStrict());
    if (value === null || value === 0 || !Number.isFinite(value)) return value;
    return Math.abs(value) >= MIN_FLOAT && Math.abs(value) <= MAX_FLOAT ? Math.fround(value) : null;
  }

  /** Compares as floats, so that what is read from `"0.1"` is at most 0.1. */
  protected override compare(value: number, bound: number): number {
    const float = (given: number): number => typeof given === "number" ? Math.fround(given) : given;
    return super.compare(float(value), float(bound));
  }
}
