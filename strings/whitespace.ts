import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { replaceMatches } from "./_pieces.ts";
import { WHITESPACE_RUNS } from "./_whitespace_patterns.ts";
import { isBlank } from "./blank.ts";
import { trim } from "./trim.ts";

/**
 * Tells whether `text` has only whitespace. Absent text gives `false`, empty text `true`.
 *
 * @example
 * ```ts
 * import { isWhitespace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isWhitespace(" \t"), true);
 * assertEquals(isWhitespace(null), false);
 * ```
 */
export function isWhitespace(text: Nullable<string>): boolean {
  return text != null && isBlank(text);
}

/**
 * Tells whether `text` has any whitespace. Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { containsWhitespace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsWhitespace("a b"), true);
 * assertEquals(containsWhitespace("a\u00a0b"), false);
 * ```
 */
export function containsWhitespace(text: Nullable<string>): boolean {
  return (checkText(text) ?? "").search(WHITESPACE_RUNS) >= 0;
}

/**
 * Removes all whitespace. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { deleteWhitespace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deleteWhitespace(" a b\tc\n"), "abc");
 * ```
 */
export function deleteWhitespace<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function deleteWhitespace(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && replaceMatches(text, WHITESPACE_RUNS, "");
}

/**
 * Replaces each run of whitespace with one space, and then does what {@linkcode trim} does. Each
 * no-break space (U+00A0) becomes a space of its own. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { normalizeSpace } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(normalizeSpace("  a \t b\n"), "a b");
 * ```
 */
export function normalizeSpace<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function normalizeSpace(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && trim(replaceMatches(replaceMatches(text, WHITESPACE_RUNS, " "), /\u00a0/g, " "));
}
