import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import { sliceWhole } from "./_code_points.ts";
import { equalsFolded } from "./_fold.ts";
import type { TextList } from "./types.ts";

/**
 * Tells whether `text` starts with `prefix`. If either is absent, both must be.
 *
 * @example
 * ```ts
 * import { startsWith } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startsWith("abc", "ab"), true);
 * assertEquals(startsWith(null, "ab"), false);
 * ```
 */
export function startsWith(text: Nullable<string>, prefix: Nullable<string>): boolean {
  text = checkText(text);
  prefix = checkText(prefix);
  return text === null || prefix === null ? text === prefix : text.startsWith(prefix);
}

/**
 * Like {@linkcode startsWith}, ignoring case.
 *
 * @example
 * ```ts
 * import { startsWithIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startsWithIgnoreCase("Bearer x", "bearer "), true);
 * ```
 */
export function startsWithIgnoreCase(text: Nullable<string>, prefix: Nullable<string>): boolean {
  text = checkText(text);
  prefix = checkText(prefix);
  if (text === null || prefix === null) return text === prefix;
  return equalsFolded(text.slice(0, prefix.length), prefix);
}

/**
 * Tells whether `text` starts with one of `prefixes`. Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { startsWithAny } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startsWithAny("https://a", "http://", "https://"), true);
 * ```
 */
export function startsWithAny(text: Nullable<string>, ...prefixes: TextList): boolean {
  return !!checkText(text) && checkTexts(prefixes).some((prefix) => startsWith(text, prefix));
}

/**
 * Tells whether `text` ends with `suffix`. If either is absent, both must be.
 *
 * @example
 * ```ts
 * import { endsWith } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(endsWith("abc", "bc"), true);
 * assertEquals(endsWith("abc", null), false);
 * ```
 */
export function endsWith(text: Nullable<string>, suffix: Nullable<string>): boolean {
  text = checkText(text);
  suffix = checkText(suffix);
  return text === null || suffix === null ? text === suffix : text.endsWith(suffix);
}

/**
 * Like {@linkcode endsWith}, ignoring case.
 *
 * @example
 * ```ts
 * import { endsWithIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(endsWithIgnoreCase("photo.JPG", ".jpg"), true);
 * ```
 */
export function endsWithIgnoreCase(text: Nullable<string>, suffix: Nullable<string>): boolean {
  text = checkText(text);
  suffix = checkText(suffix);
  if (text === null || suffix === null) return text === suffix;
  return equalsFolded(text.substring(text.length - suffix.length), suffix);
}

/**
 * Tells whether `text` ends with one of `suffixes`. Absent or empty text gives `false`.
 *
 * @example
 * ```ts
 * import { endsWithAny } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(endsWithAny("mod.ts", ".js", ".ts"), true);
 * ```
 */
export function endsWithAny(text: Nullable<string>, ...suffixes: TextList): boolean {
  return !!checkText(text) && checkTexts(suffixes).some((suffix) => endsWith(text, suffix));
}

/**
 * Removes `prefix` once if `text` starts with it. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { removeStart } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeStart("www.example.com", "www."), "example.com");
 * ```
 */
export function removeStart<T extends Nullable<string>>(
  text: T,
  prefix: Nullable<string>,
): NullIfAbsent<T>;
export function removeStart(text: Nullable<string>, prefix: Nullable<string>): string | null {
  return startsWith(text, prefix) && prefix ? text!.slice(prefix.length) : checkText(text);
}

/**
 * Like {@linkcode removeStart}, ignoring case.
 *
 * @example
 * ```ts
 * import { removeStartIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeStartIgnoreCase("RE: Hello", "re: "), "Hello");
 * ```
 */
export function removeStartIgnoreCase<T extends Nullable<string>>(
  text: T,
  prefix: Nullable<string>,
): NullIfAbsent<T>;
export function removeStartIgnoreCase(
  text: Nullable<string>,
  prefix: Nullable<string>,
): string | null {
  return startsWithIgnoreCase(text, prefix) && prefix
    ? text!.slice(prefix.length)
    : checkText(text);
}

/**
 * Removes `suffix` once if `text` ends with it. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { removeEnd } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeEnd("mod.ts", ".ts"), "mod");
 * ```
 */
export function removeEnd<T extends Nullable<string>>(
  text: T,
  suffix: Nullable<string>,
): NullIfAbsent<T>;
export function removeEnd(text: Nullable<string>, suffix: Nullable<string>): string | null {
  return endsWith(text, suffix) && suffix ? text!.slice(0, -suffix.length) : checkText(text);
}

/**
 * Like {@linkcode removeEnd}, ignoring case.
 *
 * @example
 * ```ts
 * import { removeEndIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeEndIgnoreCase("photo.JPG", ".jpg"), "photo");
 * ```
 */
