/**
 * The arithmetic behind `Fraction`, on pairs of 32-bit integers.
 *
 * @module
 */
import { readDouble } from "./_float.ts";
import { readInt } from "./_integer.ts";
import { parseFailure } from "./_text.ts";

/** A numerator and a denominator, not yet checked for range. */
export type Ratio = [numerator: number, denominator: number];

const MAX_INT = 0x7fffffff;
const MAX_APPROXIMATE_DENOMINATOR = 10_000;

/** Returns the greatest common divisor of two safe integers. */
export function gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

/** Returns `a/b + c/d` in lowest terms, given two ratios in lowest terms. */
export function sum(a: number, b: number, c: number, d: number): Ratio {
  // Only a factor that the denominators share can cancel afterwards.
  const shared = gcd(b, d);
  const left = a * (d / shared);
  const right = c * (b / shared);
  if (Math.abs(left) + Math.abs(right) <= Number.MAX_SAFE_INTEGER) {
    const common = gcd(left + right, shared);
    return [(left + right) / common, b / shared * (d / common)];
  }
  // The terms need up to 62 bits, and can still cancel to a sum that fits.
  const total = BigInt(a) * BigInt(d / shared) + BigInt(c) * BigInt(b / shared);
  const common = gcd(Number(total % BigInt(shared)), shared);
  return [Number(total / BigInt(common)), b / shared * (d / common)];
}

/** Returns `whole` and `numerator/denominator` as one ratio, with the sign of `whole`. */
export function mixed(whole: number, numerator: number, denominator: number): Ratio {
  if (numerator < 0 || denominator < 0) {
    throw new RangeError(
      `Cannot make the fraction ${whole} ${numerator}/${denominator}: only the whole part may be negative`,
    );
  }
  return [whole * denominator + (whole < 0 ? -numerator : numerator), denominator];
}

/** Returns the last convergent of the continued fraction of `value` whose denominator is allowed. */
export function approximate(value: number): Ratio {
  const size = Math.abs(value);
  if (!(size <= MAX_INT)) {
    throw new RangeError(
      `Cannot make a fraction of ${value}: expected a size of at most ${MAX_INT}`,
    );
  }
  let [numerator, denominator, previousNumerator, previousDenominator] = [
    Math.floor(size),
    1,
    1,
    0,
  ];
  for (let dividend = 1, divisor = size - numerator; divisor > 0;) {
    const term = Math.floor(dividend / divisor);
    const nextDenominator = term * denominator + previousDenominator;
    if (nextDenominator > MAX_APPROXIMATE_DENOMINATOR) break;
    [previousNumerator, numerator] = [numerator, term * numerator + previousNumerator];
    [previousDenominator, denominator] = [denominator, nextDenominator];
    [dividend, divisor] = [divisor, dividend - term * divisor];
  }
  return [value < 0 ? -numerator : numerator, denominator];
}

/** Reads `"3"`, `"3/4"`, `"1 3/4"` or `"1.75"`, or throws a `RangeError`. */
export function parseRatio(text: string): Ratio {
  const decimal = text.includes(".") ? readDouble(text) : null;
  if (decimal !== null) return approximate(decimal);
  const match = /^(?:([^ /]+) (?=.*\/))?([^ /]+)(?:\/([^ /]+))?$/.exec(text);
  const [whole, numerator, denominator] = [match?.[1] ?? "0", match?.[2] ?? "", match?.[3] ?? "1"]
    .map((part) => readInt(part));
  if (whole === null || numerator === null || denominator === null) {
    throw parseFailure(
      "fraction",
      text,
      'expected "3", "3/4" or "1 3/4" in 32-bit integers, or "1.75"',
    );
  }
  return match![1] ? mixed(whole, numerator, denominator) : [numerator, denominator];
}
