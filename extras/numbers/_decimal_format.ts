import { bindMethods } from "../../internal/bind.ts";
import { checkAtLeast, checkString, wrongType } from "../../internal/checks.ts";
import { type Decimal, decimalText } from "../../internal/decimal.ts";
import { parseDigits, parseNumber } from "../../internal/decimal_format/parse.ts";
import {
  type DecimalFormat as Compiled,
  patternFormat,
} from "../../internal/decimal_format/pattern.ts";
import { printNumber } from "../../internal/decimal_format/print.ts";
import { isObject } from "../../internal/kind.ts";
import { languageTag, localeSetting } from "../../internal/language_tag.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { ParseError } from "../../internal/parse_error.ts";
import { quote } from "../../internal/quote.ts";
import { STATE, stateful } from "../../internal/state.ts";
import type { ParsePosition } from "../../time/format/_parse/results.ts";
import { roundingOf } from "./_decimal.ts";
import { checkText } from "./_text.ts";
import { BigDecimal, type RoundingMode } from "./big_decimal.ts";

/** The settings of a {@linkcode DecimalFormat}. */
export interface DecimalFormatOptions {
  /** A BCP 47 tag (`"de-DE"`), Java's spelling or an `Intl.Locale`. The default is the host's. */
  readonly locale?: string | Intl.Locale | null | undefined;
  /** How printing drops digits. The default is `"halfEven"`, as in Java. */
  readonly roundingMode?: RoundingMode | null | undefined;
  /**
   * The ISO 4217 code, such as `"EUR"`, of the currency that `¤` stands for. The default is that of
   * the locale's region. The pattern alone decides the number of decimals.
   */
  readonly currency?: string | null | undefined;
}

const OPTIONS = ["locale", "roundingMode", "currency"] as const;

/** By a format's settings. It stands apart so that only those are logged, compared and stored. */
const compiledPatterns = /* @__PURE__ */ new WeakMap<object, Compiled>();

/**
 * Prints and reads numbers by a pattern of Java's `DecimalFormat`. Instances are immutable, so one
 * can serve a whole program, and their methods work as callbacks.
 *
 * @example
 * ```ts
 * import { DecimalFormat } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * const euros = new DecimalFormat("#,##0.00 ¤", { locale: "de-DE" });
 * assertEquals(euros.format(1234.5), "1.234,50 €");
 * assertEquals(euros.parse("1.234,50 €"), 1234.5);
 * ```
 */
