import { isWhitespace } from "../internal/character.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import { type CodeTest, skipBackWhile, skipWhile } from "./_code_points.ts";
import { memberOf } from "./_membership.ts";

/**
 * Removes spaces and control characters, everything up to U+0020, from both ends. Use
 * {@linkcode strip} for Unicode whitespace. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { trim } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trim("\0 a\n"), "a");
 * assertEquals(trim("\u2003a"), "\u2003a");
 * ```
 */
export function trim<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function trim(text: Nullable<string>): string | null {
  text = checkText(text);
  if (text === null) return null;
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (start < end && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

/**
 * Like {@linkcode trim}, but absent text gives `""`.
 *
 * @example
 * ```ts
 * import { trimToEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trimToEmpty(" a "), "a");
 * assertEquals(trimToEmpty(null), "");
 * ```
 */
export function trimToEmpty(text: Nullable<string>): string {
  return trim(text) ?? "";
}

/**
 * Like {@linkcode trim}, but gives `null` where nothing is left.
 *
 * @example
 * ```ts
 * import { trimToNull } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trimToNull(" a "), "a");
 * assertEquals(trimToNull("  "), null);
 * ```
 */
export function trimToNull(text: Nullable<string>): string | null {
  return trim(text) || null;
}

/**
 * Removes ASCII control characters (U+0000 to U+001F and U+007F), but not spaces, from both ends.
 * Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { trimAsciiControl } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trimAsciiControl("\t a \x7f"), " a ");
 * ```
 */
export function trimAsciiControl<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function trimAsciiControl(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && stripBoth(text, (code) => code < 0x20 || code === 0x7f);
}

/**
 * Removes whitespace from both ends, or else any of the characters in `stripChars`. Absent text
 * gives `null`.
 *
 * @example
 * ```ts
 * import { strip } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strip("\u2003 a b\n"), "a b");
 * assertEquals(strip("-_a-b_", "_-"), "a-b");
 * ```
 */
export function strip<T extends Nullable<string>>(
  text: T,
  stripChars?: Nullable<string>,
): NullIfAbsent<T>;
export function strip(text: Nullable<string>, stripChars?: Nullable<string>): string | null {
  text = checkText(text);
  if (text === null) return null;
  if (stripChars != null) return stripBoth(text, strippable(stripChars));
  // Whitespace is never a surrogate pair, so the common case can go by units.
  let start = 0;
  let end = text.length;
  while (start < end && isWhitespace(text.charCodeAt(start))) start++;
  while (start < end && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/**
 * Removes whitespace from the start, or else any of the characters in `stripChars`. Absent text
 * gives `null`.
 *
 * @example
 * ```ts
 * import { stripStart } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripStart(" a "), "a ");
 * assertEquals(stripStart("00120", "0"), "120");
 * ```
 */
export function stripStart<T extends Nullable<string>>(
  text: T,
  stripChars?: Nullable<string>,
): NullIfAbsent<T>;
export function stripStart(text: Nullable<string>, stripChars?: Nullable<string>): string | null {
  text = checkText(text);
  return text && text.slice(skipWhile(text, strippable(stripChars)));
}

/**
 * Removes whitespace from the end, or else any of the characters in `stripChars`. Absent text gives
 * `null`.
 *
 * @example
 * ```ts
 * import { stripEnd } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripEnd(" a "), " a");
 * assertEquals(stripEnd("path///", "/"), "path");
 * ```
 */
export function stripEnd<T extends Nullable<string>>(
  text: T,
  stripChars?: Nullable<string>,
): NullIfAbsent<T>;
export function stripEnd(text: Nullable<string>, stripChars?: Nullable<string>): string | null {
  text = checkText(text);
  return text && text.slice(0, skipBackWhile(text, strippable(stripChars)));
}

/**
 * Removes whitespace from both ends. Absent text gives `""`.
 *
 * @example
 * ```ts
 * import { stripToEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripToEmpty(" a "), "a");
 * assertEquals(stripToEmpty(null), "");
 * ```
 */
export function stripToEmpty(text: Nullable<string>): string {
  return strip(text) ?? "";
}

/**
 * Removes whitespace from both ends, and gives `null` where nothing is left.
 *
 * @example
 * ```ts
 * import { stripToNull } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripToNull(" a "), "a");
 * assertEquals(stripToNull("\u2003"), null);
 * ```
 */
export function stripToNull(text: Nullable<string>): string | null {
  return strip(text) || null;
}

/**
 * Returns a new array with {@linkcode strip} applied to each text. Absent texts become `null`.
 *
 * @example
 * ```ts
 * import { stripAll } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripAll([" a ", null]), ["a", null]);
 * assertEquals(stripAll(["-a-", "b-"], "-"), ["a", "b"]);
 * assertEquals(stripAll(" a", "b "), ["a", "b"]);
 * ```
 */
export function stripAll<T extends Nullable<string>>(
  texts: readonly T[],
  stripChars?: Nullable<string>,
): NullIfAbsent<T>[];
/** The same, where an absent array gives `null`. */
export function stripAll<T extends Nullable<string>>(
  texts: Nullable<readonly T[]>,
  stripChars?: Nullable<string>,
): NullIfAbsent<T>[] | null;
/** Strips whitespace from each argument. To pass texts that may be absent, use an array. */
export function stripAll(...texts: string[]): string[];
export function stripAll(...args: unknown[]): (string | null)[] | null {
  const [list, stripChars] = args as [unknown, Nullable<string>];
  if (list == null && (args.length === 1 || args.length === 2)) return null;
  if (!Array.isArray(list)) return (args as Nullable<string>[]).map((text) => strip(text));
  const test = strippable(stripChars);
  return checkTexts([list]).map((text) => text && stripBoth(text, test));
}

function strippable(stripChars: Nullable<string>): CodeTest {
  stripChars = checkText(stripChars);
  return stripChars === null ? isWhitespace : memberOf(stripChars);
}

function stripBoth(text: string, test: CodeTest): string {
  return text.slice(skipWhile(text, test), skipBackWhile(text, test));
}
