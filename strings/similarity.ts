import { requireText } from "./_arguments.ts";
import { fuzzyScore } from "./similarity/_fuzzy.ts";
import { commonPrefixLength, jaroScore, matchNearby } from "./similarity/_jaro.ts";
import type { CaseLocale } from "./types.ts";

/**
 * Returns the Jaro-Winkler similarity, rounded to two decimals: 1 for equal texts, and 0 for texts
 * with nothing in common or an empty one. As in Java, all of a common prefix earns the bonus, not
 * only its first four characters.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { getJaroWinklerDistance } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getJaroWinklerDistance("hello", "hallo"), 0.88);
 * assertEquals(getJaroWinklerDistance("fly", "ant"), 0);
 * ```
 */
export function getJaroWinklerDistance(text: string, other: string): number {
  requireText(text, "text");
  requireText(other, "other");
  const { matches, outOfOrder } = matchNearby(text, other);
  if (matches === 0) return 0;
  const jaro = jaroScore(text, other, matches, outOfOrder >> 1);
  const longest = Math.max(text.length, other.length);
  const prefix = commonPrefixLength(text, other, longest);
  const bonus = jaro < 0.7 ? 0 : Math.min(0.1, 1 / longest) * prefix * (1 - jaro);
  return Math.round((jaro + bonus) * 100) / 100;
}

/**
 * Scores how well `query` matches `term` in the way of an editor's file finder: one point for each
 * character found in order, and two more where it follows the previous match directly. Both are put
 * in lower case by the rules of `locale`.
 *
 * @throws {RangeError} If an argument is absent.
 *
 * @example
 * ```ts
 * import { getFuzzyDistance } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getFuzzyDistance("Workshop", "wo", "en"), 4);
 * assertEquals(getFuzzyDistance("Workshop", "ws", "en"), 2);
 * ```
 */
export function getFuzzyDistance(term: string, query: string, locale: CaseLocale): number {
  if (locale == null) throw new RangeError(`Cannot use ${locale} as locale: expected a value`);
  return fuzzyScore(term, query, locale);
}
