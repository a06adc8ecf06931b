/**
 * The regular-expression functions of `StringUtils`. A pattern is a `RegExp`, or a string in Java's
 * syntax; a replacement is always in Java's syntax.
 *
 * @module
 */
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { substitute } from "./_substitute.ts";

/**
 * Replaces every match of `regex`, a `RegExp` or a string in Java's syntax.
 * In `replacement`, `$1` and `${name}` are groups and a backslash makes the next character text.
 * An absent `text` gives `null`; an absent `regex` or `replacement` leaves `text` as it is.
 *
 * @throws {RangeError} If `regex` or `replacement` is invalid or not supported.
 *
 * @example
 * ```ts
 * import { replaceAll } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceAll("a1b22", "\\p{Digit}+", "<$0>"), "a<1>b<22>");
 * assertEquals(replaceAll("Ada Lovelace", /(\w+) (\w+)/, "$2, $1"), "Lovelace, Ada");
 * ```
 */
export function replaceAll<T extends Nullable<string>>(
  text: T,
  regex: Nullable<string | RegExp>,
  replacement: Nullable<string>,
): NullIfAbsent<T> {
  return substitute(text, regex, replacement, { all: true, dotAll: false }) as NullIfAbsent<T>;
}

/**
 * Replaces the first match of `regex`, a `RegExp` or a string in Java's syntax.
 * In `replacement`, `$1` and `${name}` are groups and a backslash makes the next character text.
 * An absent `text` gives `null`; an absent `regex` or `replacement` leaves `text` as it is.
 *
 * @throws {RangeError} If `regex` or `replacement` is invalid or not supported.
 *
 * @example
 * ```ts
 * import { replaceFirst } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceFirst("one TWO two", "(?i)two", "2"), "one 2 two");
 * ```
 */
export function replaceFirst<T extends Nullable<string>>(
  text: T,
  regex: Nullable<string | RegExp>,
  replacement: Nullable<string>,
): NullIfAbsent<T> {
  return substitute(text, regex, replacement, { all: false, dotAll: false }) as NullIfAbsent<T>;
}

/**
 * Works like {@linkcode replaceAll}, except that `.` matches line breaks too.
 * An absent `text` gives `null`; an absent `regex` or `replacement` leaves `text` as it is.
 *
 * @throws {RangeError} If `regex` or `replacement` is invalid or not supported.
 *
 * @example
 * ```ts
 * import { replacePattern } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replacePattern("<a>\n<b>", "<.*>", "x"), "x");
 * ```
 */
export function replacePattern<T extends Nullable<string>>(
  text: T,
  regex: Nullable<string | RegExp>,
  replacement: Nullable<string>,
): NullIfAbsent<T> {
  return substitute(text, regex, replacement, { all: true, dotAll: true }) as NullIfAbsent<T>;
}

/**
 * Removes every match of `regex`, a `RegExp` or a string in Java's syntax.
 * An absent `text` gives `null`; an absent `regex` leaves `text` as it is.
 *
 * @throws {RangeError} If `regex` is invalid or not supported.
 *
 * @example
 * ```ts
 * import { removeAll } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeAll("a.b.c", "\\Q.\\E"), "abc");
 * ```
 */
export function removeAll<T extends Nullable<string>>(
  text: T,
  regex: Nullable<string | RegExp>,
): NullIfAbsent<T> {
  return substitute(text, regex, "", { all: true, dotAll: false }) as NullIfAbsent<T>;
}

/**
 * Removes the first match of `regex`, a `RegExp` or a string in Java's syntax.
 * An absent `text` gives `null`; an absent `regex` leaves `text` as it is.
 *
 * @throws {RangeError} If `regex` is invalid or not supported.
 *
 * @example
 * ```ts
 * import { removeFirst } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeFirst("a1b2", /\d/), "ab2");
 * ```
 */
export function removeFirst<T extends Nullable<string>>(
  text: T,
  regex: Nullable<string | RegExp>,
): NullIfAbsent<T> {
  return substitute(text, regex, "", { all: false, dotAll: false }) as NullIfAbsent<T>;
}

/**
 * Works like {@linkcode removeAll}, except that `.` matches line breaks too.
 * An absent `text` gives `null`; an absent `regex` leaves `text` as it is.
 *
 * @throws {RangeError} If `regex` is invalid or not supported.
 *
 * @example
 * ```ts
 * import { removePattern } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removePattern("a<!--\n-->b", "<!--.*?-->"), "ab");
 * ```
 */
export function removePattern<T extends Nullable<string>>(
  text: T,
  regex: Nullable<string | RegExp>,
): NullIfAbsent<T> {
  return substitute(text, regex, "", { all: true, dotAll: true }) as NullIfAbsent<T>;
}
