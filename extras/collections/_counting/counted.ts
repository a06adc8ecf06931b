import { checkAtLeast } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, listEntries, listItems } from "../_base/checks.ts";
import { AbstractItems, pick } from "../_base/items.ts";
import { changed, edit, type Hooks, read, type Snapshot, snapshotEntries } from "../_base/state.ts";
import type { CollectionIterator, Entries } from "../_base/types.ts";
import { keySetOf } from "../_sets/set_view.ts";
import { type Counters, Counts } from "../_stores/counts.ts";
import { matchesByIdentity } from "../_stores/table.ts";

/** What a multiset or a bag may start with, besides its items. */
export interface CountOptions<T> {
  /** Items with how often each occurs, as `entrySet` gives them. */
  readonly counts?: Nullable<Entries<T, number>>;
}

/** The most characters that repeated items may add to JSON. It fits in a heap of 512 MB. */
const LONGEST_REPEATS = 67_108_864;
/** A repeat also takes a place in an array, so even the shortest counts this much. */
const SHORTEST_REPEAT = 4;

/**
 * What multisets and bags share: each distinct item is kept once, with a count. Loops and `size`
 * take in every occurrence. A count that is not an integer, or that takes the size past
 * `Number.MAX_SAFE_INTEGER`, is a `RangeError`.
 */
export abstract class AbstractCounted<T, S extends Counters<T> = Counters<T>>
  extends AbstractItems<T, Counts<T, S>> {
  /** @ignore */
  protected constructor(
    store: S,
    items: Nullable<Iterable<T>>,
    counts: Nullable<Entries<T, number>>,
    hooks: Hooks,
  ) {
    super(new Counts(store), { ...hooks, snapshot });
    for (const [item, count] of [...countsOf(items), ...listEntries(counts)]) {
      checkAtLeast(count, 0, "count");
      edit(this).adjust(item, count);
    }
  }

  /** The number of occurrences of all items. */
  get size(): number {
    return read(this).total;
  }

  /** Adds `count` occurrences of `item`. */
  abstract add(item: T, count?: number): this;

  /** Returns how often `item` occurs. */
  getCount(item: T): number {
    return read(this).store.get(item)?.count ?? 0;
  }

  /** Returns whether `item` occurs. */
  has(item: T): boolean {
    return read(this).store.has(item);
  }

  /** Adds each occurrence in `items`. Absent items are none. */
  addAll(items: Nullable<Iterable<T>>): this {
    adjustAll(this, countsOf(items));
    return this;
  }

  /** Returns whether each item occurs here at least as often as in `items`. */
  containsOccurrences(items: Iterable<T>): boolean {
    for (const [item, { count }] of tally(this, items).entries()) {
      if (this.getCount(item) < count) return false;
    }
    return true;
  }

  /** Removes one occurrence for each in `items`, and returns whether there was any. */
  removeOccurrences(items: Iterable<T>): boolean {
    const counts = countsOf(checkIterable(items, "items"));
    return adjustAll(this, counts.map(([item, count]) => [item, -count]));
  }

  /** Lowers each count to that in `items`, and returns whether one was higher. */
  retainOccurrences(items: Iterable<T>): boolean {
    const kept = tally(this, items);
    const changes = Array.from(
      this.entrySet(),
      ([item, count]): [T, number] => [item, (kept.get(item)?.count ?? 0) - count],
    );
    return adjustAll(this, changes.filter(([, change]) => change < 0));
  }

  /** Removes every occurrence of the items that `predicate` picks. Returns whether there was one. */
  removeIf(predicate: (item: T) => unknown): boolean {
    const chosen = pick(read(this).store.keys(), predicate);
    return adjustAll(this, chosen.map((item) => [item, -this.getCount(item)]));
  }

  /** Removes all items. */
  clear(): void {
    edit(this).clear();
    changed(this);
  }

  /** Returns an unmodifiable view of the distinct items. */
  uniqueSet(): ReadonlySet<T> {
    const { store } = read(this);
    return keySetOf(store, matchesByIdentity(store));
  }

  /** Iterates over `[item, count]` pairs. */
  *entrySet(): CollectionIterator<[item: T, count: number]> {
    for (const [item, { count }] of read(this).store.entries()) yield [item, count];
  }

  /** Iterates over the occurrences, those of one item in a row. */
  *values(): CollectionIterator<T> {
    for (const [item, counter] of read(this).store.entries()) {
      for (let left = counter.count; left > 0 && counter.count > 0; left--) yield item;
    }
  }

  /**
   * Returns every occurrence in an array, which the constructor takes back.
   *
   * @throws {RangeError} If the repeats would take more than 67,108,864 characters, at no fewer than
   * four for each. `entrySet` has no such limit.
   */
  override toJSON(): T[] {
    let length = 0;
    for (const [item, count] of this.entrySet()) {
      if (count > 1) length += (count - 1) * Math.max(jsonLength(item), SHORTEST_REPEAT);
    }
    if (length > LONGEST_REPEATS) {
      throw new RangeError(
        `Cannot write ${this.size} occurrences as JSON: ` +
          `the limit for repeats is ${LONGEST_REPEATS} characters`,
      );
    }
    return super.toJSON();
  }
}

/** Changes the count of `item`, to no less than 0, and returns what it was. */
export function adjust<T>(counted: AbstractCounted<T>, item: T, change: number): number {
  const counts = edit(counted);
  const { total } = counts;
  const before = counts.adjust(item, change);
  if (counts.total !== total) changed(counted);
  return before;
}

/** Makes all of `changes` or none, and returns whether the size is another. */
function adjustAll<T>(counted: AbstractCounted<T>, changes: [item: T, change: number][]): boolean {
  const counts = edit(counted);
  const { total } = counts;
  counts.adjustAll(changes);
  if (counts.total !== total) changed(counted);
  return counts.total !== total;
}

/** Counts `items` in a new store, which matches them as `counted` does. */
export function tally<T>(counted: AbstractCounted<T>, items: Iterable<T>): Counters<T> {
  const store = read(counted).store.empty();
  for (const [item, count] of countsOf(checkIterable(items, "items"))) {
    store.set(item, { count: count + (store.get(item)?.count ?? 0) });
  }
  return store;
}

/** Measures `item` with its comma. One that needs the caller's replacer has no known length. */
function jsonLength(item: unknown): number {
  try {
    return JSON.stringify([item]).length - 1;
  } catch (error) {
    if (error instanceof TypeError) return 0;
    throw error;
  }
}

function snapshot(counted: AbstractCounted<unknown>): Snapshot {
  return snapshotEntries(counted.entrySet());
}

/** Lists `items` with counts, without spelling out the occurrences of a multiset or a bag. */
export function countsOf<T>(items: Nullable<Iterable<T>>): [T, number][] {
  return items instanceof AbstractCounted
    ? [...items.entrySet()]
    : listItems(items).map((item) => [item, 1]);
}
