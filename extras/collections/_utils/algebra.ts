/**
 * Compares and combines collections with heed to how often each item occurs. Items match by value,
 * and each function takes linear time.
 *
 * @module
 */
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable } from "../_base/checks.ts";
import type { Equator } from "../_base/types.ts";
import { HashedMap } from "../_maps/hashed_map.ts";
import { Table, tableOf } from "../_stores/table.ts";
import { checkFunction } from "./source.ts";

/**
 * Returns how often each distinct item occurs.
 *
 * @example
 * ```ts
 * import { getCardinalityMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getCardinalityMap([[1, 2], [3], [1, 2]]).get([1, 2]), 2);
 * ```
 */
export function getCardinalityMap<T>(items: Iterable<T>): HashedMap<T, number> {
  return new HashedMap(Array.from(tally(items, []).entries(), ([item, { a }]) => [item, a]));
}

/**
 * Returns each item as often as the one of `a` and `b` that has more of it.
 *
 * @example
 * ```ts
 * import { disjunction, intersection, union } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(union([1, 1, 2], [1, 3]), [1, 1, 2, 3]);
 * assertEquals(intersection([1, 1, 2], [1, 3]), [1]);
 * assertEquals(disjunction([1, 1, 2], [1, 3]), [1, 2, 3]);
 * ```
 */
export function union<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  return combine(a, b, Math.max);
}

/** Returns each item as often as the one of `a` and `b` that has less of it. */
export function intersection<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  return combine(a, b, Math.min);
}

/** Returns each item as often as one of `a` and `b` has it more than the other. */
export function disjunction<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  return combine(a, b, (inA, inB) => Math.abs(inA - inB));
}

/**
 * Returns the items of `a` without one occurrence, the earliest, for each item of `b`. With
 * `predicate`, only the items of `b` for which it holds count.
 *
 * @example
 * ```ts
 * import { subtract } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(subtract([1, 2, 1], [1, 3]), [2, 1]);
 * ```
 */
export function subtract<T>(
  a: Iterable<T>,
  b: Iterable<T>,
  predicate: (item: T) => unknown = () => true,
): T[] {
  checkFunction(predicate, "predicate");
  const counts = tally([], [...checkIterable(b, "b")].filter((item) => predicate(item)));
  return [...checkIterable(a, "a")].filter((item) => {
    const count = counts.get(item);
    return !count || count.b-- <= 0;
  });
}

/**
 * Returns the items that are not among `unwanted`, by value or as `equator` says.
 *
 * @example
 * ```ts
 * import { removeAll } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeAll([[1], [2], [1]], [[1]]), [[2]]);
 * ```
 */
export function removeAll<T>(
  items: Iterable<T>,
  unwanted: Iterable<T>,
  equator?: Nullable<Equator<T>>,
): T[] {
  const isUnwanted = among(checkIterable(unwanted, "unwanted"), equator);
  return [...checkIterable(items, "items")].filter((item) => !isUnwanted(item));
}

/** Returns the items that are among `wanted`, by value or as `equator` says. */
export function retainAll<T>(
  items: Iterable<T>,
  wanted: Iterable<T>,
  equator?: Nullable<Equator<T>>,
): T[] {
  const isWanted = among(checkIterable(wanted, "wanted"), equator);
  return [...checkIterable(items, "items")].filter(isWanted);
}

/** Returns whether each item of `b` is in `a`, however often. */
export function containsAll<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  return [...checkIterable(b, "b")].every(among(checkIterable(a, "a")));
}

/**
 * Returns whether some item of `b` is in `a`.
 *
 * @example
 * ```ts
 * import { containsAny } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsAny([{ id: 1 }], [{ id: 2 }, { id: 1 }]), true);
 * ```
 */
export function containsAny<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  return [...checkIterable(b, "b")].some(among(checkIterable(a, "a")));
}

/**
 * Returns whether `b` has each item at least as often as `a`.
 *
 * @example
 * ```ts
 * import { isSubCollection } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSubCollection([1, 1], [1, 2]), false);
 * ```
 */
export function isSubCollection<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  return surpluses(a, b).every((surplus) => surplus <= 0);
}

/** Returns whether `b` has each item at least as often as `a`, and some item more often. */
export function isProperSubCollection<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  const all = surpluses(a, b);
  return all.every((surplus) => surplus <= 0) && all.some((surplus) => surplus < 0);
}

/**
 * Returns whether both have each item equally often, in any order. Items match by value, or as
 * `equator` says.
 *
 * @example
 * ```ts
 * import { isEqualCollection } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isEqualCollection([{ id: 1 }, { id: 2 }], new Set([{ id: 2 }, { id: 1 }])), true);
 * ```
 */
export function isEqualCollection<T>(
  a: Iterable<T>,
  b: Iterable<T>,
  equator?: Nullable<Equator<T>>,
): boolean {
  const keyOf = keysBy(equator);
  const keys = (items: Iterable<T>, name: string) => Array.from(checkIterable(items, name), keyOf);
  return surpluses(keys(a, "a"), keys(b, "b")).every((surplus) => surplus === 0);
}

function tally<T>(a: Iterable<T>, b: Iterable<T>): Table<T, { a: number; b: number }> {
  const counts = new Table<T, { a: number; b: number }>();
  for (const [side, items] of [["a", a], ["b", b]] as const) {
    for (const item of checkIterable(items, side)) {
      let count = counts.get(item);
      if (!count) counts.set(item, count = { a: 0, b: 0 });
      count[side]++;
    }
  }
  return counts;
}

function combine<T>(a: Iterable<T>, b: Iterable<T>, times: (a: number, b: number) => number): T[] {
  const result = [];
  for (const [item, count] of tally(a, b).entries()) {
    for (let left = times(count.a, count.b); left > 0; left--) result.push(item);
  }
  return result;
}

/** Lists for each distinct item how much more often `a` has it than `b`. */
function surpluses<T>(a: Iterable<T>, b: Iterable<T>): number[] {
  return Array.from(tally(a, b).entries(), ([, count]) => count.a - count.b);
}

function among<T>(items: Iterable<T>, equator?: Nullable<Equator<T>>): (item: T) => boolean {
  const keyOf = keysBy(equator);
  const keys = tableOf(Array.from(items, keyOf));
  return (item) => keys.has(keyOf(item));
}

/** Returns a function that wraps an item in a key which matches as `equator` says. */
function keysBy<T>(equator: Nullable<Equator<T>>): (item: T) => unknown {
  if (equator == null) return (item) => item;
  checkFunction(equator.equate, "equate");
  checkFunction(equator.hash, "hash");
  return (item) => ({
    item,
    equals: (other: { item: T }) => equator.equate(item, other.item),
    hashCode: () => equator.hash(item),
  });
}
