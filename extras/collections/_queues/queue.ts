import { deepEquals } from "../../../builder/values.ts";
import { checkPresent, checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkNotEmpty, listItems } from "../_base/checks.ts";
import { AbstractItems } from "../_base/items.ts";
import type { CollectionIterator } from "../_base/types.ts";

/**
 * The store of a queue.
 *
 * @internal
 */
export interface QueueStore<T> {
  readonly size: number;
  push(item: T): void;
  peek(): T | undefined;
  shift(): T | undefined;
  /** Keeps the items for which `isKept` holds. It is asked about all before any is removed. */
  keep(isKept: (item: T) => boolean): void;
  values(): CollectionIterator<T>;
}

/**
 * What every queue and buffer here has. An absent item is a `TypeError`, so `null` from `peek` and
 * `poll` always means empty. Loops go in the order of removal, and searches match by value.
 */
export abstract class AbstractQueue<T, State extends QueueStore<T> = QueueStore<T>>
  extends AbstractItems<T, State> {
  /** The number of items. */
  get size(): number {
    return this.read().size;
  }

  /** Adds `item` if there is room, and returns whether there was. */
  offer(item: T): boolean {
    checkPresent(item, "item");
    if (this.room() < 1) return false;
    this.push(item);
    this.changed();
    return true;
  }

  /**
   * Adds `item`.
   *
   * @throws {RangeError} If there is no room.
   */
  add(item: T): this {
    if (!this.offer(item)) throw new RangeError("Cannot add an item: the buffer is full");
    return this;
  }

  /**
   * Adds `items`. Absent items are none.
   *
   * @throws {RangeError} If there is no room for all of them, in which case it adds none.
   */
  addAll(items: Nullable<Iterable<T>>): this {
    const list = listItems(items);
    for (const item of list) checkPresent(item, "item");
    if (list.length > this.room()) {
      throw new RangeError(`Cannot add ${list.length} items: there is room for ${this.room()}`);
    }
    for (const item of list) this.push(item);
    this.changed();
    return this;
  }

  /** Returns the next item, or `null` if there is none. */
  peek(): T | null {
    return this.read().peek() ?? null;
  }

  /** Removes and returns the next item, or returns `null` if there is none. */
  poll(): T | null {
    const item = this.edit().shift() ?? null;
    if (item !== null) this.changed();
    return item;
  }

  /**
   * Returns the next item.
   *
   * @throws {RangeError} If there is none.
   */
  element(): T {
    checkNotEmpty(this.size, "get an item");
    return this.peek()!;
  }

  /**
   * Removes and returns the next item. To remove a given one, use `delete`.
   *
   * @throws {RangeError} If there is none.
   */
  remove(): T {
    checkNotEmpty(this.size, "remove an item");
    return this.poll()!;
  }

  /** Returns whether some item equals `item`. */
  has(item: T): boolean {
    for (const candidate of this) if (deepEquals(item, candidate)) return true;
    return false;
  }

  /** Removes the first item that equals `item`, and returns whether there was one. */
  delete(item: T): boolean {
    let found = false;
    return this.removeIf((candidate) => {
      if (found) return false;
      found = deepEquals(item, candidate);
      return found;
    });
  }

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    checkType(predicate, "predicate", "function");
    const before = this.size;
    this.edit().keep((item) => !predicate(item));
    if (this.size < before) this.changed();
    return this.size < before;
  }

  /** Removes all items. */
  clear(): void {
    this.removeIf(() => true);
  }

  /** Iterates over the items without removing them. */
  values(): CollectionIterator<T> {
    return this.read().values();
  }

  /** Returns how many more items the queue takes. */
  protected room(): number {
    return Infinity;
  }

  /** Stores an item for which there is room. */
  protected push(item: T): void {
    this.edit().push(item);
  }

  /** @internal */
  protected kind(): string {
    return "queue";
  }
}
