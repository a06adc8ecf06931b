import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkText, checkTexts } from "../_arguments.ts";
import { findNext, plainUnit, scan } from "../_find.ts";
import { isBlank } from "../blank.ts";
import type { TextList } from "../types.ts";

const BOUNDARY = /* @__PURE__ */ lazyRegExp(
  "(?<=[\\p{L}\\p{Nd}\\p{M}_])(?![\\p{L}\\p{Nd}\\p{M}_])|(?<![\\p{L}\\p{Nd}\\p{M}_])(?=[\\p{L}\\p{Nd}\\p{M}_])",
  "uy",
);

/**
 * Returns whether each of `words` occurs in `text` with a word boundary at both ends. Letters,
 * digits and marks of any script, and `_`, make up words. Case counts, and `words` are plain text.
 * The result is `false` if `text` is absent or empty, if there are no `words`, or if one is
 * absent or blank.
 *
 * @example
 * ```ts
 * import { containsAllWords } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsAllWords("abc def", "def", "abc"), true);
 * assertEquals(containsAllWords("abcd", "ab"), false);
 * ```
 */
export function containsAllWords(text: Nullable<string>, ...words: TextList): boolean {
  const list = checkTexts(words);
  text = checkText(text);
  if (!text || list.length === 0) return false;
  const boundary = BOUNDARY();
  const isBoundary = (index: number): boolean => {
    boundary.lastIndex = index;
    // An engine may step back out of the middle of a surrogate pair, and then reports it here.
    return boundary.test(text) && boundary.lastIndex === index;
  };
  return list.every((word) => {
    if (isBlank(word)) return false;
    const isWhole = (at: number): boolean => isBoundary(at) && isBoundary(at + word.length);
    const first = findNext(text, word, 0);
    // Searching again from each overlapping match would cost the product of both lengths.
    return first >= 0 && scan(text, word, first, 1, plainUnit, isWhole) >= 0;
  });
}
