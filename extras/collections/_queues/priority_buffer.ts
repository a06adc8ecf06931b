import { checkType } from "../../../internal/checks.ts";
import type { Comparator } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { orNatural, unlessNatural } from "../_base/checks.ts";
import type { Recipe } from "../_base/collection.ts";
import { read } from "../_base/state.ts";
import type { SortOptions } from "../_base/types.ts";
import { Heap } from "../_stores/heap.ts";
import { AbstractQueue } from "./queue.ts";

/** The options of {@linkcode PriorityBuffer}. */
export interface PriorityBufferOptions<T> extends SortOptions<T> {
  /** With `false`, the greatest item is the next. The default is `true`. */
  readonly ascendingOrder?: boolean | undefined;
}

/**
 * A queue whose next item is its least. It adds and removes in logarithmic time. Items that tie
 * leave in no particular order, and one that cannot be compared is a `TypeError`.
 *
 * @example
 * ```ts
 * import { PriorityBuffer } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const tasks = new PriorityBuffer([{ due: 5 }, { due: 2 }], { comparator: (a, b) => a.due - b.due });
 *
 * assertEquals(tasks.poll(), { due: 2 });
 * ```
 */
export class PriorityBuffer<T> extends AbstractQueue<T, Heap<T>> {
  /** Starts with `items`, if there are any. */
  constructor(items?: Nullable<Iterable<T>>, options?: Nullable<PriorityBufferOptions<T>>) {
    const { comparator, ascendingOrder = true } = checkOptions(options, [
      "comparator",
      "ascendingOrder",
    ]);
    checkType(ascendingOrder, "ascendingOrder", "boolean");
    super(new Heap(orNatural(comparator), ascendingOrder ? 1 : -1));
    if (items != null) this.addAll(items);
  }

  /**
   * Returns the next item, as `element` does.
   *
   * @throws {RangeError} If there is none.
   */
  get(): T {
    return this.element();
  }

  /** Returns the comparator, or `null` for the natural order. */
  comparator(): Comparator<T> | null {
    return unlessNatural(read(this).compare);
  }

  /** Returns whether the least item is the next, and not the greatest. */
  isAscendingOrder(): boolean {
    return read(this).sign > 0;
  }

  /** @ignore */
  "~recipe"(): Recipe {
    // In the heap's own order, the items make the same heap, whose ties leave in the same order.
    const args = () => [
      [...read(this).items],
      { comparator: this.comparator(), ascendingOrder: this.isAscendingOrder() },
    ];
    return { type: PriorityBuffer, name: "PriorityBuffer", args };
  }
}
