/**
 * The questions that `IterableUtils` and `IteratorUtils` both answer. They read no further than they
 * must, and take an absent source for an empty one.
 *
 * @module
 */
import { deepEquals } from "../../../builder/values.ts";
import { checkAtLeast, checkString } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { includes, sizeOf } from "../_base/any_collection.ts";
import { hasMethods } from "../_base/checks.ts";
import { show } from "../_base/text.ts";
import type { Equator } from "../_base/types.ts";
import { checkFunction, orNone, type Source } from "./source.ts";

/** Counts the items, without reading them if they have a `size`. Absent items are 0. */
export function size(items: Nullable<Source<unknown>>): number {
  return sizeOf(orNone(items));
}

/**
 * Returns whether `items` is absent or has no item. It takes one item from an iterator.
 *
 * @example
 * ```ts
 * import { isEmpty } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([isEmpty(null), isEmpty(new Map()), isEmpty([0])], [true, true, false]);
 * ```
 */
export function isEmpty(items: Nullable<Source<unknown>>): boolean {
  const iterable = orNone(items);
  const { size } = iterable as { size?: unknown };
  return typeof size === "number" ? size === 0 : Boolean(iterable[Symbol.iterator]().next().done);
}

/**
 * Returns the item at `index`. That of a map is a `[key, value]` pair.
 *
 * @throws {RangeError} If there is no item at `index`, as when `items` is absent.
 */
export function get<T>(items: Nullable<Source<T>>, index: number): T {
  checkAtLeast(index, 0, "index");
  if (Array.isArray(items) && index < items.length) return items[index];
  let count = 0;
  for (const item of orNone(items)) if (count++ === index) return item;
  throw new RangeError(`Cannot use ${index} as index: the size is ${count}`);
}

/**
 * Returns the first item.
 *
 * @throws {RangeError} If `items` is absent or empty.
 */
export function first<T>(items: Nullable<Source<T>>): T {
  return get(items, 0);
}

/**
 * Returns whether some item equals `item`: as `equator` says, or else as a set's own `has` says, or
 * else by value. Absent items have none.
 */
export function contains<T>(
  items: Nullable<Source<T>>,
  item: T,
  equator?: Nullable<Pick<Equator<T>, "equate">>,
): boolean {
  if (equator == null) return includes(orNone(items), item);
  checkFunction(equator.equate, "equate");
  return matchesAny(items, (candidate) => equator.equate(item, candidate));
}

/** Counts the items that equal `item` by value. Absent items have none. */
export function frequency<T>(items: Nullable<Source<T>>, item: T): number {
  if (hasMethods(items, "getCount")) return (items as unknown as Counting<T>).getCount(item);
  return countMatches(items, (candidate) => deepEquals(item, candidate));
}

interface Counting<T> {
  getCount(item: T): number;
}

/**
 * Returns the first item for which `predicate` holds, or `null`. Absent items have none.
 *
 * @example
 * ```ts
 * import { IterableUtils } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const id = IterableUtils.find(new Set([null, 7, "x"]), (item) => typeof item === "number");
 *
 * assertEquals(id?.toFixed(1), "7.0");
 * ```
 */
export function find<T, Found extends T>(
  items: Nullable<Source<T>>,
  predicate: (item: T) => item is Found,
): Found | null;
/** Returns the first item for which `predicate` holds, or `null`. Absent items have none. */
export function find<T>(items: Nullable<Source<T>>, predicate: (item: T) => unknown): T | null;
export function find<T>(items: Nullable<Source<T>>, predicate: (item: T) => unknown): T | null {
  checkFunction(predicate, "predicate");
  for (const item of orNone(items)) if (predicate(item)) return item;
  return null;
}

/** Returns the index of the first item for which `predicate` holds, or -1. Absent items have none. */
export function indexOf<T>(items: Nullable<Source<T>>, predicate: (item: T) => unknown): number {
  checkFunction(predicate, "predicate");
  let index = 0;
  for (const item of orNone(items)) {
    if (predicate(item)) return index;
    index++;
  }
  return -1;
}

/** Returns whether `predicate` holds for some item, which is `false` for absent or empty items. */
export function matchesAny<T>(
  items: Nullable<Source<T>>,
  predicate: (item: T) => unknown,
): boolean {
  return indexOf(items, predicate) >= 0;
}

/** Returns whether `predicate` holds for every item, which is `true` for absent or empty items. */
export function matchesAll<T>(
  items: Nullable<Source<T>>,
  predicate: (item: T) => unknown,
): boolean {
  checkFunction(predicate, "predicate");
  return !matchesAny(items, (item) => !predicate(item));
}

/** Counts the items for which `predicate` holds. Absent items have none. */
export function countMatches<T>(
  items: Nullable<Source<T>>,
  predicate: (item: T) => unknown,
): number {
  checkFunction(predicate, "predicate");
  let count = 0;
  for (const item of orNone(items)) if (predicate(item)) count++;
  return count;
}

/** Calls `closure` with each item. Absent items are none. */
export function forEach<T>(items: Nullable<Source<T>>, closure: (item: T) => unknown): void {
  checkFunction(closure, "closure");
  for (const item of orNone(items)) closure(item);
}

/** Calls `closure` with each item but the last, which it returns, or `null` if there is none. */
export function forEachButLast<T>(
  items: Nullable<Source<T>>,
  closure: (item: T) => unknown,
): T | null {
  checkFunction(closure, "closure");
  let held: [T] | undefined;
  for (const item of orNone(items)) {
    if (held) closure(held[0]);
    held = [item];
  }
  return held ? held[0] : null;
}

/** Returns the items in a new array, which is empty if they are absent. */
export function toList<T>(items: Nullable<Source<T>>): T[] {
  return [...orNone(items)];
}

/** Writes the items as Java writes a list, `[a, b]`. Absent items are none. */
export function toString<T>(
  items: Nullable<Source<T>>,
  transformer: (item: T) => string = show,
  delimiter: string = ", ",
  prefix: string = "[",
  suffix: string = "]",
): string {
  checkFunction(transformer, "transformer");
  checkString(delimiter, "delimiter");
  checkString(prefix, "prefix");
  checkString(suffix, "suffix");
  return prefix + toList(items).map((item) => show(transformer(item))).join(delimiter) + suffix;
}
