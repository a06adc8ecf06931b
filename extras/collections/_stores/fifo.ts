import type { CollectionIterator } from "../_base/types.ts";

/** Fewer spent places than this are not worth a copy. */
const FEWEST_TO_DROP = 32;

/** The places from which one call of `keep` took items. The latest is still empty. */
interface Removal {
  readonly places: number[];
  next?: Removal;
}

/**
 * An array with a moving start. `Array.prototype.shift` takes linear time on a long array.
 *
 * @internal
 */
export class Fifo<T> {
  capacity = Infinity;
  /** Whether a new item pushes out the oldest, and so always has room. */
  dropsOldest = false;
  private items: (T | undefined)[] = [];
  private start = 0;
  /** How many items have left by the front, which keeps an iterator's place meaningful. */
  private shifted = 0;
  /** Only an iterator holds on to the earlier ones, until it has moved its place by them. */
  private removal: Removal = { places: [] };

  get size(): number {
    return this.items.length - this.start;
  }

  get room(): number {
    return this.dropsOldest ? Infinity : this.capacity - this.size;
  }

  at(index: number): T | undefined {
    return this.items[this.start + index];
  }

  push(item: T): void {
    if (this.size === this.capacity) this.shift();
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
    const items = [...this.values()];
    const verdicts = items.map((item) => isKept(item));
    this.items = items.filter((_, index) => verdicts[index]);
    this.start = 0;
    verdicts.forEach((kept, index) => kept || this.removal.places.push(this.shifted + index));
    this.removal = this.removal.next = { places: [] };
  }

  *values(): CollectionIterator<T> {
    let { removal } = this;
    for (let place = 0; (place = Math.max(place, this.shifted)) < this.shifted + this.size;) {
      yield this.at(place++ - this.shifted)!;
      for (; removal.next; removal = removal.next) {
        place -= removal.places.filter((gone) => gone < place).length;
      }
    }
  }
}
