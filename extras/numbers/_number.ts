/**
 * Reads any Java number literal into the type that holds it whole.
 *
 * @module
 */
import { compareDecimals, type Decimal } from "../../internal/decimal.ts";
import { doubleToString, floatToString } from "../../internal/java_number.ts";
import { readDecimal } from "./_decimal.ts";
import { readDouble, readFloat } from "./_float.ts";
import { readIntegerLiteral } from "./_integer.ts";

/** Returns a number or a bigint, or the text of a decimal that neither can hold. */
export function readNumber(text: string): number | bigint | string | null {
  // Most input is short and plain. Any 15 digits survive the trip through a double.
  if (text.length <= 15 && /^-?(?:[1-9]\d*|\d+\.\d+)$/.test(text)) return Number(text);
  const integer = readIntegerLiteral(text.replace(/l$/i, ""));
  if (integer !== null) return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
  if (/[fd]$/i.test(text)) return readSuffixed(text.slice(0, -1), /f$/i.test(text));
  // Digits alone that were no integer are bad octal, such as `08`.
  const decimal = /[.e]/i.test(text) ? readDecimal(text) : null;
  if (!decimal) return readZero(text);
  const double = readDouble(text);
  if (double === null) return text;
  const fits = printsAs(decimal, doubleToString(double)) ||
    printsAs(decimal, floatToString(readFloat(text)!));
  return fits ? double : text;
}

/** A suffix asks for rounding to its type, which gives way to a wider one only when out of range. */
function readSuffixed(text: string, isFloat: boolean): number | string | null {
  const decimal = readDecimal(text);
  if (!decimal) return readZero(text);
  for (const read of isFloat ? [readFloat, readDouble] : [readDouble]) {
    const value = read(text);
    if (value !== null && Number.isFinite(value) && (value !== 0 || decimal.sign === 0)) {
      return value;
    }
  }
  return text;
}

/** Zero is the one value that can take an exponent too large for a decimal. */
function readZero(text: string): number | null {
  return /^[+-]?(?:0+(?:\.0*)?|\.0+)e[+-]?\d+$/i.test(text) ? Number(text) : null;
}

function printsAs(decimal: Decimal, printed: string): boolean {
  const other = readDecimal(printed);
  return other !== null && compareDecimals(decimal, other) === 0;
}
