import { checkType } from "../../../internal/checks.ts";
import { printNumber } from "../../../internal/decimal_format/print.ts";
import { quote } from "../../../internal/quote.ts";
import { STATE } from "../../../internal/state.ts";
import type { BigDecimal } from "../../numbers/big_decimal.ts";
import { checkNumber } from "../_arguments.ts";
import { formatOf } from "./read_number.ts";
import { AbstractFormatValidator, type FormatOptions } from "./format_validator.ts";

/** Which of a locale's forms a validator of numbers reads where it is given no pattern. */
export type NumberFormatType = "number" | "currency" | "percent";

/**
 * The base of the validators of numbers. As in Java, group separators may stand anywhere before the
 * decimal separator, and an exponent such as `E3` may follow. Printing rounds half to even.
 *
 * @example
 * ```ts
 * import { IntegerValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const dollars = new IntegerValidator(true, "currency");
 * assertEquals(dollars.validate("$1,200", { locale: "en-US" }), 1200);
 * assertEquals(dollars.isInRange(1200, 0, 1000), false);
 * ```
 */
export abstract class AbstractNumberValidator<Value, Bound = Value>
  extends AbstractFormatValidator<Value, number | bigint | BigDecimal> {
  /** Java's name for `"number"`. */
  static readonly STANDARD_FORMAT = "number";
  /** Java's name for `"currency"`. */
  static readonly CURRENCY_FORMAT = "currency";
  /** Java's name for `"percent"`. */
  static readonly PERCENT_FORMAT = "percent";

  /** @ignore */
  declare readonly [STATE]: {
    readonly strict: boolean;
    readonly formatType: NumberFormatType;
    readonly allowFractions: boolean;
  };

  /**
   * Creates a validator. One that is not `strict` ignores text after the number.
   *
   * @throws {RangeError} If `formatType` is unknown.
   */
  constructor(strict: boolean, formatType: NumberFormatType, allowFractions: boolean) {
    super(strict);
    if (!["number", "currency", "percent"].includes(formatType)) {
      throw new RangeError(
        `Cannot use ${quote(`${formatType}`)} as formatType: expected number, currency or percent`,
      );
    }
    checkType(allowFractions, "allowFractions", "boolean");
    Object.assign(this[STATE], { formatType, allowFractions });
  }

  /** Returns which of a locale's forms this validator reads. */
  getFormatType(): NumberFormatType {
    return this[STATE].formatType;
  }

  /** Tells whether a number may have decimals. */
  isAllowFractions(): boolean {
    return this[STATE].allowFractions;
  }

  /**
   * Tells whether `value` is from `min` to `max`, both included. `NaN` is in no range.
   *
   * @throws {TypeError} If one of them is absent, as the result of a failed `validate` is.
   */
  isInRange(value: Value, min: Bound, max: Bound): boolean {
    return this.minValue(value, min) && this.maxValue(value, max);
  }

  /** Tells whether `value` is at least `min`. */
  minValue(value: Value, min: Bound): boolean {
    return this.compare(value, min) >= 0;
  }

  /** Tells whether `value` is at most `max`. */
  maxValue(value: Value, max: Bound): boolean {
    return this.compare(value, max) <= 0;
  }

  /** Returns -1, 0 or 1, or `NaN` where the two have no order. */
  protected compare(value: Value, bound: Bound): number {
    const [a, b] = [checkNumber(value, "value"), checkNumber(bound, "a bound")];
    return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
  }

  /** Writes a number by the pattern, or else in the locale's form. */
  protected print(value: number | bigint | BigDecimal, options: FormatOptions): string {
    // No `instanceof`, which would put the class into every bundle.
    const isDecimal = typeof (value as BigDecimal)?.unscaledValue === "function";
    return printNumber(
      formatOf(options, this[STATE].formatType, true),
      isDecimal ? `${value}` : checkNumber(value, "value"),
    );
  }
}
