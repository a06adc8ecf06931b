/**
 * The functions of Java's `ListUtils`. They take any iterable, and return new arrays.
 *
 * @module
 */
import { deepEquals, hashCode } from "../../../builder/values.ts";
import { checkAtLeast } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, listItems } from "../_base/checks.ts";
import { tableOf } from "../_stores/table.ts";
import { subtract } from "./algebra.ts";
import * as search from "./search.ts";
import * as selection from "./selection.ts";

export { removeAll, retainAll, subtract } from "./algebra.ts";
export { emptyIfNull } from "./collection_basics.ts";
export { longestCommonSubsequence } from "./subsequence.ts";

/** Returns `list`, or `defaultList` if it is absent. */
export function defaultIfNull<List extends Iterable<unknown>, Default>(
  list: Nullable<List>,
  defaultList: Default,
): List | Default {
  return list ?? defaultList;
}

/**
 * Returns the first item.
 *
 * @throws {RangeError} If `list` is empty.
 */
export function getFirst<T>(list: Iterable<T>): T {
  return search.first(checkIterable(list, "list"));
}

/**
 * Returns the last item.
 *
 * @throws {RangeError} If `list` is empty.
 */
export function getLast<T>(list: Iterable<T>): T {
  const items = Array.isArray(list) ? list : [...checkIterable(list, "list")];
  return search.first(items.slice(-1));
}

/** Returns the index of the first item for which `predicate` holds, or -1, as if either is absent. */
export function indexOf<T>(
  list: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): number {
  return predicate == null ? -1 : search.indexOf(list, predicate);
}

/** Returns the items for which `predicate` holds. */
export function select<T, Kept extends T>(
  list: Iterable<T>,
  predicate: (item: T) => item is Kept,
): Kept[];
/** Returns the items for which `predicate` holds, which are none if it is absent. */
export function select<T>(list: Iterable<T>, predicate: Nullable<(item: T) => unknown>): T[];
export function select<T>(list: Iterable<T>, predicate: Nullable<(item: T) => unknown>): T[] {
  return selection.select(checkIterable(list, "list"), predicate);
}

/** Returns the items for which `predicate` does not hold. */
export function selectRejected<T, Dropped extends T>(
  list: Iterable<T>,
  predicate: (item: T) => item is Dropped,
): Exclude<T, Dropped>[];
/** Returns the items for which `predicate` does not hold, which are none if it is absent. */
export function selectRejected<T>(
  list: Iterable<T>,
  predicate: Nullable<(item: T) => unknown>,
): T[];
export function selectRejected<T>(
  list: Iterable<T>,
  predicate: Nullable<(item: T) => unknown>,
): T[] {
  return selection.selectRejected(checkIterable(list, "list"), predicate);
}

/** Returns the items of `a` and then those of `b`. */
export function union<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  return [...checkIterable(a, "a"), ...checkIterable(b, "b")];
}

/** Returns each item that both have once, in the order of the longer list, or else of `b`. */
export function intersection<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  const [shorter, longer] = [[...checkIterable(a, "a")], [...checkIterable(b, "b")]]
    .sort((x, y) => x.length - y.length);
  const unclaimed = tableOf(shorter);
  return longer.filter((item) => unclaimed.delete(item));
}

/** Returns their {@linkcode union} without their {@linkcode intersection}. */
export function sum<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  const [left, right] = [[...checkIterable(a, "a")], [...checkIterable(b, "b")]];
  return subtract(union(left, right), intersection(left, right));
}

/** Returns whether both have equal items in the same order, or both are absent. */
export function isEqualList(
  a: Nullable<Iterable<unknown>>,
  b: Nullable<Iterable<unknown>>,
): boolean {
  if (a == null || b == null) return a == null && b == null;
  return deepEquals(listItems(a, "a"), listItems(b, "b"));
}

/** Returns the hash code of a Java `List` of `items`, or 0 if they are absent. */
export function hashCodeForList(items: Nullable<Iterable<unknown>>): number {
  return items == null ? 0 : hashCode(listItems(items));
}

/**
 * Cuts `list` into arrays of `size` items, of which the last may be shorter.
 *
 * @throws {RangeError} If `size` is not a positive integer.
 *
 * @example
 * ```ts
 * import { partition } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partition([1, 2, 3, 4, 5], 2), [[1, 2], [3, 4], [5]]);
 * ```
 */
export function partition<T>(list: Iterable<T>, size: number): T[][] {
  const items = [...checkIterable(list, "list")];
  checkAtLeast(size, 1, "size");
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}
