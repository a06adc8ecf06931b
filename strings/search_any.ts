import { checkInteger } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import { isHighSurrogate, isLowSurrogate, skipWhile, splitsPair } from "./_code_points.ts";
import { findPrevious, plainUnit } from "./_find.ts";
import { isLongList, matchesByIndex } from "./_find_many.ts";
import { findFolded, foldedUnit } from "./_fold.ts";
import { memberOf } from "./_membership.ts";
import type { CharsOrList, TextList } from "./types.ts";

/**
 * Tells whether `text` contains any of a set of characters, given as one string, or any of a list
 * of substrings, given as an array or as two or more strings. Absent or empty text gives `false`,
 * and absent substrings are skipped.
 *
 * @example
 * ```ts
 * import { containsAny } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsAny("zebra", "xyz"), true);
 * assertEquals(containsAny("zebra", ["xyz"]), false);
 * assertEquals(containsAny("zebra", "xyz", "bra"), true);
 * ```
 */
export function containsAny(text: Nullable<string>, ...search: CharsOrList): boolean {
  return text !== "" && indexOfAny(text, ...search) >= 0;
}

/**
 * Tells whether `text` contains any of the substrings, ignoring case. Absent or empty text gives
 * `false`, and absent substrings are skipped.
 *
 * @example
 * ```ts
 * import { containsAnyIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsAnyIgnoreCase("Disk FULL", "error", "full"), true);
 * ```
 */
export function containsAnyIgnoreCase(text: Nullable<string>, ...searches: TextList): boolean {
  const whole = checkText(text);
  if (!whole) return false;
  const list = checkTexts(searches);
  const isFound = (search: string | null): boolean =>
    search !== null && findFolded(whole, search, 0) >= 0;
  if (!isLongList(list)) return list.some(isFound);
  // The automaton cannot match nothing, nor half a pair without the case that the pair has.
  const isSpecial = (search: string | null): boolean =>
    !search || isLowSurrogate(search.charCodeAt(0));
  return list.filter(isSpecial).some(isFound) ||
    matchesByIndex(whole, list.filter((search) => !isSpecial(search)), foldedUnit).some((match) =>
      match >= 0
    );
}

/**
 * Returns the first index of any of a set of characters, given as one string, or of any of a list
 * of substrings, given as an array or as two or more strings. With a number first, it looks for a
 * set of characters from that index on. Absent text or no match gives -1.
 *
 * @example
 * ```ts
 * import { indexOfAny } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOfAny("key=a;b", ";="), 3);
 * assertEquals(indexOfAny("key=a;b", 4, ";="), 5);
 * assertEquals(indexOfAny("to be or not", ["not", "or"]), 6);
 * ```
 */
export function indexOfAny(
  text: Nullable<string>,
  ...search: CharsOrList | [start: number, ...chars: Nullable<string>[]]
): number {
  text = checkText(text);
  const [first, ...rest] = search;
  if (typeof first === "number") {
    checkInteger(first, "start");
    return findAnyChar(text, joinChars(rest as Nullable<string>[]), Math.max(first, 0));
  }
  if (typeof first === "string" && rest.length === 0) return findAnyChar(text, first, 0);
  const list = checkTexts(search as CharsOrList);
  if (text === null) return -1;
  if (list.includes("")) return 0;
  if (isLongList(list)) {
    return matchesByIndex(text, list, plainUnit).findIndex((match) => match >= 0);
  }
  let earliest = -1;
  for (const item of list) {
    const index = item === null ? -1 : text.indexOf(item);
    if (index >= 0 && (earliest < 0 || index < earliest)) earliest = index;
  }
  return earliest;
}

/**
 * Returns the last index at which any of the substrings begins. Absent text or no match gives -1,
 * and an empty substring is at the length.
 *
 * @example
 * ```ts
 * import { lastIndexOfAny } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOfAny("a/b\\c", "/", "\\"), 3);
 * ```
 */
export function lastIndexOfAny(text: Nullable<string>, ...searches: TextList): number {
  text = checkText(text);
  const list = checkTexts(searches);
  if (text === null) return -1;
  if (list.includes("")) return text.length;
  let latest = -1;
  if (isLongList(list)) {
    const matches = matchesByIndex(text, list, plainUnit);
    latest = text.length - 1;
    while (latest >= 0 && matches[latest] < 0) latest--;
  } else {
    for (const item of list) {
      if (item !== null) latest = Math.max(latest, findPrevious(text, item, text.length));
    }
  }
  return latest;
}

/**
 * Returns the index of the first character that is not among `chars`, or -1. If `text` or `chars`
 * is absent or empty it is -1.
 *
 * @example
 * ```ts
 * import { indexOfAnyBut } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOfAnyBut("0012", "0"), 2);
 * ```
 */
export function indexOfAnyBut(text: Nullable<string>, ...chars: TextList): number {
  text = checkText(text);
  const allowed = joinChars(chars);
  if (!text || !allowed) return -1;
  const isMember = memberOf(allowed);
  let whole: Set<string> | undefined;
  // Half of a pair in `allowed` does not allow a lone surrogate.
  const index = skipWhile(
    text,
    (code) =>
      isSurrogate(code)
        ? (whole ??= new Set(allowed)).has(String.fromCharCode(code))
        : isMember(code),
  );
  return index < text.length ? index : -1;
}

/**
 * Tells whether `text` has none of the characters in `chars`. If either is absent it is `true`.
 *
 * @example
 * ```ts
 * import { containsNone } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsNone("report.txt", "/\\:"), true);
 * ```
 */
export function containsNone(text: Nullable<string>, ...chars: TextList): boolean {
  return findAnyChar(checkText(text), joinChars(chars), 0) < 0;
}

/**
 * Tells whether `text` has only characters in `chars`. If either is absent it is `false`; otherwise
 * empty text gives `true`.
 *
 * @example
 * ```ts
 * import { containsOnly } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsOnly("1011", "01"), true);
 * assertEquals(containsOnly("102", "01"), false);
 * ```
 */
export function containsOnly(text: Nullable<string>, ...chars: TextList): boolean {
  text = checkText(text);
  const allowed = joinChars(chars);
  if (text === null || allowed === null) return false;
  return allowed === "" ? text === "" : indexOfAnyBut(text, allowed) < 0;
}

/** Returns the characters of all arguments as one set, which is absent if its only argument is. */
function joinChars(chars: TextList): string | null {
  const list = checkTexts(chars);
  return list.length === 1 ? list[0] : list.join("");
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

function findAnyChar(text: string | null, chars: string | null, start: number): number {
  if (!text || !chars) return -1;
  const isMember = memberOf(chars);
  let surrogates: Set<string> | undefined;
  for (let i = start; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (!isMember(unit)) continue;
    if (!isSurrogate(unit)) return i;
    // As in Java, a first half in the set matches only together with the unit after it, if any.
    surrogates ??= surrogateMembers(chars);
    const pairStart = splitsPair(text, i) ? i - 1 : i;
    if (surrogates.has(text[i]) || surrogates.has(text.slice(pairStart, pairStart + 2))) return i;
  }
  return -1;
}

function surrogateMembers(chars: string): Set<string> {
  const members = new Set<string>();
  for (let i = 0; i < chars.length; i++) {
    if (isHighSurrogate(chars.charCodeAt(i))) members.add(chars.slice(i, i + 2));
    else if (!splitsPair(chars, i)) members.add(chars[i]);
  }
  return members;
}
