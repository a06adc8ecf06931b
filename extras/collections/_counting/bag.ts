import { checkInteger } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { show } from "../_base/text.ts";
import type { Entries } from "../_base/types.ts";
import type { Counters } from "../_stores/counts.ts";
import { AbstractCounted, adjust } from "./counted.ts";

/**
 * A collection that counts its items, with the older rules of Java's `Bag`: `delete` removes every
 * occurrence, `containsAll`, `removeAll` and `retainAll` go by counts, and a count below 1 does
 * nothing.
 */
export abstract class Bag<T, S extends Counters<T> = Counters<T>> extends AbstractCounted<T, S> {
  /** @ignore */
  protected constructor(
    store: S,
    items: Nullable<Iterable<T>>,
    counts: Nullable<Entries<T, number>>,
    isOrdered = false,
  ) {
    super(store, items, counts, { kind: "bag", isOrdered, text });
  }

  /** Adds `count` occurrences of `item`. */
  add(item: T, count: number = 1): this {
    checkInteger(count, "count");
    if (count > 0) adjust(this, item, count);
    return this;
  }

  /** Removes up to `count` occurrences of `item`, and returns whether there was any. */
  remove(item: T, count: number): boolean {
    checkInteger(count, "count");
    return count > 0 && adjust(this, item, -count) > 0;
  }

  /** Removes every occurrence of `item`, and returns whether there was any. */
  delete(item: T): boolean {
    return adjust(this, item, -this.getCount(item)) > 0;
  }

  /** Returns whether each item occurs here at least as often as in `items`. */
  override containsAll(items: Iterable<T>): boolean {
    return this.containsOccurrences(items);
  }

  /** Removes one occurrence for each in `items`, and returns whether there was any. */
  override removeAll(items: Iterable<T>): boolean {
    return this.removeOccurrences(items);
  }

  /** Lowers each count to that in `items`, and returns whether one was higher. */
  override retainAll(items: Iterable<T>): boolean {
    return this.retainOccurrences(items);
  }
}

function text(bag: Bag<unknown>): string {
  return `[${Array.from(bag.entrySet(), ([item, count]) => `${count}:${show(item)}`).join()}]`;
}
