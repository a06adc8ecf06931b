import { checkInteger } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { checkSearch, checkText } from "./_arguments.ts";
import { findNext, findPrevious, plainUnit, scan } from "./_find.ts";
import { findFolded } from "./_fold.ts";
import type { Search } from "./types.ts";

/**
 * Tells whether `text` contains `search`. If either is absent it is `false`.
 *
 * @example
 * ```ts
 * import { contains } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(contains("abc", "bc"), true);
 * assertEquals(contains(null, ""), false);
 * ```
 */
export function contains(text: Nullable<string>, search: Search): boolean {
  return indexOf(text, search) >= 0;
}

/**
 * Like {@linkcode contains}, ignoring case.
 *
 * @example
 * ```ts
 * import { containsIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsIgnoreCase("Hello", "ELL"), true);
 * ```
 */
export function containsIgnoreCase(text: Nullable<string>, search: Nullable<string>): boolean {
  return indexOfIgnoreCase(text, search) >= 0;
}

/**
 * Returns the index of the first `search` at or after `start`, or -1. If `text` or `search` is
 * absent it is -1.
 *
 * @example
 * ```ts
 * import { indexOf } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOf("banana", "an"), 1);
 * assertEquals(indexOf("banana", "an", 2), 3);
 * ```
 */
export function indexOf(text: Nullable<string>, search: Search, start: number = 0): number {
  checkInteger(start, "start");
  text = checkText(text);
  search = checkSearch(search);
  return text === null || search === null ? -1 : findNext(text, search, start);
}

/**
 * Like {@linkcode indexOf}, ignoring case. Case is folded one character at a time, so the result is
 * an index into `text` as it stands. A `start` past the end gives -1.
 *
 * @example
 * ```ts
 * import { indexOfIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOfIgnoreCase("İx", "X"), 1);
 * ```
 */
export function indexOfIgnoreCase(
  text: Nullable<string>,
  search: Nullable<string>,
  start: number = 0,
): number {
  checkInteger(start, "start");
  text = checkText(text);
  search = checkText(search);
  if (text === null || search === null || start > text.length) return -1;
  return findFolded(text, search, Math.max(start, 0));
}

/**
 * Returns the index of the last `search` that begins at or before `start`, or -1. If `text` or
 * `search` is absent, or `start` is negative, it is -1.
 *
 * @example
 * ```ts
 * import { lastIndexOf } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOf("banana", "an"), 3);
 * assertEquals(lastIndexOf("banana", "an", 2), 1);
 * ```
 */
export function lastIndexOf(
  text: Nullable<string>,
  search: Search,
  start: number = text?.length ?? 0,
): number {
  text = checkText(text);
  search = checkSearch(search);
  checkInteger(start, "start");
  return text === null || search === null || start < 0 ? -1 : findPrevious(text, search, start);
}

/**
 * Like {@linkcode lastIndexOf}, ignoring case.
 *
 * @example
 * ```ts
 * import { lastIndexOfIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOfIgnoreCase("banana", "AN"), 3);
 * ```
 */
export function lastIndexOfIgnoreCase(
  text: Nullable<string>,
  search: Nullable<string>,
  start: number = text?.length ?? 0,
): number {
  text = checkText(text);
  search = checkText(search);
  checkInteger(start, "start");
  if (text === null || search === null || start < 0) return -1;
  return findFolded(text, search, Math.min(start, text.length), -1);
}

/**
 * Returns the index of the `ordinal`-th `search`, counting from 1, or -1. Matches may overlap. An
 * empty `search` is at 0, and an absent argument gives -1.
 *
 * @example
 * ```ts
 * import { ordinalIndexOf } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ordinalIndexOf("a/b/c/d", "/", 2), 3);
 * assertEquals(ordinalIndexOf("aaa", "aa", 2), 1);
 * ```
 */
export function ordinalIndexOf(
  text: Nullable<string>,
  search: Nullable<string>,
  ordinal: number,
): number {
  return findOrdinal(text, search, ordinal, 1);
}

/**
 * Like {@linkcode ordinalIndexOf}, counting from the end. An empty `search` is at the length.
 *
 * @example
 * ```ts
 * import { lastOrdinalIndexOf } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastOrdinalIndexOf("a/b/c/d", "/", 1), 5);
 * ```
 */
export function lastOrdinalIndexOf(
  text: Nullable<string>,
  search: Nullable<string>,
  ordinal: number,
): number {
  return findOrdinal(text, search, ordinal, -1);
}

/**
 * Counts the matches of `search` that do not overlap. An absent or empty argument gives 0.
 *
 * @example
 * ```ts
 * import { countMatches } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countMatches("banana", "a"), 3);
 * assertEquals(countMatches("aaa", "aa"), 1);
 * ```
 */
export function countMatches(text: Nullable<string>, search: Nullable<string>): number {
  text = checkText(text);
  search = checkText(search);
  if (!text || !search) return 0;
  let count = 0;
  for (
    let at = findNext(text, search, 0);
    at >= 0;
    at = findNext(text, search, at + search.length)
  ) count++;
  return count;
}

function findOrdinal(
  text: Nullable<string>,
  search: Nullable<string>,
  ordinal: number,
  step: 1 | -1,
): number {
  checkInteger(ordinal, "ordinal");
  text = checkText(text);
  search = checkText(search);
  if (text === null || search === null || ordinal <= 0) return -1;
  const from = step > 0 ? 0 : text.length;
  return search === "" ? from : scan(text, search, from, step, plainUnit, () => --ordinal === 0);
}
