import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText, checkTexts } from "./_arguments.ts";
import { splitsPair } from "./_code_points.ts";
import type { TextList } from "./types.ts";

/**
 * Returns the first index at which the texts differ, or -1 if they are all equal. An absent text
 * differs from a present one at 0. Where two surrogate pairs differ, it is the index of the pair.
 *
 * @example
 * ```ts
 * import { indexOfDifference } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOfDifference("abcde", "abxyz"), 2);
 * assertEquals(indexOfDifference("abc", "abc", "abc"), -1);
 * ```
 */
export function indexOfDifference(...texts: TextList): number {
  const list = checkTexts(texts);
  const first = list[0];
  if (list.every((text) => text === first)) return -1;
  if (first === null) return 0;
  let shortest = first.length;
  let shared = first.length;
  for (const text of list) {
    if (text === null) return 0;
    shortest = Math.min(shortest, text.length);
    let index = 0;
    while (index < shared && text.charCodeAt(index) === first.charCodeAt(index)) index++;
    shared = index;
  }
  // Java's overload for two texts looks for a pair in both, and the one for a list in the first.
  const inPair = splitsPair(first, shared) || (texts.length === 2 && splitsPair(list[1]!, shared));
  return inPair && shared < shortest ? shared - 1 : shared;
}

/**
 * Returns the rest of `other` from where it first differs from `text`, or `""` if they are equal.
 * If one is absent it returns the other.
 *
 * @example
 * ```ts
 * import { difference } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(difference("i am a machine", "i am a robot"), "robot");
 * ```
 */
export function difference<T extends Nullable<string>, Other extends Nullable<string>>(
  text: T,
  other: Other,
): T extends string ? string : NullIfAbsent<Other>;
export function difference(text: Nullable<string>, other: Nullable<string>): string | null {
  text = checkText(text);
  other = checkText(other);
  if (text === null || other === null) return text ?? other;
  return text === other ? "" : other.slice(indexOfDifference(text, other));
}

/**
 * Returns the longest start that all the texts share. With no texts, or an absent one, it is `""`.
 *
 * @example
 * ```ts
 * import { getCommonPrefix } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getCommonPrefix("src/app.ts", "src/api.ts"), "src/ap");
 * ```
 */
export function getCommonPrefix(...texts: TextList): string {
  const list = checkTexts(texts);
  const index = indexOfDifference(list);
  return list[0]?.slice(0, index < 0 ? undefined : index) ?? "";
}
