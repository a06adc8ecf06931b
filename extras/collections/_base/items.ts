import { checkType } from "../../../internal/checks.ts";
import { tableOf } from "../_stores/table.ts";
import { checkIterable } from "./checks.ts";
import { AbstractCollection } from "./collection.ts";
import type { CollectionIterator } from "./types.ts";

/** What every collection of single items has: sets, multisets, bags, lists and queues. */
export abstract class AbstractItems<T, S = unknown> extends AbstractCollection<T, S> {
  /** Returns whether `item` is present. */
  abstract has(item: T): boolean;

  /** Iterates over the items. */
  abstract values(): CollectionIterator<T>;

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  abstract removeIf(predicate: (item: T) => unknown): boolean;

  /** Iterates over the items. */
  [Symbol.iterator](): CollectionIterator<T> {
    return this.values();
  }

  /** Returns whether each of `items` is present. */
  containsAll(items: Iterable<T>): boolean {
    return [...checkIterable(items, "items")].every(among(this));
  }

  /** Removes every occurrence of each of `items`, and returns whether there was one. */
  removeAll(items: Iterable<T>): boolean {
    return this.removeIf(among(checkIterable(items, "items")));
  }

  /** Removes what is not among `items`, and returns whether there was any. */
  retainAll(items: Iterable<T>): boolean {
    const isKept = among(checkIterable(items, "items"));
    return this.removeIf((item) => !isKept(item));
  }
}

/** Returns a test for equalling one of `items`, which are looked through once and not for each. */
export function among<T>(items: Iterable<T>): (item: T) => boolean {
  const table = tableOf(items);
  return (item) => table.has(item);
}

/** Lists the items that `predicate` picks. It is asked about all before any is removed. */
export function pick<T>(items: Iterable<T>, predicate: (item: T) => unknown): T[] {
  checkType(predicate, "predicate", "function");
  return [...items].filter((item) => predicate(item));
}
