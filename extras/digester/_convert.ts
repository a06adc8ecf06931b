import { quote } from "../../internal/quote.ts";
import { trim } from "../../strings/trim.ts";

/**
 * Turns text into a method's argument. `Number`, `BigInt` and `Boolean` stand for strict
 * conversions, in which `"false"` is `false` and `"abc"` is an error.
 */
export type Converter = (text: string) => unknown;

const TRUE_WORDS = ["true", "yes", "y", "on", "1"];
const FALSE_WORDS = ["false", "no", "n", "off", "0", ""];
const ZERO = 0x30;
const MAX_EXACT_DIGITS = 15;
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN)$/;

/** Converts `text`. As in Java, no text is 0 or `false`, and `null` for other types. */
export function convert(text: string | null, type: Converter): unknown {
  if (type === Number) return toNumber(trim(text ?? ""));
  if (type === Boolean) return toBoolean(trim(text ?? ""));
  if (type === BigInt) return toBigInt(trim(text ?? ""));
  return text === null ? null : type(text);
}

/** Converts `text` to the type of `example`, if that is a number, a bigint or a boolean. */
export function convertLike(text: string | null, example: unknown): unknown {
  if (typeof example === "number") return convert(text, Number);
  if (typeof example === "boolean") return convert(text, Boolean);
  return typeof example === "bigint" ? convert(text, BigInt) : text;
}

function toNumber(text: string): number {
  const plain = readPlainNumber(text);
  if (plain !== null) return plain;
  if (text !== "" && !DECIMAL.test(text)) throw cannotConvert(text, "a number");
  const number = Number(text);
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER && INTEGER.test(text)) {
    throw cannotConvert(text, "a number without losing digits: use a bigint");
  }
  return number;
}

/**
 * Reads `12` or `12.5` without a regular expression, or gives `null`. The digits and the power of
 * ten are exact at this length, so the division rounds as `Number` does.
 */
function readPlainNumber(text: string): number | null {
  if (text.length > MAX_EXACT_DIGITS) return null;
  let digits = 0;
  let scale = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[i] === "." && i > 0 && scale === 0) scale = 1;
    else return null;
  }
  return scale === 0 ? digits : digits / scale;
}

function toBigInt(text: string): bigint {
  if (text !== "" && !INTEGER.test(text)) throw cannotConvert(text, "a bigint");
  return BigInt(text);
}

function toBoolean(text: string): boolean {
  if (text === "true" || text === "false") return text === "true";
  const word = text.toLowerCase();
  if (TRUE_WORDS.includes(word)) return true;
  if (FALSE_WORDS.includes(word)) return false;
  throw cannotConvert(text, "a boolean");
}

function cannotConvert(text: string, type: string): RangeError {
  return new RangeError(`Cannot convert ${quote(text)} to ${type}`);
}
