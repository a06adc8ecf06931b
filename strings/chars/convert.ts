import { checkChar, checkPresent } from "../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";

/** The line feed, U+000A. */
export const LF = "\n";

/** The carriage return, U+000D. */
export const CR = "\r";

/** The null character, U+0000. */
export const NUL = "\0";

/**
 * Returns the code of `a` minus the code of `b`.
 *
 * @throws {RangeError} If either is not one UTF-16 unit.
 *
 * @example
 * ```ts
 * import { compare } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["b", "a", "B"].sort(compare), ["B", "a", "b"]);
 * ```
 */
export function compare(a: string, b: string): number {
  checkChar(a, "a");
  checkChar(b, "b");
  return a.charCodeAt(0) - b.charCodeAt(0);
}

/**
 * Returns the first UTF-16 unit of `text`.
 *
 * @throws {TypeError} If `text` is absent.
 * @throws {RangeError} If `text` is empty.
 *
 * @example
 * ```ts
 * import { toChar } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toChar("yes"), "y");
 * assertEquals(toChar("", "n"), "n");
 * ```
 */
export function toChar(text: string): string;
/** Returns the first UTF-16 unit of `text`, or `defaultValue` if it is absent or empty. */
export function toChar(text: Nullable<string>, defaultValue: string): string;
export function toChar(text: Nullable<string>, defaultValue?: string): string {
  if (checkText(text)) return text![0];
  if (typeof defaultValue === "string") return defaultValue;
  checkPresent(text, "text");
  throw new RangeError('Cannot take a character from "": it is empty');
}

/**
 * Returns the first UTF-16 unit of `text`, or `null` if it is absent or empty.
 *
 * @example
 * ```ts
 * import { toCharacterObject } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCharacterObject("yes"), "y");
 * assertEquals(toCharacterObject(""), null);
 * ```
 */
export function toCharacterObject(text: Nullable<string>): string | null {
  return checkText(text)?.[0] ?? null;
}

/**
 * Returns the value of an ASCII digit.
 *
 * @throws {TypeError} If `char` is absent.
 * @throws {RangeError} If `char` is not `0` to `9`.
 *
 * @example
 * ```ts
 * import { toIntValue } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toIntValue("7"), 7);
 * assertEquals(toIntValue("x", -1), -1);
 * ```
 */
export function toIntValue(char: string): number;
/**
 * Returns the value of an ASCII digit, or `defaultValue` if `char` is absent or is another
 * character.
 *
 * @throws {RangeError} If `char` is not one UTF-16 unit.
 */
export function toIntValue(char: Nullable<string>, defaultValue: number): number;
export function toIntValue(char: Nullable<string>, ...rest: number[]): number {
  if (char != null) {
    checkChar(char, "char");
    if (char >= "0" && char <= "9") return char.charCodeAt(0) - 0x30;
  }
  // `Array.prototype.map` passes two more arguments, and its index is not a default.
  if (rest.length === 1 && rest[0] !== undefined) return rest[0];
  checkPresent(char, "char");
  throw new RangeError(`Cannot convert "${char}" to a number: expected a digit from 0 to 9`);
}

/**
 * Returns `char`, which is a string already. An absent `char` gives `null`.
 *
 * @throws {RangeError} If `char` is not one UTF-16 unit.
 *
 * @example
 * ```ts
 * import { toString } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toString("a"), "a");
 * assertEquals(toString(undefined), null);
 * ```
 */
export function toString<T extends Nullable<string>>(char: T): NullIfAbsent<T>;
export function toString(char: Nullable<string>): string | null {
  if (char == null) return null;
  checkChar(char, "char");
  return char;
}

/**
 * Returns `char` as `\u` and four lower-case hexadecimal digits. An absent `char` gives `null`.
 *
 * @throws {RangeError} If `char` is not one UTF-16 unit.
 *
 * @example
 * ```ts
 * import { unicodeEscaped } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unicodeEscaped("é"), "\\u00e9");
 * ```
 */
export function unicodeEscaped<T extends Nullable<string>>(char: T): NullIfAbsent<T>;
export function unicodeEscaped(char: Nullable<string>): string | null {
  if (char == null) return null;
  checkChar(char, "char");
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
