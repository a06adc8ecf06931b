import { isWhitespace } from "../internal/character.ts";
import { checkInteger } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { findNext } from "./_find.ts";
import { memberOf } from "./_membership.ts";
import { WORDS } from "./_whitespace_patterns.ts";

/**
 * Splits at whitespace, or else at any of the characters in `separatorChars`, and leaves out empty
 * tokens. With a `max` above 0, the last of that many tokens is the rest of the text. Absent text
 * gives `null`, and empty text gives `[]`.
 *
 * @example
 * ```ts
 * import { split } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(split(" a  b\tc "), ["a", "b", "c"]);
 * assertEquals(split("a,b;;c", ",;"), ["a", "b", "c"]);
 * assertEquals(split("a:b:c", ":", 2), ["a", "b:c"]);
 * ```
 */
export function split<T extends Nullable<string>>(
  text: T,
  separatorChars?: Nullable<string>,
  max?: number,
): NullIfAbsent<T, string[]>;
export function split(
  text: Nullable<string>,
  separatorChars?: Nullable<string>,
  max: number = 0,
): string[] | null {
  return splitAtChars(text, separatorChars, max, false);
}

/**
 * Like {@linkcode split}, but keeps the empty tokens between and around separators.
 *
 * @example
 * ```ts
 * import { splitPreserveAllTokens } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(splitPreserveAllTokens("a,,b,", ","), ["a", "", "b", ""]);
 * ```
 */
export function splitPreserveAllTokens<T extends Nullable<string>>(
  text: T,
  separatorChars?: Nullable<string>,
  max?: number,
): NullIfAbsent<T, string[]>;
export function splitPreserveAllTokens(
  text: Nullable<string>,
  separatorChars?: Nullable<string>,
  max: number = 0,
): string[] | null {
  return splitAtChars(text, separatorChars, max, true);
}

/**
 * Like {@linkcode split}, but `separator` is one whole string. An absent or empty one splits at
 * whitespace.
 *
 * @example
 * ```ts
 * import { splitByWholeSeparator } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(splitByWholeSeparator("a::b:c::::d", "::"), ["a", "b:c", "d"]);
 * ```
 */
export function splitByWholeSeparator<T extends Nullable<string>>(
  text: T,
  separator: Nullable<string>,
  max?: number,
): NullIfAbsent<T, string[]>;
export function splitByWholeSeparator(
  text: Nullable<string>,
  separator: Nullable<string>,
  max: number = 0,
): string[] | null {
  return splitAtString(text, separator, max, false);
}

/**
 * Like {@linkcode splitByWholeSeparator}, but keeps the empty tokens.
 *
 * @example
 * ```ts
 * import { splitByWholeSeparatorPreserveAllTokens } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(splitByWholeSeparatorPreserveAllTokens("a::::b", "::"), ["a", "", "b"]);
 * ```
 */
export function splitByWholeSeparatorPreserveAllTokens<T extends Nullable<string>>(
  text: T,
  separator: Nullable<string>,
  max?: number,
): NullIfAbsent<T, string[]>;
export function splitByWholeSeparatorPreserveAllTokens(
  text: Nullable<string>,
  separator: Nullable<string>,
  max: number = 0,
): string[] | null {
  return splitAtString(text, separator, max, true);
}

function splitAtChars(
  text: Nullable<string>,
  separatorChars: Nullable<string>,
  max: number,
  keepEmpty: boolean,
): string[] | null {
  const chars = checkText(separatorChars);
  if (chars?.length === 1) return splitAtString(text, chars, max, keepEmpty);
  checkInteger(max, "max");
  text = checkText(text);
  if (!text) return text === null ? null : [];
  if (chars === null && max <= 0 && !keepEmpty) return text.match(WORDS) ?? [];
  const isSeparator = chars === null ? isWhitespace : memberOf(chars);
  const tokens: string[] = [];
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (!isSeparator(text.charCodeAt(i))) continue;
    if (keepEmpty || i > start) {
      if (tokens.length === max - 1) break;
      tokens.push(text.slice(start, i));
    }
    start = i + 1;
  }
  if (keepEmpty || start < text.length) tokens.push(text.slice(start));
  return tokens;
}

function splitAtString(
  text: Nullable<string>,
  separator: Nullable<string>,
  max: number,
  keepEmpty: boolean,
): string[] | null {
  separator = checkText(separator);
  if (!separator) return splitAtChars(text, null, max, keepEmpty);
  checkInteger(max, "max");
  text = checkText(text);
  if (!text) return text === null ? null : [];
  const tokens: string[] = [];
  let start = 0;
  for (let end; (end = findNext(text, separator, start)) >= 0; start = end + separator.length) {
    if (keepEmpty || end > start) {
      if (tokens.length === max - 1) break;
      tokens.push(text.slice(start, end));
    }
  }
  if (keepEmpty || start < text.length) tokens.push(text.slice(start));
  return tokens;
}
