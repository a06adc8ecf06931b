/**
 * What the number parsers share. Each reader returns `null` for text that it cannot read, so that
 * the functions that fall back on a default never pay for an error.
 *
 * @module
 */
import { digitValue } from "../../internal/character.ts";
import { quote } from "../../internal/quote.ts";

/** Throws a `TypeError` for what is not a string, which a default value would otherwise hide. */
export function checkText(text: unknown): asserts text is string {
  if (typeof text !== "string") {
    throw new TypeError(`Cannot parse a value of type ${typeof text}: expected a string`);
  }
}

/** Makes the counterpart of Java's `NumberFormatException`. */
export function parseFailure(kind: string, text: string, cause: string): RangeError {
  return new RangeError(`Cannot parse ${kind} ${quote(text)}: ${cause}`);
}

/** Rewrites digits of other scripts in ASCII. Like Java, it reads one UTF-16 unit at a time. */
export function toAsciiDigits(text: string, radix: number): string {
  return text.replace(/[\u0660-\uffff]/g, (char) => {
    const value = digitValue(char.charCodeAt(0), radix);
    return value < 0 ? char : value.toString(radix);
  });
}
