import { checkAtLeast, checkInteger } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, listEntries, listItems } from "../_base/checks.ts";
import { type Snapshot, snapshotEntries } from "../_base/collection.ts";
import { AbstractItems, pick } from "../_base/items.ts";
import type { CollectionIterator, Entries } from "../_base/types.ts";
import { keySetOf } from "../_sets/set_view.ts";
import type { Store } from "../_stores/store.ts";
import { matchesByIdentity } from "../_stores/table.ts";

/** What a multiset or a bag may start with, besides its items. */
export interface CountOptions<T> {
  /** Items with how often each occurs, as `entrySet` gives them. */
  readonly counts?: Nullable<Entries<T, number>>;
}

/**
 * How often an item occurs. As an object, it changes without a second lookup.
 *
 * @internal
 */
export interface Counter {
  count: number;
}

/**
 * The counters, and their sum.
 *
 * @internal
 */
export interface Counts<S> {
  readonly store: S;
  total: number;
}

/**
 * What multisets and bags share: each distinct item is kept once, with a count. Loops and `size`
 * take in every occurrence. A count that is not an integer, or that takes the size past
 * `Number.MAX_SAFE_INTEGER`, is a `RangeError`.
 */
export abstract class AbstractCounted<T, S extends Store<T, Counter> = Store<T, Counter>>
  extends AbstractItems<T, Counts<S>> {
  /** Starts with `items` and `counts`. */
  protected constructor(
    store: S,
    items: Nullable<Iterable<T>>,
    counts: Nullable<Entries<T, number>>,
  ) {
    super({ store, total: 0 });
    for (const [item, count] of [...countsOf(items), ...listEntries(counts)]) {
      checkAtLeast(count, 0, "count");
      this.adjust(item, count);
    }
  }

  /** The number of occurrences of all items. */
  get size(): number {
    return this.read().total;
  }

  /** Adds `count` occurrences of `item`. */
  abstract add(item: T, count?: number): this;

  /** Returns how often `item` occurs. */
  getCount(item: T): number {
    return this.read().store.get(item)?.count ?? 0;
  }

  /** Returns whether `item` occurs. */
  has(item: T): boolean {
    return this.read().store.has(item);
  }

  /** Adds each occurrence in `items`. Absent items are none. */
  addAll(items: Nullable<Iterable<T>>): this {
    for (const [item, count] of countsOf(items)) this.adjust(item, count);
    return this;
  }

  /** Returns whether each item occurs here at least as often as in `items`. */
  containsOccurrences(items: Iterable<T>): boolean {
    for (const [item, { count }] of this.tally(items).entries()) {
      if (this.getCount(item) < count) return false;
    }
    return true;
  }

  /** Removes one occurrence for each in `items`, and returns whether there was any. */
  removeOccurrences(items: Iterable<T>): boolean {
    const before = this.size;
    for (const [item, count] of countsOf(checkIterable(items, "items"))) this.adjust(item, -count);
    return this.size < before;
  }

  /** Lowers each count to that in `items`, and returns whether one was higher. */
  retainOccurrences(items: Iterable<T>): boolean {
    const before = this.size;
    const kept = this.tally(items);
    for (const [item, count] of this.entrySet()) {
      this.adjust(item, Math.min((kept.get(item)?.count ?? 0) - count, 0));
    }
    return this.size < before;
  }

  /** Removes every occurrence of the items that `predicate` picks. Returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    const chosen = pick(this.read().store.keys(), predicate);
    for (const item of chosen) this.adjust(item, -this.getCount(item));
    return chosen.length > 0;
  }

  /** Removes all items. */
  clear(): void {
    const counts = this.edit();
    // A loop that is under way holds on to a counter.
    for (const [, counter] of counts.store.entries()) counter.count = 0;
    counts.store.clear();
    counts.total = 0;
    this.changed();
  }

  /** Returns an unmodifiable view of the distinct items. */
  uniqueSet(): ReadonlySet<T> {
    const { store } = this.read();
    return keySetOf(store, matchesByIdentity(store));
  }

  /** Iterates over `[item, count]` pairs. */
  *entrySet(): CollectionIterator<[item: T, count: number]> {
    for (const [item, { count }] of this.read().store.entries()) yield [item, count];
  }

  /** Iterates over the occurrences, those of one item in a row. */
  *values(): CollectionIterator<T> {
    for (const [item, counter] of this.read().store.entries()) {
      for (let left = counter.count; left > 0 && counter.count > 0; left--) yield item;
    }
  }

  /** Makes an empty store that matches items as this collection's does. */
  protected abstract newStore(): Store<T, Counter>;

  /** Changes the count of `item`, to no less than 0, and returns what it was. */
  protected adjust(item: T, change: number): number {
    checkInteger(change, "count");
    const counts = this.edit();
    const counter = counts.store.get(item);
    const before = counter?.count ?? 0;
    const after = Math.max(before + change, 0);
    if (after === before) return before;
    if (!Number.isSafeInteger(counts.total + change) && change > 0) {
      throw new RangeError(`Cannot add ${change} items: the size would not be a safe integer`);
    }
    if (counter) counter.count = after;
    else counts.store.set(item, { count: after });
    if (after === 0) counts.store.delete(item);
    counts.total += after - before;
    this.changed();
    return before;
  }

  /** @internal */
  protected override membership(): (item: T) => boolean {
    return (item) => this.has(item);
  }

  /** @internal */
  protected override among(items: Iterable<T>): (item: T) => boolean {
    const store = this.tally(items);
    return (item) => store.has(item);
  }

  /** @internal */
  protected override snapshot(): Snapshot {
    return snapshotEntries(this.entrySet());
  }

  /** @internal */
  private tally(items: Iterable<T>): Store<T, Counter> {
    const store = this.newStore();
    for (const [item, count] of countsOf(checkIterable(items, "items"))) {
      store.set(item, { count: count + (store.get(item)?.count ?? 0) });
    }
    return store;
  }
}

/** Lists `items` with counts, without spelling out the occurrences of a multiset or a bag. */
function countsOf<T>(items: Nullable<Iterable<T>>): [T, number][] {
  return items instanceof AbstractCounted
    ? [...items.entrySet()]
    : listItems(items).map((item) => [item, 1]);
}
