import { checkAtLeast } from "../internal/checks.ts";
import { requireText } from "./_arguments.ts";
import { withoutCommonEnds } from "./similarity/_common_ends.ts";

/** Where `rowsOfUnit` keeps the units of the current block, which are cheaper to reread there. */
const BLOCK_UNITS = 0x10000;

/** For each UTF-16 unit, the rows of the current block that hold it, as bits; else all zero. */
let rowsOfUnit: Int32Array | undefined;

/**
 * Returns the least number of insertions, deletions and substitutions of UTF-16 units that turn one
 * text into the other. With a `threshold`, a greater distance gives -1.
 *
 * The time is proportional to the product of the lengths divided by 32, and with a `threshold` to
 * the product of that and the longer length.
 *
 * @throws {RangeError} If a text is absent or `threshold` is negative.
 *
 * @example
 * ```ts
 * import { getLevenshteinDistance } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getLevenshteinDistance("kitten", "sitting"), 3);
 * assertEquals(getLevenshteinDistance("kitten", "sitting", 2), -1);
 * ```
 */
export function getLevenshteinDistance(text: string, other: string, threshold?: number): number {
  requireText(text, "text");
  requireText(other, "other");
  if (threshold !== undefined) checkAtLeast(threshold, 0, "threshold");
  const long = text.length < other.length ? other : text;
  const short = text.length < other.length ? text : other;
  const limit = Math.min(threshold ?? long.length, long.length);
  if (long.length - short.length > limit) return -1;
  if (short === "") return long.length;

  const rowsOf = rowsOfUnit ??= new Int32Array(BLOCK_UNITS + 32);
  const distance = short.length <= 32
    ? distanceInOneBlock(short, long, rowsOf)
    : distanceInBand(...withoutCommonEnds(short, long), limit, rowsOf);
  return distance <= limit ? distance : -1;
}

/**
 * Myers' algorithm. The distance table has a row for each unit of `short` and a column for each of
 * `long`. Neighbouring cells differ by at most 1, so a column of 32 rows is two words: the rows
 * that are one `more` than the row above, and those that are one `less`.
 */
function distanceInOneBlock(short: string, long: string, rowsOf: Int32Array): number {
  markRows(short, 0, short.length, rowsOf);
  let more = -1;
  let less = 0;
  for (let column = 0; column < long.length; column++) {
    const matches = rowsOf[long.charCodeAt(column)] | less;
    const sameAsDiagonal = (((matches & more) + more | 0) ^ more) | matches;
    const moreThanLeft = (less | ~(sameAsDiagonal | more)) << 1 | 1;
    more = (more & sameAsDiagonal) << 1 | ~(sameAsDiagonal | moreThanLeft);
    less = moreThanLeft & sameAsDiagonal;
  }
  clearRows(short.length, rowsOf);
  // The last column starts at its own number, and each row adds its difference.
  const unusedRows = 32 - short.length;
  return long.length + countBits(more << unusedRows) - countBits(less << unusedRows);
}

/**
 * The same, 32 rows at a time, over only the columns that a path of cost `limit` can reach. Cells
 * outside count as too costly, so the result is exact up to `limit` and above it otherwise.
 */
function distanceInBand(short: string, long: string, limit: number, rowsOf: Int32Array): number {
  const surplus = long.length - short.length;
  const slack = (Math.min(limit, long.length) - surplus) >> 1;
  // A column's unit, then two bits: the cell above the block is one less or one more than its left.
  const columns = new Int32Array(long.length);
  for (let i = 0; i < long.length; i++) columns[i] = long.charCodeAt(i) << 2 | 1;
  // The distance in the cell above and left of the block.
  let corner = 0;
  let first = 0;
  const advanceTo = (column: number): void => {
    for (; first < column; first++) corner += (columns[first] & 1) - (columns[first] >> 1 & 1);
  };
  for (let top = 0; top < short.length; top += 32) {
    const bottom = Math.min(top + 32, short.length);
    advanceTo(top - slack);
    markRows(short, top, bottom, rowsOf);
    sweep(
      columns,
      first,
      Math.min(bottom + surplus + slack, long.length),
      bottom - top - 1,
      rowsOf,
    );
    clearRows(bottom - top, rowsOf);
    corner += bottom - top;
  }
  advanceTo(long.length);
  return corner;
}

/** Runs one block across the columns, and leaves in them the differences along its last row. */
function sweep(
  columns: Int32Array,
  start: number,
  end: number,
  lastRow: number,
  rowsOf: Int32Array,
): void {
  let more = -1;
  let less = 0;
  for (let i = start; i < end; i++) {
    const column = columns[i];
    const lessAbove = column >> 1 & 1;
    const matches = rowsOf[column >> 2] | less | lessAbove;
    const sameAsDiagonal = (((matches & more) + more | 0) ^ more) | matches;
    const moreThanLeft = less | ~(sameAsDiagonal | more);
    const lessThanLeft = more & sameAsDiagonal;
    columns[i] = column & ~3 | (lessThanLeft >>> lastRow & 1) << 1 | moreThanLeft >>> lastRow & 1;
    const shifted = moreThanLeft << 1 | column & 1;
    more = lessThanLeft << 1 | lessAbove | ~(sameAsDiagonal | shifted);
    less = shifted & sameAsDiagonal;
  }
}

function markRows(short: string, start: number, end: number, rowsOf: Int32Array): void {
  for (let row = 0; row < end - start; row++) {
    const unit = rowsOf[BLOCK_UNITS + row] = short.charCodeAt(start + row);
    rowsOf[unit] |= 1 << row;
  }
}

function clearRows(count: number, rowsOf: Int32Array): void {
  for (let row = 0; row < count; row++) rowsOf[rowsOf[BLOCK_UNITS + row]] = 0;
}

function countBits(word: number): number {
  word = word - (word >>> 1 & 0x55555555) | 0;
  word = (word & 0x33333333) + (word >>> 2 & 0x33333333);
  return Math.imul(word + (word >>> 4) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
