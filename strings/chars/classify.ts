import { checkChar, checkInteger } from "../../internal/checks.ts";

/**
 * Returns whether `char` is in ASCII.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAscii } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAscii("~"), true);
 * assertEquals(isAscii("é"), false);
 * ```
 */
export function isAscii(char: string): boolean {
  return codeOf(char) < 0x80;
}

/**
 * Returns whether `char` is `a` to `z` or `A` to `Z`.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAsciiAlpha } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiAlpha("q"), true);
 * assertEquals(isAsciiAlpha("é"), false);
 * ```
 */
export function isAsciiAlpha(char: string): boolean {
  return isBetween(codeOf(char) | 0x20, 0x61, 0x7a);
}

/**
 * Returns whether `char` is `a` to `z`.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAsciiAlphaLower } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiAlphaLower("q"), true);
 * assertEquals(isAsciiAlphaLower("Q"), false);
 * ```
 */
export function isAsciiAlphaLower(char: string): boolean {
  return isBetween(codeOf(char), 0x61, 0x7a);
}

/**
 * Returns whether `char` is `A` to `Z`.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAsciiAlphaUpper } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiAlphaUpper("Q"), true);
 * assertEquals(isAsciiAlphaUpper("q"), false);
 * ```
 */
export function isAsciiAlphaUpper(char: string): boolean {
  return isBetween(codeOf(char), 0x41, 0x5a);
}

/**
 * Returns whether `char` is an ASCII letter or digit.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAsciiAlphanumeric } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiAlphanumeric("7"), true);
 * assertEquals(isAsciiAlphanumeric("_"), false);
 * ```
 */
export function isAsciiAlphanumeric(char: string): boolean {
  return isAsciiAlpha(char) || isAsciiNumeric(char);
}

/**
 * Returns whether `char` is below U+0020, or is U+007F.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAsciiControl } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiControl("\n"), true);
 * assertEquals(isAsciiControl(" "), false);
 * ```
 */
export function isAsciiControl(char: string): boolean {
  return isAscii(char) && !isAsciiPrintable(char);
}

/**
 * Returns whether `char`, a character or its code, is `0` to `9`.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAsciiNumeric } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiNumeric("7"), true);
 * assertEquals(isAsciiNumeric("٣"), false);
 * ```
 */
export function isAsciiNumeric(char: string | number): boolean {
  return isBetween(codeOf(char), 0x30, 0x39);
}

/**
 * Returns whether `char` is a space, `~` or anything between.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isAsciiPrintable } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiPrintable(" "), true);
 * assertEquals(isAsciiPrintable("\t"), false);
 * ```
 */
export function isAsciiPrintable(char: string): boolean {
  return isBetween(codeOf(char), 0x20, 0x7e);
}

/**
 * Returns whether `char`, a character or its code, is `0` to `9`, `a` to `f` or `A` to `F`.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isHex } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isHex("F"), true);
 * assertEquals(isHex("g"), false);
 * ```
 */
export function isHex(char: string | number): boolean {
  const code = codeOf(char);
  return isBetween(code, 0x30, 0x39) || isBetween(code, 0x41, 0x46) || isBetween(code, 0x61, 0x66);
}

/**
 * Returns whether `char`, a character or its code, is `0` to `7`.
 *
 * @throws {RangeError} If `char` is absent, empty or longer than one code point.
 *
 * @example
 * ```ts
 * import { isOctal } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isOctal("7"), true);
 * assertEquals(isOctal("8"), false);
 * ```
 */
export function isOctal(char: string | number): boolean {
  return isBetween(codeOf(char), 0x30, 0x37);
}

function isBetween(code: number, low: number, high: number): boolean {
  return code >= low && code <= high;
}

function codeOf(char: string | number): number {
  if (typeof char === "number") {
    checkInteger(char, "char");
    return char;
  }
  // Iterating over a string yields whole surrogate pairs, and each question has an answer for them.
  if (char?.length !== 2 || char.codePointAt(0)! <= 0xffff) checkChar(char, "char");
  return char.charCodeAt(0);
}
