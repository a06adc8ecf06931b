/**
 * Exact decimals as strings of digits, so that work on them is linear however many there are.
 *
 * @module
 */

/** The value 0.`digits` × 10^`point`. `digits` neither starts nor ends with 0, so zero has none. */
export interface Digits {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** Returns the value 0.`digits` × 10^`point`, where `digits` may start and end with zeros. */
export function trimmed(isNegative: boolean, digits: string, point: number): Digits {
  let start = 0;
  let end = digits.length;
  while (digits[start] === "0") start++;
  while (end > start && digits[end - 1] === "0") end--;
  return { isNegative, digits: digits.slice(start, end), point: end > start ? point - start : 0 };
}

/** Reads a decimal as JavaScript and `BigDecimal` print it, such as `"-1.50E+3"`. */
export function readDigits(text: string): Digits {
  const [, sign, whole, fraction, exponent = 0] = /^(-?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text)!;
  return trimmed(sign === "-", whole + fraction, whole.length + Number(exponent));
}

/** Returns the text that `Number` and `BigDecimal` read the value from. */
export function digitsText({ isNegative, digits, point }: Digits): string {
  return `${isNegative ? "-" : ""}${digits || "0"}e${point - digits.length}`;
}

/** Keeps the first `count` digits, and rounds a tie to the even neighbor. */
export function roundHalfEven(value: Digits, count: number): Digits {
  const { isNegative, digits, point } = value;
  if (count >= digits.length) return value;
  const roundsUp = isTie(value, count) ? Number(digits[count - 1]) % 2 === 1 : digits[count] >= "5";
  if (!roundsUp) return trimmed(isNegative, digits.slice(0, Math.max(count, 0)), point);
  let last = count - 1;
  while (digits[last] === "9") last--;
  return last < 0
    ? { isNegative, digits: "1", point: point + 1 }
    : { isNegative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** Tells whether what follows the first `count` digits is exactly a half. */
export function isTie({ digits }: Digits, count: number): boolean {
  return digits.length === count + 1 && digits[count] === "5";
}
