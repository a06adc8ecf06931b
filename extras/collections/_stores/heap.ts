import type { Comparator } from "../../../internal/natural_order.ts";
import { badOrder } from "../_base/checks.ts";
import type { CollectionIterator } from "../_base/types.ts";

/**
 * A binary heap, with the least item on top for a `sign` of 1 and the greatest for -1.
 *
 * @internal
 */
export class Heap<T> {
  readonly compare: Comparator<T>;
  readonly sign: 1 | -1;
  items: T[];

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
  }

  peek(): T | undefined {
    return this.items[0];
  }

  shift(): T | undefined {
    const { items } = this;
    if (items.length <= 1) return items.pop();
    // The last item sinks from the top. Again its place is found before anything moves.
    const end = items.length - 1;
    let place = 0;
    for (let child = 1; child < end; child = 2 * place + 1) {
      if (child + 1 < end && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], items[end])) break;
      place = child;
    }
    let rising: T = items.pop()!;
    for (; place >= 0; place = (place - 1) >> 1) {
      const displaced = items[place];
      items[place] = rising;
      rising = displaced;
    }
    return rising;
  }

  keep(isKept: (item: T) => boolean): void {
    const kept = this.items.filter((item) => isKept(item));
    if (kept.length === this.size) return;
    const rebuilt = new Heap(this.compare, this.sign);
    for (const item of kept) rebuilt.push(item);
    this.items = rebuilt.items;
  }

  /** Empties a copy, which gives the order of removal even among items that tie. */
  *values(): CollectionIterator<T> {
    const copy = new Heap(this.compare, this.sign, [...this.items]);
    while (copy.size > 0) yield copy.shift()!;
  }

  private precedes(a: T, b: T): boolean {
    const order = this.compare(a, b);
    if (typeof order !== "number" || Number.isNaN(order)) throw badOrder(order);
    return order * this.sign < 0;
  }
}
