import { checkType } from "../../../internal/checks.ts";
import { tableOf } from "../_stores/table.ts";
import { checkIterable } from "./checks.ts";
import { AbstractCollection } from "./collection.ts";
import type { CollectionIterator } from "./types.ts";

/** What every collection of single items has: sets, multisets, bags, lists and queues. */
export abstract class AbstractItems<T, State = unknown> extends AbstractCollection<T, State> {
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
    return [...checkIterable(items, "items")].every(this.membership());
  }

  /** Removes every occurrence of each of `items`, and returns whether there was one. */
  removeAll(items: Iterable<T>): boolean {
    return this.removeIf(this.among(checkIterable(items, "items")));
  }

  /** Removes what is not among `items`, and returns whether there was any. */
  retainAll(items: Iterable<T>): boolean {
    const isKept = this.among(checkIterable(items, "items"));
    return this.removeIf((item) => !isKept(item));
  }

  /** Returns `has` for many calls. A list looks through itself once, not once for each. */
  protected membership(): (item: T) => boolean {
    return this.among(this);
  }

  /** Returns a test for being one of `items`, by this collection's own way of matching. */
  protected among(items: Iterable<T>): (item: T) => boolean {
    const table = tableOf(items);
    return (item) => table.has(item);
  }
}

/** Lists the items that `predicate` picks. It is asked about all before any is removed. */
export function pick<T>(items: Iterable<T>, predicate: (item: T) => unknown): T[] {
  checkType(predicate, "predicate", "function");
  return [...items].filter((item) => predicate(item));
}
