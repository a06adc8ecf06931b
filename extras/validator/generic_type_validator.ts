/**
 * Converts text to a value, or to `null` if it is absent or not valid: Java's
 * `GenericTypeValidator`.
 *
 * Without options a number is read as in Java source, with no group separators. With options, even
 * `{}`, it is read in the locale's form. The text is not trimmed. A number in the place of the
 * options is the index that `map` passes, and counts as none.
 *
 * @module
 */
import type { DecimalFormat } from "../../internal/decimal_format/pattern.ts";
import { languageTag, localeSetting } from "../../internal/language_tag.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkCallbackOptions } from "../../internal/options.ts";
import { stylePattern } from "../../time/format/_locale/styles.ts";
import { toByte, toDouble, toFloat, toInt, toLong, toShort } from "../numbers/convert.ts";
import { isText, trimmedText } from "./_arguments.ts";
import { isCardNumber } from "./_codes/cards.ts";
import { readDate, readDateOfPattern } from "./_formats/read_date.ts";
import { formatOf, MAX_FLOAT, readDouble, readInt, readLong } from "./_formats/read_number.ts";
import type { FormatOptions } from "./_formats/format_validator.ts";

/**
 * Reads an integer from -128 to 127.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericTypeValidator.formatByte("128"), null);
 * ```
 */
export function formatByte(
  text: Nullable<string>,
  options?: Nullable<Pick<FormatOptions, "locale">> | number,
): number | null {
  const format = localeFormat(options, false);
  return format ? readInt(textOf(text), format, true, 8) : toByte(text, null);
}

/**
 * Reads an integer from -32,768 to 32,767.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericTypeValidator.formatShort("-300"), -300);
 * ```
 */
export function formatShort(
  text: Nullable<string>,
  options?: Nullable<Pick<FormatOptions, "locale">> | number,
): number | null {
  const format = localeFormat(options, false);
  return format ? readInt(textOf(text), format, true, 16) : toShort(text, null);
}

/**
 * Reads an integer of 32 bits.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericTypeValidator.formatInt("1.234", { locale: "de-DE" }), 1234);
 * ```
 */
export function formatInt(
  text: Nullable<string>,
  options?: Nullable<Pick<FormatOptions, "locale">> | number,
): number | null {
  const format = localeFormat(options, false);
  return format ? readInt(textOf(text), format, true, 32) : toInt(text, null);
}

/**
 * Reads an integer of 64 bits.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericTypeValidator.formatLong("9007199254740993"), 9007199254740993n);
 * ```
 */
export function formatLong(
  text: Nullable<string>,
  options?: Nullable<Pick<FormatOptions, "locale">> | number,
): bigint | null {
  const format = localeFormat(options, false);
  return format ? readLong(textOf(text), format, true) : toLong(text, null);
}

/**
 * Reads the nearest 32-bit float. In a locale's form it must be finite.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericTypeValidator.formatFloat("0,1", { locale: "de-DE" }), Math.fround(0.1));
 * ```
 */
export function formatFloat(
  text: Nullable<string>,
  options?: Nullable<Pick<FormatOptions, "locale">> | number,
): number | null {
  const format = localeFormat(options, true);
  if (!format) return toFloat(text, null);
  const value = readDouble(textOf(text), format, true) ?? NaN;
  return Math.abs(value) <= MAX_FLOAT ? Math.fround(value) : null;
}

/**
 * Reads the nearest `number`. In a locale's form it must be finite.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericTypeValidator.formatDouble("1e3"), 1000);
 * ```
 */
export function formatDouble(
  text: Nullable<string>,
  options?: Nullable<Pick<FormatOptions, "locale">> | number,
): number | null {
  const format = localeFormat(options, true);
  if (!format) return toDouble(text, null);
  const value = readDouble(textOf(text), format, true);
  return Number.isFinite(value) ? value : null;
}

/**
 * Reads the number of an American Express, Visa, Mastercard or Discover card.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(GenericTypeValidator.formatCreditCard("4111111111111111"), 4111111111111111n);
 * ```
 */
export function formatCreditCard(text: Nullable<string>): bigint | null {
  return isCardNumber(text) ? BigInt(trimmedText(text)) : null;
}

/**
 * Reads the date at the start of `text`, in the locale's short or else medium form.
 *
 * @throws {RangeError} For a malformed locale or an unknown zone.
 *
 * @example
 * ```ts
 * import { GenericTypeValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { locale: "en-US", timeZone: "UTC" };
 * assertEquals(GenericTypeValidator.formatDate("Jul 3, 2024", options), new Date("2024-07-03"));
 * ```
 */
export function formatDate(
  text: Nullable<string>,
  options?: Nullable<Omit<FormatOptions, "pattern">> | number,
): Date | null;
/**
 * Reads the date at the start of `text` by a pattern; an absent or empty one reads nothing. With
 * `strict` the date must be the whole text, and exactly as long as the pattern.
 *
 * @throws {RangeError} For a malformed pattern or locale, or an unknown zone.
 */
export function formatDate(
  text: Nullable<string>,
  pattern: Nullable<string>,
  strict: boolean,
  options?: Nullable<Omit<FormatOptions, "pattern">>,
): Date | null;
export function formatDate(
  text: Nullable<string>,
  form?: Nullable<string | FormatOptions> | number,
  strict?: boolean,
  options?: Nullable<FormatOptions>,
): Date | null {
  if (typeof form === "string" || typeof strict === "boolean") {
    return readDateOfPattern(text, form as Nullable<string>, strict, options);
  }
  const { locale, timeZone } = checkCallbackOptions(form, ["locale", "timeZone"]);
  const read = (style: "short" | "medium"): Date | null => {
    const pattern = stylePattern(languageTag(localeSetting(locale)), style);
    return readDate(textOf(text), pattern, { locale, timeZone }, false);
  };
  return read("short") ?? read("medium");
}

/** Returns `null` where there are no options. A number is the index that `map` passes. */
function localeFormat(
  options: Nullable<FormatOptions> | number,
  allowFractions: boolean,
): DecimalFormat | null {
  if (options == null || typeof options === "number") return null;
  return formatOf(
    { locale: checkCallbackOptions(options, ["locale"]).locale },
    "number",
    allowFractions,
  );
}

function textOf(text: Nullable<string>): string {
  return isText(text) ? text : "";
}
