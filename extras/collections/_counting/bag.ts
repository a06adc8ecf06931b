import { checkInteger } from "../../../internal/checks.ts";
import { show } from "../_base/text.ts";
import type { Store } from "../_stores/store.ts";
import { AbstractCounted, type Counter } from "./counted.ts";

/**
 * A collection that counts its items, with the older rules of Java's `Bag`: `delete` removes every
 * occurrence, `containsAll`, `removeAll` and `retainAll` go by counts, and a count below 1 does
 * nothing.
 */
export abstract class Bag<T, S extends Store<T, Counter> = Store<T, Counter>>
  extends AbstractCounted<T, S> {
  /** Adds `count` occurrences of `item`. */
  add(item: T, count: number = 1): this {
    checkInteger(count, "count");
    if (count > 0) this.adjust(item, count);
    return this;
  }

  /** Removes up to `count` occurrences of `item`, and returns whether there was any. */
  remove(item: T, count: number): boolean {
    checkInteger(count, "count");
    return count > 0 && this.adjust(item, -count) > 0;
  }

  /** Removes every occurrence of `item`, and returns whether there was any. */
  delete(item: T): boolean {
    return this.adjust(item, -this.getCount(item)) > 0;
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

  /** @internal */
  protected kind(): string {
    return "bag";
  }

  /** @internal */
  protected override text(): string {
    return `[${Array.from(this.entrySet(), ([item, count]) => `${count}:${show(item)}`).join()}]`;
  }
}
