/**
 * Prints numbers as Java's `DecimalFormat` does.
 *
 * @module
 */
import { type Digits, isTie, readDigits, roundHalfEven, trimmed } from "./digits.ts";
import type { DecimalFormat } from "./pattern.ts";

/**
 * A dozen characters can name a number with two billion digits, so writing out zeros is limited.
 */
const MAX_ZEROS = 1_000_000;
const ASCII_ZERO = 0x30;

/**
 * Prints `value`, rounded half to even. A string is an exact decimal as `BigDecimal` prints it.
 * Throws a `RangeError` if it would take more than a million zeros.
 */
export function printNumber(format: DecimalFormat, value: number | bigint | string): string {
  if (Number.isNaN(value)) return format.symbols.nan;
  // A safe integer is shifted exactly, as Java's `long` is, and any other number as a `double`.
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    return printDouble(format, value * 10 ** format.shift);
  }
  const { isNegative, digits, point } = readDigits(Object.is(value, -0) ? "-0" : `${value}`);
  return printDigits(format, trimmed(isNegative, digits, point + format.shift));
}

function printDouble(format: DecimalFormat, value: number): string {
  if (!Number.isFinite(value)) return withAffixes(format, value < 0, "∞");
  const shortest = readDigits(`${value}`);
  // 0.15 looks like a tie, but the double is a little less, and that decides.
  const looksTied = isTie(shortest, keptDigits(format, shortest));
  return printDigits(format, looksTied ? readDigits(value.toExponential(100)) : shortest);
}

function keptDigits(format: DecimalFormat, { point }: Digits): number {
  return (format.minExponent > 0 ? format.maxInteger : point) + format.maxFraction;
}

function printDigits(format: DecimalFormat, value: Digits): string {
  const rounded = roundHalfEven(value, keptDigits(format, value));
  const text = format.minExponent > 0 ? scientific(format, rounded) : plain(format, rounded);
  return withAffixes(format, value.isNegative, text);
}

function plain(format: DecimalFormat, { digits, point }: Digits): string {
  const zeros = Math.max(-point, point - digits.length);
  if (zeros > MAX_ZEROS) {
    throw new RangeError(`Cannot print a number with ${zeros} zeros: the limit is ${MAX_ZEROS}`);
  }
  const whole = (point > 0 ? digits.slice(0, point).padEnd(point, "0") : "")
    .padStart(format.minInteger, "0");
  const fraction = (point < 0 ? "0".repeat(-point) + digits : digits.slice(point))
    .padEnd(format.minFraction, "0");
  return grouped(format, localized(format, whole || fraction ? whole : "0")) +
    fractionPart(format, fraction);
}

function scientific(format: DecimalFormat, { digits, point }: Digits): string {
  const { minInteger, maxInteger, symbols } = format;
  // With room for more digits than it demands, the exponent is a multiple of that room.
  const isEngineering = maxInteger > 1 && maxInteger > minInteger;
  const places = !isEngineering
    ? minInteger
    : digits
    ? point - Math.floor((point - 1) / maxInteger) * maxInteger
    : 1;
  const exponent = digits ? point - places : 0;
  const mantissa = digits.padEnd(Math.max(places, minInteger + format.minFraction), "0");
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

function withAffixes(format: DecimalFormat, isNegative: boolean, text: string): string {
  const { prefix, suffix } = isNegative ? format.negative : format.positive;
  return prefix + text + suffix;
}
