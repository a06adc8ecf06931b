import { checkChar, checkInteger } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { buildText, splitsPair } from "./_code_points.ts";
import { split } from "./split.ts";

/**
 * Reverses the characters, keeping surrogate pairs whole. Combining marks are not kept with their
 * letters; `strings/graphemes` does that. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { reverse } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reverse("ab😀"), "😀ba");
 * ```
 */
export function reverse<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function reverse(text: Nullable<string>): string | null {
  const whole = checkText(text);
  return whole && buildText(whole.length, (count) => {
    const index = whole.length - 1 - count;
    return splitsPair(whole, index) ? -1 : whole.codePointAt(index)!;
  });
}

/**
 * Reverses the order of the tokens between `separator` characters, and leaves out empty ones.
 * Absent text gives `null`.
 *
 * @throws {RangeError} If `separator` is not one UTF-16 unit.
 *
 * @example
 * ```ts
 * import { reverseDelimited } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reverseDelimited("www.example.com", "."), "com.example.www");
 * ```
 */
export function reverseDelimited<T extends Nullable<string>>(
  text: T,
  separator: string,
): NullIfAbsent<T>;
export function reverseDelimited(text: Nullable<string>, separator: string): string | null {
  checkChar(separator, "separator");
  return split(text, separator)?.reverse().join(separator) ?? null;
}

/**
 * Moves the last `shift` units to the front, or the first ones to the end if `shift` is negative.
 * As in Java, that can split a surrogate pair. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { rotate } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rotate("abcde", 2), "deabc");
 * assertEquals(rotate("abcde", -2), "cdeab");
 * ```
 */
export function rotate<T extends Nullable<string>>(text: T, shift: number): NullIfAbsent<T>;
export function rotate(text: Nullable<string>, shift: number): string | null {
  checkInteger(shift, "shift");
  text = checkText(text);
  if (!text) return text;
  const cut = -shift % text.length;
  return text.slice(cut) + text.slice(0, cut);
}
