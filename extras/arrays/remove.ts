/**
 * Copies with fewer elements.
 *
 * @module
 */
import { type AnyArray, listOf, type Varargs } from "../../internal/array_like.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { matcher, taker } from "./_match.ts";
import { checkIndex, copy, filter, isFloatArray, isPresent, join } from "./_storage.ts";
import { indexOf } from "./search.ts";
import type { CopyOf } from "./types.ts";

/**
 * Returns a copy of `array` without the element at `index`. Throws a `RangeError` if there is no
 * such index, as in an absent or empty `array`. To remove by value, use {@linkcode removeElement}.
 *
 * @example
 * ```ts
 * import { remove } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(remove([5, 6, 7], 1), [5, 7]);
 * ```
 */
export function remove<A extends AnyArray>(array: A, index: number): CopyOf<A>;
export function remove(array: AnyArray, index: number): unknown {
  const length = isPresent(array) ? array.length : 0;
  checkIndex(index, length - 1, length);
  return join(array, [copy(array, 0, index), copy(array, index + 1)]);
}

/**
 * Returns a copy of `array` without the elements at the indexes, which are given one by one or as
 * one array, in any order and with repeats. An absent `array` gives `null`. Throws a `RangeError`
 * for an index that it does not have.
 *
 * @example
 * ```ts
 * import { removeAll } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeAll(["a", "b", "c"], 2, 0), ["b"]);
 * ```
 */
export function removeAll<A extends Nullable<AnyArray>>(
  array: A,
  ...indexes: Varargs<number>
): CopyOf<A>;
export function removeAll(array: Nullable<AnyArray>, ...indexes: unknown[]): unknown {
  if (!isPresent(array)) return null;
  const removed = new Uint8Array(array.length);
  for (const index of (listOf(indexes) ?? []) as AnyArray<number>) {
    checkIndex(index, array.length - 1, array.length);
    removed[index] = 1;
  }
  return filter(array, (index) => removed[index] === 0);
}

/**
 * Returns a copy of `array` without the first element that matches `value` as in
 * {@linkcode indexOf}, if there is one. An absent `array` gives `null`.
 *
 * @example
 * ```ts
 * import { removeElement } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeElement([5, 6, 5], 5), [6, 5]);
 * ```
 */
export function removeElement<A extends Nullable<AnyArray>>(
  array: A,
  value: Nullable<NonNullable<A>[number]>,
): CopyOf<A>;
export function removeElement(array: Nullable<AnyArray>, value: unknown): unknown {
  if (!isPresent(array)) return null;
  const index = indexOf(array, value);
  return index < 0 ? copy(array) : remove(array, index);
}

/**
 * Returns a copy of `array` without one match for each of the values, earliest first. They are
 * given one by one or as one array. An absent `array` gives `null`. As in Java, this is the one
 * search that tells `0` from `-0` in a typed array of floats.
 *
 * @example
 * ```ts
 * import { removeElements } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeElements([1, 1, 2, 1], 1, 1), [2, 1]);
 * ```
 */
export function removeElements<A extends Nullable<AnyArray>>(
  array: A,
  ...values: Varargs<NonNullable<A>[number]>
): CopyOf<A>;
export function removeElements(array: Nullable<AnyArray>, ...values: unknown[]): unknown {
  if (!isPresent(array)) return null;
  const take = taker(array, listOf(values) ?? [], isFloatArray(array));
  return filter(array, (index) => !take(array[index]));
}

/**
 * Returns a copy of `array` without any element that matches `value` as in {@linkcode indexOf}. An
 * absent `array` gives `null`.
 *
 * @example
 * ```ts
 * import { removeAllOccurrences } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeAllOccurrences([1, NaN, 2, NaN], NaN), [1, 2]);
 * ```
 */
export function removeAllOccurrences<A extends Nullable<AnyArray>>(
  array: A,
  value: Nullable<NonNullable<A>[number]>,
): CopyOf<A>;
export function removeAllOccurrences(array: Nullable<AnyArray>, value: unknown): unknown {
  if (!isPresent(array)) return null;
  const isMatch = matcher(array, value);
  return filter(array, (index) => !isMatch(array[index]));
}

/**
 * Java's older spelling of {@linkcode removeAllOccurrences}.
 *
 * @example
 * ```ts
 * import { removeAllOccurences } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeAllOccurences(["a", "b", "a"], "a"), ["b"]);
 * ```
 */
export function removeAllOccurences<A extends Nullable<AnyArray>>(
  array: A,
  value: Nullable<NonNullable<A>[number]>,
): CopyOf<A> {
  return removeAllOccurrences(array, value);
}
