/**
 * The functions of `CollectionUtils` that take a functor. As in Java, they do nothing when the
 * collection or the functor is absent.
 *
 * @module
 */
import { deepEquals } from "../../../builder/values.ts";
import { checkPresent } from "../../../internal/checks.ts";
import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkCollection, type Collection, removeWhere } from "../_base/any_collection.ts";
import { hasMethods } from "../_base/checks.ts";
import type { TreeList } from "../_lists/tree_list.ts";
import { addAll } from "./collection_basics.ts";
import { collatedIterator } from "./iterators.ts";
import * as search from "./search.ts";
import { checkFunction, orNone, type Source } from "./source.ts";

/**
 * Returns the items for which `predicate` holds, which are none if either is absent.
 *
 * @example
 * ```ts
 * import { notNullPredicate, select } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const names: string[] = select(new Set(["fig", null]), notNullPredicate());
 *
 * assertEquals(names, ["fig"]);
 * ```
 */
export function select<T, Kept extends T>(
  items: Nullable<Iterable<T>>,
  predicate: (item: T) => item is Kept,
): Kept[];
/** Returns the items for which `predicate` holds, which are none if either is absent. */
export function select<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): T[];
export function select<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): T[] {
  if (!isGiven(predicate, "predicate")) return [];
  return [...orNone(items)].filter((item) => predicate(item));
}

/** Returns the items for which `predicate` does not hold, which are none if either is absent. */
export function selectRejected<T, Dropped extends T>(
  items: Nullable<Iterable<T>>,
  predicate: (item: T) => item is Dropped,
): Exclude<T, Dropped>[];
/** Returns the items for which `predicate` does not hold, which are none if either is absent. */
export function selectRejected<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): T[];
export function selectRejected<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): T[] {
  return isGiven(predicate, "predicate") ? select(items, (item) => !predicate(item)) : [];
}

/** Returns what `transformer` makes of each item, which is nothing if either is absent. */
export function collect<T, R>(
  items: Nullable<Source<T>>,
  transformer: Nullable<(item: T) => R>,
): R[] {
  if (!isGiven(transformer, "transformer")) return [];
  return Array.from(orNone(items), (item) => transformer(item));
}

/**
 * Removes from `collection` the items for which `predicate` does not hold, and returns whether there
 * was one. Does nothing if either is absent.
 *
 * @example
 * ```ts
 * import { filter } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const sizes = [1, 20, 3];
 * filter(sizes, (size) => size < 10);
 *
 * assertEquals(sizes, [1, 3]);
 * ```
 */
export function filter<T>(
  collection: Nullable<Collection<T>>,
  predicate: Nullable<(item: T) => unknown>,
): boolean {
  return isGiven(predicate, "predicate") && filterInverse(collection, (item) => !predicate(item));
}

/**
 * Removes from `collection` the items for which `predicate` holds, and returns whether there was
 * one. Does nothing if either is absent.
 */
export function filterInverse<T>(
  collection: Nullable<Collection<T>>,
  predicate: Nullable<(item: T) => unknown>,
): boolean {
  return collection != null && isGiven(predicate, "predicate") &&
    removeWhere(checkCollection(collection), predicate);
}

/**
 * Replaces each item of `collection` with what `transformer` makes of it, once that has succeeded for
 * all. Does nothing if either is absent.
 */
export function transform<T>(
  collection: Nullable<Collection<T>>,
  transformer: Nullable<(item: T) => NoInfer<T>>,
): void {
  if (collection == null || transformer == null) return;
  const items = collect(checkCollection(collection), transformer);
  const before = [...collection];
  try {
    refill(collection, items);
  } catch (refusal) {
    refill(collection, before);
    throw refusal;
  }
}

/** Replaces the items of a list in place, which a fixed-size view allows, and others by adding. */
function refill<T>(collection: Collection<T>, items: T[]): void {
  if (Array.isArray(collection)) {
    items.forEach((item, index) => collection[index] = item);
  } else if (hasMethods(collection, "set")) {
    items.forEach((item, index) => (collection as unknown as TreeList<T>).set(index, item));
  } else {
    collection.clear();
    addAll(collection, items);
  }
}

/** Returns the first item for which `predicate` holds, or `null`, as it does if either is absent. */
export function find<T, Found extends T>(
  items: Nullable<Iterable<T>>,
  predicate: (item: T) => item is Found,
): Found | null;
/** Returns the first item for which `predicate` holds, or `null`, as it does if either is absent. */
export function find<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): T | null;
export function find<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): T | null {
  return predicate == null ? null : search.find(items, predicate);
}

/** Returns whether `predicate` holds for some item, which is `false` if either is absent. */
export function exists<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): boolean {
  return predicate != null && search.matchesAny(items, predicate);
}

/** Returns whether `predicate` is present and holds for every item. Absent items are none. */
export function matchesAll<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): boolean {
  return predicate != null && search.matchesAll(items, predicate);
}

/** Counts the items for which `predicate` holds, which is 0 if either is absent. */
export function countMatches<T>(
  items: Nullable<Iterable<T>>,
  predicate: Nullable<(item: T) => unknown>,
): number {
  return predicate == null ? 0 : search.countMatches(items, predicate);
}

/** Calls `closure` with each item, unless either is absent. */
export function forAllDo<T>(
  items: Nullable<Source<T>>,
  closure: Nullable<(item: T) => unknown>,
): void {
  if (closure != null) search.forEach(items, closure);
}

/** Calls `closure` with each item but the last, which it returns. Gives `null` if either is absent. */
export function forAllButLastDo<T>(
  items: Nullable<Source<T>>,
  closure: Nullable<(item: T) => unknown>,
): T | null {
  return closure == null ? null : search.forEachButLast(items, closure);
}

/** Counts the items that equal `item` by value. */
export function cardinality<T>(item: T, items: Iterable<T>): number {
  checkPresent(items, "items");
  return search.frequency(items, item);
}

/**
 * Merges two lists that are in natural order into one. With `includeDuplicates` set to `false`, an
 * item that equals the one before it is left out.
 *
 * @example
 * ```ts
 * import { collate } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(collate([1, 3], [1, 2], false), [1, 2, 3]);
 * ```
 */
export function collate<T>(a: Iterable<T>, b: Iterable<T>, includeDuplicates?: boolean): T[];
/** Merges two lists that are in the order of `comparator` into one. */
export function collate<T>(
  a: Iterable<T>,
  b: Iterable<T>,
  comparator: Comparator<T>,
  includeDuplicates?: boolean,
): T[];
export function collate<T>(
  a: Iterable<T>,
  b: Iterable<T>,
  third?: Comparator<T> | boolean,
  fourth?: boolean,
): T[] {
  const [comparator, includeDuplicates] = typeof third === "boolean"
    ? [null, third]
    : [third, fourth];
  const merged = [...collatedIterator(comparator, a, b)];
  if (includeDuplicates ?? true) return merged;
  return merged.filter((item, index) => index === 0 || !deepEquals(item, merged[index - 1]));
}

function isGiven<F>(functor: Nullable<F>, name: string): functor is F {
  if (functor != null) checkFunction(functor, name);
  return functor != null;
}
