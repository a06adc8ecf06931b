import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIndex, checkIterable, listItems, readIdentity } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractSet, amongLike } from "../_base/set.ts";
import { changed, edit, read } from "../_base/state.ts";
import type { HashOptions } from "../_base/types.ts";
import { Listed } from "../_stores/listed.ts";

/**
 * A set that is also a list: its items match by value and have indexes. `has`, `add` and `get` take
 * constant time. `insert`, `indexOf` and removal take linear time, as in an array.
 *
 * @example
 * ```ts
 * import { ListOrderedSet } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const playlist = new ListOrderedSet(["intro", "outro", "intro"]).insert(1, "solo");
 *
 * assertEquals([...playlist], ["intro", "solo", "outro"]);
 * assertEquals(playlist.get(2), "outro");
 * ```
 */
export class ListOrderedSet<T> extends AbstractSet<T, Listed<T>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<HashOptions>) {
    const identity = readIdentity(options);
    super(new Listed(identity), (items) => new ListOrderedSet(items, { identity }), true);
    for (const item of listItems(items)) edit(this).add(item);
  }

  /**
   * Returns the item at `index`.
   *
   * @throws {RangeError} If there is no item at `index`.
   */
  get(index: number): T {
    checkIndex(index, this.size);
    return read(this).members[index].item;
  }

  /** Returns the index of `item`, or -1. */
  indexOf(item: T): number {
    return read(this).indexOf(item);
  }

  /**
   * Adds `item` at `index`. One that is already a member stays where it is.
   *
   * @throws {RangeError} If `index` is not from 0 to the size.
   */
  insert(index: number, item: T): this {
    return this.insertAll(index, [item]);
  }

  /**
   * Adds those of `items` that are not yet members at `index`. Absent items are none.
   *
   * @throws {RangeError} If `index` is not from 0 to the size.
   */
  insertAll(index: number, items: Nullable<Iterable<T>>): this {
    checkIndex(index, this.size, true);
    edit(this).insert(index, listItems(items));
    changed(this);
    return this;
  }

  /**
   * Removes and returns the item at `index`.
   *
   * @throws {RangeError} If there is no item at `index`.
   */
  removeAt(index: number): T {
    checkIndex(index, this.size);
    const item = edit(this).removeAt(index);
    changed(this);
    return item;
  }

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  override removeIf(predicate: (item: T) => unknown): boolean {
    const before = this.size;
    edit(this).removeWhere(checkType(predicate, "predicate", "function"));
    if (this.size < before) changed(this);
    return this.size < before;
  }

  /** Removes each of `items` in one pass, and returns whether one was a member. */
  override removeAll(items: Iterable<T>): boolean {
    return this.removeIf(amongLike(this, checkIterable(items, "items")));
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => [[...this], { identity: read(this).table.identity }];
    return { type: ListOrderedSet, name: "ListOrderedSet", args };
  }
}
