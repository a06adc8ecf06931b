/**
 * Iterators that read their sources only as far as they are read themselves. Each checks its
 * arguments at once, and closes its sources when a loop over it ends early.
 *
 * @module
 */
import { checkAtLeast } from "../../../internal/checks.ts";
import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, hasMethods, orNatural } from "../_base/checks.ts";
import type { CollectionIterator } from "../_base/types.ts";
import { Table } from "../_stores/table.ts";
import { checkFunction, iterableOf, type Source } from "./source.ts";

/**
 * Gives at most `max` items.
 *
 * @throws {RangeError} If a number is negative or not an integer.
 *
 * @example
 * ```ts
 * import { boundedIterator, loopingIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...boundedIterator(loopingIterator(["a", "b"]), 3)], ["a", "b", "a"]);
 * ```
 */
export function boundedIterator<T>(items: Source<T>, max: number): CollectionIterator<T>;
/** Skips `offset` items, and then gives at most `max`. */
export function boundedIterator<T>(
  items: Source<T>,
  offset: number,
  max: number,
): CollectionIterator<T>;
export function boundedIterator<T>(
  items: Source<T>,
  first: number,
  second?: number,
): CollectionIterator<T> {
  const [offset, max] = second === undefined ? [0, first] : [first, second];
  checkAtLeast(max, 0, "max");
  const rest = skippingIterator(items, offset);
  return (function* (): CollectionIterator<T> {
    if (max === 0) return;
    let left = max;
    for (const item of rest) {
      yield item;
      if (--left === 0) return;
    }
  })();
}

/**
 * Gives the items after the first `offset`.
 *
 * @throws {RangeError} If `offset` is negative or not an integer.
 */
export function skippingIterator<T>(items: Source<T>, offset: number): CollectionIterator<T> {
  const rest = filteredIterator(items, () => offset-- <= 0);
  checkAtLeast(offset, 0, "offset");
  return rest;
}

/** Gives the items for which `predicate` holds. */
export function filteredIterator<T, Kept extends T>(
  items: Source<T>,
  predicate: (item: T) => item is Kept,
): CollectionIterator<Kept>;
/** Gives the items for which `predicate` holds. */
export function filteredIterator<T>(
  items: Source<T>,
  predicate: (item: T) => unknown,
): CollectionIterator<T>;
export function filteredIterator<T>(
  items: Source<T>,
  predicate: (item: T) => unknown,
): CollectionIterator<T> {
  const source = iterableOf(items);
  checkFunction(predicate, "predicate");
  return (function* (): CollectionIterator<T> {
    for (const item of source) if (predicate(item)) yield item;
  })();
}

/** Gives what `transformer` makes of each item. */
export function transformedIterator<T, R>(
  items: Source<T>,
  transformer: (item: T) => R,
): CollectionIterator<R> {
  const source = iterableOf(items);
  checkFunction(transformer, "transformer");
  return (function* (): CollectionIterator<R> {
    for (const item of source) yield transformer(item);
  })();
}

/**
 * Gives each item that does not equal an earlier one by value.
 *
 * @example
 * ```ts
 * import { uniqueIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...uniqueIterator([[1], [2], [1]])], [[1], [2]]);
 * ```
 */
export function uniqueIterator<T>(items: Source<T>): CollectionIterator<T> {
  const seen = new Table<T, undefined>();
  return filteredIterator(items, (item) => {
    const before = seen.size;
    seen.add(item);
    return seen.size > before;
  });
}

/**
 * Gives the items of each source in turn.
 *
 * @example
 * ```ts
 * import { chainedIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...chainedIterator([1], new Set([2]))], [1, 2]);
 * ```
 */
export function chainedIterator<T>(...sources: Source<T>[]): CollectionIterator<T> {
  const iterables = sources.map((source) => iterableOf(source));
  return (function* (): CollectionIterator<T> {
    for (const iterable of iterables) yield* iterable;
  })();
}

