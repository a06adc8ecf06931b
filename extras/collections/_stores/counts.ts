import { checkInteger } from "../../../internal/checks.ts";
import { batch, type Batching, type Undoable } from "./batch.ts";
import type { Store } from "./store.ts";

/**
 * How often an item occurs. As an object, it changes without a second lookup.
 *
 * @internal
 */
export interface Counter {
  count: number;
}

/**
 * A counter for each distinct item.
 *
 * @internal
 */
export interface Counters<T> extends Store<T, Counter>, Partial<Readonly<Undoable>> {
  /** Makes an empty store that matches items as this one does. */
  empty(): Counters<T>;
}

/**
 * The counters, none of which is at 0, and their sum.
 *
 * @internal
 */
export class Counts<T, S extends Counters<T>> implements Batching<T> {
  readonly store: S;
  total = 0;

  constructor(store: S) {
    this.store = store;
  }

  /** Changes the count of `item`, to no less than 0, and returns what it was. */
  adjust(item: T, change: number): number {
    checkInteger(change, "count");
    this.checkRoom(change);
    const { store } = this;
    const counter = store.get(item);
    const before = counter?.count ?? 0;
    const after = Math.max(before + change, 0);
    if (after === before) return before;
    if (!counter) store.set(item, { count: after });
    else if (after === 0) store.delete(item);
    if (store.undo) this.remember(counter, before);
    if (counter) counter.count = after;
    this.total += after - before;
    return before;
  }

  /** Makes all of `changes` or none. They all have the same sign. */
  adjustAll(changes: [item: T, change: number][]): void {
    this.checkRoom(changes.reduce((sum, [, change]) => sum + change, 0));
    const adjustEach = (): void => changes.forEach(([item, change]) => this.adjust(item, change));
    batch(this, changes.map(([item]) => item), adjustEach);
  }

  clear(): void {
    // A loop that is under way holds on to a counter.
    for (const [, counter] of this.store.entries()) counter.count = 0;
    this.store.clear();
    this.total = 0;
  }

  "~batch"(items: T[], change: () => void): void {
    batch(this.store, items, change);
  }

  private checkRoom(change: number): void {
    if (change > 0 && !Number.isSafeInteger(this.total + change)) {
      throw new RangeError(`Cannot add ${change} items: the size would not be a safe integer`);
    }
  }

  /** A store that takes back its own steps takes back this one with them. */
  private remember(counter: Counter | undefined, count: number): void {
    const { total } = this;
    this.store.undo!.push(() => {
      if (counter) counter.count = count;
      this.total = total;
    });
  }
}
