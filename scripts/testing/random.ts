/** A small seeded generator (mulberry32) for conformance calls, fuzzing and benchmark inputs. */
export class Random {
  #state: number;

  /** `label` separates the streams of generators that share a seed. */
  constructor(seed: number, label = "") {
    this.#state = seed | 0;
    for (const char of label) this.#state = Math.imul(this.#state ^ char.charCodeAt(0), 16777619);
  }

  /** Returns a number in [0, 1) with 53 random bits. */
  next(): number {
    return ((this.#next32() >>> 11) * 2 ** 32 + this.#next32()) / 2 ** 53;
  }

  /** Returns an integer from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** Returns `true` with the given probability. */
  chance(probability = 0.5): boolean {
    return this.next() < probability;
  }

  /** Returns one of `items`. */
  pick<T>(items: ArrayLike<T>): T {
    return items[this.int(0, items.length - 1)];
  }

  /** Returns from `min` to `max` values made by `make`. */
  array<T>(min: number, max: number, make: (random: Random) => T): T[] {
    return Array.from({ length: this.int(min, max) }, () => make(this));
  }

  #next32(): number {
    let bits = this.#state = (this.#state + 0x6d2b79f5) | 0;
    bits = Math.imul(bits ^ (bits >>> 15), bits | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return (bits ^ (bits >>> 14)) >>> 0;
  }
}
