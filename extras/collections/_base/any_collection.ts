/**
 * Treats arrays, native sets and this library's collections of items alike.
 *
 * @module
 */
import { deepEquals } from "../../../builder/values.ts";
import { wrongType } from "../../../internal/checks.ts";
import { checkIterable, hasMethods } from "./checks.ts";

/** A collection of items that can be changed: an array, a `Set`, or one of this library's. */
export type Collection<T> =
  | T[]
  | Iterable<T> & { add(item: T): unknown; delete(item: T): boolean; clear(): void };

/** Returns `collection`, or throws a `TypeError` that names the parameter if it is not one. */
export function checkCollection<C>(collection: C, name = "collection"): C {
  if (Array.isArray(collection) || hasMethods(collection, "add", "delete")) return collection;
  throw wrongType(collection, name, "an array, a set or another collection of items");
}

/** Counts `items`, without going over them if they know their number. */
export function sizeOf(items: Iterable<unknown>): number {
  if (Array.isArray(items)) return items.length;
  const { size } = checkIterable(items, "items") as { size?: unknown };
  if (typeof size === "number") return size;
  let count = 0;
  for (const _ of items) count++;
  return count;
}

/** Tells whether some of `items` equals `item`: by their own `has` if any, or else by value. */
export function includes<T>(items: Iterable<T>, item: T): boolean {
  if (hasMethods(items, "add", "has")) return (items as Set<T>).has(item);
  for (const candidate of items) if (deepEquals(item, candidate)) return true;
  return false;
}

/** Adds `item` at the end of an array, or wherever another collection puts it. */
export function addTo<T>(collection: Collection<T>, item: T): void {
  if (Array.isArray(collection)) collection.push(item);
  else collection.add(item);
}

/** Removes the first item that equals `item`, and returns whether there was one. */
export function removeFrom<T>(collection: Collection<T>, item: T): boolean {
  if (!Array.isArray(collection)) return collection.delete(item);
  const index = collection.findIndex((candidate) => deepEquals(item, candidate));
  if (index >= 0) collection.splice(index, 1);
  return index >= 0;
}

/** Removes the items for which `isChosen` holds, and returns whether there was one. */
export function removeWhere<T>(
  collection: Collection<T>,
  isChosen: (item: T) => unknown,
): boolean {
  if ("removeIf" in collection) {
    return (collection.removeIf as (predicate: typeof isChosen) => boolean)(isChosen);
  }
  const items = [...collection];
  const verdicts = items.map((item) => isChosen(item));
  if (!verdicts.some(Boolean)) return false;
  if (Array.isArray(collection)) {
    // A view that refuses removal does so here, and one that transforms lets `copyWithin` pass.
    collection.splice(0, 0);
    let kept = 0;
    for (let index = 0; index < items.length; index++) {
      if (!verdicts[index]) collection.copyWithin(kept++, index, index + 1);
    }
    collection.length = kept;
  } else {
    for (const item of items.filter((_, index) => verdicts[index])) collection.delete(item);
  }
  return true;
}
