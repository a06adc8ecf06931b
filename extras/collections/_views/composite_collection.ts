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
import type { CollectionIterator } from "../_base/types.ts";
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
    super(new Parts(options));
    for (const part of listItems(collections, "collections")) this.addComposited(part);
  }

  /** The number of items in all parts. */
  get size(): number {
    return this.read().list.reduce((sum, part) => sum + sizeOf(part), 0);
  }

  /** Returns whether some part has `item`. An array is searched by value. */
  has(item: T): boolean {
    return this.read().list.some((part) => includes(part, item));
  }

  /**
   * Adds `item` to the part that `addTo` names.
   *
   * @throws {TypeError} If there is no such option.
   */
  add(item: T): this {
    addTo(this.edit().target(item), item);
    this.changed();
    return this;
  }

  /** Adds each of `items` as {@linkcode add} does. Absent items are none. */
  addAll(items: Nullable<Iterable<T>>): this {
    for (const item of listItems(items)) this.add(item);
    return this;
  }

  /** Removes `item` from the first part that has it, and returns whether one did. */
  delete(item: T): boolean {
    const found = this.edit().list.some((part) => removeFrom(part, item));
    this.changed();
    return found;
  }

  /** Removes each item for which `predicate` holds, and returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    checkType(predicate, "predicate", "function");
    const found = this.edit().list.map((part) => removeWhere(part, predicate)).includes(true);
    this.changed();
    return found;
  }

  /** Empties every part. */
  clear(): void {
    this.removeIf(() => true);
  }

  /** Iterates over the items of each part in turn. */
  *values(): CollectionIterator<T> {
    for (const part of this.read().list) yield* part;
  }

  /** Makes `collection` the last part. */
  addComposited(collection: Iterable<T>): this {
    const parts = this.edit();
    parts.list = [...parts.list, checkCollection(collection) as Collection<T>];
    this.changed();
    return this;
  }

  /** Takes the part `collection` out of the composite, and returns whether it was one. */
  removeComposited(collection: Iterable<T>): boolean {
    const found = this.edit().remove(collection as Collection<T>);
    this.changed();
    return found;
  }

  /** @internal */
  protected kind(): string {
    return "collection";
  }

  /** @internal */
  protected recipe(): Recipe {
    const args = () => this.read().args();
    return { type: CompositeCollection, name: "CompositeCollection", args };
  }
}
