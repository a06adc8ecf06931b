import { checkAtLeast } from "../../../internal/checks.ts";
import { show } from "../_base/text.ts";
import type { Store } from "../_stores/store.ts";
import { AbstractCounted, type Counter } from "./counted.ts";

/**
 * A collection that counts its items and otherwise behaves as a list in no particular order:
 * `delete` removes one occurrence, and `containsAll`, `removeAll` and `retainAll` pay no heed to
 * counts. A negative count is a `RangeError`.
 */
export abstract class MultiSet<T, S extends Store<T, Counter> = Store<T, Counter>>
  extends AbstractCounted<T, S> {
  /** Adds `count` occurrences of `item`. */
  add(item: T, count: number = 1): this {
    checkAtLeast(count, 0, "count");
    this.adjust(item, count);
    return this;
  }

  /** Makes `item` occur `count` times, and returns how often it did before. */
  setCount(item: T, count: number): number {
    checkAtLeast(count, 0, "count");
    return this.adjust(item, count - this.getCount(item));
  }

  /** Removes up to `count` occurrences of `item`, and returns how many there were before. */
  remove(item: T, count: number): number {
    checkAtLeast(count, 0, "count");
    return this.adjust(item, -count);
  }

  /** Removes one occurrence of `item`, and returns whether there was one. */
  delete(item: T): boolean {
    return this.adjust(item, -1) > 0;
  }

  /** @internal */
  protected kind(): string {
    return "multiset";
  }

  /** @internal */
  protected override text(): string {
    return show(Array.from(this.entrySet(), ([item, count]) => `${show(item)}:${count}`));
  }
}
