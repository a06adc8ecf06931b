import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable } from "../_base/checks.ts";
import type { Equator } from "../_base/types.ts";
import { Table } from "../_stores/table.ts";
import { checkFunction } from "./source.ts";

/** Returns the longest run of UTF-16 units that both strings have in order, not always in a row. */
export function longestCommonSubsequence(a: string, b: string): string;
/**
 * Returns the longest list of items that both have in order, not always in a row, taken from `a`.
 * Items match by value, or as `equator` says. Memory is linear, and time is the length times the
 * number of differences.
 *
 * @example
 * ```ts
 * import { longestCommonSubsequence } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(longestCommonSubsequence([1, 2, 3, 4], [2, 9, 4]), [2, 4]);
 * assertEquals(longestCommonSubsequence("kitten", "sitting"), "ittn");
 * ```
 */
export function longestCommonSubsequence<T>(
  a: Iterable<T>,
  b: Iterable<T>,
  equator?: Nullable<Pick<Equator<T>, "equate">>,
): T[];
export function longestCommonSubsequence<T>(
  a: Iterable<T>,
  b: Iterable<T>,
  equator?: Nullable<Pick<Equator<T>, "equate">>,
): T[] | string {
  if (typeof a === "string" && typeof b === "string") {
    const units = (text: string) => text.split("") as T[];
    return longestCommonSubsequence(units(a), units(b), equator).join("");
  }
  const left = [...checkIterable(a, "a")];
  const right = [...checkIterable(b, "b")];
  let matches: Matches;
  if (equator == null) {
    const [leftIds, rightIds] = numbered(left, right);
    matches = (i, j) => leftIds[i] === rightIds[j];
  } else {
    checkFunction(equator.equate, "equate");
    matches = (i, j) => equator.equate(left[i], right[j]);
  }
  return commonIndexes(left.length, right.length, matches).map((index) => left[index]);
}

/** Tells whether item `i` of the first list equals item `j` of the second. */
type Matches = (i: number, j: number) => boolean;

/** Gives equal items one number, so that each is hashed once and not compared many times. */
function numbered<T>(...lists: T[][]): number[][] {
  const ids = new Table<T, number>();
  return lists.map((list) =>
    list.map((item) => {
      const id = ids.get(item) ?? ids.size;
      ids.set(item, id);
      return id;
    })
  );
}

/**
 * Lists the indexes into the first list, by Myers's method in linear space. Each level of the
 * recursion halves the number of differences.
 */
function commonIndexes(leftSize: number, rightSize: number, matches: Matches): number[] {
  const found: number[] = [];
  (function solve(left: number, leftEnd: number, right: number, rightEnd: number): void {
    for (; left < leftEnd && right < rightEnd && matches(left, right); right++) found.push(left++);
    const tailEnd = leftEnd;
    while (left < leftEnd && right < rightEnd && matches(leftEnd - 1, rightEnd - 1)) {
      leftEnd--;
      rightEnd--;
    }
    if (left < leftEnd && right < rightEnd) {
      const within: Matches = (i, j) => matches(left + i, right + j);
      const [i, j] = middleOf(leftEnd - left, rightEnd - right, within);
      solve(left, left + i, right, right + j);
      solve(left + i, leftEnd, right + j, rightEnd);
    }
    while (leftEnd < tailEnd) found.push(leftEnd++);
  })(0, leftSize, 0, rightSize);
  return found;
}

/**
 * Finds a point halfway along a shortest path of edits, by searching from both corners until the
 * searches meet. Each notes how far into the first list it got on each diagonal `i - j`.
 */
function middleOf(width: number, height: number, matches: Matches): [i: number, j: number] {
  const origin = height + 1;
  const forward = new Int32Array(width + height + 3).fill(-1);
  const backward = forward.slice();
  const mirrored: Matches = (i, j) => matches(width - 1 - i, height - 1 - j);
  for (let edits = 0;; edits++) {
    for (const [own, other] of [[forward, backward], [backward, forward]]) {
      const test = own === forward ? matches : mirrored;
      // Diagonals outside the grid are skipped, in steps of two to keep the parity.
      const lowest = -edits + 2 * Math.max(0, edits - height);
      const highest = edits - 2 * Math.max(0, edits - width);
      for (let diagonal = lowest; diagonal <= highest; diagonal += 2) {
        const at = origin + diagonal;
        let i = Math.min(Math.max(own[at - 1] + 1, own[at + 1]), width, height + diagonal);
        while (i < width && i - diagonal < height && test(i, i - diagonal)) i++;
        own[at] = i;
        const opposite = other[origin + width - height - diagonal];
        if (opposite >= 0 && i + opposite >= width) {
          return own === forward ? [i, i - diagonal] : [width - i, height - i + diagonal];
        }
      }
    }
  }
}