/** Goes over `items` again and again, and ends only if a round finds none. */
export function loopingIterator<T>(items: Iterable<T>): CollectionIterator<T> {
  checkIterable(items, "items");
  return (function* (): CollectionIterator<T> {
    for (let found = true; found;) {
      found = false;
      for (const item of items) {
        found = true;
        yield item;
      }
    }
  })();
}

/**
 * Gives one item from each source in turn, until all have ended.
 *
 * @example
 * ```ts
 * import { zippingIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...zippingIterator([1, 2, 3], [10])], [1, 10, 2, 3]);
 * ```
 */
export function zippingIterator<T>(...sources: Source<T>[]): CollectionIterator<T> {
  return withIterators(sources, function* (open) {
    while (open.size > 0) {
      for (const iterator of open) {
        const next = iterator.next();
        if (next.done) open.delete(iterator);
        else yield next.value;
      }
    }
  });
}

/**
 * Merges sources that are each sorted into one sorted run. An absent `comparator` is the natural
 * order. Of items that tie, the one from the earlier source comes first.
 *
 * @example
 * ```ts
 * import { collatedIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...collatedIterator(null, [1, 4], [2, 3], [5])], [1, 2, 3, 4, 5]);
 * ```
 */
export function collatedIterator<T>(
  comparator: Nullable<Comparator<T>>,
  ...sources: Source<T>[]
): CollectionIterator<T> {
  const compare = orNatural(comparator);
  return withIterators(sources, function* (open) {
    const heads = new Map<Iterator<T>, T>();
    const advance = (iterator: Iterator<T>): void => {
      const next = iterator.next();
      if (next.done) {
        open.delete(iterator);
        heads.delete(iterator);
      } else {
        heads.set(iterator, next.value);
      }
    };
    open.forEach(advance);
    while (heads.size > 0) {
      const [iterator, item] = [...heads].reduce((a, b) => compare(b[1], a[1]) < 0 ? b : a);
      yield item;
      advance(iterator);
    }
  });
}

/**
 * Gives the leaves of a tree, depth first and at any depth. `transformer` returns an iterator over
 * the children of a node, such as `children.values()`, and anything else for a leaf, which is given
 * in its place. An absent `root` has no leaves.
 *
 * @example
 * ```ts
 * import { objectGraphIterator } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const flatten = (node: unknown) => Array.isArray(node) ? node.values() : node;
 *
 * assertEquals([...objectGraphIterator([1, [[2], 3]], flatten)], [1, 2, 3]);
 * ```
 */
export function objectGraphIterator<Node, Leaf = Node>(
  root: Nullable<Node | Iterator<Node>>,
  transformer: (node: Node) => Iterator<Node> | Leaf,
): CollectionIterator<Leaf> {
  checkFunction(transformer, "transformer");
  const isIterator = (value: unknown): value is Iterator<Node> => hasMethods(value, "next");
  return (function* (): CollectionIterator<Leaf> {
    if (root == null) return;
    const path: Iterator<Node>[] = [isIterator(root) ? root : [root].values()];
    try {
      while (path.length > 0) {
        const next = path[path.length - 1].next();
        if (next.done) {
          path.pop();
          continue;
        }
        const result = transformer(next.value);
        if (isIterator(result)) path.push(result);
        else yield result;
      }
    } finally {
      for (const iterator of path.reverse()) iterator.return?.();
    }
  })();
}

/** Runs `body` on the iterators of `sources`, and closes those that it leaves in `open`. */
function withIterators<T>(
  sources: Source<T>[],
  body: (open: Set<Iterator<T>>) => Iterable<T>,
): CollectionIterator<T> {
  const iterables = sources.map((source) => iterableOf(source));
  return (function* (): CollectionIterator<T> {
    const open = new Set(iterables.map((iterable) => iterable[Symbol.iterator]()));
    try {
      yield* body(open);
    } finally {
      for (const iterator of open) iterator.return?.();
    }
  })();
}
