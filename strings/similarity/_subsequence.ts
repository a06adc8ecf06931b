import { requireText } from "../_arguments.ts";

/**
 * Returns a longest text whose characters both texts have in that order, though not always side by
 * side. Of several, it is the one that Java chooses.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { longestCommonSubsequence } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(longestCommonSubsequence("left", "leftovers"), "left");
 * assertEquals(longestCommonSubsequence("a1b2c", "abc3"), "abc");
 * ```
 */
export function longestCommonSubsequence(left: string, right: string): string {
  return requireText(left, "left").length < requireText(right, "right").length
    ? subsequenceOf(right, left)
    : subsequenceOf(left, right);
}

/**
 * Returns the length of the {@linkcode longestCommonSubsequence}, which is what `apply` gives in
 * Java.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { longestCommonSubsequenceLength } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(longestCommonSubsequenceLength("a1b2c", "abc3"), 3);
 * ```
 */
export function longestCommonSubsequenceLength(left: string, right: string): number {
  return lengthsByPart(requireText(left, "left"), requireText(right, "right"), 1)[right.length];
}

/**
 * Returns the least number of insertions and deletions that turn one text into the other.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { longestCommonSubsequenceDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(longestCommonSubsequenceDistance("cat", "cut"), 2);
 * ```
 */
export function longestCommonSubsequenceDistance(left: string, right: string): number {
  const shared = longestCommonSubsequenceLength(left, right);
  return left.length + right.length - 2 * shared;
}

/** Hirschberg's algorithm: it halves `text` and finds where to cut `other`, in linear memory. */
function subsequenceOf(text: string, other: string): string {
  if (other === "") return "";
  if (text.length <= 1) return other.includes(text) ? text : "";
  const head = text.slice(0, text.length >> 1);
  const tail = text.slice(head.length);
  const before = lengthsByPart(head, other, 1);
  const after = lengthsByPart(tail, other, -1);
  const total = (cut: number): number => before[cut] + after[other.length - cut];
  let best = 0;
  for (let cut = 1; cut <= other.length; cut++) if (total(cut) > total(best)) best = cut;
  return subsequenceOf(head, other.slice(0, best)) + subsequenceOf(tail, other.slice(best));
}

/**
 * Returns, for each count, how long a subsequence `text` shares with that many units from the start
 * of `other`, or from its end if `step` is -1.
 */
function lengthsByPart(text: string, other: string, step: 1 | -1): number[] {
  const lengths = new Array<number>(other.length + 1).fill(0);
  const first = step > 0 ? 0 : other.length - 1;
  for (let row = 0; row < text.length; row++) {
    const unit = text.charCodeAt(step > 0 ? row : text.length - 1 - row);
    for (let count = 1, at = first, diagonal = 0; count <= other.length; count++, at += step) {
      const above = lengths[count];
      lengths[count] = unit === other.charCodeAt(at)
        ? diagonal + 1
        : Math.max(above, lengths[count - 1]);
      diagonal = above;
    }
  }
  return lengths;
}
