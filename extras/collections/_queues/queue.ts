import { deepEquals } from "../../../builder/values.ts";
import { checkPresent, checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { checkNotEmpty, listItems } from "../_base/checks.ts";
import { AbstractItems } from "../_base/items.ts";
import { changed, edit, read } from "../_base/state.ts";
import type { CollectionIterator } from "../_base/types.ts";
import { batch } from "../_stores/batch.ts";

/**
 * The store of a queue.
 *
 * @internal
 */
export interface QueueStore<T> {
  readonly size: number;
  /** How many more items the store takes. */
  readonly room: number;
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
export abstract class AbstractQueue<T, S extends QueueStore<T> = QueueStore<T>>
  extends AbstractItems<T, S> {
  /** @ignore */
  protected constructor(store: S) {
    super(store, { kind: "queue", isOrdered: true });
  }

  /** The number of items. */
  get size(): number {
    return this[STATE].box.read(this).size;
  }

  /** Adds `item` if there is room, and returns whether there was. */
  offer(item: T): boolean {
    checkPresent(item, "item");
    const { box } = this[STATE];
    const store = box.edit();
    if (store.room < 1) return false;
    store.push(item);
    box.changed(this);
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
    const store = edit(this);
    if (list.length > store.room) {
      throw new RangeError(`Cannot add ${list.length} items: there is room for ${store.room}`);
    }
    batch(store, list, () => list.forEach((item) => store.push(item)));
    changed(this);
    return this;
  }

  /** Returns the next item, or `null` if there is none. */
  peek(): T | null {
    return read(this).peek() ?? null;
  }

  /** Removes and returns the next item, or returns `null` if there is none. */
  poll(): T | null {
    const { box } = this[STATE];
    const item = box.edit().shift() ?? null;
    if (item !== null) box.changed(this);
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
    edit(this).keep((item) => !predicate(item));
    if (this.size < before) changed(this);
    return this.size < before;
  }

  /** Removes all items. */
  clear(): void {
    this.removeIf(() => true);
  }

  /** Iterates over the items without removing them. */
  values(): CollectionIterator<T> {
    return read(this).values();
  }
}
