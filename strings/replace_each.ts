import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { quote } from "../internal/quote.ts";
import { checkText } from "./_arguments.ts";
import { plainUnit } from "./_find.ts";
import { isLongList, matchesByIndex } from "./_find_many.ts";
import { Pieces } from "./_pieces.ts";
import { containsAny } from "./search_any.ts";

/** Java takes a replacement that needs more passes than this for an endless one. */
const MAX_PASSES = 5;

/** Repeating may grow a text to this many units plus 16 times its length after the first pass. */
const GROWTH_ALLOWANCE = 16_777_216;

/**
 * Replaces each of `searches` with the replacement at the same index, in one pass, so that no
 * replacement is searched again. Where several begin at one place, the first in the list wins. A
 * pair with an absent member or an empty search is skipped, and so is an absent or empty list.
 * Absent text gives `null`.
 *
 * @throws {RangeError} If the lists differ in length.
 *
 * @example
 * ```ts
 * import { replaceEach } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceEach("cat chases dog", ["cat", "dog"], ["dog", "cat"]), "dog chases cat");
 * ```
 */
export function replaceEach<T extends Nullable<string>>(
  text: T,
  searches: Nullable<readonly Nullable<string>[]>,
  replacements: Nullable<readonly Nullable<string>[]>,
): NullIfAbsent<T>;
export function replaceEach(
  text: Nullable<string>,
  searches: Nullable<readonly Nullable<string>[]>,
  replacements: Nullable<readonly Nullable<string>[]>,
): string | null {
  text = checkText(text);
  if (!text) return text;
  return replacePass(text, ...checkPairs(searches, replacements));
}

/**
 * Repeats {@linkcode replaceEach} until nothing matches.
 *
 * @throws {Error} If there are still matches after five passes.
 *
 * @throws {RangeError} If the lists differ in length, or if the text grows past 16 times its
 * length after the first pass plus 16,777,216 units.
 *
 * @example
 * ```ts
 * import { replaceEachRepeatedly } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceEachRepeatedly("abcde", ["ab", "d"], ["d", "t"]), "tcte");
 * ```
 */
export function replaceEachRepeatedly<T extends Nullable<string>>(
  text: T,
  searches: Nullable<readonly Nullable<string>[]>,
  replacements: Nullable<readonly Nullable<string>[]>,
): NullIfAbsent<T>;
export function replaceEachRepeatedly(
  text: Nullable<string>,
  searches: Nullable<readonly Nullable<string>[]>,
  replacements: Nullable<readonly Nullable<string>[]>,
): string | null {
  text = checkText(text);
  if (!text) return text;
  const pairs = checkPairs(searches, replacements);

  let current = replacePass(text, ...pairs);
  const maxLength = 16 * current.length + GROWTH_ALLOWANCE;
  for (let passes = 1; containsAny(current, pairs[0]); passes++) {
    if (passes === MAX_PASSES) {
      throw new Error(
        `Cannot finish replacing in ${quote(text)}: there are still matches after ${passes} passes`,
      );
    }
    current = replacePass(current, ...pairs, maxLength);
  }
  return current;
}

/** Returns the two lists without the pairs that are skipped. */
function checkPairs(
  searches: Nullable<readonly Nullable<string>[]>,
  replacements: Nullable<readonly Nullable<string>[]>,
): [string[], string[]] {
  searches ??= [];
  replacements ??= [];
  if (!Array.isArray(searches) || !Array.isArray(replacements)) {
    throw new TypeError("Cannot replace each: expected two arrays of strings");
  }
  const pairs: [string[], string[]] = [[], []];
  if (searches.length === 0 || replacements.length === 0) return pairs;
  if (searches.length !== replacements.length) {
    throw new RangeError(
      `Cannot replace each: ${searches.length} search strings, but ${replacements.length} replacements`,
    );
  }
  for (let i = 0; i < searches.length; i++) {
    const search = checkText(searches[i]);
    const replacement = checkText(replacements[i]);
    if (!search || replacement === null) continue;
    pairs[0].push(search);
    pairs[1].push(replacement);
  }
  return pairs;
}

function replacePass(
  text: string,
  searches: string[],
  replacements: string[],
  maxLength: number = Infinity,
): string {
  const result = new Pieces();
  let start = 0;
  let length = 0;
  const replaceAt = (index: number, which: number): void => {
    length += index - start + replacements[which].length;
    if (length > maxLength) {
      throw new RangeError(
        `Cannot finish replacing in ${quote(text)}: it grows past ${maxLength} units`,
      );
    }
    result.add(text.slice(start, index) + replacements[which]);
    start = index + searches[which].length;
  };
  if (isLongList(searches)) {
    matchesByIndex(text, searches, plainUnit).forEach((which, index) => {
      if (which >= 0 && index >= start) replaceAt(index, which);
    });
  } else {
    // Each string is searched for again only once the pass has gone beyond its next match.
    const next = searches.map((search) => text.indexOf(search));
    for (;;) {
      let which = -1;
      for (let i = 0; i < next.length; i++) {
        if (next[i] >= 0 && next[i] < start) next[i] = text.indexOf(searches[i], start);
        if (next[i] >= 0 && (which < 0 || next[i] < next[which])) which = i;
      }
      if (which < 0) break;
      replaceAt(next[which], which);
    }
  }
  return result.finish(text.slice(start));
}
