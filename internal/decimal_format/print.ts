/**
 * Prints numbers as Java's `DecimalFormat` does.
 *
 * @module
 */
import {
  checkZeros,
  type Decimal,
  exponentOf,
  fractionDigits,
  halfEven,
  round,
  type Rounding,
  stripZeros,
  toDecimal,
  wholeDigits,
} from "../decimal.ts";
import type { DecimalFormat } from "./pattern.ts";

const ASCII_ZERO = 0x30;

/** `10 ** n` is slow, and an engine may approximate it. */
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
/** Below this, an integer and a half has at most 15 digits, all of which a double keeps. */
const MAX_SCALED = 1e14;

/**
 * Prints `value`. A string is an exact decimal as `BigDecimal` prints it. Throws a `RangeError` if
 * it would take more than a million zeros.
 */
export function printNumber(
  format: DecimalFormat,
  value: number | bigint | string,
  rounding: Rounding = halfEven,
): string {
  if (Number.isNaN(value)) return format.symbols.nan;
  const isNegative = typeof value === "string"
    ? value.startsWith("-")
    : value < 0 || Object.is(value, -0);
  const { prefix, suffix } = isNegative ? format.negative : format.positive;
  const digits = typeof value === "number"
    ? printDouble(format, value, rounding)
    : printExact(format, `${value}`, rounding);
  return prefix + digits + suffix;
}

function printExact(format: DecimalFormat, text: string, rounding: Rounding): string {
  const { sign, digits, scale } = toDecimal(text);
  return printDecimal(format, { sign, digits, scale: scale - format.shift }, rounding);
}

function printDouble(format: DecimalFormat, value: number, rounding: Rounding): string {
  const shifted = value * POWERS_OF_TEN[format.shift];
  const short = printShort(format, shifted, rounding);
  if (short !== null) return short;
  // A safe integer is shifted exactly, as Java's `long` is, and any other number as a `double`.
  if (Number.isSafeInteger(value)) return printExact(format, `${value}`, rounding);
  if (!Number.isFinite(shifted)) return "∞";
  const shortest = toDecimal(`${shifted}`);
  // 0.15 looks like a tie, but the double is a little less, and that decides.
  const looksTied = shortest.scale === shownScale(format, shortest) + 1 &&
    shortest.digits.endsWith("5");
  const decimal = looksTied ? toDecimal(shifted.toExponential(100)) : shortest;
  return printDecimal(format, decimal, rounding);
}

/**
 * Prints an everyday number by arithmetic, which is several times as fast as finding its shortest
 * digits. Gives `null` where that could round otherwise.
 */
function printShort(format: DecimalFormat, value: number, rounding: Rounding): string | null {
  if (format.minExponent > 0 || format.maxFraction >= POWERS_OF_TEN.length) return null;
  const unit = POWERS_OF_TEN[format.maxFraction];
  const size = Math.abs(value);
  const scaled = size * unit;
  if (scaled >= MAX_SCALED) return null;
  let steps = Math.round(scaled);
  if (steps / unit !== size) {
    steps = Math.floor(scaled);
    const rest = scaled - steps;
    // The error of the product can carry it onto an integer or a half, but never across one.
    if (rest === 0 || rest === 0.5) return null;
    if (rounding(rest < 0.5 ? -1 : 1, Math.sign(value), steps % 2 === 1)) steps++;
  }
  const whole = Math.floor(steps / unit);
  let fraction = steps - whole * unit;
  let places = format.maxFraction;
  for (; places > format.minFraction && fraction % 10 === 0; places--) fraction /= 10;
  return plain(format, whole ? `${whole}` : "", places ? `${fraction}`.padStart(places, "0") : "");
}

/** Returns the scale of the last digit that the format has room for. */
function shownScale(format: DecimalFormat, value: Decimal): number {
  return format.maxFraction +
    (format.minExponent > 0 ? format.maxInteger - 1 - exponentOf(value) : 0);
}

function printDecimal(format: DecimalFormat, value: Decimal, rounding: Rounding): string {
  const rounded = stripZeros(round(value, shownScale(format, value), rounding));
  if (format.minExponent > 0) return scientific(format, rounded);
  checkZeros(Math.max(-rounded.scale, rounded.scale - rounded.digits.length));
  const fraction = fractionDigits(rounded).padEnd(format.minFraction, "0");
  return plain(format, wholeDigits(rounded), fraction);
}

function plain(format: DecimalFormat, whole: string, fraction: string): string {
  const padded = whole.padStart(format.minInteger, "0") || (fraction ? "" : "0");
  return grouped(format, localized(format, padded)) + fractionPart(format, fraction);
}

function scientific(format: DecimalFormat, value: Decimal): string {
  const { minInteger, maxInteger, symbols } = format;
  const power = exponentOf(value);
  // With room for more digits than it demands, the exponent is a multiple of that room.
  const isEngineering = maxInteger > 1 && maxInteger > minInteger;
  const places = isEngineering
    ? power + 1 - Math.floor(power / maxInteger) * maxInteger
    : minInteger;
  const exponent = value.sign ? power + 1 - places : 0;
  const mantissa = (value.sign ? value.digits : "")
    .padEnd(Math.max(places, minInteger + format.minFraction), "0");
  return localized(format, mantissa.slice(0, places)) +
    fractionPart(format, mantissa.slice(places)) +
    symbols.exponent + (exponent < 0 ? symbols.minus : "") +
    localized(format, `${Math.abs(exponent)}`.padStart(format.minExponent, "0"));
}

function fractionPart(format: DecimalFormat, digits: string): string {
  return digits || format.alwaysShowsPoint
    ? format.symbols.decimal + localized(format, digits)
    : "";
}

function grouped({ groupSize, symbols }: DecimalFormat, digits: string): string {
  if (groupSize === 0) return digits;
  let text = digits.slice(0, digits.length % groupSize || groupSize);
  for (let start = text.length; start < digits.length; start += groupSize) {
    text += symbols.group + digits.slice(start, start + groupSize);
  }
  return text;
}

function localized({ symbols: { zero } }: DecimalFormat, digits: string): string {
  if (zero === ASCII_ZERO) return digits;
  return digits.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
}
