/**
 * Lazy views that can be gone over again and again, each time from the current contents.
 *
 * @module
 */
import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable } from "../_base/checks.ts";
import {
  boundedIterator,
  chainedIterator,
  collatedIterator,
  filteredIterator,
  loopingIterator,
  skippingIterator,
  transformedIterator,
  uniqueIterator,
  zippingIterator,
} from "./iterators.ts";

/**
 * Returns a view of at most the first `max` items.
 *
 * @throws {RangeError} If `max` is negative or not an integer.
 */
export function boundedIterable<T>(items: Iterable<T>, max: number): Iterable<T> {
  checkIterable(items, "items");
  return reusable(() => boundedIterator(items, max));
}

/**
 * Returns a view of the items after the first `offset`.
 *
 * @throws {RangeError} If `offset` is negative or not an integer.
 */
export function skippingIterable<T>(items: Iterable<T>, offset: number): Iterable<T> {
  return reusable(() => skippingIterator(items, offset));
}

/**
 * Returns a view of the items for which `predicate` holds.
 *
 * @example
 * ```ts
 * import { filteredIterable } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const numbers = [1, 2];
 * const even = filteredIterable(numbers, (n) => n % 2 === 0);
 * numbers.push(4);
 *
 * assertEquals([...even], [2, 4]);
 * ```
 */
export function filteredIterable<T, Kept extends T>(
  items: Iterable<T>,
  predicate: (item: T) => item is Kept,
): Iterable<Kept>;
/** Returns a view of the items for which `predicate` holds. */
export function filteredIterable<T>(
  items: Iterable<T>,
  predicate: (item: T) => unknown,
): Iterable<T>;
export function filteredIterable<T>(
  items: Iterable<T>,
  predicate: (item: T) => unknown,
): Iterable<T> {
  return reusable(() => filteredIterator(items, predicate));
}

/** Returns a view of what `transformer` makes of each item. */
export function transformedIterable<T, R>(
  items: Iterable<T>,
  transformer: (item: T) => R,
): Iterable<R> {
  return reusable(() => transformedIterator(items, transformer));
}

/** Returns a view of the items that do not equal an earlier one by value. */
export function uniqueIterable<T>(items: Iterable<T>): Iterable<T> {
  return reusable(() => uniqueIterator(items));
}

/** Returns a view of the items of each list in turn. */
export function chainedIterable<T>(...lists: Iterable<T>[]): Iterable<T> {
  return reusable(() => chainedIterator(...lists));
}

/** Returns a view that repeats `items` without end, unless there are none. */
export function loopingIterable<T>(items: Iterable<T>): Iterable<T> {
  return reusable(() => loopingIterator(items));
}

/** Returns a view that takes one item from each list in turn, until all have ended. */
export function zippingIterable<T>(...lists: Iterable<T>[]): Iterable<T> {
  return reusable(() => zippingIterator(...lists));
}

/** Returns a view of two lists in natural order, merged into one. */
export function collatedIterable<T>(a: Iterable<T>, b: Iterable<T>): Iterable<T>;
/** Returns a view of two lists in the order of `comparator`, merged into one. */
export function collatedIterable<T>(
  comparator: Nullable<Comparator<T>>,
  a: Iterable<T>,
  b: Iterable<T>,
): Iterable<T>;
export function collatedIterable<T>(...args: unknown[]): Iterable<T> {
  const [comparator, a, b] = args.length > 2 ? args : [null, ...args];
  return reusable(() =>
    collatedIterator(comparator as Comparator<T>, a as Iterable<T>, b as Iterable<T>)
  );
}

/** Returns a view of the items from last to first. Each loop over it copies them. */
export function reversedIterable<T>(items: Iterable<T>): Iterable<T> {
  checkIterable(items, "items");
  return { [Symbol.iterator]: () => [...items].reverse().values() };
}

function reusable<T>(start: () => Iterator<T>): Iterable<T> {
  // Making an iterator reads nothing, but checks the arguments.
  start();
  return { [Symbol.iterator]: start };
}
