import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkSearch, checkText } from "./_arguments.ts";
import { findNext, findPrevious } from "./_find.ts";
import type { Search } from "./types.ts";

/**
 * Returns the text before the first `separator`, or all of it when there is none. Absent text gives
 * `null`, and an empty `separator` gives `""`.
 *
 * @example
 * ```ts
 * import { substringBefore } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substringBefore("user@example.com", "@"), "user");
 * assertEquals(substringBefore("user", "@"), "user");
 * ```
 */
export function substringBefore<T extends Nullable<string>>(
  text: T,
  separator: Search,
): NullIfAbsent<T>;
export function substringBefore(text: Nullable<string>, separator: Search): string | null {
  text = checkText(text);
  separator = checkSearch(separator);
  if (text === null || separator === null) return text;
  const index = findNext(text, separator, 0);
  return index < 0 ? text : text.slice(0, index);
}

/**
 * Returns the text after the first `separator`, or `""` when there is none. Absent text gives
 * `null`, and an empty `separator` gives all of the text.
 *
 * @example
 * ```ts
 * import { substringAfter } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substringAfter("a=b=c", "="), "b=c");
 * assertEquals(substringAfter("a", "="), "");
 * ```
 */
export function substringAfter<T extends Nullable<string>>(
  text: T,
  separator: Search,
): NullIfAbsent<T>;
export function substringAfter(text: Nullable<string>, separator: Search): string | null {
  text = checkText(text);
  separator = checkSearch(separator);
  if (text === null || separator === null) return text && "";
  const index = findNext(text, separator, 0);
  return index < 0 ? "" : text.slice(index + separator.length);
}

/**
 * Returns the text before the last `separator`, or all of it when there is none or it is empty.
 * Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { substringBeforeLast } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substringBeforeLast("app.test.ts", "."), "app.test");
 * ```
 */
export function substringBeforeLast<T extends Nullable<string>>(
  text: T,
  separator: Search,
): NullIfAbsent<T>;
export function substringBeforeLast(text: Nullable<string>, separator: Search): string | null {
  text = checkText(text);
  separator = checkSearch(separator);
  if (!text || !separator) return text;
  const index = findPrevious(text, separator, text.length);
  return index < 0 ? text : text.slice(0, index);
}

/**
 * Returns the text after the last `separator`, or `""` when there is none or it is empty. Absent
 * text gives `null`.
 *
 * @example
 * ```ts
 * import { substringAfterLast } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substringAfterLast("app.test.ts", "."), "ts");
 * ```
 */
export function substringAfterLast<T extends Nullable<string>>(
  text: T,
  separator: Search,
): NullIfAbsent<T>;
export function substringAfterLast(text: Nullable<string>, separator: Search): string | null {
  text = checkText(text);
  separator = checkSearch(separator);
  if (!text || !separator) return text && "";
  const index = findPrevious(text, separator, text.length);
  return index < 0 ? "" : text.slice(index + separator.length);
}

/**
 * Returns the text between the first `open` and the next `close`, or between the first two of one
 * `tag`. No match or an absent argument gives `null`.
 *
 * @example
 * ```ts
 * import { substringBetween } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substringBetween("f(a)(b)", "(", ")"), "a");
 * assertEquals(substringBetween("say 'hi'", "'"), "hi");
 * assertEquals(substringBetween("f(a", "(", ")"), null);
 * ```
 */
export function substringBetween(
  text: Nullable<string>,
  ...delimiters: [tag: Nullable<string>] | [open: Nullable<string>, close: Nullable<string>]
): string | null {
  text = checkText(text);
  const open = checkText(delimiters[0]);
  const close = checkText(delimiters.at(-1));
  if (text === null || open === null || close === null) return null;
  const start = findNext(text, open, 0);
  const end = start < 0 ? -1 : findNext(text, close, start + open.length);
  return end < 0 ? null : text.slice(start + open.length, end);
}

/**
 * Returns every text between an `open` and the next `close`. As in Java, no match gives `null`, but
 * empty text gives `[]`. An absent argument or an empty delimiter gives `null`.
 *
 * @example
 * ```ts
 * import { substringsBetween } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substringsBetween("[a][b]", "[", "]"), ["a", "b"]);
 * assertEquals(substringsBetween("a", "[", "]"), null);
 * ```
 */
export function substringsBetween(
  text: Nullable<string>,
  open: Nullable<string>,
  close: Nullable<string>,
): string[] | null {
  text = checkText(text);
  open = checkText(open);
  close = checkText(close);
  if (text === null || !open || !close) return null;
  const found: string[] = [];
  for (let start = findNext(text, open, 0); start >= 0;) {
    const end = findNext(text, close, start + open.length);
    if (end < 0) break;
    found.push(text.slice(start + open.length, end));
    start = findNext(text, open, end + close.length);
  }
  return found.length > 0 || text === "" ? found : null;
}
