import { type Comparator, compareNatural } from "../../../internal/natural_order.ts";
import { badOrder } from "../_base/checks.ts";
import type { CollectionIterator } from "../_base/types.ts";
import { type Batching, type Undoable, undoOnError } from "./batch.ts";

/**
 * A binary heap, with the least item on top for a `sign` of 1 and the greatest for -1.
 *
 * @internal
 */
export class Heap<T> implements Batching<T>, Undoable {
  readonly compare: Comparator<T>;
  readonly sign: 1 | -1;
  readonly room = Infinity;
  items: T[];
  undo: Undoable["undo"] = undefined;

  constructor(compare: Comparator<T>, sign: 1 | -1, items: T[] = []) {
    this.compare = compare;
    this.sign = sign;
    this.items = items;
  }

  get size(): number {
    return this.items.length;
  }

  push(item: T): void {
    const { items } = this;
    if (items.length === 0) this.precedes(item, item);
    // The place is found before anything moves, because the comparator may refuse the item.
    let place = items.length;
    while (place > 0 && this.precedes(item, items[(place - 1) >> 1])) place = (place - 1) >> 1;
    for (let i = items.length; i > place; i = (i - 1) >> 1) items[i] = items[(i - 1) >> 1];
    items[place] = item;
    if (this.undo) this.remember(place);
  }

  peek(): T | undefined {
    return this.items[0];
  }

  shift(): T | undefined {
    const { items } = this;
    if (items.length <= 1) return items.pop();
    // The last item takes a place on the path of the lesser children, which is again found before
    // anything moves. It mostly belongs near the bottom, so the search goes down first and then up.
    const end = items.length - 1;
    let place = 0;
    for (let child = 1; child < end; child = 2 * place + 1) {
      // Adding the answer spares a branch, which the processor would guess wrong half of the time.
      place = child + 1 < end ? child + +this.precedes(items[child + 1], items[child]) : child;
    }
    while (place > 0 && !this.precedes(items[place], items[end])) place = (place - 1) >> 1;
    return this.lift(place, 0, items.pop()!);
  }

  keep(isKept: (item: T) => boolean): void {
    const kept = this.items.filter((item) => isKept(item));
    if (kept.length === this.size) return;
    const rebuilt = new Heap(this.compare, this.sign);
    for (const item of kept) rebuilt.push(item);
    const { items } = this;
    this.undo?.push(() => this.items = items);
    this.items = rebuilt.items;
  }

  /** Empties a copy, which gives the order of removal even among items that tie. */
  *values(): CollectionIterator<T> {
    const copy = new Heap(this.compare, this.sign, [...this.items]);
    while (copy.size > 0) yield copy.shift()!;
  }

  "~batch"(items: T[], change: () => void): void {
    if (this.undo || items.length < this.size) return undoOnError(this, change);
    // For this many items, a copy takes less memory than a note for each.
    const before = [...this.items];
    try {
      change();
    } catch (error) {
      this.items = before;
      throw error;
    }
  }

  /** Puts `item` at `place`, moves the items above one level up, and returns the one from `top`. */
  private lift(place: number, top: number, item: T): T {
    const { items } = this;
    for (; place >= top; place = (place - 1) >> 1) {
      const displaced = items[place];
      items[place] = item;
      item = displaced;
    }
    return item;
  }

  /** Notes how to take back the `push` of the item at `place`. */
  private remember(place: number): void {
    const last = this.size - 1;
    this.undo!.push(() => this.lift((last - 1) >> 1, place, this.items.pop()!));
  }

  private precedes(a: T, b: T): boolean {
    const { compare } = this;
    // With a call of its own for the natural order, an engine can inline the other comparator too.
    const order = compare === compareNatural ? compareQuickly(a, b) : compare(a, b);
    if (typeof order !== "number" || Number.isNaN(order)) throw badOrder(order);
    return order * this.sign < 0;
  }
}

/** Has the sign of `compareNatural`. Only for a tie or `NaN` do two numbers need that. */
function compareQuickly(a: unknown, b: unknown): number {
  return (typeof a === "number" && typeof b === "number" && a - b) || compareNatural(a, b);
}
