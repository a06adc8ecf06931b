import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import {
  addTo,
  checkCollection,
  type Collection,
  includes,
  removeFrom,
  removeWhere,
  sizeOf,
} from "../_base/any_collection.ts";
import { listItems } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { AbstractItems } from "../_base/items.ts";
import { changed, edit, read } from "../_base/state.ts";
import type { CollectionIterator } from "../_base/types.ts";
import { batch } from "../_stores/batch.ts";
import { type CompositeOptions, Parts } from "../_stores/parts.ts";

/**
 * A live view of several arrays or other collections, one after another. Removal reaches into them,
 * and `add` does if there is an `addTo` option.
 *
 * @example
 * ```ts
 * import { CompositeCollection } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const open = [3, 4];
 * const orders = new CompositeCollection([[1, 2], open], { addTo: open }).add(5);
 *
 * assertEquals([orders.size, open], [5, [3, 4, 5]]);
 * ```
 */
export class CompositeCollection<T> extends AbstractItems<T, Parts<Collection<T>, T>> {
  /** Joins `collections`, if there are any. */
  constructor(
    collections?: Nullable<Iterable<Iterable<T>>>,
    options?: Nullable<CompositeOptions<Collection<T>, T>>,
  ) {
    super(new Parts(options), { kind: "collection", isOrdered: true });
    for (const part of listItems(collections, "collections")) this.addComposited(part);
  }

  /** The number of items in all parts. */
  get size(): number {
    return read(this).list.reduce((sum, part) => sum + sizeOf(part), 0);
  }

  /** Returns whether some part has `item`. An array is searched by value. */
  has(item: T): boolean {
    return read(this).list.some((part) => includes(part, item));
  }

  /**
   * Adds `item` to the part that `addTo` names.
   *
   * @throws {TypeError} If there is no such option.
   */
  add(item: T): this {
    addTo(edit(this).target(item), item);
    changed(this);
    return this;
  }

  /** Adds each of `items` as {@linkcode add} does. Absent items are none. */
  addAll(items: Nullable<Iterable<T>>): this {
    const list = listItems(items);
    batch(this, list, () => list.forEach((item) => this.add(item)));
    return this;
  }

  /** Removes `item` from the first part that has it, and returns whether one did. */
  delete(item: T): boolean {
    const found = edit(this).list.some((part) => removeFrom(part, item));
    changed(this);
    return found;
  }

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    checkType(predicate, "predicate", "function");
    const chosen: T[] = [];
    const removals = edit(this).list.map((part) => planRemoval(part, predicate, chosen));
    batch(this, chosen, () => removals.forEach((remove) => remove()));
    changed(this);
    return chosen.length > 0;
  }

  /** Empties every part. */
  clear(): void {
    this.removeIf(() => true);
  }

  /** Iterates over the items of each part in turn. */
  *values(): CollectionIterator<T> {
    for (const part of read(this).list) yield* part;
  }

  /** Makes `collection` the last part. */
  addComposited(collection: Iterable<T>): this {
    const parts = edit(this);
    parts.list = [...parts.list, checkCollection(collection) as Collection<T>];
    changed(this);
    return this;
  }

  /** Takes the part `collection` out of the composite, and returns whether it was one. */
  removeComposited(collection: Iterable<T>): boolean {
    const found = edit(this).remove(collection as Collection<T>);
    changed(this);
    return found;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    const args = () => read(this).args();
    return { type: CompositeCollection, name: "CompositeCollection", args };
  }
}

/** Asks about each item of `part`, adds those picked to `chosen`, and returns what removes them. */
function planRemoval<T>(
  part: Collection<T>,
  predicate: (item: T) => unknown,
  chosen: T[],
): () => void {
  const size = sizeOf(part);
  const verdicts: unknown[] = [];
  removeWhere(part, (item) => {
    verdicts.push(predicate(item));
    if (verdicts.at(-1)) chosen.push(item);
    return false;
  });
  let next = 0;
  // A part that shares its items with an earlier one has changed, and must be asked again.
  return () => removeWhere(part, sizeOf(part) === size ? () => verdicts[next++] : predicate);
}
