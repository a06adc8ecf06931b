import {
  isDigit,
  isLetter,
  isLetterOrDigit,
  isLowerCase,
  isUpperCase,
} from "../internal/character.ts";
import { lazyRegExp } from "../internal/lazy_regexp.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { type CodeTest, skipWhile } from "./_code_points.ts";
import { replaceMatches } from "./_pieces.ts";

const NON_DIGITS = /* @__PURE__ */ lazyRegExp("\\P{Nd}{1,256}", "gu");

/** Tests every code point. An absent text fails and an empty one passes. */
function consistsOf(text: Nullable<string>, test: CodeTest): boolean {
  text = checkText(text);
  return text !== null && skipWhile(text, test) === text.length;
}

/**
 * Tells whether `text` has only letters, of any script. Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { isAlpha } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAlpha("Straße"), true);
 * assertEquals(isAlpha("a b"), false);
 * ```
 */
export function isAlpha(text: Nullable<string>): boolean {
  return text !== "" && consistsOf(text, isLetter);
}

/**
 * Tells whether `text` has only letters and spaces. Absent text gives `false`, empty text `true`.
 *
 * @example
 * ```ts
 * import { isAlphaSpace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAlphaSpace("a b"), true);
 * assertEquals(isAlphaSpace("a\tb"), false);
 * ```
 */
export function isAlphaSpace(text: Nullable<string>): boolean {
  return consistsOf(text, (code) => code === 0x20 || isLetter(code));
}

/**
 * Tells whether `text` has only letters and digits. Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { isAlphanumeric } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAlphanumeric("ab2"), true);
 * assertEquals(isAlphanumeric("ab-2"), false);
 * ```
 */
export function isAlphanumeric(text: Nullable<string>): boolean {
  return text !== "" && consistsOf(text, isLetterOrDigit);
}

/**
 * Tells whether `text` has only letters, digits and spaces. Absent text gives `false`, empty text
 * `true`.
 *
 * @example
 * ```ts
 * import { isAlphanumericSpace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAlphanumericSpace("ab 2"), true);
 * assertEquals(isAlphanumericSpace("ab-2"), false);
 * ```
 */
export function isAlphanumericSpace(text: Nullable<string>): boolean {
  return consistsOf(text, (code) => code === 0x20 || isLetterOrDigit(code));
}

/**
 * Tells whether `text` has only decimal digits, of any script. A sign or a point is no digit.
 * Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { isNumeric } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNumeric("12\u0663"), true);
 * assertEquals(isNumeric("-1.5"), false);
 * ```
 */
export function isNumeric(text: Nullable<string>): boolean {
  return text !== "" && consistsOf(text, isDigit);
}

/**
 * Tells whether `text` has only digits and spaces. Absent text gives `false`, empty text `true`.
 *
 * @example
 * ```ts
 * import { isNumericSpace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNumericSpace("12 3"), true);
 * assertEquals(isNumericSpace("12.3"), false);
 * ```
 */
export function isNumericSpace(text: Nullable<string>): boolean {
  return consistsOf(text, (code) => code === 0x20 || isDigit(code));
}

/**
 * Tells whether `text` has only the characters U+0020 to U+007E. Absent text gives `false`, empty
 * text `true`.
 *
 * @example
 * ```ts
 * import { isAsciiPrintable } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiPrintable("a ~"), true);
 * assertEquals(isAsciiPrintable("é"), false);
 * ```
 */
export function isAsciiPrintable(text: Nullable<string>): boolean {
  return consistsOf(text, (code) => code >= 0x20 && code < 0x7f);
}

/**
 * Tells whether `text` has only lower-case letters. Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { isAllLowerCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAllLowerCase("abc"), true);
 * assertEquals(isAllLowerCase("ab c"), false);
 * ```
 */
export function isAllLowerCase(text: Nullable<string>): boolean {
  return text !== "" && consistsOf(text, isLowerCase);
}

/**
 * Tells whether `text` has only upper-case letters. Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { isAllUpperCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAllUpperCase("ABC"), true);
 * assertEquals(isAllUpperCase("A1"), false);
 * ```
 */
export function isAllUpperCase(text: Nullable<string>): boolean {
  return text !== "" && consistsOf(text, isUpperCase);
}

/**
 * Tells whether `text` has both an upper-case and a lower-case letter. Absent text gives `false`.
 *
 * @example
 * ```ts
 * import { isMixedCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMixedCase("A1c"), true);
 * assertEquals(isMixedCase("abc"), false);
 * ```
 */
export function isMixedCase(text: Nullable<string>): boolean {
  return !consistsOf(text ?? "", (code) => !isUpperCase(code)) &&
    !consistsOf(text, (code) => !isLowerCase(code));
}

/**
 * Returns the decimal digits of `text`, of any script, in order. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { getDigits } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getDigits("(541) 754-3010"), "5417543010");
 * assertEquals(getDigits("none"), "");
 * ```
 */
export function getDigits<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function getDigits(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && replaceMatches(text, NON_DIGITS(), "");
}
