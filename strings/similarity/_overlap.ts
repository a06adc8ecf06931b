import { wrongType } from "../../internal/checks.ts";
import { quote } from "../../internal/quote.ts";
import { requireText } from "../_arguments.ts";
import { isBlank } from "../blank.ts";

/**
 * Returns the share of the distinct characters of two texts that both have, from 0 to 1. Two empty
 * texts give 1.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { jaccardSimilarity } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(jaccardSimilarity("frog", "fog"), 0.75);
 * ```
 */
export function jaccardSimilarity(left: string, right: string): number {
  const inLeft = distinctUnits(requireText(left, "left"));
  const inRight = distinctUnits(requireText(right, "right"));
  let shared = 0;
  for (const unit of inLeft) if (inRight.has(unit)) shared++;
  const all = inLeft.size + inRight.size - shared;
  return all === 0 ? 1 : shared / all;
}

/**
 * Returns 1 minus {@linkcode jaccardSimilarity}.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { jaccardDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(jaccardDistance("frog", "fog"), 0.25);
 * ```
 */
export function jaccardDistance(left: string, right: string): number {
  return 1 - jaccardSimilarity(left, right);
}

/**
 * Returns 1 minus the {@linkcode cosineSimilarity} of how often two texts use each word: about 0
 * for the same words in any order, and 1 for no word in common.
 *
 * As in Java, **a word is a run of ASCII** letters, digits and `_`. For other text, count its words
 * yourself and call `cosineSimilarity`.
 *
 * @throws {RangeError} If a text is absent or blank.
 *
 * @example
 * ```ts
 * import { cosineDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cosineDistance("the red door", "the blue door").toFixed(2), "0.33");
 * ```
 */
export function cosineDistance(left: string, right: string): number {
  return 1 - cosineSimilarity(countWords(left, "left"), countWords(right, "right"));
}

/**
 * Returns the cosine of the angle between two vectors, each a map from a term to its weight. It is
 * 0 if either is empty or all zero.
 *
 * @throws {TypeError} If a vector is not a map.
 *
 * @example
 * ```ts
 * import { cosineSimilarity } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cosineSimilarity(new Map([["чай", 3], ["мёд", 4]]), new Map([["мёд", 1]])), 0.8);
 * ```
 */
export function cosineSimilarity<Term>(
  left: ReadonlyMap<Term, number>,
  right: ReadonlyMap<Term, number>,
): number {
  const lengths = vectorLength(left, "left") * vectorLength(right, "right");
  let product = 0;
  for (const [term, weight] of left) product += weight * (right.get(term) ?? 0);
  return lengths === 0 ? 0 : product / lengths;
}

function distinctUnits(text: string): Set<number> {
  const units = new Set<number>();
  for (let i = 0; i < text.length; i++) units.add(text.charCodeAt(i));
  return units;
}

function countWords(text: string, name: string): Map<string, number> {
  if (isBlank(requireText(text, name))) {
    throw new RangeError(`Cannot use ${quote(text)} as ${name}: expected text that is not blank`);
  }
  const counts = new Map<string, number>();
  for (const [word] of text.matchAll(/\w+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

function vectorLength(vector: ReadonlyMap<unknown, number>, name: string): number {
  if (typeof vector?.get !== "function") throw wrongType(vector, name, "a Map");
  let squares = 0;
  for (const weight of vector.values()) squares += weight * weight;
  return Math.sqrt(squares);
}
