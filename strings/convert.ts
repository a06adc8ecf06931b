import { wrongType } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkChars, checkText } from "./_arguments.ts";
import { splitsPair } from "./_code_points.ts";

/**
 * Returns the number of UTF-16 units in `text`, or 0 if it is absent.
 *
 * @example
 * ```ts
 * import { length } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(length("a😀"), 3);
 * assertEquals(length(null), 0);
 * ```
 */
export function length(text: Nullable<string>): number {
  return checkText(text)?.length ?? 0;
}

/**
 * Returns the code points of `text`; a lone surrogate is one too. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { toCodePoints } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCodePoints("a😀"), [0x61, 0x1f600]);
 * ```
 */
export function toCodePoints<T extends Nullable<string>>(text: T): NullIfAbsent<T, number[]>;
export function toCodePoints(text: Nullable<string>): number[] | null {
  text = checkText(text);
  if (text === null) return null;
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    if (!splitsPair(text, i)) codes.push(text.codePointAt(i)!);
  }
  return codes;
}

/**
 * Returns the string made of an array of characters. An absent array gives `null`.
 *
 * @example
 * ```ts
 * import { valueOf } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(valueOf(["a", "b"]), "ab");
 * ```
 */
export function valueOf<T extends Nullable<readonly string[]>>(chars: T): NullIfAbsent<T>;
export function valueOf(chars: Nullable<readonly string[]>): string | null {
  if (chars == null) return null;
  if (!Array.isArray(chars)) {
    throw wrongType(chars, "characters", "an array");
  }
  return checkChars(chars);
}
