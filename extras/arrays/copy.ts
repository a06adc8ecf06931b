/**
 * Copies of whole arrays and of their parts.
 *
 * @module
 */
import { type AnyArray, isTypedArray } from "../../internal/array_like.ts";
import { checkInteger, checkPresent } from "../../internal/checks.ts";
import { tagOf } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { clampRange, copy, isPresent, join } from "./_storage.ts";
import type { CopyOf, MutableArray } from "./types.ts";

/**
 * Returns a shallow copy of `array`, which shares no memory with it. An absent `array` gives
 * `null`.
 *
 * @example
 * ```ts
 * import { clone } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clone(new Int16Array([1, 2])), new Int16Array([1, 2]));
 * assertEquals(clone(null), null);
 * ```
 */
export function clone<A extends Nullable<AnyArray>>(array: A): CopyOf<A>;
export function clone(array: Nullable<AnyArray>): unknown {
  return isPresent(array) ? copy(array) : null;
}

/**
 * Copies the elements from `startIndex` up to but not including `endIndex`. What lies outside
 * `array` is left out, so a negative index does not count from the end. Unlike a typed array's
 * method of this name, it never gives a view. An absent `array` gives `null`. Throws a `RangeError`
 * for an index that is not an integer.
 *
 * @example
 * ```ts
 * import { subarray } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(subarray([1, 2, 3], -5, 2), [1, 2]);
 * ```
 */
export function subarray<A extends Nullable<AnyArray>>(
  array: A,
  startIndex: number,
  endIndex: number,
): CopyOf<A>;
export function subarray(array: Nullable<AnyArray>, startIndex: number, endIndex: number): unknown {
  return isPresent(array) ? copy(array, ...clampRange(array, startIndex, endIndex)) : null;
}

/**
 * Writes `length` elements of `source` into `destination`, which may be the same array, and returns
 * `destination`. It writes nothing if it throws: a `RangeError` for a range outside either array or
 * an element that does not fit, and a `TypeError` for an absent array or two kinds of typed array.
 *
 * @example
 * ```ts
 * import { arraycopy } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(arraycopy([1, 2, 3], 1, [0, 0, 0], 0, 2), [2, 3, 0]);
 * assertEquals(arraycopy([1, 2, 3], 1, 0, 2, (n) => new Int8Array(n)), new Int8Array([2, 3]));
 * ```
 */
export function arraycopy<A extends MutableArray>(
  source: AnyArray<A[number]>,
  sourceIndex: number,
  destination: A,
  destinationIndex: number,
  length: number,
): A;
/** The same, into the array that `allocator` returns when it is given `length`. */
export function arraycopy<A extends MutableArray>(
  source: AnyArray<A[number]>,
  sourceIndex: number,
  destinationIndex: number,
  length: number,
  allocator: (length: number) => A,
): A;
export function arraycopy(
  source: AnyArray,
  sourceIndex: number,
  ...rest: [MutableArray, number, number] | [number, number, (length: number) => MutableArray]
): MutableArray {
  const [destination, destinationIndex, length] = (
    typeof rest[2] === "function" ? [rest[2](rest[1]), rest[0], rest[1]] : rest
  ) as [MutableArray, number, number];
  if (!isPresent(source)) checkPresent(source, "source");
  if (!isPresent(destination)) checkPresent(destination, "destination");
  if (isTypedArray(source) && isTypedArray(destination) && tagOf(source) !== tagOf(destination)) {
    throw new TypeError(
      `Cannot copy ${tagOf(source)} to ${tagOf(destination)}: their kinds differ`,
    );
  }
  checkSpan(source, sourceIndex, length, "source");
  checkSpan(destination, destinationIndex, length, "destination");
  // Going through a copy settles overlaps, and finds an element that does not fit before any write.
  const elements = join(destination, [copy(source, sourceIndex, sourceIndex + length)]);
  for (let i = 0; i < length; i++) destination[destinationIndex + i] = elements[i];
  return destination;
}

function checkSpan(array: AnyArray, index: number, length: number, name: string): void {
  checkInteger(index, `${name}Index`);
  checkInteger(length, "length");
  if (index < 0 || length < 0 || index + length > array.length) {
    throw new RangeError(
      `Cannot copy ${length} elements at index ${index}: the ${name} has length ${array.length}`,
    );
  }
}
