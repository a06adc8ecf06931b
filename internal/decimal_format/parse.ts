/**
 * Reads numbers as Java's `DecimalFormat` does: leniently, so that group separators may stand
 * anywhere before the point, and an exponent may follow whatever the pattern.
 *
 * @module
 */
import { digitValue } from "../character.ts";
import { type Digits, digitsText, trimmed } from "./digits.ts";
import type { DecimalFormat } from "./pattern.ts";

/** Where reading starts. A success moves `index` past the number; a failure sets `errorIndex`. */
export interface Position {
  index: number;
  errorIndex?: number;
}

/** The digits of a text, with where they end. */
interface Mantissa {
  readonly digits: string;
  readonly point: number;
  readonly end: number;
  /** Where Java leaves the position if it reads integers only and meets a point. */
  readonly integerEnd?: number;
}

/** Far past any number that can be held, and small enough to stay an exact integer. */
const MAX_EXPONENT = 1e15;
const LONG_DIGITS = 19;

/**
 * Reads a number as Java does by default, or gives `null`. The result is a `bigint` only where
 * Java's is a `long` that a `number` cannot hold.
 */
export function parseNumber(
  format: DecimalFormat,
  text: string,
  position: Position,
): number | bigint | null {
  const shown = parseDigits(format, text, position);
  if (shown === null || typeof shown === "number") return shown;
  const { isNegative, digits, point } = shown;
  if (digits && point - format.shift >= digits.length && point <= LONG_DIGITS) {
    const long = BigInt((isNegative ? "-" : "") + digits.padEnd(point, "0"));
    const value = long / 10n ** BigInt(format.shift);
    if (BigInt.asIntN(64, long) === long) {
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    }
  }
  return !digits && format.parsesIntegerOnly ? 0 : Number(digitsText(shown)) / 10 ** format.shift;
}

/**
 * Reads the exact digits as they are shown, before `format.shift` is undone, with the number of
 * decimals that were written. Gives `NaN` or an infinity for their symbols, and `null` on failure.
 */
export function parseDigits(
  format: DecimalFormat,
  text: string,
  position: Position,
): (Digits & { readonly scale: number }) | number | null {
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
  const { digits, point, end, integerEnd } = mantissa!;
  position.index = integerEnd ?? end + sign.suffix.length;
  if (point === Infinity) return sign === negative ? -Infinity : Infinity;
  return { ...trimmed(sign === negative, digits, point), scale: digits.length - point };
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
  if (text[start] === "∞") return { digits: "", point: Infinity, end: start + 1 };
  const { decimal, group, exponent, minus } = format.symbols;
  let [whole, end] = readRun(text, start);
  let index = end;
  while (format.groupSize > 0 && text[index] === group && group !== decimal) {
    const [more, next] = readRun(text, index + 1);
    whole += more;
    // A separator with no digit after it is left unread.
    end = more ? next : index;
    index = next;
  }
  let fraction = "";
  let integerEnd: number | undefined;
  if (text[index] === decimal) {
    if (format.parsesIntegerOnly) integerEnd = index;
    const endsInSeparator = end < index;
    [fraction, index] = readRun(text, index + 1);
    if (fraction || !endsInSeparator) end = index;
  }
  if (!whole && (!fraction || format.parsesIntegerOnly)) return null;
  let power = 0;
  if (text.startsWith(exponent, index)) {
    const isNegative = text.startsWith(minus, index + exponent.length);
    const [size, next] = readRun(text, index + exponent.length + (isNegative ? minus.length : 0));
    power = Math.min(Number(size), MAX_EXPONENT) * (isNegative ? -1 : 1);
    if (size && end === index) end = next;
  }
  return integerEnd === undefined
    ? { digits: whole + fraction, point: whole.length + power, end }
    : { digits: whole, point: whole.length, end, integerEnd };
}

/** Reads the digits of any script at `start` as ASCII digits, and tells where they end. */
function readRun(text: string, start: number): [digits: string, end: number] {
  let end = start;
  let isAscii = true;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= 0x30 && code <= 0x39) continue;
    if (digitValue(code) < 0) break;
    isAscii = false;
  }
  const run = text.slice(start, end);
  return [isAscii ? run : run.replace(/\D/g, (digit) => `${digitValue(digit.charCodeAt(0))}`), end];
}
