/**
 * A locale's number symbols and patterns, worked out from what `Intl` prints.
 *
 * @module
 */
import { remember } from "../bounded_cache.ts";
import { lazyRegExp } from "../lazy_regexp.ts";
import { currencyDigits, currencyOf } from "./currencies.ts";

const PERCENT_SIGN = /* @__PURE__ */ lazyRegExp("\\p{Cf}?[^\\p{Cf}\\p{N}\\s]+\\p{Cf}?", "u");
const NUMBER = /* @__PURE__ */ lazyRegExp("\\p{N}(?:.*\\p{N})?", "u");

/** The characters between digits. */
export interface Separators {
  readonly decimal: string;
  readonly group: string;
}

/** Java's `DecimalFormatSymbols`, without those for money. */
export interface Symbols extends Separators {
  /** The code unit of the digit zero. */
  readonly zero: number;
  /** With the direction marks around it. */
  readonly minus: string;
  readonly exponent: string;
  readonly nan: string;
}

/** How a locale writes a currency. */
export interface Money extends Separators {
  readonly code: string;
  readonly symbol: string;
  readonly pattern: string;
}

type Part = Intl.NumberFormatPart;

const MAX_CACHED_LOCALES = 256;
const ASCII_ZERO = 0x30;

const symbolsByTag = /* @__PURE__ */ new Map<string, Symbols>();
const moneys = /* @__PURE__ */ new Map<string, Money>();

/** Returns the symbols of the locale with the BCP 47 `tag`. */
export function symbolsOf(tag: string): Symbols {
  const known = symbolsByTag.get(tag);
  if (known) return known;
  const format = intlFormat(tag, {});
  const zero = format.format(0);
  return remember(symbolsByTag, MAX_CACHED_LOCALES, tag, {
    ...separatorsOf(format),
    // Java's digits are single UTF-16 units.
    zero: zero.length === 1 ? zero.charCodeAt(0) : ASCII_ZERO,
    minus: format.format(-1).replace(format.format(1), ""),
    exponent: find(
      intlFormat(tag, { notation: "scientific" }).formatToParts(1),
      "exponentSeparator",
    ),
    nan: format.format(NaN),
  });
}

/** Returns the locale's pattern for percentages, and the text that `%` stands for in a pattern. */
export function percentOf(tag: string): { pattern: string; sign: string } {
  const format = intlFormat(tag, { style: "percent" });
  const sign = PERCENT_SIGN().exec(format.format(1))![0];
  return { pattern: patternOf(format, tag, "#,##0", sign, "%"), sign };
}

/**
 * Returns the text that `‰` stands for. `Intl` prints none, and it varies with the percent sign.
 */
export function perMilleOf(tag: string): string {
  return percentOf(tag).sign.includes("\u066a") ? "\u0609" : "‰";
}

/**
 * Returns how the locale writes `currency`, or else that of its region. A locale without a region
 * has none, and shows `¤`.
 */
export function moneyOf(tag: string, currency: string = ""): Money {
  const key = `${currency}/${tag}`;
  const known = moneys.get(key);
  if (known) return known;
  const code = currency || currencyOf(new Intl.Locale(tag).region);
  const own = intlFormat(tag, { style: "currency", currency: code });
  const symbol = find(own.formatToParts(1), "currency");
  // Arabic symbols end in a direction mark, which `Intl` splits off.
  const mark = own.format(1).endsWith(`${symbol}\u200f`) ? "\u200f" : "";
  // `Intl` has special layouts for some currencies and for symbols made of letters. Java has none,
  // so the layout is read from a currency whose symbol is one sign in every language.
  const neutral = intlFormat(tag, {
    style: "currency",
    currency: "GBP",
    currencyDisplay: "narrowSymbol",
  });
  const digits = currencyDigits(code);
  const number = digits > 0 ? `#,##0.${"0".repeat(digits)}` : "#,##0";
  return remember(moneys, MAX_CACHED_LOCALES, key, {
    ...separatorsOf(neutral),
    code,
    symbol: code === "XXX" && !currency ? "¤" : symbol + mark,
    pattern: patternOf(neutral, tag, number, find(neutral.formatToParts(1), "currency"), "¤"),
  });
}

/** A language that the host lacks becomes English, not the host's own. */
function intlFormat(tag: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat([tag, "en-US"], options);
}

function separatorsOf(format: Intl.NumberFormat): Separators {
  const parts = format.formatToParts(1234567.5);
  return { decimal: find(parts, "decimal"), group: find(parts, "group") || "," };
}

function find(parts: Part[], type: Part["type"]): string {
  return parts.find((part) => part.type === type)?.value ?? "";
}

/** Turns a positive and a negative sample into a pattern, with `special` in the place of `sign`. */
function patternOf(
  format: Intl.NumberFormat,
  tag: string,
  number: string,
  sign: string,
  special: string,
): string {
  const subpattern = (sample: number): string =>
    format.format(sample).replace(symbolsOf(tag).minus, "-").replace(sign, special)
      .replace(NUMBER(), number);
  return `${subpattern(1)};${subpattern(-1)}`;
}
