/**
 * The functions of Java's `IterableUtils`.
 *
 * @module
 */

import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable } from "../_base/checks.ts";
import { Table } from "../_stores/table.ts";
import { checkFunctions, orNone } from "./source.ts";

export { emptyIfNull } from "./collection_basics.ts";
export * from "./iterables.ts";
export * from "./search.ts";

/**
 * Sorts `items` into one array for each predicate, by the first that holds, and a last array for the
 * rest. Absent items are none.
 *
 * @example
 * ```ts
 * import { IterableUtils } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IterableUtils.partition([5, -1, 0], (n) => n < 0, (n) => n > 0), [[-1], [5], [0]]);
 * ```
 */
export function partition<T>(
  items: Nullable<Iterable<T>>,
  ...predicates: ((item: T) => unknown)[]
): T[][] {
  checkFunctions(predicates, "predicate");
  const groups = Array.from({ length: predicates.length + 1 }, (): T[] => []);
  for (const item of orNone(items)) {
    const index = predicates.findIndex((predicate) => predicate(item));
    groups[index < 0 ? predicates.length : index].push(item);
  }
  return groups;
}

/** Lists each item that occurs more than once by value, in the order of their second occurrences. */
export function duplicateList<T>(items: Iterable<T>): T[] {
  const counts = new Table<T, number>();
  return [...checkIterable(items, "items")].filter((item) => {
    const count = (counts.get(item) ?? 0) + 1;
    counts.set(item, count);
    return count === 2;
  });
}
