import { requireText } from "./_arguments.ts";
import { lowerCase } from "./case.ts";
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
  const [short, long] = text.length > other.length ? [other, text] : [text, other];
  const { matches, transpositions } = matchNearby(short, long);
  if (matches === 0) return 0;
  const jaro =
    (matches / text.length + matches / other.length + (matches - transpositions) / matches) / 3;
  let prefix = 0;
  while (prefix < short.length && short[prefix] === long[prefix]) prefix++;
  const bonus = jaro < 0.7 ? 0 : Math.min(0.1, 1 / long.length) * prefix * (1 - jaro);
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
  term = lowerCase(requireText(term, "term"), locale);
  query = lowerCase(requireText(query, "query"), locale);
  let score = 0;
  for (let i = 0, from = 0; i < query.length; i++) {
    const index = term.indexOf(query[i], from);
    if (index < 0) break;
    score += i > 0 && index === from ? 3 : 1;
    from = index + 1;
  }
  return score;
}

/**
 * Pairs each unit of `short` with the first free equal unit of `long` within half its length. The
 * window only moves right, so one cursor for each distinct unit finds them in linear time.
 */
function matchNearby(short: string, long: string): { matches: number; transpositions: number } {
  const reach = Math.max((long.length >> 1) - 1, 0);
  const cursors = new Map<number, number>();
  const nextEqual = new Int32Array(long.length);
  for (let i = long.length - 1; i >= 0; i--) {
    nextEqual[i] = cursors.get(long.charCodeAt(i)) ?? -1;
    cursors.set(long.charCodeAt(i), i);
  }
  const taken = new Uint8Array(long.length);
  const matched = new Uint16Array(short.length);
  let matches = 0;
  for (let i = 0; i < short.length; i++) {
    const unit = short.charCodeAt(i);
    let index = cursors.get(unit) ?? -1;
    while (index >= 0 && index < i - reach) index = nextEqual[index];
    if (index >= 0 && index <= i + reach) {
      taken[index] = 1;
      matched[matches++] = unit;
      index = nextEqual[index];
    }
    cursors.set(unit, index);
  }
  let outOfOrder = 0;
  for (let i = 0, seen = 0; i < long.length; i++) {
    if (taken[i] && long.charCodeAt(i) !== matched[seen++]) outOfOrder++;
  }
  return { matches, transpositions: outOfOrder >> 1 };
}