export function removeEndIgnoreCase<T extends Nullable<string>>(
  text: T,
  suffix: Nullable<string>,
): NullIfAbsent<T>;
export function removeEndIgnoreCase(
  text: Nullable<string>,
  suffix: Nullable<string>,
): string | null {
  return endsWithIgnoreCase(text, suffix) && suffix
    ? text!.slice(0, -suffix.length)
    : checkText(text);
}

/**
 * Adds `prefix` unless `text` starts with it or with one of `others`. Absent text gives `null`, and
 * an absent `prefix` adds nothing.
 *
 * @example
 * ```ts
 * import { prependIfMissing } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(prependIfMissing("a.org", "https://", "http://"), "https://a.org");
 * assertEquals(prependIfMissing("http://a.org", "https://", "http://"), "http://a.org");
 * ```
 */
export function prependIfMissing<T extends Nullable<string>>(
  text: T,
  prefix: Nullable<string>,
  ...others: TextList
): NullIfAbsent<T>;
export function prependIfMissing(
  text: Nullable<string>,
  prefix: Nullable<string>,
  ...others: TextList
): string | null {
  return lacks(text, prefix, others, startsWith) ? prefix! + text : checkText(text);
}

/**
 * Like {@linkcode prependIfMissing}, ignoring case.
 *
 * @example
 * ```ts
 * import { prependIfMissingIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(prependIfMissingIgnoreCase("RE: Hello", "Re: "), "RE: Hello");
 * ```
 */
export function prependIfMissingIgnoreCase<T extends Nullable<string>>(
  text: T,
  prefix: Nullable<string>,
  ...others: TextList
): NullIfAbsent<T>;
export function prependIfMissingIgnoreCase(
  text: Nullable<string>,
  prefix: Nullable<string>,
  ...others: TextList
): string | null {
  return lacks(text, prefix, others, startsWithIgnoreCase) ? prefix! + text : checkText(text);
}

/**
 * Adds `suffix` unless `text` ends with it or with one of `others`. Absent text gives `null`, and
 * an absent `suffix` adds nothing.
 *
 * @example
 * ```ts
 * import { appendIfMissing } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(appendIfMissing("dir", "/"), "dir/");
 * assertEquals(appendIfMissing("Why?", ".", "?", "!"), "Why?");
 * ```
 */
export function appendIfMissing<T extends Nullable<string>>(
  text: T,
  suffix: Nullable<string>,
  ...others: TextList
): NullIfAbsent<T>;
export function appendIfMissing(
  text: Nullable<string>,
  suffix: Nullable<string>,
  ...others: TextList
): string | null {
  return lacks(text, suffix, others, endsWith) ? text! + suffix : checkText(text);
}

/**
 * Like {@linkcode appendIfMissing}, ignoring case.
 *
 * @example
 * ```ts
 * import { appendIfMissingIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(appendIfMissingIgnoreCase("photo.JPG", ".jpg"), "photo.JPG");
 * ```
 */
export function appendIfMissingIgnoreCase<T extends Nullable<string>>(
  text: T,
  suffix: Nullable<string>,
  ...others: TextList
): NullIfAbsent<T>;
export function appendIfMissingIgnoreCase(
  text: Nullable<string>,
  suffix: Nullable<string>,
  ...others: TextList
): string | null {
  return lacks(text, suffix, others, endsWithIgnoreCase) ? text! + suffix : checkText(text);
}

/**
 * Removes one line ending (`\n`, `\r` or `\r\n`) from the end. With a `separator` it is
 * {@linkcode removeEnd}. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { chomp } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chomp("a\r\n\r\n"), "a\r\n");
 * assertEquals(chomp("a;", ";"), "a");
 * ```
 */
export function chomp<T extends Nullable<string>>(
  text: T,
  ...separator: [] | [separator: Nullable<string>]
): NullIfAbsent<T>;
export function chomp(
  text: Nullable<string>,
  ...separator: [] | [separator: Nullable<string>]
): string | null {
  if (separator.length > 0) return removeEnd(text, separator[0]);
  return endsWith(text, "\n") || endsWith(text, "\r") ? chop(text) : checkText(text);
}

/**
 * Removes the last character, counting `\r\n` or a surrogate pair as one. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { chop } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chop("abc"), "ab");
 * assertEquals(chop("ab\r\n"), "ab");
 * ```
 */
export function chop<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function chop(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && sliceWhole(text, 0, text.length - (text.endsWith("\r\n") ? 2 : 1));
}

function lacks(
  text: Nullable<string>,
  affix: Nullable<string>,
  others: TextList,
  has: (text: Nullable<string>, affix: Nullable<string>) => boolean,
): boolean {
  return text != null && affix != null && !has(text, affix) &&
    !checkTexts(others).some((other) => has(text, other));
}
