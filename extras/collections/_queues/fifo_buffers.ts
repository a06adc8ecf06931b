import { checkAtLeast } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { STATE } from "../../../internal/state.ts";
import { checkIndex } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { edit, read, type State } from "../_base/state.ts";
import { Fifo } from "../_stores/fifo.ts";
import { AbstractQueue } from "./queue.ts";

/**
 * A first-in, first-out queue of any length, which adds and removes in constant time.
 *
 * @example
 * ```ts
 * import { UnboundedFifoBuffer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const jobs = new UnboundedFifoBuffer(["build"]).add("test");
 *
 * assertEquals([jobs.poll(), jobs.poll(), jobs.poll()], ["build", "test", null]);
 * ```
 */
export class UnboundedFifoBuffer<T> extends AbstractQueue<T, Fifo<T>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>) {
    super(new Fifo());
    if (items != null) this.addAll(items);
  }

  /**
   * Returns the item at `index`, counted from the next one.
   *
   * @throws {RangeError} If there is no item at `index`.
   */
  get(index: number = 0): T {
    checkIndex(index, this.size);
    return read(this).at(index)!;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    return { type: UnboundedFifoBuffer, name: "UnboundedFifoBuffer", args: () => [[...this]] };
  }
}

/**
 * A first-in, first-out queue that refuses an item when it is full.
 *
 * @example
 * ```ts
 * import { BoundedFifoBuffer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const uploads = new BoundedFifoBuffer<string>(1);
 *
 * assertEquals([uploads.offer("a.png"), uploads.offer("b.png")], [true, false]);
 * ```
 */
export class BoundedFifoBuffer<T> extends UnboundedFifoBuffer<T> {
  /** @ignore */
  declare readonly [STATE]: State<Fifo<T>> & { capacity: number };

  /**
   * Holds up to `maxSize` items, for which it takes no memory in advance, and adds `items`.
   *
   * @throws {RangeError} If `maxSize` is not a positive integer.
   */
  constructor(maxSize: number = 32, items?: Nullable<Iterable<T>>) {
    super();
    checkAtLeast(maxSize, 1, "maxSize");
    this[STATE].capacity = edit(this).capacity = maxSize;
    if (items != null) this.addAll(items);
  }

  /** Returns the most items that the buffer holds. */
  maxSize(): number {
    return this[STATE].capacity;
  }

  /** Returns whether the buffer holds `maxSize()` items. */
  isFull(): boolean {
    return this.size === this[STATE].capacity;
  }

  /** @ignore */
  override "~recipe"(): Recipe {
    const args = () => [this[STATE].capacity, [...this]];
    return { type: BoundedFifoBuffer, name: "BoundedFifoBuffer", args };
  }
}

/**
 * A first-in, first-out queue that drops its oldest item to make room: a window on the latest items.
 *
 * @example
 * ```ts
 * import { CircularFifoBuffer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const latest = new CircularFifoBuffer(2, [10, 20]).add(30);
 *
 * assertEquals([[...latest], latest.isFull()], [[20, 30], true]);
 * ```
 */
export class CircularFifoBuffer<T> extends BoundedFifoBuffer<T> {
  /**
   * Holds the last `maxSize` items, for which it takes no memory in advance, and adds `items`.
   *
   * @throws {RangeError} If `maxSize` is not a positive integer.
   */
  constructor(maxSize?: number, items?: Nullable<Iterable<T>>) {
    super(maxSize);
    edit(this).dropsOldest = true;
    if (items != null) this.addAll(items);
  }

  /** @ignore */
  override "~recipe"(): Recipe {
    return { ...super["~recipe"](), type: CircularFifoBuffer, name: "CircularFifoBuffer" };
  }
}

/**
 * A {@linkcode CircularFifoBuffer} under its later name, with the later meaning of `isFull`.
 *
 * @example
 * ```ts
 * import { CircularFifoQueue } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const latest = new CircularFifoQueue(2, [10, 20, 30]);
 *
 * assertEquals([latest.get(0), latest.isAtFullCapacity()], [20, true]);
 * ```
 */
export class CircularFifoQueue<T> extends CircularFifoBuffer<T> {
  /** Returns `false`, as in Java, because the queue always takes another item. */
  override isFull(): boolean {
    return false;
  }

  /** Returns whether the queue holds `maxSize()` items, so that a new one drops the oldest. */
  isAtFullCapacity(): boolean {
    return super.isFull();
  }

  /** @ignore */
  override "~recipe"(): Recipe {
    return { ...super["~recipe"](), type: CircularFifoQueue, name: "CircularFifoQueue" };
  }
}
