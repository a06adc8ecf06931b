/**
 * The functions that change an array in place, as they do in Java.
 *
 * @module
 */
import { checkInteger } from "../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { randomBelow, type RandomSource } from "../../internal/random.ts";
import { clampRange, isPresent, store } from "./_storage.ts";
import type { MutableArray } from "./types.ts";

/**
 * Reverses in place the elements from `startIndex` up to but not including `endIndex`, by default
 * all. What lies outside `array` is ignored, and so is an absent `array`. Throws a `RangeError` for
 * an index that is not an integer.
 *
 * @example
 * ```ts
 * import { reverse } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * const list = [1, 2, 3, 4];
 * reverse(list, 1, 4);
 * assertEquals(list, [1, 4, 3, 2]);
 * ```
 */
export function reverse(
  array: Nullable<MutableArray>,
  startIndex?: number,
  endIndex?: number,
): void {
  if (!isPresent(array)) return;
  reverseRange(array, ...clampRange(array, startIndex ?? 0, endIndex ?? array.length));
}

/**
 * Rotates `array` in place by `offset`: toward the end, or toward the start if it is negative. An
 * absent `array` is ignored. Throws a `RangeError` if `offset` is not an integer.
 *
 * @example
 * ```ts
 * import { shift } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * const list = [1, 2, 3, 4];
 * shift(list, 1);
 * assertEquals(list, [4, 1, 2, 3]);
 * ```
 */
export function shift(array: Nullable<MutableArray>, offset: number): void;
/** Rotates only from `startIndex` up to but not including `endIndex`, as far as `array` reaches. */
export function shift(
  array: Nullable<MutableArray>,
  startIndex: number,
  endIndex: number,
  offset: number,
): void;
export function shift(array: Nullable<MutableArray>, ...args: number[]): void {
  if (!isPresent(array)) return;
  const [startIndex, endIndex, offset] = args.length > 1 ? args : [0, array.length, args[0]];
  checkInteger(offset, "offset");
  const [start, end] = clampRange(array, startIndex, endIndex);
  const length = end - start;
  if (length < 2) return;
  const split = start + (offset % length + length) % length;
  // Three reversals make a rotation, with no second array.
  reverseRange(array, start, end);
  reverseRange(array, start, split);
  reverseRange(array, split, end);
}

/**
 * Swaps in place `length` pairs of elements, one pair after the other, starting at the two offsets.
 * A negative offset counts as 0, pairs past the end are ignored, and so is an absent `array`.
 * Throws a `RangeError` for a number that is not an integer.
 *
 * @example
 * ```ts
 * import { swap } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * const list = [1, 2, 3, 4];
 * swap(list, 0, 2, 2);
 * assertEquals(list, [3, 4, 1, 2]);
 * ```
 */
export function swap(
  array: Nullable<MutableArray>,
  offset1: number,
  offset2: number,
  length: number = 1,
): void {
  checkInteger(offset1, "offset1");
  checkInteger(offset2, "offset2");
  checkInteger(length, "length");
  if (!isPresent(array)) return;
  const [a, b] = [Math.max(offset1, 0), Math.max(offset2, 0)];
  const pairs = Math.min(length, array.length - Math.max(a, b));
  for (let i = 0; i < pairs; i++) exchange(array, a + i, b + i);
}

/**
 * Shuffles `array` in place, every order being equally likely, with randomness from `source` or
 * else from `crypto.getRandomValues`. An absent `array` is ignored. Throws a `TypeError` if
 * `source` returns a fraction instead of filling its argument.
 *
 * @example
 * ```ts
 * import { shuffle } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * const list = [1, 2, 3];
 * shuffle(list);
 * assertEquals(list.sort(), [1, 2, 3]);
 * ```
 */
export function shuffle(array: Nullable<MutableArray>, source?: Nullable<RandomSource>): void {
  if (!isPresent(array)) return;
  for (let size = array.length; size > 1; size--) {
    exchange(array, size - 1, randomBelow(size, source));
  }
}

/**
 * Sets each element in place to what `generator` returns for its index, and returns `array`. An
 * absent `array` gives `null`, and an absent `generator` changes nothing. A value that a typed
 * array cannot hold is a `RangeError`, which leaves the elements from that one on as they were.
 *
 * @example
 * ```ts
 * import { setAll } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(setAll(new Int8Array(3), (index) => index * 2), new Int8Array([0, 2, 4]));
 * ```
 */
export function setAll<A extends Nullable<MutableArray>>(
  array: A,
  generator: Nullable<(index: number) => NonNullable<A>[number]>,
): NullIfAbsent<A, NonNullable<A>>;
export function setAll(
  array: Nullable<MutableArray>,
  generator: Nullable<(index: number) => unknown>,
): MutableArray | null {
  if (!isPresent(array)) return null;
  if (generator != null) {
    for (let i = 0, { length } = array; i < length; i++) store(array, i, generator(i));
  }
  return array;
}

function reverseRange(array: MutableArray, start: number, end: number): void {
  for (let i = start, j = end - 1; i < j; i++, j--) exchange(array, i, j);
}

function exchange(array: MutableArray, i: number, j: number): void {
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
}
