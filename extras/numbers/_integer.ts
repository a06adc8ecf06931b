/**
 * Reads integers as Java's `Integer.parseInt`, `Long.parseLong` and `Integer.decode` do.
 *
 * @module
 */
import { digitValue } from "../../internal/character.ts";
import { toAsciiDigits } from "./_text.ts";

const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;

/** Reads a signed decimal integer that fits in `bits` bits, at most 32. */
export function readInt(text: string, bits: number = 32): number | null {
  const value = readRoundedInteger(text);
  const shift = 32 - bits;
  // `| 0` turns -0 into 0.
  return value !== null && value << shift >> shift === value ? value | 0 : null;
}

/** Reads a signed decimal integer that fits in 64 bits. */
export function readLong(text: string): bigint | null {
  const rounded = readRoundedInteger(text);
  if (rounded === null || Math.abs(rounded) > 1e19) return null;
  if (Number.isSafeInteger(rounded)) return BigInt(rounded);
  const value = BigInt(toAsciiDigits(text, 10));
  return BigInt.asIntN(64, value) === value ? value : null;
}

/** Reads an integer of any size: hexadecimal after `0x` or `#`, octal after `0`, else decimal. */
export function readIntegerLiteral(text: string): bigint | null {
  const [head, sign, prefix] = /^([+-]?)(0x|#|0(?!$)|)/i.exec(text)!;
  const body = text.slice(head.length);
  const digits = toAsciiDigits(body, 16);
  const [pattern, notation] = prefix === ""
    ? [/^\d+$/, ""]
    : prefix === "0"
    ? [/^[0-7]+$/, "0o"]
    : [/^[\da-f]+$/i, "0x"];
  if (!pattern.test(digits)) return null;
  const size = BigInt(notation + digits);
  return sign === "-" ? -size : size;
}

/** Reads a sign and decimal digits. The result is exact when it is a safe integer. */
function readRoundedInteger(text: string): number | null {
  const first = text.charCodeAt(0);
  let index = first === MINUS || first === PLUS ? 1 : 0;
  if (index === text.length) return null;
  let value = 0;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const digit = code >= ZERO && code <= ZERO + 9 ? code - ZERO : digitValue(code);
    if (digit < 0) return null;
    value = value * 10 + digit;
  }
  return first === MINUS ? -value : value;
}
