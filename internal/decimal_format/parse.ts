/**
 * Reads numbers as Java's `DecimalFormat` does: leniently, so that group separators may stand
 * anywhere before the point, and an exponent may follow whatever the pattern.
 *
 * @module
 */
import { digitValue } from "../character.ts";
import {
  type Decimal,
  decimalOf,
  decimalText,
  exponentOf,
  stripZeros,
  wholeDigits,
} from "../decimal.ts";
import type { DecimalFormat } from "./pattern.ts";

/** Where reading starts. A success moves `index` past the number; a failure sets `errorIndex`. */
export interface Position {
  index: number;
  errorIndex?: number;
}

/** A number as it is written, before `shift` is undone. It may be a negative zero. */
export interface Shown extends Decimal {
  readonly isNegative: boolean;
}

/** The digits of a text, with where they end. */
interface Mantissa {
  readonly digits: string;
  /** `-Infinity` for the symbol `∞`. */
  readonly scale: number;
  readonly end: number;
  /** Where Java leaves the position if it reads integers only and meets a point. */
  readonly integerEnd?: number;
}

/** Far past any number that can be held, and small enough to stay an exact integer. */
const MAX_EXPONENT = 1e15;
const LONG_DIGITS = 19;
/** A double holds any integer of this many digits. */
const EXACT_DIGITS = 15;
const ASCII_ZERO = 0x30;

/** The digits met so far, of which Unicode has a few hundred. Finding one's value is slow. */
const digitValues = /* @__PURE__ */ new Map<number, number>();

/**
 * Reads a number as Java does by default, or gives `null`. The result is a `bigint` only where
 * Java's is a `long` that a `number` cannot hold.
 */
export function parseNumber(
  format: DecimalFormat,
  text: string,
  position: Position,
): number | bigint | null {
  const short = parseShort(format, text, position.index);
  if (short !== null) {
    position.index = text.length;
    return short;
  }
  const shown = parseDigits(format, text, position);
  if (shown === null || typeof shown === "number") return shown;
  if (shown.sign === 0) return shown.isNegative && !format.parsesIntegerOnly ? -0 : 0;
  const value = stripZeros(shown);
  if (value.scale + format.shift <= 0 && exponentOf(value) < LONG_DIGITS) {
    const long = BigInt(wholeDigits(value)) * BigInt(value.sign);
    const quotient = long / 10n ** BigInt(format.shift);
    if (BigInt.asIntN(64, long) === long) {
      return Number.isSafeInteger(Number(quotient)) ? Number(quotient) : quotient;
    }
  }
  return Number(decimalText(value)) / 10 ** format.shift;
}

/**
 * Reads the usual case, and gives `null` for any other: from `start` to its end the text is a prefix
 * and a few ASCII digits with separators. Those digits and their power of ten are both exact as
 * doubles, so their quotient is the nearest value.
 */
export function parseShort(format: DecimalFormat, text: string, start: number): number | null {
  const { positive, negative, symbols } = format;
  // Where the negative prefix is the longer one, it alone decides the sign.
  if (format.shift > 0 || negative.prefix.length <= positive.prefix.length) return null;
  const isNegative = text[start] === negative.prefix[0] && text.startsWith(negative.prefix, start);
  const { prefix, suffix } = isNegative ? negative : positive;
  const first = start + prefix.length;
  const end = text.length;
  if (suffix || end <= first || end - first > EXACT_DIGITS) return null;
  if (prefix && !text.startsWith(prefix, start)) return null;
  let digits = 0;
  let divisor = 1;
  let hasPoint = false;
  for (let i = first; i < end; i++) {
    const digit = text.charCodeAt(i) - ASCII_ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      if (hasPoint) divisor *= 10;
    } else if (hasPoint || i === first || i === end - 1) return null;
    else if (text[i] === symbols.decimal) hasPoint = true;
    else if (text[i] !== symbols.group || format.groupSize === 0) return null;
  }
  if ((hasPoint && format.parsesIntegerOnly) || (isNegative && digits === 0)) return null;
  return (isNegative ? -digits : digits) / divisor;
}

