import type { CollectionIterator } from "../_base/types.ts";

/** Fewer spent places than this are not worth a copy. */
const FEWEST_TO_DROP = 32;

/**
 * An array with a moving start. `Array.prototype.shift` takes linear time on a long array.
 *
 * @internal
 */
export class Fifo<T> {
  private items: (T | undefined)[] = [];
  private start = 0;
  /** How many items have left by the front, which keeps an iterator's place meaningful. */
  private shifted = 0;

  get size(): number {
    return this.items.length - this.start;
  }

  at(index: number): T | undefined {
    return this.items[this.start + index];
  }

  push(item: T): void {
    this.items.push(item);
  }

  peek(): T | undefined {
    return this.at(0);
  }

  shift(): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.items[this.start];
    this.items[this.start++] = undefined;
    this.shifted++;
    if (this.start >= Math.max(this.size, FEWEST_TO_DROP)) {
      this.items = this.items.slice(this.start);
      this.start = 0;
    }
    return item;
  }

  keep(isKept: (item: T) => boolean): void {
    this.items = [...this.values()].filter((item) => isKept(item));
    this.start = 0;
  }

  *values(): CollectionIterator<T> {
    for (let place = 0; (place = Math.max(place, this.shifted)) < this.shifted + this.size;) {
      yield this.at(place++ - this.shifted)!;
    }
  }
}
