import { isWhitespace } from "../../internal/character.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkText, checkTexts } from "../_arguments.ts";
import type { TextList } from "../types.ts";

/**
 * Returns whether each of `words` occurs in `text` with a word boundary at both ends. Letters,
 * digits and marks of any script, and `_`, make up words. Case counts, and `words` are plain text.
 * The result is `false` if `text` is missing or empty, if there are no `words`, or if one is
 * missing or blank.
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
  const boundary =
    /(?<=[\p{L}\p{Nd}\p{M}_])(?![\p{L}\p{Nd}\p{M}_])|(?<![\p{L}\p{Nd}\p{M}_])(?=[\p{L}\p{Nd}\p{M}_])/uy;
  const isBoundary = (index: number): boolean => {
    boundary.lastIndex = index;
    // An engine may step back out of the middle of a surrogate pair, and then reports it here.
    return boundary.test(text) && boundary.lastIndex === index;
  };
  return list.every((word) => {
    if (!word || word.split("").every((unit) => isWhitespace(unit.charCodeAt(0)))) return false;
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      if (isBoundary(at) && isBoundary(at + word.length)) return true;
    }
    return false;
  });
}