/**
 * Reads the exact digits as they are shown, before `format.shift` is undone, with the number of
 * decimals that were written. Gives `NaN` or an infinity for their symbols, and `null` on failure.
 */
export function parseDigits(
  format: DecimalFormat,
  text: string,
  position: Position,
): Shown | number | null {
  const { positive, negative, symbols } = format;
  const start = position.index;
  if (text.startsWith(symbols.nan, start)) {
    position.index += symbols.nan.length;
    return NaN;
  }
  const signs = longestAt(text, start, [positive, negative], "prefix");
  const mantissa = signs[0] && readMantissa(format, text, start + signs[0].prefix.length);
  const [sign, rival] = mantissa ? longestAt(text, mantissa.end, signs, "suffix") : [];
  if (!sign || rival) {
    position.errorIndex = mantissa?.end ?? start;
    return null;
  }
  const { digits, scale, end, integerEnd } = mantissa!;
  position.index = integerEnd ?? end + sign.suffix.length;
  const isNegative = sign === negative;
  if (scale === -Infinity) return isNegative ? -Infinity : Infinity;
  return { ...decimalOf(isNegative ? -1 : 1, digits, scale), isNegative };
}

/** Keeps the candidates whose affix stands at `index`, and of two the longer. */
function longestAt<T extends Record<Side, string>, Side extends "prefix" | "suffix">(
  text: string,
  index: number,
  candidates: T[],
  side: Side,
): T[] {
  const found = candidates.filter((affixes) => text.startsWith(affixes[side], index));
  return found.filter((one) => found.every((other) => one[side].length >= other[side].length));
}

function readMantissa(format: DecimalFormat, text: string, start: number): Mantissa | null {
  if (text[start] === "∞") return { digits: "", scale: -Infinity, end: start + 1 };
  const { decimal, group, exponent, minus } = format.symbols;
  let index = afterDigits(text, start);
  let end = index;
  while (format.groupSize > 0 && text[index] === group && group !== decimal) {
    const separator = index;
    index = afterDigits(text, separator + 1);
    // A separator with no digit after it is left unread.
    end = index > separator + 1 ? index : separator;
  }
  const whole = digitsOf(text.slice(start, index).replaceAll(group, ""));
  let fraction = "";
  let integerEnd: number | undefined;
  if (text[index] === decimal) {
    const separator = index;
    if (format.parsesIntegerOnly) integerEnd = separator;
    index = afterDigits(text, separator + 1);
    fraction = digitsOf(text.slice(separator + 1, index));
    if (fraction || end === separator) end = index;
  }
  if (!whole && (!fraction || integerEnd === start)) return null;
  let power = 0;
  if (text.startsWith(exponent, index)) {
    const isNegative = text.startsWith(minus, index + exponent.length);
    const first = index + exponent.length + (isNegative ? minus.length : 0);
    const size = digitsOf(text.slice(first, afterDigits(text, first)));
    power = Math.min(Number(size), MAX_EXPONENT) * (isNegative ? -1 : 1);
    if (size && end === index) end = first + size.length;
  }
  return integerEnd === undefined
    ? { digits: whole + fraction, scale: fraction.length - power, end }
    : { digits: whole, scale: 0, end, integerEnd };
}

/** Returns the index after the digits, of any script, that stand at `start`. */
function afterDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && valueOf(text.charCodeAt(end)) >= 0) end++;
  return end;
}

/** Returns digits of any script as ASCII digits. */
function digitsOf(text: string): string {
  return text.replace(/\D/g, (char) => `${valueOf(char.charCodeAt(0))}`);
}

/** Returns the value of a digit, or -1. */
function valueOf(code: number): number {
  if (code < 0x80) return digitValue(code);
  const value = digitValues.get(code) ?? digitValue(code);
  if (value >= 0) digitValues.set(code, value);
  return value;
}
