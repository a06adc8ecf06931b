import { deepEquals } from "../../../builder/values.ts";
import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIndex, listItems } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractItems, pick } from "../_base/items.ts";
import { changed, edit, read } from "../_base/state.ts";
import type { CollectionIterator } from "../_base/types.ts";
import { Tree } from "../_stores/tree.ts";

/**
 * A list that reads, inserts and removes at any index in logarithmic time. Its searches match items
 * by value. A method that takes an index throws a `RangeError` for one outside the list.
 *
 * @example
 * ```ts
 * import { TreeList } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const lines = new TreeList(["first", "last"]).insert(1, "middle");
 *
 * assertEquals(lines.removeAt(0), "first");
 * assertEquals([...lines], ["middle", "last"]);
 * ```
 */
export class TreeList<T> extends AbstractItems<T, Tree<T, undefined>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>) {
    super(new Tree(), { kind: "list", isOrdered: true });
    place(this, 0, listItems(items));
  }

  /** The number of items. */
  get size(): number {
    return read(this).size;
  }

  /** Returns the item at `index`. */
  get(index: number): T {
    checkIndex(index, this.size);
    return read(this).keyAt(index);
  }

  /** Replaces the item at `index`. */
  set(index: number, item: T): this {
    const tree = edit(this);
    checkIndex(index, tree.size);
    tree.findRank(index).keys[tree.index] = item;
    changed(this);
    return this;
  }

  /** Adds `item` at the end. */
  add(item: T): this {
    return place(this, edit(this).size, [item]);
  }

  /** Adds `items` at the end. Absent items are none. */
  addAll(items: Nullable<Iterable<T>>): this {
    return place(this, edit(this).size, listItems(items));
  }

  /** Adds `item` at `index`, which may be the size. */
  insert(index: number, item: T): this {
    return place(this, index, [item]);
  }

  /** Adds `items` at `index`, which may be the size. Absent items are none. */
  insertAll(index: number, items: Nullable<Iterable<T>>): this {
    return place(this, index, listItems(items));
  }

  /** Removes and returns the item at `index`. */
  removeAt(index: number): T {
    const tree = edit(this);
    checkIndex(index, tree.size);
    const leaf = tree.findRank(index);
    const item = leaf.keys[tree.index];
    tree.remove(leaf, tree.index);
    changed(this);
    return item;
  }

  /** Removes the first item that equals `item`, and returns whether there was one. */
  delete(item: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    checkType(predicate, "predicate", "function");
    const kept = pick(this, (item) => !predicate(item));
    if (kept.length === this.size) return false;
    edit(this).clear();
    place(this, 0, kept);
    return true;
  }

  /** Removes all items. */
  clear(): void {
    edit(this).clear();
    changed(this);
  }

  /** Returns whether some item equals `item`. */
  has(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  /** Returns the index of the first item that equals `item`, or -1. */
  indexOf(item: T): number {
    let index = 0;
    for (const candidate of this) {
      if (deepEquals(item, candidate)) return index;
      index++;
    }
    return -1;
  }

  /** Returns the index of the last item that equals `item`, or -1. */
  lastIndexOf(item: T): number {
    let index = this.size - 1;
    while (index >= 0 && !deepEquals(item, this.get(index))) index--;
    return index;
  }

  /** Iterates over the items by index, as over an array. */
  *values(): CollectionIterator<T> {
    const tree = read(this);
    for (let rank = 0; rank < tree.size;) {
      const { keys } = tree.findRank(rank);
      const { index, version } = tree;
      for (let i = index; i < keys.length && version === tree.version; i++, rank++) yield keys[i];
    }
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return { type: TreeList, name: "TreeList", args: () => [[...this]] };
  }
}

function place<T, L extends TreeList<T>>(list: L, index: number, items: T[]): L {
  const tree = edit<Tree<T, undefined>>(list);
  checkIndex(index, tree.size, true);
  for (const item of items) tree.insert(tree.findRank(index++), tree.index, item, undefined);
  changed(list);
  return list;
}
