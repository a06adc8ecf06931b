import { checkInteger } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { sliceWhole } from "./_code_points.ts";

/**
 * Returns the text from `start` up to `end`. A negative index counts from the end, and one out of
 * range is moved into it. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { substring } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substring("abcdef", 2, -1), "cde");
 * assertEquals(substring("abc", 9), "");
 * ```
 */
export function substring<T extends Nullable<string>>(
  text: T,
  start: number,
  end?: number,
): NullIfAbsent<T>;
export function substring(text: Nullable<string>, start: number, end?: number): string | null {
  checkInteger(start, "start");
  if (end !== undefined) checkInteger(end, "end");
  return checkText(text)?.slice(start, end) ?? null;
}

/**
 * Returns at most the first `length` units, one fewer where that would split a surrogate pair.
 * Absent text gives `null`, and a negative `length` gives `""`.
 *
 * @example
 * ```ts
 * import { left } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(left("abcdef", 2), "ab");
 * assertEquals(left("a😀", 2), "a");
 * ```
 */
export function left<T extends Nullable<string>>(text: T, length: number): NullIfAbsent<T>;
export function left(text: Nullable<string>, length: number): string | null {
  return mid(text, 0, length);
}

/**
 * Returns at most the last `length` units, one fewer where that would split a surrogate pair.
 * Absent text gives `null`, and a negative `length` gives `""`.
 *
 * @example
 * ```ts
 * import { right } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(right("abcdef", 2), "ef");
 * ```
 */
export function right<T extends Nullable<string>>(text: T, length: number): NullIfAbsent<T>;
export function right(text: Nullable<string>, length: number): string | null {
  checkInteger(length, "length");
  text = checkText(text);
  return text && sliceWhole(text, Math.max(text.length - length, 0), text.length);
}

/**
 * Returns at most `length` units from `start`, without a surrogate pair that either edge would
 * split. A negative `start` is 0. Absent text gives `null`, and a negative `length` gives `""`.
 *
 * @example
 * ```ts
 * import { mid } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mid("abcdef", 2, 3), "cde");
 * ```
 */
export function mid<T extends Nullable<string>>(
  text: T,
  start: number,
  length: number,
): NullIfAbsent<T>;
export function mid(text: Nullable<string>, start: number, length: number): string | null {
  checkInteger(start, "start");
  checkInteger(length, "length");
  text = checkText(text);
  start = Math.max(start, 0);
  return text && sliceWhole(text, start, start + Math.max(length, 0));
}

/**
 * Replaces the units from `start` to `end` with `replacement`. The indexes are moved into range,
 * put in order, and widened to whole surrogate pairs. Absent text gives `null`, and an absent
 * `replacement` is empty.
 *
 * @example
 * ```ts
 * import { overlay } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(overlay("4111222233334444", "****", 4, 12), "4111****4444");
 * ```
 */
export function overlay<T extends Nullable<string>>(
  text: T,
  replacement: Nullable<string>,
  start: number,
  end: number,
): NullIfAbsent<T>;
export function overlay(
  text: Nullable<string>,
  replacement: Nullable<string>,
  start: number,
  end: number,
): string | null {
  checkInteger(start, "start");
  checkInteger(end, "end");
  text = checkText(text);
  if (text === null) return null;
  return sliceWhole(text, 0, Math.max(Math.min(start, end), 0)) + (checkText(replacement) ?? "") +
    sliceWhole(text, Math.max(start, end, 0), text.length);
}
