import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";

/**
 * Puts `token` on both sides of `text`. Absent text gives `null`, and empty text stays empty.
 *
 * @example
 * ```ts
 * import { wrap } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(wrap("a", "'"), "'a'");
 * assertEquals(wrap("", "'"), "");
 * ```
 */
export function wrap<T extends Nullable<string>>(text: T, token: Nullable<string>): NullIfAbsent<T>;
export function wrap(text: Nullable<string>, token: Nullable<string>): string | null {
  text = checkText(text);
  token = checkText(token) ?? "";
  return text && token + text + token;
}

/**
 * Puts `token` on each side of `text` that lacks it. Absent text gives `null`, and empty text stays
 * empty.
 *
 * @example
 * ```ts
 * import { wrapIfMissing } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(wrapIfMissing("/a/b", "/"), "/a/b/");
 * ```
 */
export function wrapIfMissing<T extends Nullable<string>>(
  text: T,
  token: Nullable<string>,
): NullIfAbsent<T>;
export function wrapIfMissing(text: Nullable<string>, token: Nullable<string>): string | null {
  text = checkText(text);
  token = checkText(token) ?? "";
  return text && (text.startsWith(token) ? "" : token) + text + (text.endsWith(token) ? "" : token);
}

/**
 * Removes `token` from both ends if both have one of their own. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { unwrap } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unwrap("'a'", "'"), "a");
 * assertEquals(unwrap("'a", "'"), "'a");
 * ```
 */
export function unwrap<T extends Nullable<string>>(
  text: T,
  token: Nullable<string>,
): NullIfAbsent<T>;
export function unwrap(text: Nullable<string>, token: Nullable<string>): string | null {
  text = checkText(text);
  token = checkText(token);
  if (!text || !token || text.length < 2 * token.length) return text;
  return text.startsWith(token) && text.endsWith(token)
    ? text.slice(token.length, -token.length)
    : text;
}
