/**
 * The validators of integers. A number outside the type, or with a fraction, is not valid.
 *
 * @module
 */
import { shared } from "../_shared.ts";
import { formatOf, MAX_ZEROS, readInt, readInteger, readLong } from "./read_number.ts";
import type { FormatOptions } from "./format_validator.ts";
import { AbstractNumberValidator, type NumberFormatType } from "./number_validator.ts";

/**
 * Reads an integer from -128 to 127.
 *
 * @example
 * ```ts
 * import { ByteValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = ByteValidator.getInstance();
 * assertEquals(validate("127", { locale: "en-US" }), 127);
 * assertEquals(validate("128", { locale: "en-US" }), null);
 * ```
 */
export class ByteValidator extends AbstractNumberValidator<number> {
  /** Creates a validator. One that is not `strict` ignores text after the number, decimals too. */
  constructor(strict: boolean = true, formatType: NumberFormatType = "number") {
    super(strict, formatType, false);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): ByteValidator {
    return shared(ByteValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): number | null {
    return readInt(text, formatOf(options, this.getFormatType(), false), this.isStrict(), 8);
  }
}

/**
 * Reads an integer from -32,768 to 32,767.
 *
 * @example
 * ```ts
 * import { ShortValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = ShortValidator.getInstance();
 * assertEquals(validate("32,767", { locale: "en-US" }), 32767);
 * ```
 */
export class ShortValidator extends AbstractNumberValidator<number> {
  /** Creates a validator. One that is not `strict` ignores text after the number, decimals too. */
  constructor(strict: boolean = true, formatType: NumberFormatType = "number") {
    super(strict, formatType, false);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): ShortValidator {
    return shared(ShortValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): number | null {
    return readInt(text, formatOf(options, this.getFormatType(), false), this.isStrict(), 16);
  }
}

/**
 * Reads an integer of 32 bits.
 *
 * @example
 * ```ts
 * import { IntegerValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = IntegerValidator.getInstance();
 * assertEquals(validate("1.234", { locale: "de-DE" }), 1234);
 * assertEquals(validate("1.234", { locale: "en-US" }), null);
 * ```
 */
export class IntegerValidator extends AbstractNumberValidator<number> {
  /** Creates a validator. One that is not `strict` ignores text after the number, decimals too. */
  constructor(strict: boolean = true, formatType: NumberFormatType = "number") {
    super(strict, formatType, false);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): IntegerValidator {
    return shared(IntegerValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): number | null {
    return readInt(text, formatOf(options, this.getFormatType(), false), this.isStrict(), 32);
  }
}

/**
 * Reads an integer of 64 bits, as a `bigint`.
 *
 * @example
 * ```ts
 * import { LongValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = LongValidator.getInstance();
 * assertEquals(validate("9,007,199,254,740,993", { locale: "en-US" }), 9007199254740993n);
 * ```
 */
export class LongValidator extends AbstractNumberValidator<bigint, bigint | number> {
  /** Creates a validator. One that is not `strict` ignores text after the number, decimals too. */
  constructor(strict: boolean = true, formatType: NumberFormatType = "number") {
    super(strict, formatType, false);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): LongValidator {
    return shared(LongValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): bigint | null {
    return readLong(text, formatOf(options, this.getFormatType(), false), this.isStrict());
  }
}

/**
 * Reads an integer of any size. An exponent may make it up to 10,000 digits longer than its text.
 *
 * @example
 * ```ts
 * import { BigIntegerValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = BigIntegerValidator.getInstance();
 * assertEquals(validate("1E30", { locale: "en-US" }), 10n ** 30n);
 * ```
 */
export class BigIntegerValidator extends AbstractNumberValidator<bigint, bigint | number> {
  /** Creates a validator. One that is not `strict` ignores text after the number, decimals too. */
  constructor(strict: boolean = true, formatType: NumberFormatType = "number") {
    super(strict, formatType, false);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): BigIntegerValidator {
    return shared(BigIntegerValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): bigint | null {
    const format = formatOf(options, this.getFormatType(), false);
    const digits = readInteger(text, format, this.isStrict(), text.length + MAX_ZEROS);
    return digits === null ? null : BigInt(digits);
  }
}
