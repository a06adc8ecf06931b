import { WORTH_REMEMBERING } from "../../internal/structure/partition.ts";

/** Shared parts are printed again until they make up this many values plus a multiple of the rest. */
const FREE_REPEATS = 1_000_000;
const REPEATS_PER_VALUE = 100;
/** What an object costs on top of its items. */
const OBJECT_WEIGHT = 4;
/** Searching a list of this many objects is quicker than keeping them in a set. */
const SHALLOW_DEPTH = 24;

/**
 * Ends cycles, and keeps shared parts from being printed exponentially often. Printers share one
 * session while one of them runs the `toString` methods that start the others.
 */
export class Session {
  /** The objects that are being printed, outermost first. */
  readonly #path: unknown[] = [];
  /** The value of `#weight` when each of them was entered. */
  readonly #weightsBefore: number[] = [];
  #deepPath: Set<unknown> | undefined;
  /** The finished objects that were large enough for their repeats to matter. */
  #large: Set<unknown> | undefined;
  #weight = 0;
  #repeatsLeft = FREE_REPEATS;
  /** The depth of the outermost object that is being printed again. */
  #repeatDepth = Infinity;

  /** How many objects are being printed. */
  get depth(): number {
    return this.#path.length;
  }

  /** Tells whether `value` is being printed. */
  isOpen(value: unknown): boolean {
    const path = this.#path;
    const shallow = Math.min(path.length, SHALLOW_DEPTH);
    for (let i = 0; i < shallow; i++) if (path[i] === value) return true;
    return path.length > SHALLOW_DEPTH && this.#deepPath!.has(value);
  }

  /** Enters `value` and returns `true`, unless it has been printed too often. */
  admit(value: object): boolean {
    if (this.#large?.has(value)) {
      if (this.#repeatsLeft <= 0) {
        this.#weight += WORTH_REMEMBERING;
        return false;
      }
      this.#repeatDepth = Math.min(this.#repeatDepth, this.depth);
    }
    this.enter(value);
    this.charge(OBJECT_WEIGHT);
    return true;
  }

  /** Notes that `value`, which is not open yet, is being printed. */
  enter(value: unknown): void {
    if (this.#path.push(value) > SHALLOW_DEPTH) (this.#deepPath ??= new Set()).add(value);
    this.#weightsBefore.push(this.#weight);
  }

  /** Counts `items` more values as printed. */
  charge(items: number): void {
    this.#weight += items;
    this.#repeatsLeft += this.#repeatDepth === Infinity ? items * REPEATS_PER_VALUE : -items;
  }

  /** Finishes the innermost object. */
  leave(): void {
    const value = this.#path.pop();
    if (this.depth >= SHALLOW_DEPTH) this.#deepPath!.delete(value);
    if (this.depth === this.#repeatDepth) this.#repeatDepth = Infinity;
    const weight = this.#weight - this.#weightsBefore.pop()!;
    if (weight > WORTH_REMEMBERING) (this.#large ??= new Set()).add(value);
  }
}