export class DecimalFormat {
  /** @ignore */
  declare readonly [STATE]: {
    readonly pattern: string;
    readonly locale: string;
    readonly roundingMode: RoundingMode;
    readonly currency: string | null;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates a format. An empty `pattern` prints every digit, in groups.
   *
   * @throws {TypeError} If `pattern` is absent, or an option is misspelt.
   * @throws {RangeError} For a malformed pattern, locale or currency, or an unknown rounding mode.
   */
  constructor(pattern: string, options?: Nullable<DecimalFormatOptions>) {
    checkString(pattern, "pattern");
    const { locale, roundingMode, currency } = checkOptions(options, OPTIONS);
    this[STATE] = {
      pattern,
      locale: languageTag(localeSetting(locale)),
      roundingMode: roundingMode ?? "halfEven",
      currency: checkCurrency(currency),
    };
    // A bad mode or pattern fails here rather than at the first number.
    roundingOf(this[STATE].roundingMode);
    compiledOf(this[STATE]);
    bindMethods<DecimalFormat>(this, ["format", "parse", "parseBigDecimal"]);
  }

  /**
   * Returns the text of `value`. A `bigint` and a `BigDecimal` are rounded exactly. A `number` that
   * only looks like a tie is rounded by its binary value, so `1.005` is below the half.
   *
   * @throws {TypeError} If `value` is absent or of another type.
   * @throws {RangeError} If the mode is `"unnecessary"` and digits would be lost, or if the text
   * would have more than a million zeros.
   */
  format(value: number | bigint | BigDecimal): string {
    const settings = this[STATE];
    return printNumber(compiledOf(settings), printable(value), roundingOf(settings.roundingMode));
  }

  /**
   * Reads a number at `position.index` and moves that past it, or sets `position.errorIndex` and
   * returns `null`.
   *
   * @throws {RangeError} If the index is negative or not an integer.
   */
  parse(text: string, position: ParsePosition): number | bigint | null;
  /**
   * Reads the number at the start of `text`, and as in Java ignores what follows it. The result is
   * the nearest `number`, or a `bigint` for an integer of up to 64 bits that is not a safe one.
   *
   * @throws {ParseError} If the text does not start with a number, or is empty.
   * @throws {TypeError} If `text` is absent.
   */
  parse(text: string): number | bigint;
  parse(text: string, position?: ParsePosition): number | bigint | null {
    return read(this, text, position, parseNumber);
  }

  /** Like {@linkcode DecimalFormat.parse} with a position, but keeps every digit. */
  parseBigDecimal(text: string, position: ParsePosition): BigDecimal | null;
  /**
   * Like {@linkcode DecimalFormat.parse}, but keeps every digit, as Java does after
   * `setParseBigDecimal(true)`.
   *
   * @throws {ParseError} Also for `NaN`, `∞` and a scale beyond 32 bits.
   */
  parseBigDecimal(text: string): BigDecimal;
  parseBigDecimal(text: string, position?: ParsePosition): BigDecimal | null {
    return read(this, text, position, parseExact);
  }
}

function compiledOf(settings: DecimalFormat[typeof STATE]): Compiled {
  let compiled = compiledPatterns.get(settings);
  if (!compiled) {
    compiled = patternFormat(settings.pattern, settings.locale, settings.currency ?? "");
    compiledPatterns.set(settings, compiled);
  }
  return compiled;
}

function checkCurrency(code: Nullable<string>): string | null {
  if (code == null) return null;
  checkString(code, "currency");
  if (/^[A-Z]{3}$/.test(code)) return code;
  throw new RangeError(`Cannot use ${quote(code)} as currency: expected a code such as "EUR"`);
}

function printable(value: number | bigint | BigDecimal): number | bigint | string {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (value instanceof BigDecimal) return value.text;
  throw wrongType(value, "value", "a number, a bigint or a BigDecimal");
}

/** Reads at `position`. Without one it reads from the start, and a failure is an error. */
function read<T>(
  format: DecimalFormat,
  text: string,
  position: ParsePosition | undefined,
  parse: (compiled: Compiled, text: string, position: ParsePosition) => T | null,
): T | null {
  checkText(text);
  const compiled = compiledOf(format[STATE]);
  // As a callback of `map`, a method gets an index in this place.
  if (isObject(position)) {
    checkAtLeast(position.index, 0, "position.index");
    return parse(compiled, text, position);
  }
  const start = { index: 0, errorIndex: 0 };
  const value = parse(compiled, text, start);
  if (value !== null) return value;
  const cause = `it does not fit ${quote(format[STATE].pattern)} at index ${start.errorIndex}`;
  throw new ParseError(`Cannot parse number ${quote(text)}: ${cause}`, start.errorIndex);
}

function parseExact(compiled: Compiled, text: string, position: ParsePosition): BigDecimal | null {
  const start = position.index;
  const shown = parseDigits(compiled, text, position);
  if (shown === null) return null;
  if (typeof shown !== "number") {
    const value = unshifted(shown, compiled.shift);
    if (value.scale === (value.scale | 0)) return new BigDecimal(decimalText(value));
  }
  position.index = position.errorIndex = start;
  return null;
}

/** Divides by 10^`shift` as Java does, which uses up zeros at the end before it adds decimals. */
function unshifted({ sign, digits, scale }: Decimal, shift: number): Decimal {
  for (let step = 0; step < shift && sign !== 0; step++) {
    if (digits.endsWith("0")) digits = digits.slice(0, -1);
    else scale++;
  }
  return { sign, digits, scale };
}
