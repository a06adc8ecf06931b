/**
 * Reads floating-point numbers as Java's `Double.parseDouble` and `Float.parseFloat` do, with one
 * rounding: to the nearest value, and to the even one on a tie.
 *
 * @module
 */
import { compareDecimals, toDecimal } from "../../internal/decimal.ts";

// `[^!-\uffff]` is what Java trims: the space and everything below it.
const DECIMAL =
  /^[^!-\uffff]*(?:([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?|([+-]?(?:NaN|Infinity)))[^!-\uffff]*$/;
const HEXADECIMAL =
  /^[^!-\uffff]*([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?[^!-\uffff]*$/i;

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** The exponent of the smallest positive value of each format. */
const MIN_DOUBLE_EXPONENT = -1074;
const MIN_FLOAT_EXPONENT = -149;

/** Reads a 64-bit value. */
export function readDouble(text: string): number | null {
  const short = readShortDecimal(text);
  if (short !== null) return short;
  const match = DECIMAL.exec(text);
  return match ? Number(match[1] ?? match[2]) : readHexadecimal(text, 53, MIN_DOUBLE_EXPONENT);
}

/** Reads a 32-bit value. */
export function readFloat(text: string): number | null {
  const match = DECIMAL.exec(text);
  if (match) return match[1] ? roundToFloat(match[1]) : Number(match[2]);
  const value = readHexadecimal(text, 24, MIN_FLOAT_EXPONENT);
  return value === null ? null : Math.fround(value);
}

/**
 * Reads the usual case, up to 15 characters of the form `-12.5`. Its digits and its power of ten are
 * both exact as doubles, so their quotient is rounded once and is the nearest value.
 */
function readShortDecimal(text: string): number | null {
  if (text.length > 15) return null;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let point = -1;
  let digits = 0;
  let divisor = 1;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      if (point >= 0) divisor *= 10;
    } else if (code === POINT && point < 0) point = i;
    else return null;
  }
  const hasDigit = text.length > start + (point < 0 ? 0 : 1);
  return hasDigit ? (start ? -digits : digits) / divisor : null;
}

/**
 * Rounding to a double and then to a float is wrong only when the double lands exactly between two
 * floats. The text then decides on which side of that point it lies.
 */
function roundToFloat(text: string): number {
  const double = Number(text);
  const larger = Math.fround(double * (1 + Number.EPSILON));
  const smaller = Math.fround(double * (1 - Number.EPSILON));
  if (larger === smaller) return larger;
  // The point between the largest float and infinity is as far out as the gaps before it suggest.
  const between = (smaller + (Number.isFinite(larger) ? larger : Math.sign(larger) * 2 ** 128)) / 2;
  if (double !== between) return Math.fround(double);
  // Every such point is a whole multiple of 2^-150, which is 5^150 × 10^-150.
  const exact = toDecimal(`${BigInt(double * 2 ** 150) * 5n ** 150n}e-150`);
  const side = compareDecimals(toDecimal(text), exact) * exact.sign;
  return side === 0 ? Math.fround(double) : side > 0 ? larger : smaller;
}

/** Reads a value such as `0x1.8p1`, rounded to `precision` bits and to a multiple of the smallest. */
function readHexadecimal(text: string, precision: number, minExponent: number): number | null {
  const match = HEXADECIMAL.exec(text);
  if (!match) return null;
  const [, sign, whole, fraction = "", power] = match;
  const bits = BigInt(`0x${whole}${fraction}`).toString(2);
  const exponent = Number(power) - 4 * fraction.length;
  // The exponent of the lowest bit that is kept, and how many bits that keeps.
  const lowest = Math.max(exponent + bits.length - precision, minExponent);
  const kept = exponent + bits.length - lowest;
  let size = 0;
  if (bits !== "0" && lowest >= 1024) size = Infinity;
  else if (bits !== "0" && kept >= 0) {
    let mantissa = parseInt(`0${bits.slice(0, kept).padEnd(kept, "0")}`, 2);
    if (bits[kept] === "1" && (mantissa % 2 === 1 || bits.includes("1", kept + 1))) mantissa++;
    size = mantissa * powerOfTwo(lowest);
  }
  return sign === "-" ? -size : size;
}

/** `2 ** exponent` is allowed to be approximate, and in some engines is for tiny results. */
function powerOfTwo(exponent: number): number {
  return exponent >= 0
    ? Number(1n << BigInt(exponent))
    : exponent >= -1023
    ? 1 / powerOfTwo(-exponent)
    : Number.MIN_VALUE * powerOfTwo(exponent - MIN_DOUBLE_EXPONENT);
}
