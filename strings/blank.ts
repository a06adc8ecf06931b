import { isWhitespace } from "../internal/character.ts";
import type { Nullable } from "../internal/nullable.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import type { Tested, TextList } from "./types.ts";

/**
 * Tells whether `text` is absent or has no characters.
 *
 * @example
 * ```ts
 * import { isEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isEmpty(""), true);
 * assertEquals(isEmpty(null), true);
 * assertEquals(isEmpty(" "), false);
 * ```
 */
export function isEmpty(text: Nullable<string>): text is Nullable<""> {
  return !checkText(text);
}

/**
 * Tells whether `text` is present and has at least one character.
 *
 * @example
 * ```ts
 * import { isNotEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNotEmpty(" "), true);
 * assertEquals(["a", "", null].filter(isNotEmpty), ["a"]);
 * ```
 */
export function isNotEmpty<T extends Nullable<string>>(text: T): text is T & Tested<"notEmpty"> {
  return !isEmpty(text);
}

/**
 * Tells whether `text` is absent, empty or all whitespace. Whitespace is Java's: it includes U+001C
 * to U+001F, but neither the no-break spaces nor the byte order mark.
 *
 * @example
 * ```ts
 * import { isBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isBlank(" \t\n"), true);
 * assertEquals(isBlank(undefined), true);
 * assertEquals(isBlank("\u00a0"), false);
 * ```
 */
export function isBlank<T extends Nullable<string>>(
  text: T,
): text is T & Nullable<Tested<"blank">> {
  const present = checkText(text) ?? "";
  for (let i = 0; i < present.length; i++) {
    if (!isWhitespace(present.charCodeAt(i))) return false;
  }
  return true;
}

/**
 * Tells whether `text` is present and has a character that is not whitespace.
 *
 * @example
 * ```ts
 * import { isNotBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNotBlank(" a "), true);
 * assertEquals(["a", " ", null].filter(isNotBlank), ["a"]);
 * ```
 */
export function isNotBlank<T extends Nullable<string>>(text: T): text is T & Tested<"notBlank"> {
  return !isBlank(text);
}

/**
 * Tells whether some text is absent or empty. With no texts it is `false`.
 *
 * @example
 * ```ts
 * import { isAnyEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAnyEmpty("a", null), true);
 * assertEquals(isAnyEmpty("a", " "), false);
 * ```
 */
export function isAnyEmpty(...texts: TextList): boolean {
  return checkTexts(texts).some(isEmpty);
}

/**
 * Tells whether every text is absent or empty. With no texts it is `true`.
 *
 * @example
 * ```ts
 * import { isAllEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAllEmpty("", null), true);
 * assertEquals(isAllEmpty("", " "), false);
 * ```
 */
export function isAllEmpty(...texts: TextList): boolean {
  return checkTexts(texts).every(isEmpty);
}

/**
 * Tells whether no text is absent or empty. With no texts it is `true`.
 *
 * @example
 * ```ts
 * import { isNoneEmpty } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNoneEmpty("a", " "), true);
 * assertEquals(isNoneEmpty("a", ""), false);
 * ```
 */
export function isNoneEmpty(...texts: TextList): boolean {
  return !checkTexts(texts).some(isEmpty);
}

/**
 * Tells whether some text is absent, empty or all whitespace. With no texts it is `false`.
 *
 * @example
 * ```ts
 * import { isAnyBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAnyBlank("a", " "), true);
 * assertEquals(isAnyBlank(["a", "b"]), false);
 * ```
 */
export function isAnyBlank(...texts: TextList): boolean {
  return checkTexts(texts).some(isBlank);
}

/**
 * Tells whether every text is absent, empty or all whitespace. With no texts it is `true`.
 *
 * @example
 * ```ts
 * import { isAllBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAllBlank(" ", null), true);
 * assertEquals(isAllBlank(" ", "a"), false);
 * ```
 */
export function isAllBlank(...texts: TextList): boolean {
  return checkTexts(texts).every(isBlank);
}

/**
 * Tells whether no text is absent, empty or all whitespace. With no texts it is `true`.
 *
 * @example
 * ```ts
 * import { isNoneBlank } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNoneBlank("a", "b"), true);
 * assertEquals(isNoneBlank("a", " "), false);
 * ```
 */
export function isNoneBlank(...texts: TextList): boolean {
  return !checkTexts(texts).some(isBlank);
}
