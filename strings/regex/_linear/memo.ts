import { EngineLimit } from "../_engine.ts";

/** What {@linkcode Memo.recall} gives for a state that has not been tried to its end. */
export const UNKNOWN = 0;
/** What it gives for a state that leads to no match. */
export const FAILED = -1;

const MAX_MEBIBYTES = 128;
const PAGE_BITS = 5;
const PAGE_SIZE = 32;
/** More than the tables of the largest program, so that a page and a table make one key. */
const TABLES = 2_097_152;

/** Returns a longer copy of `cells`, or refuses to match `pattern` if they are at their limit. */
export function grown(cells: Int32Array, pattern: string): Int32Array {
  if (cells.byteLength >= MAX_MEBIBYTES * 2 ** 20) {
    throw new EngineLimit(pattern, `on memory (${MAX_MEBIBYTES} MiB)`);
  }
  const longer = new Int32Array(cells.length * 4);
  longer.set(cells);
  return longer;
}

/**
 * What became of each state, which is a row for a step and a position in the text. A failure takes
 * one bit. A success, inside a lookaround or an atomic group, is a list of the registers that were
 * written from there on. Only the pages that hold something take memory.
 */
export class Memo {
  /** Nothing is known past this position. */
  furthest = -1;
  /** The number of cells in use. The first page stays blank, and stands for every missing one. */
  size = PAGE_SIZE;
  readonly #pattern: string;
  #cells: Int32Array = new Int32Array(512);
  #hasSuccess = false;
  readonly #pageStarts = new Map<number, number>();
  /** The page that each table used last and where it starts, which saves most look-ups. */
  readonly #lastPages: number[] = [];
  readonly #lastStarts: number[] = [];

  constructor(pattern: string) {
    this.#pattern = pattern;
  }

  /** Returns {@linkcode UNKNOWN}, {@linkcode FAILED}, or the list that a success wrote. */
  recall(row: number, position: number): number {
    if (position > this.furthest) return UNKNOWN;
    if (this.#cells[this.#locate(2 * row, position >> 5, false)] & 1 << position) return FAILED;
    return this.#hasSuccess ? this.#cells[this.#locate(2 * row + 1, position, false)] : UNKNOWN;
  }

  fail(row: number, position: number): void {
    const cell = this.#locate(2 * row, position >> 5, true);
    this.#cells[cell] |= 1 << position;
    this.furthest = Math.max(this.furthest, position);
  }

  succeed(row: number, position: number, writes: number): void {
    const cell = this.#locate(2 * row + 1, position, true);
    this.#cells[cell] = writes;
    this.#hasSuccess = true;
    this.furthest = Math.max(this.furthest, position);
  }

  /** Returns the list `writes` with one more. The empty list is 0. */
  withWrite(writes: number, register: number, value: number): number {
    const start = this.#allocate(3);
    this.#cells[start] = register;
    this.#cells[start + 1] = value;
    this.#cells[start + 2] = writes;
    return start;
  }

  forEachWrite(writes: number, write: (register: number, value: number) => void): void {
    for (let start = writes; start !== 0; start = this.#cells[start + 2]) {
      write(this.#cells[start], this.#cells[start + 1]);
    }
  }

  #locate(table: number, index: number, forWriting: boolean): number {
    const page = index >> PAGE_BITS;
    if (this.#lastPages[table] !== page) {
      this.#lastPages[table] = page;
      this.#lastStarts[table] = this.#pageStarts.get(page * TABLES + table) ?? 0;
    }
    if (forWriting && this.#lastStarts[table] === 0) {
      this.#lastStarts[table] = this.#allocate(PAGE_SIZE);
      this.#pageStarts.set(page * TABLES + table, this.#lastStarts[table]);
    }
    return this.#lastStarts[table] + (index & PAGE_SIZE - 1);
  }

  #allocate(count: number): number {
    const start = this.size;
    this.size += count;
    if (this.size > this.#cells.length) this.#cells = grown(this.#cells, this.#pattern);
    return start;
  }
}
