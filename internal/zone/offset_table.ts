/**
 * Learns a zone's offsets from the host as they are asked for.
 *
 * Time is cut into cells of about three days. No zone changes its offset twice within that long
 * (`scripts/zones/run.ts` measures the margin), so a cell whose two ends have the same offset has
 * it throughout, and any other cell holds exactly one transition, which bisection finds.
 *
 * @module
 */
import { MAX_EPOCH_MILLIS, MILLIS_PER_DAY, MILLIS_PER_SECOND } from "../millis.ts";
import type { OffsetSource } from "./offset_source.ts";

/** The length of a cell: 2^28 ms, a power of two so that dividing by it is exact and cheap. */
export const CELL_MILLIS = 268_435_456;

/** A page covers 128 cells, about 13 months. */
const PAGE_BITS = 7;
const CELL_MASK = 127;
/** A page holds the starts of its cells and of the next two, and then its own number. */
const PAGE_NUMBER = 130;
/** A zone keeps 256 pages. A page replaces the one a multiple of 278 years away. */
const SLOT_MASK = 255;
/** When all zones together have made this many pages (about 12 MB), they forget everything. */
const MAX_PAGES = 16_384;

/** The tables that hold pages, and how many pages they have made. */
const tablesInUse = /* @__PURE__ */ new Set<OffsetTable>();
let pageCount = 0;

/** The offsets of one named zone. */
export class OffsetTable {
  readonly source: OffsetSource;
  /** Pages store an offset plus 1, so that 0 means unknown: real offsets are whole seconds. */
  readonly #pages: (Int32Array | undefined)[] = new Array(SLOT_MASK + 1);
  /** The instant of the transition, by cell. */
  readonly #transitions = new Map<number, number>();

  constructor(source: OffsetSource) {
    this.source = source;
  }

  /** Returns the offset from UTC, in milliseconds, at an instant. */
  offsetAt(epochMillis: number): number {
    // The constants above, written out: a bundler makes them variables, which the engine reloads.
    const cell = Math.floor(epochMillis / 2 ** 28) | 0;
    const page = this.#pages[(cell >> 7) & 255];
    if (page !== undefined && page[130] === cell >> 7) {
      const start = page[cell & 127];
      if (start !== 0 && start === page[(cell & 127) + 1]) return start - 1;
    }
    return this.#learn(epochMillis, cell);
  }

  /**
   * Returns the offset that applies to a local time. In a gap that is the earlier one, and for a
   * repeated time the later one unless `prefersEarlier`.
   */
  offsetAtLocal(localMillis: number, prefersEarlier = false): number {
    // Offsets are under a day, so the instant lies in one of the two cells from a day earlier.
    const cell = Math.floor((localMillis - 86_400_000) / 2 ** 28) | 0;
    const page = this.#pages[(cell >> 7) & 255];
    if (page !== undefined && page[130] === cell >> 7) {
      const i = cell & 127;
      const start = page[i];
      if (start !== 0 && start === page[i + 1] && start === page[i + 2]) return start - 1;
    }
    return this.#learnLocal(localMillis, cell, prefersEarlier);
  }

  #learnLocal(localMillis: number, cell: number, prefersEarlier: boolean): number {
    const page = this.#page(cell >> PAGE_BITS);
    for (let i = 0; i < 3; i++) {
      page[(cell & CELL_MASK) + i] ||= this.#ask((cell + i) * CELL_MILLIS) + 1;
    }
    if (prefersEarlier) {
      const before = this.offsetAt(localMillis - MILLIS_PER_DAY);
      if (this.offsetAt(localMillis - before) === before) return before;
    }
    // Read with the offset after any transition nearby, the time lands before that transition just
    // when the earlier offset applies.
    return this.offsetAt(localMillis - this.offsetAt(localMillis + MILLIS_PER_DAY));
  }

  #learn(epochMillis: number, cell: number): number {
    const page = this.#page(cell >> PAGE_BITS);
    let low = cell * CELL_MILLIS;
    let high = low + CELL_MILLIS;
    const before = (page[cell & CELL_MASK] ||= this.#ask(low) + 1) - 1;
    const after = (page[(cell & CELL_MASK) + 1] ||= this.#ask(high) + 1) - 1;
    if (before === after) return before;
    let transition = this.#transitions.get(cell);
    if (transition === undefined) {
      // Transitions fall on whole seconds, and just one of those is left when the loop ends.
      while (high - low > MILLIS_PER_SECOND) {
        const middle = (low + high) / 2;
        if (this.#ask(middle) === before) low = middle;
        else high = middle;
      }
      transition = Math.floor(high / MILLIS_PER_SECOND) * MILLIS_PER_SECOND;
      this.#transitions.set(cell, transition);
    }
    return epochMillis < transition ? before : after;
  }

  #page(number: number): Int32Array {
    let page = this.#pages[number & SLOT_MASK];
    if (page?.[PAGE_NUMBER] === number) return page;
    if (++pageCount > MAX_PAGES) {
      for (const table of tablesInUse) {
        table.#pages.fill(undefined);
        table.#transitions.clear();
      }
      tablesInUse.clear();
      pageCount = 1;
    }
    tablesInUse.add(this);
    page = this.#pages[number & SLOT_MASK] = new Int32Array(PAGE_NUMBER + 1);
    page[PAGE_NUMBER] = number;
    return page;
  }

  #ask(epochMillis: number): number {
    const clamped = Math.max(-MAX_EPOCH_MILLIS, Math.min(MAX_EPOCH_MILLIS, epochMillis));
    return this.source.offsetAt(clamped);
  }
}
