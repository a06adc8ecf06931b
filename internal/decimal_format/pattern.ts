/**
 * Compiles the patterns of Java's `DecimalFormat`, for `print.ts` and `parse.ts`.
 *
 * @module
 */
import { ownKey, remember } from "../bounded_cache.ts";
import { quote } from "../quote.ts";
import { moneyOf, percentOf, perMilleOf, type Symbols, symbolsOf } from "./symbols.ts";

/** The text before and after the digits. */
export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

/** What a pattern says about the digits. */
interface Layout {
  readonly minInteger: number;
  /** Finite only with an exponent. */
  readonly maxInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  /** The digits between two group separators, or 0 for no grouping. */
  readonly groupSize: number;
  readonly alwaysShowsPoint: boolean;
}

/** A compiled pattern with its locale's symbols. */
export interface DecimalFormat extends Layout {
  readonly symbols: Symbols;
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** The power of ten that a value is multiplied by for show: 2 for `%` and 3 for `‰`. */
  readonly shift: number;
  /** The least number of digits in the exponent, or 0 for no exponent. */
  readonly minExponent: number;
  /** Whether parsing ends at the decimal separator. */
  readonly parsesIntegerOnly: boolean;
}

/** The factories of Java's `NumberFormat`. */
export type NumberStyle = "number" | "integer" | "percent" | "currency";

/** One side of the `;`, with the affixes spelled out in the locale's symbols. */
interface Subpattern {
  prefix: string;
  suffix: string;
  /** The characters `#0,.` in their order. */
  number: string;
  minExponent: number;
  shift: number;
  isMoney: boolean;
  /** The index after it and its `;`. */
  end: number;
}

const MAX_CACHED_FORMATS = 256;
const MAX_CACHED_PATTERN_LENGTH = 256;

const patternFormats = /* @__PURE__ */ new Map<string, DecimalFormat>();
const styleFormats = /* @__PURE__ */ new Map<string, { [Style in NumberStyle]?: DecimalFormat }>();

/** Returns a form that the locale with the BCP 47 `tag` has for numbers. */
export function styleFormat(style: NumberStyle, tag: string): DecimalFormat {
  const styles = styleFormats.get(tag) ?? remember(styleFormats, MAX_CACHED_FORMATS, tag, {});
  return styles[style] ??= {
    ...compile(stylePattern(style, tag), tag),
    parsesIntegerOnly: style === "integer",
  };
}

/**
 * Returns the format for `pattern`, in which `¤` is the `currency` with that code, or else the
 * locale's. Throws a `RangeError` that says how the pattern is malformed.
 */
export function patternFormat(pattern: string, tag: string, currency: string = ""): DecimalFormat {
  if (pattern.length > MAX_CACHED_PATTERN_LENGTH) return compile(pattern, tag, currency);
  const key = `${tag}/${currency}/${pattern}`;
  return patternFormats.get(key) ??
    remember(patternFormats, MAX_CACHED_FORMATS, key, compile(ownKey(pattern), tag, currency));
}

/** Returns the pattern that a locale has for one of its forms. */
export function stylePattern(style: NumberStyle, tag: string): string {
  if (style === "currency") return moneyOf(tag).pattern;
  if (style === "percent") return percentOf(tag).pattern;
  return style === "integer" ? "#,##0" : "#,##0.###";
}

function compile(pattern: string, tag: string, currency?: string): DecimalFormat {
  const first = readSubpattern(pattern, 0, tag, currency);
  const second = first.end < pattern.length
    ? readSubpattern(pattern, first.end, tag, currency)
    : first;
  const symbols = symbolsOf(tag);
  const { decimal, group } = first.isMoney || second.isMoney ? moneyOf(tag) : symbols;
  const { prefix, suffix, shift, minExponent } = first;
  return {
    ...readLayout(pattern, first),
    symbols: { ...symbols, decimal, group },
    positive: { prefix, suffix },
    negative: second.prefix === prefix && second.suffix === suffix
      ? { prefix: symbols.minus + prefix, suffix }
      : { prefix: second.prefix, suffix: second.suffix },
    shift,
    minExponent,
    parsesIntegerOnly: false,
  };
}

function readSubpattern(
  pattern: string,
  start: number,
  tag: string,
  currency?: string,
): Subpattern {
  const part = { prefix: "", suffix: "", number: "", minExponent: 0, shift: 0, isMoney: false };
  const isNegative = start > 0;
  let isQuoted = false;
  let afterNumber = false;
  let index = start;
  while (index < pattern.length) {
    const char = pattern[index++];
    const followsNumber: boolean = afterNumber;
    afterNumber = !isQuoted && ("#0,.".includes(char) || (char === "E" && followsNumber));
    let text = "";
    if (char === "'") {
      if (pattern[index] === "'") text = pattern[index++];
      else isQuoted = !isQuoted;
    } else if (isQuoted) {
      text = char;
    } else if (afterNumber && (char !== "E" || isNegative)) {
      // As in Java, these belong to the number even where they stand in the suffix.
      part.number += char;
    } else if (afterNumber) {
      if (part.minExponent > 0) throw malformed(pattern, "it has two exponents");
      while (pattern[index + part.minExponent] === "0") part.minExponent++;
      if (part.minExponent === 0 || !/[#0]/.test(part.number)) {
        throw malformed(pattern, 'expected a digit before "E" and a "0" after it');
      }
      index += part.minExponent;
      afterNumber = false;
    } else if (char === ";") {
      if (isNegative || !part.number) throw malformed(pattern, 'expected quotes around ";"');
      break;
    } else if (char === "%" || char === "‰") {
      if (part.shift > 0) throw malformed(pattern, 'it has more than one "%" or "‰"');
      part.shift = char === "%" ? 2 : 3;
      text = char === "%" ? percentOf(tag).sign : perMilleOf(tag);
    } else if (char === "¤") {
      part.isMoney = true;
      const isCode = pattern[index] === "¤";
      if (isCode) index++;
      text = moneyOf(tag, currency)[isCode ? "code" : "symbol"];
    } else {
      text = char === "-" ? symbolsOf(tag).minus : char;
    }
    part[part.number ? "suffix" : "prefix"] += text;
  }
  if (isQuoted) throw malformed(pattern, "a quote is not closed");
  return { ...part, end: index };
}

function readLayout(pattern: string, { number, minExponent }: Subpattern): Layout {
  const match = /^([#,]*(?:0[0,]*)?)(?:\.(0*#*))?$/.exec(pattern ? number : "#,###");
  if (!match || match[1].endsWith(",")) {
    throw malformed(pattern, 'expected digits in the order of "#,##0.0#"');
  }
  const [, whole, fraction = ""] = match;
  const count = (text: string, digit: string): number => text.split(digit).length - 1;
  const places = whole.length - count(whole, ",");
  // A point among nothing but "#" makes the digit next to it a "0".
  const impliesZero = number.includes(".") && !number.includes("0");
  return {
    minInteger: impliesZero ? Math.min(places, 1) : count(whole, "0"),
    maxInteger: minExponent > 0 ? places : Infinity,
    minFraction: impliesZero && places === 0 ? Math.min(fraction.length, 1) : count(fraction, "0"),
    maxFraction: pattern ? fraction.length : Infinity,
    groupSize: whole.includes(",") ? whole.length - 1 - whole.lastIndexOf(",") : 0,
    alwaysShowsPoint: number.includes(".") && (places === 0 || fraction === ""),
  };
}

function malformed(pattern: string, cause: string): RangeError {
  return new RangeError(`Cannot use the number pattern ${quote(pattern)}: ${cause}`);
}
