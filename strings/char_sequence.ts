import { checkInteger, checkPresent } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { quote } from "../internal/quote.ts";
import { checkText } from "./_arguments.ts";
import { equalsFolded } from "./_fold.ts";

/**
 * Returns the text from `start` on. Absent text gives `null`.
 *
 * @throws {RangeError} If `start` is negative or past the end.
 *
 * @example
 * ```ts
 * import { subSequence } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(subSequence("abc", 1), "bc");
 * ```
 */
export function subSequence<T extends Nullable<string>>(text: T, start: number): NullIfAbsent<T>;
export function subSequence(text: Nullable<string>, start: number): string | null {
  checkInteger(start, "start");
  text = checkText(text);
  if (text !== null && (start < 0 || start > text.length)) {
    throw new RangeError(
      `Cannot take ${quote(text)} from index ${start}: expected 0 to ${text.length}`,
    );
  }
  return text && text.slice(start);
}

/**
 * Returns the UTF-16 units of `text` as one-character strings. Absent text gives `[]`.
 *
 * @example
 * ```ts
 * import { toCharArray } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCharArray("ab"), ["a", "b"]);
 * assertEquals(toCharArray(null), []);
 * ```
 */
export function toCharArray(text: Nullable<string>): string[] {
  return checkText(text)?.split("") ?? [];
}

/**
 * Tells whether `length` units of `text` from `start` equal those of `other` from `otherStart`. A
 * region that does not fit in its text gives `false`.
 *
 * @throws {TypeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { regionMatches } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(regionMatches("Hello", true, 1, "YELL", 1, 3), true);
 * assertEquals(regionMatches("Hello", false, 1, "YELL", 1, 3), false);
 * ```
 */
export function regionMatches(
  text: string,
  ignoreCase: boolean,
  start: number,
  other: string,
  otherStart: number,
  length: number,
): boolean {
  checkPresent(checkText(text), "text");
  checkPresent(checkText(other), "other");
  checkInteger(start, "start");
  checkInteger(otherStart, "otherStart");
  checkInteger(length, "length");
  if (start < 0 || start + length > text.length) return false;
  if (otherStart < 0 || otherStart + length > other.length) return false;
  if (length <= 0) return true;
  const region = text.slice(start, start + length);
  const otherRegion = other.slice(otherStart, otherStart + length);
  return ignoreCase ? equalsFolded(region, otherRegion) : region === otherRegion;
}
