import { checkIterable } from "../_base/checks.ts";
import type { CollectionIterator } from "../_base/types.ts";

/** The 362,880 orders of nine items take some 50 MB, and each further item ten times as much. */
const MOST_TO_PERMUTE = 9;

/**
 * Gives every order of `items`, each in a new array. As in Java, one differs from the last by a swap
 * of neighbours, and equal items count as different. No items have one order.
 *
 * @example
 * ```ts
 * import { permutationIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const orders = Array.from(permutationIterator("abc"), (order) => order.join(""));
 *
 * assertEquals(orders, ["abc", "acb", "cab", "cba", "bca", "bac"]);
 * ```
 */
export function permutationIterator<T>(items: Iterable<T>): CollectionIterator<T[]> {
  const row = Array.from(checkIterable(items, "items"), (item, rank) => ({ item, rank, step: -1 }));
  // Johnson and Trotter: of those that face a lower rank, the highest moves, and all above it turn.
  return (function* (): CollectionIterator<T[]> {
    for (;;) {
      yield row.map(({ item }) => item);
      let from = -1;
      row.forEach(({ rank, step }, index) => {
        if (row[index + step]?.rank < rank && (from < 0 || rank > row[from].rank)) from = index;
      });
      if (from < 0) return;
      const mover = row[from];
      row[from] = row[from + mover.step];
      row[from + mover.step] = mover;
      for (const other of row) if (other.rank > mover.rank) other.step = -other.step;
    }
  })();
}

/**
 * Returns every order of `items`, as {@linkcode permutationIterator} gives them.
 *
 * @throws {RangeError} If there are more than 9 items.
 */
export function permutations<T>(items: Iterable<T>): T[][] {
  const list = [...checkIterable(items, "items")];
  if (list.length > MOST_TO_PERMUTE) {
    throw new RangeError(
      `Cannot list the orders of ${list.length} items: the limit is ${MOST_TO_PERMUTE}, ` +
        "so use permutationIterator",
    );
  }
  return [...permutationIterator(list)];
}

/**
 * Gives every way to take one item from each list, with the last list changing fastest. There is
 * none if a list is empty or there are no lists.
 *
 * @example
 * ```ts
 * import { cartesianProductIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...cartesianProductIterator(["S", "M"], [true])], [["S", true], ["M", true]]);
 * ```
 */
export function cartesianProductIterator<Row extends unknown[]>(
  ...lists: { [Index in keyof Row]: Iterable<Row[Index]> }
): CollectionIterator<Row> {
  const choices = lists.map((list) => [...checkIterable(list, "a list")]);
  return (function* (): CollectionIterator<Row> {
    if (choices.some((list) => list.length === 0)) return;
    const indexes = choices.map(() => 0);
    for (let place = choices.length - 1; place >= 0;) {
      yield choices.map((list, i) => list[indexes[i]]) as Row;
      place = choices.length - 1;
      while (place >= 0 && ++indexes[place] === choices[place].length) indexes[place--] = 0;
    }
  })();
}
