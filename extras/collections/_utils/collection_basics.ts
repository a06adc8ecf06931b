import { checkAtLeast, wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { addTo, checkCollection, type Collection, sizeOf } from "../_base/any_collection.ts";
import { checkIterable, hasMethods } from "../_base/checks.ts";
import type { Passed } from "../_functors/types.ts";
import { isEmpty } from "./search.ts";
import { iterableOf, type Source } from "./source.ts";

/** Returns `items`, or a new empty array if they are absent. */
export function emptyIfNull<C extends Iterable<unknown>>(items: Nullable<C>): C | never[] {
  return items ?? [];
}

/**
 * Returns whether `items` is present and has an item.
 *
 * @example
 * ```ts
 * import { isNotEmpty } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const describe = (tags?: string[]) => isNotEmpty(tags) ? tags.join() : "none";
 *
 * assertEquals([describe(), describe([]), describe(["a"])], ["none", "none", "a"]);
 * ```
 */
export function isNotEmpty<C extends Nullable<Iterable<unknown>>>(
  items: C,
): items is NonNullable<C> & Passed {
  return !isEmpty(items);
}

/**
 * Adds `items` to an array or another collection, and returns whether it grew.
 *
 * @example
 * ```ts
 * import { addAll } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const tags = new Set(["a"]);
 *
 * assertEquals([addAll(tags, ["a", "b"]), tags.size], [true, 2]);
 * ```
 */
export function addAll<T>(collection: Collection<T>, items: Source<T>): boolean {
  const before = sizeOf(checkCollection(collection));
  const list = [...iterableOf(items)];
  if (hasMethods(collection, "addAll")) (collection as unknown as Bulk<T>).addAll(list);
  else for (const item of list) addTo(collection, item);
  return sizeOf(collection) > before;
}

interface Bulk<T> {
  addAll(items: T[]): unknown;
}

/** Adds `item` unless it is absent, and returns whether the collection grew. */
export function addIgnoreNull<T>(collection: Collection<T>, item: Nullable<NoInfer<T>>): boolean {
  return addAll(collection, item == null ? [] : [item]);
}

/**
 * Returns the only item.
 *
 * @throws {RangeError} If there is none, or more than one.
 */
export function extractSingleton<T>(items: Iterable<T>): T {
  const list = [...checkIterable(items, "items")];
  if (list.length === 1) return list[0];
  throw new RangeError(`Cannot extract the only item: there are ${list.length}`);
}

/** Returns whether `collection` has a bound and has reached it, as its own `isFull` says. */
export function isFull(collection: Iterable<unknown>): boolean {
  return asBounded(collection)?.isFull() ?? false;
}

/** Returns the most items that `collection` holds, or -1 if it has no bound. */
export function maxSize(collection: Iterable<unknown>): number {
  return asBounded(collection)?.maxSize() ?? -1;
}

function asBounded(collection: Iterable<unknown>): { isFull(): boolean; maxSize(): number } | null {
  return hasMethods(checkIterable(collection, "collection"), "isFull", "maxSize")
    ? collection as never
    : null;
}

/**
 * Removes `count` items from an array, starting at `start`, and returns them.
 *
 * @throws {RangeError} If they are not all within the array.
 */
export function removeCount<T>(array: T[], start: number, count: number): T[] {
  if (!Array.isArray(array)) throw wrongType(array, "array", "an array");
  checkAtLeast(start, 0, "start");
  checkAtLeast(count, 0, "count");
  if (start + count > array.length) {
    throw new RangeError(`Cannot remove up to index ${start + count}: the size is ${array.length}`);
  }
  return array.splice(start, count);
}

/**
 * Removes the items from `start` up to but without `end` from an array, and returns them.
 *
 * @throws {RangeError} If they are not all within the array.
 */
export function removeRange<T>(array: T[], start: number, end: number): T[] {
  if (Array.isArray(array)) checkAtLeast(end, start, "end");
  return removeCount(array, start, end - start);
}
