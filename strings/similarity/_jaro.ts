import { requireText } from "../_arguments.ts";

/** How many units two texts share within reach, and how many of those are in another order. */
export interface Matching {
  matches: number;
  outOfOrder: number;
}

const LONGEST_REWARDED_PREFIX = 4;

/**
 * Returns the Jaro-Winkler similarity, which suits names: 1 for equal texts, and 0 for texts with
 * nothing in common. A common start of up to four units raises a score of 0.7 or more.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { jaroWinklerSimilarity } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(jaroWinklerSimilarity("Martha", "Marhta").toFixed(3), "0.961");
 * ```
 */
export function jaroWinklerSimilarity(left: string, right: string): number {
  if (requireText(left, "left") === requireText(right, "right")) return 1;
  const { matches, outOfOrder } = matchNearby(left, right);
  if (matches === 0) return 0;
  const jaro = jaroScore(left, right, matches, outOfOrder / 2);
  if (jaro < 0.7) return jaro;
  return jaro + 0.1 * commonPrefixLength(left, right, LONGEST_REWARDED_PREFIX) * (1 - jaro);
}

/**
 * Returns 1 minus {@linkcode jaroWinklerSimilarity}.
 *
 * @throws {RangeError} If a text is absent.
 *
 * @example
 * ```ts
 * import { jaroWinklerDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(jaroWinklerDistance("fly", "ant"), 1);
 * ```
 */
export function jaroWinklerDistance(left: string, right: string): number {
  return 1 - jaroWinklerSimilarity(left, right);
}

/** Jaro's formula, for at least one match. */
export function jaroScore(left: string, right: string, matches: number, swaps: number): number {
  return (matches / left.length + matches / right.length + (matches - swaps) / matches) / 3;
}

/** Counts the units with which both texts start, up to `limit`. */
export function commonPrefixLength(left: string, right: string, limit: number): number {
  const end = Math.min(limit, left.length, right.length);
  let length = 0;
  while (length < end && left.charCodeAt(length) === right.charCodeAt(length)) length++;
  return length;
}

/** Pairs each unit of the shorter text with the first free equal one within half of the longer. */
export function matchNearby(left: string, right: string): Matching {
  const short = left.length > right.length ? right : left;
  const long = left.length > right.length ? left : right;
  const reach = Math.max((long.length >> 1) - 1, 0);
  return long.length <= 32 ? matchInBits(short, long, reach) : matchByCursors(short, long, reach);
}

/** Names and words fit one bit for each unit, which spares them every allocation. */
function matchInBits(short: string, long: string, reach: number): Matching {
  let takenInShort = 0;
  let takenInLong = 0;
  let matches = 0;
  for (let i = 0; i < short.length; i++) {
    const unit = short.charCodeAt(i);
    const end = Math.min(i + reach + 1, long.length);
    let j = Math.max(i - reach, 0);
    while (j < end && (takenInLong & 1 << j || long.charCodeAt(j) !== unit)) j++;
    if (j >= end) continue;
    takenInShort |= 1 << i;
    takenInLong |= 1 << j;
    matches++;
  }
  let outOfOrder = 0;
  for (let i = 0, j = 0; i < short.length; i++) {
    if (!(takenInShort & 1 << i)) continue;
    while (!(takenInLong & 1 << j)) j++;
    if (short.charCodeAt(i) !== long.charCodeAt(j++)) outOfOrder++;
  }
  return { matches, outOfOrder };
}

/**
 * The window only moves right, so one cursor for each distinct unit finds a match in linear time.
 */
function matchByCursors(short: string, long: string, reach: number): Matching {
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
  return { matches, outOfOrder };
}
