import { checkAtLeast } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable } from "../_base/checks.ts";
import { show } from "../_base/text.ts";
import type { Entries } from "../_base/types.ts";
import type { Counters } from "../_stores/counts.ts";
import { AbstractCounted, adjust, countsOf, tally } from "./counted.ts";

/**
 * A collection that counts its items and otherwise behaves as a list in no particular order:
 * `delete` removes one occurrence, and `containsAll`, `removeAll` and `retainAll` pay no heed to
 * counts. A negative count is a `RangeError`.
 */
export abstract class MultiSet<T, S extends Counters<T> = Counters<T>>
  extends AbstractCounted<T, S> {
  /** @ignore */
  protected constructor(
    store: S,
    items: Nullable<Iterable<T>>,
    counts: Nullable<Entries<T, number>>,
    isOrdered = false,
  ) {
    super(store, items, counts, { kind: "multiset", isOrdered, text });
  }

  /** Adds `count` occurrences of `item`. */
  add(item: T, count: number = 1): this {
    checkAtLeast(count, 0, "count");
    adjust(this, item, count);
    return this;
  }

  /** Makes `item` occur `count` times, and returns how often it did before. */
  setCount(item: T, count: number): number {
    checkAtLeast(count, 0, "count");
    return adjust(this, item, count - this.getCount(item));
  }

  /** Removes up to `count` occurrences of `item`, and returns how many there were before. */
  remove(item: T, count: number): number {
    checkAtLeast(count, 0, "count");
    return adjust(this, item, -count);
  }

  /** Removes one occurrence of `item`, and returns whether there was one. */
  delete(item: T): boolean {
    return adjust(this, item, -1) > 0;
  }

  /** Returns whether each of `items` occurs. */
  override containsAll(items: Iterable<T>): boolean {
    return countsOf(checkIterable(items, "items")).every(([item]) => this.has(item));
  }

  /** Removes every occurrence of each of `items`, and returns whether there was one. */
  override removeAll(items: Iterable<T>): boolean {
    const removed = tally(this, items);
    return this.removeIf((item) => removed.has(item));
  }

  /** Removes what is not among `items`, and returns whether there was any. */
  override retainAll(items: Iterable<T>): boolean {
    const kept = tally(this, items);
    return this.removeIf((item) => !kept.has(item));
  }
}

function text(multiset: MultiSet<unknown>): string {
  return show(Array.from(multiset.entrySet(), ([item, count]) => `${show(item)}:${count}`));
}
