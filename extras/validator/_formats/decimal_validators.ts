/**
 * The validators of exact decimals. They never round, where Java's cut off the decimals that a
 * pattern has no place for.
 *
 * @module
 */
import { wrongType } from "../../../internal/checks.ts";
import { decimalText, stripZeros } from "../../../internal/decimal.ts";
import { stylePattern } from "../../../internal/decimal_format/pattern.ts";
import { languageTag, localeSetting } from "../../../internal/language_tag.ts";
import { BigDecimal } from "../../numbers/big_decimal.ts";
import { shared } from "../_shared.ts";
import { formatOf, MAX_ZEROS, readDigits } from "./read_number.ts";
import type { FormatOptions } from "./format_validator.ts";
import { AbstractNumberValidator, type NumberFormatType } from "./number_validator.ts";

/**
 * Reads an exact decimal. If it is strict and the pattern has a fixed number of decimals, the
 * result has at least those; an exponent may then stand for up to 10,000 zeros.
 *
 * @example
 * ```ts
 * import { BigDecimalValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const value = BigDecimalValidator.getInstance().validate("1.234,50", { locale: "de-DE" });
 * assertEquals(value?.toString(), "1234.50");
 * ```
 */
export class BigDecimalValidator
  extends AbstractNumberValidator<BigDecimal, BigDecimal | bigint | number> {
  /** Creates a validator. One that is not `strict` ignores text after the number. */
  constructor(
    strict: boolean = true,
    formatType: NumberFormatType = "number",
    allowFractions: boolean = true,
  ) {
    super(strict, formatType, allowFractions);
  }

  /** Returns the shared validator, which is strict. */
  static getInstance(): BigDecimalValidator {
    return shared(BigDecimalValidator);
  }

  /** Reads the number. */
  protected parse(text: string, options: FormatOptions): BigDecimal | null {
    return readDecimal(this, text, options, 0);
  }

  /** Compares exactly, and takes a `number` as it prints. */
  protected override compare(value: BigDecimal, bound: BigDecimal | bigint | number): number {
    if (!(value instanceof BigDecimal)) throw wrongType(value, "value", "a BigDecimal");
    if (typeof bound === "number" && !Number.isFinite(bound)) {
      return value.doubleValue() === bound ? 0 : -Math.sign(bound);
    }
    const isPrimitive = typeof bound === "number" || typeof bound === "bigint";
    return value.compareTo(isPrimitive ? new BigDecimal(`${bound}`) : bound);
  }
}

/**
 * Reads an amount in the currency of the locale's region, with its symbol or without.
 *
 * @example
 * ```ts
 * import { CurrencyValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = CurrencyValidator.getInstance();
 * assertEquals(validate("$1,234.5", { locale: "en-US" })?.toString(), "1234.50");
 * assertEquals(validate("$1,234.5", { locale: "en-GB" }), null);
 * ```
 */
export class CurrencyValidator extends BigDecimalValidator {
  /** Creates a validator. One that is not `strict` ignores text after the amount. */
  constructor(strict: boolean = true, allowFractions: boolean = true) {
    super(strict, "currency", allowFractions);
  }

  /** Returns the shared validator, which is strict. */
  static override getInstance(): CurrencyValidator {
    return shared(CurrencyValidator);
  }

  /** Reads the amount. */
  protected override parse(text: string, options: FormatOptions): BigDecimal | null {
    return super.parse(text, options) ?? readWithout("¤", this, text, options);
  }
}

/**
 * Reads a percentage, with its sign or without, as a fraction of 1.
 *
 * @example
 * ```ts
 * import { PercentValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate } = PercentValidator.getInstance();
 * assertEquals(validate("12.5%", { locale: "en-US" })?.toString(), "0.125");
 * assertEquals(validate("12", { locale: "en-US" })?.toString(), "0.12");
 * ```
 */
export class PercentValidator extends BigDecimalValidator {
  /** Creates a validator. One that is not `strict` ignores text after the percentage. */
  constructor(strict: boolean = true) {
    super(strict, "percent");
  }

  /** Returns the shared validator, which is strict. */
  static override getInstance(): PercentValidator {
    return shared(PercentValidator);
  }

  /** Reads the percentage. */
  protected override parse(text: string, options: FormatOptions): BigDecimal | null {
    return super.parse(text, options) ?? readWithout("%", this, text, options);
  }
}

/** Reads by the pattern with `sign` left out. As in Java, a space beside the sign stays in it. */
function readWithout(
  sign: "¤" | "%",
  validator: BigDecimalValidator,
  text: string,
  { pattern, locale }: FormatOptions,
): BigDecimal | null {
  const full = pattern ??
    stylePattern(validator.getFormatType(), languageTag(localeSetting(locale)));
  if (!full.includes(sign)) return null;
  const options = { pattern: full.replaceAll(sign, "") || "#", locale };
  return readDecimal(validator, text, options, sign === "%" ? 2 : 0);
}

/** Reads the number, and then moves its point `places` to the left. */
function readDecimal(
  validator: BigDecimalValidator,
  text: string,
  options: FormatOptions,
  places: number,
): BigDecimal | null {
  const format = formatOf(options, validator.getFormatType(), validator.isAllowFractions());
  const shown = readDigits(text, format, validator.isStrict());
  if (!shown) return null;
  const value = stripZeros(shown);
  const { minFraction, maxFraction, shift, parsesIntegerOnly } = format;
  const isFixed = validator.isStrict() && (parsesIntegerOnly || minFraction === maxFraction);
  const wanted = !isFixed ? shown.scale : parsesIntegerOnly ? 0 : minFraction + shift;
  const needed = value.sign ? value.scale + shift : wanted;
  const zeros = Math.max(wanted - needed, 0);
  const scale = needed + zeros + places;
  if (zeros > text.length + MAX_ZEROS || scale !== (scale | 0)) return null;
  const digits = value.digits + "0".repeat(zeros);
  return new BigDecimal(decimalText({ sign: value.sign, digits, scale }));
}
