/**
 * Exact decimals. The digits stay a string, so that the work is linear in their number and does
 * not grow with the exponent.
 *
 * @module
 */

/** The value `sign` × `digits` × 10^-`scale`. Only zero has a leading `0`, and its sign is 0. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly scale: number;
}

/**
 * Tells whether a number that loses digits moves away from zero. `half` is -1, 0 or 1 as the loss is
 * less than, equal to or more than half a step, and `isOdd` is about the last digit that stays.
 */
export type Rounding = (half: number, sign: number, isOdd: boolean) => boolean;

/** Takes the nearest neighbor, and for a tie the one away from zero. */
export const halfUp: Rounding = (half) => half >= 0;

/** Takes the nearest neighbor, and for a tie the even one. */
export const halfEven: Rounding = (half, _sign, isOdd) => half > 0 || (half === 0 && isOdd);

/** A dozen characters can name a number with two billion digits, so writing out zeros is limited. */
const MAX_ZEROS = 1_000_000;

/** Makes a decimal of `digits` that may be empty or start with zeros. */
export function decimalOf(sign: number, digits: string, scale: number): Decimal {
  let start = 0;
  while (start < digits.length && digits[start] === "0") start++;
  return start < digits.length
    ? { sign, digits: digits.slice(start), scale }
    : { sign: 0, digits: "0", scale };
}

/** Reads a text that is known to be a decimal in ASCII, such as `"-1.50E+3"`. */
export function toDecimal(text: string): Decimal {
  const mark = Math.max(text.indexOf("e"), text.indexOf("E"));
  const exponent = mark < 0 ? 0 : Number(text.slice(mark + 1));
  const sign = text[0] === "-" ? -1 : 1;
  const mantissa = text.slice(sign < 0 || text[0] === "+" ? 1 : 0, mark < 0 ? text.length : mark);
  const point = mantissa.indexOf(".");
  const whole = point < 0 ? mantissa : mantissa.slice(0, point);
  const fraction = mantissa.slice(whole.length + 1);
  return decimalOf(sign, whole + fraction, fraction.length - exponent);
}

/** Returns a text that `Number` and `BigDecimal` read the value from. */
export function decimalText({ sign, digits, scale }: Decimal): string {
  return `${sign < 0 ? "-" : ""}${digits}e${-scale}`;
}

/** Returns the power of ten that the first digit stands for. */
export function exponentOf({ digits, scale }: Decimal): number {
  return digits.length - 1 - scale;
}

/** Compares by value, giving -1, 0 or 1. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign || a.sign === 0) return Math.sign(a.sign - b.sign);
  const magnitudes = exponentOf(a) - exponentOf(b);
  if (magnitudes !== 0) return a.sign * Math.sign(magnitudes);
  const x = a.digits.padEnd(b.digits.length, "0");
  const y = b.digits.padEnd(a.digits.length, "0");
  return x === y ? 0 : x < y ? -a.sign : a.sign;
}

/** Returns the same value with no zeros at the end of its digits. Zero gets the scale 0. */
export function stripZeros({ sign, digits, scale }: Decimal): Decimal {
  let end = digits.length;
  while (end > 1 && digits[end - 1] === "0") end--;
  return { sign, digits: digits.slice(0, end), scale: sign && scale - (digits.length - end) };
}

/** Drops the digits past `scale`. A value that has none there stays as it is. */
export function round(value: Decimal, scale: number, rounding: Rounding): Decimal {
  if (value.scale <= scale) return value;
  const { sign, digits } = value;
  const end = digits.length - (value.scale - scale);
  const kept = digits.slice(0, Math.max(end, 0));
  const rest = digits.slice(kept.length);
  const half = end < 0 || rest < "5" ? -1 : /^50*$/.test(rest) ? 0 : 1;
  const isAway = /[1-9]/.test(rest) && rounding(half, sign, Number(kept.slice(-1)) % 2 === 1);
  return decimalOf(sign, isAway ? increment(kept) : kept, scale);
}

/** Returns the digits before the point, of which a value below 1 has none. */
export function wholeDigits({ sign, digits, scale }: Decimal): string {
  return scale > 0 ? digits.slice(0, -scale) : sign ? digits + "0".repeat(-scale) : "";
}

/** Returns the digits after the point, as many as the scale says. */
export function fractionDigits({ digits, scale }: Decimal): string {
  return scale > 0 ? digits.slice(-scale).padStart(scale, "0") : "";
}

/** Throws a `RangeError` if `count` zeros are too many to write out. */
export function checkZeros(count: number): void {
  if (count > MAX_ZEROS) {
    throw new RangeError(`Cannot pad a decimal with ${count} zeros: the limit is ${MAX_ZEROS}`);
  }
}

function increment(digits: string): string {
  let last = digits.length - 1;
  while (digits[last] === "9") last--;
  const head = last < 0 ? "1" : digits.slice(0, last) + (Number(digits[last]) + 1);
  return head + "0".repeat(digits.length - 1 - last);
}
