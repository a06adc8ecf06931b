import type { Nullable } from "../internal/nullable.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import { splitsPair } from "./_code_points.ts";
import { equalsFolded, foldCase, foldedUnit } from "./_fold.ts";
import type { TextList } from "./types.ts";

/**
 * Tells whether two texts are the same. Two absent texts are equal.
 *
 * @example
 * ```ts
 * import { equals } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(equals(null, undefined), true);
 * assertEquals(equals("a", "A"), false);
 * ```
 */
export function equals(text: Nullable<string>, other: Nullable<string>): boolean {
  return checkText(text) === checkText(other);
}

/**
 * Tells whether two texts are the same apart from case. Case is folded one character at a time and
 * in no locale, so `ß` does not equal `SS`. Two absent texts are equal.
 *
 * @example
 * ```ts
 * import { equalsIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(equalsIgnoreCase("Äb", "äB"), true);
 * assertEquals(equalsIgnoreCase("ß", "SS"), false);
 * ```
 */
export function equalsIgnoreCase(text: Nullable<string>, other: Nullable<string>): boolean {
  text = checkText(text);
  other = checkText(other);
  return text === other || (text !== null && other !== null && equalsFolded(text, other));
}

/**
 * Tells whether `text` {@linkcode equals} one of `others`.
 *
 * @example
 * ```ts
 * import { equalsAny } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(equalsAny("b", "a", "b"), true);
 * assertEquals(equalsAny(null, "a", null), true);
 * ```
 */
export function equalsAny(text: Nullable<string>, ...others: TextList): boolean {
  return checkTexts(others).includes(checkText(text));
}

/**
 * Tells whether `text` equals one of `others` by {@linkcode equalsIgnoreCase}.
 *
 * @example
 * ```ts
 * import { equalsAnyIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(equalsAnyIgnoreCase("YES", "y", "yes"), true);
 * ```
 */
export function equalsAnyIgnoreCase(text: Nullable<string>, ...others: TextList): boolean {
  return checkTexts(others).some((other) => equalsIgnoreCase(text, other));
}

/**
 * Orders two texts by UTF-16 units, and returns Java's number: the difference of the first units
 * that differ, or else of the lengths. Absent text comes first unless `nullIsLess` is `false`.
 *
 * @example
 * ```ts
 * import { compare } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compare("a", "d"), -3);
 * assertEquals(["b", null, "a"].sort(compare), [null, "a", "b"]);
 * ```
 */
export function compare(
  text: Nullable<string>,
  other: Nullable<string>,
  nullIsLess: boolean = true,
): number {
  text = checkText(text);
  other = checkText(other);
  if (text === null || other === null) return compareAbsent(text, other, nullIsLess);
  const shared = Math.min(text.length, other.length);
  for (let i = 0; i < shared; i++) {
    const order = text.charCodeAt(i) - other.charCodeAt(i);
    if (order !== 0) return order;
  }
  return text.length - other.length;
}

/**
 * Like {@linkcode compare}, on characters whose case is folded.
 *
 * @example
 * ```ts
 * import { compareIgnoreCase } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compareIgnoreCase("abc", "ABC"), 0);
 * assertEquals(["b", "C", "a"].sort(compareIgnoreCase), ["a", "b", "C"]);
 * ```
 */
export function compareIgnoreCase(
  text: Nullable<string>,
  other: Nullable<string>,
  nullIsLess: boolean = true,
): number {
  text = checkText(text);
  other = checkText(other);
  if (text === null || other === null) return compareAbsent(text, other, nullIsLess);
  const shared = Math.min(text.length, other.length);
  for (let i = 0; i < shared; i++) {
    const order = foldedUnit(text, i) - foldedUnit(other, i);
    if (order === 0) continue;
    // Java reads whole code points, unless one of the two strings is all Latin-1.
    const byCodePoint = foldCase(codePointAround(text, i)) - foldCase(codePointAround(other, i));
    // After a lone first half, one pair can lie at two different indexes, which is no equality.
    if (byCodePoint === order || byCodePoint === 0) return order;
    return isLatin1(text) || isLatin1(other) ? order : byCodePoint;
  }
  return text.length - other.length;
}

function compareAbsent(text: string | null, other: string | null, nullIsLess: boolean): number {
  if (text === other) return 0;
  const order = text === null ? -1 : 1;
  return nullIsLess ? order : -order;
}

function codePointAround(text: string, index: number): number {
  return text.codePointAt(splitsPair(text, index) ? index - 1 : index)!;
}

function isLatin1(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}
