/**
 * The functions of Java's `SetUtils`. Items match by value, also those of a native `Set`.
 *
 * @module
 */
import { hashCode } from "../../../builder/values.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, listItems } from "../_base/checks.ts";
import type { AbstractSet } from "../_base/set.ts";
import { HashedSet } from "../_sets/hashed_set.ts";

/** Returns a {@linkcode HashedSet} of `items`. */
export function hashSet<T>(...items: T[]): HashedSet<T> {
  return new HashedSet(items);
}

/** Returns `set`, or a new empty one if it is absent. */
export function emptyIfNull<T>(set: Nullable<ReadonlySet<T>>): ReadonlySet<T> {
  return set ?? new HashedSet();
}

/**
 * Returns a new set of the items that either has.
 *
 * @example
 * ```ts
 * import { SetUtils } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...SetUtils.union(new Set([[1]]), new Set([[1], [2]]))], [[1], [2]]);
 * ```
 */
export function union<T>(a: Iterable<T>, b: Iterable<T>): AbstractSet<T> {
  return setOf(a, "a").union(setOf(b, "b"));
}

/** Returns a new set of the items that both have. */
export function intersection<T>(a: Iterable<T>, b: Iterable<T>): AbstractSet<T> {
  return setOf(a, "a").intersection(setOf(b, "b"));
}

/** Returns a new set of the items of `a` that `b` lacks. */
export function difference<T>(a: Iterable<T>, b: Iterable<T>): AbstractSet<T> {
  return setOf(a, "a").difference(setOf(b, "b"));
}

/** Returns a new set of the items that only one of the two has. */
export function disjunction<T>(a: Iterable<T>, b: Iterable<T>): AbstractSet<T> {
  return setOf(a, "a").symmetricDifference(setOf(b, "b"));
}

/** Returns whether both are as large and `a` has every item of `b`, or both are absent. */
export function isEqualSet(
  a: Nullable<Iterable<unknown>>,
  b: Nullable<Iterable<unknown>>,
): boolean {
  if (a == null || b == null) return a == null && b == null;
  const [left, right] = [listItems(a, "a"), listItems(b, "b")];
  return left.length === right.length && new HashedSet(left).containsAll(right);
}

/** Returns the hash code of a Java `Set` of `items`, or 0 if they are absent. */
export function hashCodeForSet(items: Nullable<Iterable<unknown>>): number {
  return listItems(items).reduce((sum: number, item) => (sum + hashCode(item)) | 0, 0);
}

function setOf<T>(items: Iterable<T>, name: string): HashedSet<T> {
  return new HashedSet(checkIterable(items, name));
}
