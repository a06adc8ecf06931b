/**
 * Reads a number of each type from a text, for the validators of numbers.
 *
 * @module
 */
import { exponentOf, stripZeros, wholeDigits } from "../../../internal/decimal.ts";
import {
  parseDigits,
  parseNumber,
  parseShort,
  type Shown,
} from "../../../internal/decimal_format/parse.ts";
import {
  type DecimalFormat,
  type NumberStyle,
  patternFormat,
  styleFormat,
} from "../../../internal/decimal_format/pattern.ts";
import { languageTag, localeSetting } from "../../../internal/language_tag.ts";
import type { FormatOptions } from "./format_validator.ts";

/** The most zeros that an exponent may stand for where they have to be written out. */
export const MAX_ZEROS = 10_000;
/** The least size of a 32-bit float other than zero. */
export const MIN_FLOAT = 1.401298464324817e-45;
/** The greatest size of a finite 32-bit float. */
export const MAX_FLOAT = 3.4028234663852886e38;
const MAX_INT_DIGITS = 10;
const MAX_LONG_DIGITS = 19;

/** Returns the format for a pattern, or else for a style. */
export function formatOf(
  { pattern, locale }: FormatOptions,
  style: NumberStyle,
  allowFractions: boolean,
): DecimalFormat {
  const tag = languageTag(localeSetting(locale));
  // The usual case has a cached format of its own, which spares each call a copy.
  if (!pattern && !allowFractions && style === "number") return styleFormat("integer", tag);
  const format = pattern ? patternFormat(pattern, tag) : styleFormat(style, tag);
  return allowFractions ? format : { ...format, parsesIntegerOnly: true };
}

/** Reads the nearest double. With `whole`, nothing may follow it. */
export function readDouble(text: string, format: DecimalFormat, whole: boolean): number | null {
  const position = { index: 0 };
  const value = parseNumber(format, text, position);
  return value === null || (whole && position.index < text.length) ? null : Number(value);
}

/** Reads the exact digits as they are shown. `NaN` and the infinities have none. */
export function readDigits(
  text: string,
  format: DecimalFormat,
  whole: boolean,
): Shown | null {
  const position = { index: 0 };
  const shown = parseDigits(format, text, position);
  return typeof shown === "number" || (whole && position.index < text.length) ? null : shown;
}

/** Reads an integer of at most `maxDigits` digits, as text that `Number` and `BigInt` take. */
export function readInteger(
  text: string,
  format: DecimalFormat,
  whole: boolean,
  maxDigits: number,
): string | null {
  const shown = readDigits(text, format, whole);
  if (!shown?.sign) return shown && "0";
  const value = stripZeros({ ...shown, scale: shown.scale + format.shift });
  if (value.scale > 0 || exponentOf(value) >= maxDigits) return null;
  return (value.sign < 0 ? "-" : "") + wholeDigits(value);
}

/** Reads a signed integer of at most 32 `bits`. */
export function readInt(
  text: string,
  format: DecimalFormat,
  whole: boolean,
  bits: number,
): number | null {
  const value = parseShort(format, text, 0) ??
    Number(readInteger(text, format, whole, MAX_INT_DIGITS) ?? NaN);
  const shift = 32 - bits;
  return value << shift >> shift === value ? value : null;
}

/** Reads a signed integer of 64 bits. */
export function readLong(text: string, format: DecimalFormat, whole: boolean): bigint | null {
  const short = parseShort(format, text, 0);
  if (short !== null) return Number.isInteger(short) ? BigInt(short) : null;
  const digits = readInteger(text, format, whole, MAX_LONG_DIGITS);
  const value = digits === null ? null : BigInt(digits);
  return value !== null && BigInt.asIntN(64, value) === value ? value : null;
}
