/**
 * The common checks as plain functions: Java's `GenericValidator`. A test of a text is false for an
 * absent one, unless it says otherwise.
 *
 * @module
 */
import { checkInteger, checkString, checkType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkCallbackOptions } from "../../internal/options.ts";
import { wholeMatcher } from "../../strings/regex/match.ts";
import { toByte, toDouble, toFloat, toInt, toLong, toShort } from "../numbers/convert.ts";
import { checkNumber, trimmedText } from "./_arguments.ts";
import { isCardNumber } from "./_codes/cards.ts";
import { readDateOfPattern } from "./_formats/read_date.ts";
import { DateValidator } from "./_formats/date_validators.ts";
import type { FormatOptions } from "./_formats/format_validator.ts";
import { EmailValidator } from "./_net/email_validator.ts";
import { UrlValidator } from "./_net/url_validator.ts";

/**
 * Tells whether `text` is absent, or has nothing but spaces and ASCII control characters below
 * them.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isBlankOrNull(" \t"), true);
 * ```
 */
export function isBlankOrNull(text: Nullable<string>): boolean {
  return trimmedText(text) === "";
}

/**
 * Tells whether `text` is an integer from -128 to 127.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isByte("128"), false);
 * ```
 */
export function isByte(text: Nullable<string>): boolean {
  return toByte(text, null) !== null;
}

/**
 * Tells whether `text` is an integer from -32,768 to 32,767.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isShort("128"), true);
 * ```
 */
export function isShort(text: Nullable<string>): boolean {
  return toShort(text, null) !== null;
}

/**
 * Tells whether `text` is an integer of 32 bits, with nothing around or between its digits.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isInt("1,000"), false);
 * ```
 */
export function isInt(text: Nullable<string>): boolean {
  return toInt(text, null) !== null;
}

/**
 * Tells whether `text` is an integer of 64 bits.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isLong("9007199254740993"), true);
 * ```
 */
export function isLong(text: Nullable<string>): boolean {
  return toLong(text, null) !== null;
}

/**
 * Tells whether `text` is a number that Java's `Float.valueOf` reads, as `NaN` and `1f` are.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isFloat("1.5e3"), true);
 * ```
 */
export function isFloat(text: Nullable<string>): boolean {
  return toFloat(text, null) !== null;
}

/**
 * Tells whether `text` is a number that Java's `Double.valueOf` reads, as `NaN` and `1d` are.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isDouble("1,5"), false);
 * ```
 */
export function isDouble(text: Nullable<string>): boolean {
  return toDouble(text, null) !== null;
}

/**
 * Tells whether `text` is the number of an American Express, Visa, Mastercard or Discover card.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isCreditCard("4111111111111111"), true);
 * ```
 */
export function isCreditCard(text: Nullable<string>): boolean {
  return isCardNumber(text);
}

/**
 * Tells whether the shared `EmailValidator` accepts `text`.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isEmail("info@example.org"), true);
 * ```
 */
export function isEmail(text: Nullable<string>): boolean {
  return EmailValidator.getInstance().isValid(text);
}

/**
 * Tells whether the shared `UrlValidator` accepts `text`.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isUrl("https://example.org/"), true);
 * ```
 */
export function isUrl(text: Nullable<string>): boolean {
  return UrlValidator.getInstance().isValid(text);
}

/**
 * Tells whether `text`, once trimmed, is a date in the locale's short form. It works as a callback.
 *
 * @throws {RangeError} For a malformed locale or an unknown zone.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isDate("2/29/24", { locale: "en-US" }), true);
 * assertEquals(GenericValidator.isDate("2024-2-29", "yyyy-MM-dd", true), false);
 * ```
 */
export function isDate(
  text: Nullable<string>,
  options?: Nullable<Omit<FormatOptions, "pattern">> | number,
): boolean;
/**
 * Tells whether `text` starts with a date of a pattern; none has an absent or empty one. With
 * `strict` the date must be the whole text, and exactly as long as the pattern.
 *
 * @throws {RangeError} For a malformed pattern or locale, or an unknown zone.
 */
export function isDate(
  text: Nullable<string>,
  pattern: Nullable<string>,
  strict: boolean,
  options?: Nullable<Omit<FormatOptions, "pattern">>,
): boolean;
export function isDate(
  text: Nullable<string>,
  form?: Nullable<string | FormatOptions> | number,
  strict?: boolean,
  options?: Nullable<FormatOptions>,
): boolean {
  return typeof form === "string" || typeof strict === "boolean"
    ? readDateOfPattern(text, form as Nullable<string>, strict, options) !== null
    : DateValidator.getInstance().isValid(text, checkCallbackOptions(form, ["locale", "timeZone"]));
}

/**
 * Tells whether all of `text` matches a `RegExp`, or a string in Java's syntax. Nothing matches an
 * absent or empty pattern.
 *
 * @throws {TypeError} If `text` is absent.
 * @throws {RangeError} If `pattern` is invalid or not supported.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.matchRegexp("AB12", "\\p{Upper}+\\d+"), true);
 * ```
 */
export function matchRegexp(text: string, pattern: Nullable<string | RegExp>): boolean {
  if (!pattern) return false;
  return wholeMatcher(pattern).test(checkType(text, "text", "string"));
}

/**
 * Tells whether `text` has at most `max` UTF-16 units. With `lineEndLength`, each line end counts
 * as that many, whether it is written `\n` or `\r\n`.
 *
 * @throws {TypeError} If `text` is absent.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.maxLength("a\r\nb", 3, 1), true);
 * ```
 */
export function maxLength(text: string, max: number, lineEndLength?: number): boolean {
  checkInteger(max, "max");
  return lengthOf(text, lineEndLength) <= max;
}

/**
 * Like {@linkcode maxLength}, for at least `min` units.
 *
 * @throws {TypeError} If `text` is absent.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.minLength("abc", 4), false);
 * ```
 */
export function minLength(text: string, min: number, lineEndLength?: number): boolean {
  checkInteger(min, "min");
  return lengthOf(text, lineEndLength) >= min;
}

/**
 * Tells whether `value` is at least `min`.
 *
 * @throws {TypeError} If an argument is absent, as the result of a failed conversion is.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.minValue(18, 18), true);
 * ```
 */
export function minValue(value: number | bigint, min: number | bigint): boolean {
  return checkNumber(value, "value") >= checkNumber(min, "min");
}

/**
 * Tells whether `value` is at most `max`.
 *
 * @throws {TypeError} If an argument is absent, as the result of a failed conversion is.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.maxValue(2n ** 63n, 1e18), false);
 * ```
 */
export function maxValue(value: number | bigint, max: number | bigint): boolean {
  return checkNumber(value, "value") <= checkNumber(max, "max");
}

/**
 * Tells whether `value` is from `min` to `max`, both included. `NaN` is in no range.
 *
 * @throws {TypeError} If an argument is absent, as the result of a failed conversion is.
 *
 * @example
 * ```ts
 * import { GenericValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericValidator.isInRange(5, 1, 10), true);
 * ```
 */
export function isInRange(
  value: number | bigint,
  min: number | bigint,
  max: number | bigint,
): boolean {
  return minValue(value, min) && maxValue(value, max);
}

function lengthOf(text: string, lineEndLength: number | undefined): number {
  checkString(text, "text");
  if (lineEndLength === undefined) return text.length;
  checkInteger(lineEndLength, "lineEndLength");
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    length += text[i] === "\n" ? lineEndLength : text[i] === "\r" ? 0 : 1;
  }
  return length;
}
