/**
 * Pairs the members of two sets, or the entries of two maps, that cannot be looked up by identity.
 *
 * @module
 */
import type { Fingerprints } from "./_fingerprint.ts";

/** Members of the left and of the right collection, as many of each. */
export type Group = [left: unknown[], right: unknown[]];

/** Most members differ near the top, so only those that do not are examined further down. */
const FIRST_DEPTH = 4;
const LAST_DEPTH = 64;

/**
 * Splits `group` so that no member can equal one of another group. Returns `false` if that shows
 * that some member has no partner.
 */
export function splitGroup(
  group: Group,
  fingerprints: Fingerprints,
  groups: Group[],
  depth = FIRST_DEPTH,
): boolean {
  if (group[0].length !== group[1].length) return false;
  if (group[0].length === 1 || depth > LAST_DEPTH) {
    groups.push(group);
    return true;
  }
  const parts = new Map<number, Group>();
  for (const side of [0, 1]) {
    for (const member of group[side]) {
      // Thirty bits are a small integer on every engine, which makes a faster key.
      const hash = fingerprints.of(member, depth) >> 2;
      const part = parts.get(hash);
      if (part) part[side].push(member);
      else if (side === 0) parts.set(hash, [[member], []]);
      else return false;
    }
  }
  for (const part of parts.values()) {
    if (!splitGroup(part, fingerprints, groups, depth * 4)) return false;
  }
  return true;
}

/** Returns whether each left member can have a right member of its own for which `equal` holds. */
export function canPair([left, right]: Group, equal: (a: unknown, b: unknown) => boolean): boolean {
  /** For each right member, the index of its partner. */
  const partners = new Int32Array(right.length).fill(-1);
  // Reversed, so that collections in the same order take each partner from the end at once.
  const free = Array.from(right.keys()).reverse();
  for (let i = 0; i < left.length; i++) {
    let at = free.length - 1;
    while (at >= 0 && !equal(left[i], right[free[at]])) at--;
    if (at >= 0) partners[free.splice(at, 1)[0]] = i;
    else if (!makeRoom(i)) return false;
  }
  return true;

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
          free.splice(free.indexOf(j), 1);
          for (; j >= 0; j = reachedFrom.get(j)!) partners[j] = owner(reachedFrom.get(j)!);
          return true;
        }
        queue.push(j);
      }
    }
    return false;
  }
}
