import { checkAtLeast } from "../../internal/checks.ts";
import { requireText } from "../_arguments.ts";
import { getLevenshteinDistance } from "../levenshtein.ts";
import { withoutCommonEnds } from "./_common_ends.ts";

/**
 * Returns the least number of insertions, deletions and substitutions that turn one text into the
 * other. With a `threshold`, a greater distance gives -1, and long texts take much less time.
 *
 * @throws {RangeError} If a text is absent or `threshold` is negative.
 *
 * @example
 * ```ts
 * import { levenshteinDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(levenshteinDistance("kitten", "sitting"), 3);
 * assertEquals(levenshteinDistance("kitten", "sitting", 2), -1);
 * ```
 */
export function levenshteinDistance(left: string, right: string, threshold?: number): number {
  return getLevenshteinDistance(left, right, threshold);
}

/**
 * Like {@linkcode levenshteinDistance}, where swapping two neighbours is also one edit. As in Java,
 * no part is edited twice, so `ca` is 3 from `abc`.
 *
 * @throws {RangeError} If a text is absent or `threshold` is negative.
 *
 * @example
 * ```ts
 * import { damerauLevenshteinDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(damerauLevenshteinDistance("recieve", "receive"), 1);
 * ```
 */
export function damerauLevenshteinDistance(
  left: string,
  right: string,
  threshold?: number,
): number {
  const isShorter = requireText(left, "left").length < requireText(right, "right").length;
  if (threshold !== undefined) checkAtLeast(threshold, 0, "threshold");
  const [short, long] = isShorter ? withoutCommonEnds(left, right) : withoutCommonEnds(right, left);
  const limit = Math.min(threshold ?? long.length, long.length);
  if (long.length - short.length > limit) return -1;
  const distance = distanceWithSwaps(short, long, limit);
  return distance <= limit ? distance : -1;
}

/**
 * Counts the indexes at which two texts of one length differ.
 *
 * @throws {RangeError} If a text is absent, or the lengths differ.
 *
 * @example
 * ```ts
 * import { hammingDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hammingDistance("1011101", "1001001"), 2);
 * ```
 */
export function hammingDistance(left: string, right: string): number {
  if (requireText(left, "left").length !== requireText(right, "right").length) {
    throw new RangeError(
      `Cannot compare texts of lengths ${left.length} and ${right.length}: expected one length`,
    );
  }
  let distance = 0;
  for (let i = 0; i < left.length; i++) if (left.charCodeAt(i) !== right.charCodeAt(i)) distance++;
  return distance;
}

/**
 * Fills the distance table row by row, within `limit` of its diagonal. Cells outside count as too
 * costly, so the result is exact up to `limit` and above it otherwise.
 */
function distanceWithSwaps(short: string, long: string, limit: number): number {
  let above: number[] = [];
  for (let column = 0; column <= short.length; column++) above.push(column);
  let twoAbove = above.slice();
  let current = above.slice();
  let unitAbove = -1;
  for (let row = 1; row <= long.length; row++) {
    const unit = long.charCodeAt(row - 1);
    const first = Math.max(row - limit, 1);
    const last = Math.min(row + limit, short.length);
    let cell = current[first - 1] = first === 1 ? row : limit + 1;
    let unitLeft = first === 1 ? -1 : short.charCodeAt(first - 2);
    for (let column = first; column <= last; column++) {
      const other = short.charCodeAt(column - 1);
      cell = unit === other
        ? above[column - 1]
        : Math.min(cell, above[column], above[column - 1]) + 1;
      if (unit === unitLeft && other === unitAbove) cell = Math.min(cell, twoAbove[column - 2] + 1);
      current[column] = cell;
      unitLeft = other;
    }
    const spare = twoAbove;
    twoAbove = above;
    above = current;
    current = spare;
    unitAbove = unit;
  }
  return above[short.length];
}
