/**
 * Pairs the members of two sets, or the entries of two maps, that cannot be looked up by identity.
 *
 * @module
 */
import type { Fingerprints } from "../../internal/structure/fingerprint.ts";

/** Members of the left and of the right collection, as many of each. */
export type Group = [left: unknown[], right: unknown[]];

/** Most members differ near the top, so only those that do not are examined further down. */
export const FIRST_DEPTH = 4;
const LAST_DEPTH = 64;

/** Stands in for the position of a member when several have its fingerprint. */
const SEVERAL = -1;

/**
 * Hands `pair` each two members that can only equal each other, and collects in `unclear` the groups
 * that fingerprints cannot split. Returns `false` as soon as some member is left without a partner.
 */
export function splitGroup(
  [left, right]: Group,
  fingerprints: Fingerprints,
  pair: (a: unknown, b: unknown) => boolean,
  unclear: Group[],
  depth = FIRST_DEPTH,
): boolean {
  if (left.length !== right.length) return false;
  if (left.length === 1) return pair(left[0], right[0]);
  if (depth > LAST_DEPTH) {
    unclear.push([left, right]);
    return true;
  }
  // Thirty bits are a small integer on every engine, which makes a faster key.
  const hashOf = (member: unknown) => fingerprints.of(member, depth) >> 2;
  const omissionsBefore = fingerprints.omissions;
  const positions = new Map<number, number>();
  const shared = new Map<number, Group>();
  for (let i = 0; i < left.length; i++) {
    const hash = hashOf(left[i]);
    const position = positions.get(hash);
    if (position === SEVERAL) shared.get(hash)![0].push(left[i]);
    else if (position !== undefined) shared.set(hash, [[left[position], left[i]], []]);
    positions.set(hash, position === undefined ? i : SEVERAL);
  }
  const isTaken = new Uint8Array(left.length);
  for (const member of right) {
    const hash = hashOf(member);
    const position = positions.get(hash);
    if (position === SEVERAL) shared.get(hash)![1].push(member);
    else if (position === undefined || isTaken[position]++ || !pair(left[position], member)) {
      return false;
    }
  }
  const deeper = fingerprints.omissions === omissionsBefore ? Infinity : depth * 2;
  for (const group of shared.values()) {
    if (!splitGroup(group, fingerprints, pair, unclear, deeper)) return false;
  }
  return true;
}

/**
 * Returns whether each left member can have a right member of its own for which `equal` holds.
 * Members with the same `hint` are tried early, but they need not be equal, nor the others unequal.
 */
export function canPair(
  [left, right]: Group,
  equal: (a: unknown, b: unknown) => boolean,
  hint: (member: unknown) => number,
): boolean {
  /** For each right member, the index of its partner. */
  const partners = new Int32Array(right.length).fill(-1);
  let firstFree = 0;
  let byHint: Map<number, number[]> | undefined;
  for (let i = 0; i < left.length; i++) {
    const fits = (j: number): boolean => partners[j] < 0 && equal(left[i], right[j]);
    while (partners[firstFree] >= 0) firstFree++;
    // Collections in the same order need no search and no hints.
    let found = fits(firstFree) ? firstFree : guess(left[i]);
    if (found < 0 || (found !== firstFree && !fits(found))) {
      found = firstFree + 1;
      while (found < right.length && !fits(found)) found++;
    }
    if (found < right.length) partners[found] = i;
    else if (!makeRoom(i)) return false;
  }
  return true;

  /** Returns a free right member other than the first that has the hint of `member`, or -1. */
  function guess(member: unknown): number {
    if (!byHint) {
      byHint = new Map();
      for (let j = right.length - 1; j > firstFree; j--) {
        const key = hint(right[j]);
        (byHint.get(key) ?? byHint.set(key, []).get(key)!).push(j);
      }
    }
    const alike = byHint.get(hint(member)) ?? [];
    while (alike.at(-1) === firstFree || partners[alike.at(-1)!] >= 0) alike.pop();
    return alike.at(-1) ?? -1;
  }

  /**
   * Moves earlier members to other partners until `start` has one. Inside a cycle `equal` rests on
   * assumptions and need not be transitive, so the first partner found can be the wrong one.
   */
  function makeRoom(start: number): boolean {
    /** For each right member reached, the one whose partner would take it over; -1 is `start`. */
    const reachedFrom = new Map<number, number>();
    const queue = [-1];
    const owner = (j: number): number => j < 0 ? start : partners[j];
    for (const from of queue) {
      for (let j = 0; j < right.length; j++) {
        if (reachedFrom.has(j) || !equal(left[owner(from)], right[j])) continue;
        reachedFrom.set(j, from);
        if (partners[j] < 0) {
          for (; j >= 0; j = reachedFrom.get(j)!) partners[j] = owner(reachedFrom.get(j)!);
          return true;
        }
        queue.push(j);
      }
    }
    return false;
  }
}
