/**
 * Exact decimals. The digits stay a string, so that the work is linear in their number and does
 * not grow with the exponent.
 *
 * @module
 */
import { toAsciiDigits } from "./_text.ts";

/** The value `sign` × `digits` × 10^-`scale`. Only zero has a leading `0`, and its sign is 0. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly scale: number;
}

/** Reads what Java's `new BigDecimal(text)` reads, which needs a scale that fits in 32 bits. */
export function readDecimal(text: string): Decimal | null {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(
    toAsciiDigits(text, 10),
  );
  if (!match) return null;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const scale = fraction.length - Number(exponent);
  if (scale !== (scale | 0)) return null;
  const digits = (whole + fraction).replace(/^0+/, "");
  return { sign: digits ? sign === "-" ? -1 : 1 : 0, digits: digits || "0", scale };
}

/** Compares by value, giving -1, 0 or 1. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign || a.sign === 0) return Math.sign(a.sign - b.sign);
  const magnitudes = (a.digits.length - a.scale) - (b.digits.length - b.scale);
  if (magnitudes !== 0) return a.sign * Math.sign(magnitudes);
  const x = a.digits.padEnd(b.digits.length, "0");
  const y = b.digits.padEnd(a.digits.length, "0");
  return x === y ? 0 : x < y ? -a.sign : a.sign;
}
