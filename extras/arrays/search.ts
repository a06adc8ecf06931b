/**
 * Finding elements.
 *
 * @module
 */
import { type AnyArray, listOf, type Varargs } from "../../internal/array_like.ts";
import { tagOf } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { asElement, matcher, matches, matchesByIdentity, taker } from "./_match.ts";
import { isPresent } from "./_storage.ts";

/** What {@linkcode indexOf} and {@linkcode lastIndexOf} return when nothing matches. */
export const INDEX_NOT_FOUND: number = -1;

/**
 * Returns the first index from `startIndex` on whose element matches `value`, or -1, also for an
 * absent `array`. A negative `startIndex` counts as 0. `NaN` matches `NaN`, `null` matches
 * `undefined`, dates match by their time, and an object with an `equals` method decides for itself.
 *
 * With a `tolerance`, any number that close to `value` matches. Throws a `RangeError` if
 * `startIndex` is not an integer, and a `TypeError` if it comes with a `Float64Array` and no
 * `tolerance`, since Java reads that third argument as either.
 *
 * @example
 * ```ts
 * import { indexOf } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOf([1, NaN, 1], NaN), 1);
 * assertEquals(indexOf([1, NaN, 1], 1, 1), 2);
 * assertEquals(indexOf([0.1 + 0.2], 0.3, 0, 1e-9), 0);
 * ```
 */
export function indexOf<T>(
  array: Nullable<AnyArray<T>>,
  value: Nullable<T>,
  startIndex?: number,
  tolerance?: number,
): number {
  checkStart(array, startIndex, tolerance);
  if (!isPresent(array)) return INDEX_NOT_FOUND;
  const start = Math.max(startIndex ?? 0, 0);
  if (tolerance === undefined && matchesByIdentity(value)) {
    return (array as unknown[]).indexOf(asElement(array, value), start);
  }
  const isMatch = matcher(array, value, tolerance);
  for (let i = start; i < array.length; i++) if (isMatch(array[i])) return i;
  return INDEX_NOT_FOUND;
}

/**
 * Like {@linkcode indexOf}, searching backward from `startIndex`, which is the end when left out. A
 * negative `startIndex` finds nothing.
 *
 * @example
 * ```ts
 * import { lastIndexOf } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOf(["a", "b", "a"], "a"), 2);
 * assertEquals(lastIndexOf(["a", "b", "a"], "a", 1), 0);
 * ```
 */
export function lastIndexOf<T>(
  array: Nullable<AnyArray<T>>,
  value: Nullable<T>,
  startIndex?: number,
  tolerance?: number,
): number {
  checkStart(array, startIndex, tolerance);
  if (!isPresent(array)) return INDEX_NOT_FOUND;
  const isMatch = matcher(array, value, tolerance);
  const end = Math.min((startIndex ?? Infinity) + 1, array.length);
  for (let i = end - 1; i >= 0; i--) if (isMatch(array[i])) return i;
  return INDEX_NOT_FOUND;
}

/**
 * Like {@linkcode indexOf}, giving every index in ascending order. An absent `array` gives none.
 *
 * @example
 * ```ts
 * import { indexesOf } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexesOf(["a", "b", "a"], "a"), [0, 2]);
 * ```
 */
export function indexesOf<T>(
  array: Nullable<AnyArray<T>>,
  value: Nullable<T>,
  startIndex?: number,
  tolerance?: number,
): number[] {
  checkStart(array, startIndex, tolerance);
  const indexes: number[] = [];
  if (!isPresent(array)) return indexes;
  const isMatch = matcher(array, value, tolerance);
  for (let i = Math.max(startIndex ?? 0, 0); i < array.length; i++) {
    if (isMatch(array[i])) indexes.push(i);
  }
  return indexes;
}

/**
 * Tells whether an element matches `value` as in {@linkcode indexOf}, or is a number within
 * `tolerance` of it. An absent `array` contains nothing.
 *
 * @example
 * ```ts
 * import { contains } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(contains([new Date(0)], new Date(0)), true);
 * assertEquals(contains([0.1 + 0.2], 0.3, 1e-9), true);
 * ```
 */
export function contains<T>(
  array: Nullable<AnyArray<T>>,
  value: Nullable<T>,
  tolerance?: number,
): boolean {
  return indexOf(array, value, undefined, tolerance) >= 0;
}

/**
 * Tells whether an element matches any of the values, which are given one by one or as one array.
 * If `array` or that list is absent or empty, none does.
 *
 * @example
 * ```ts
 * import { containsAny } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsAny([1, 2], 5, 2), true);
 * assertEquals(containsAny([1, 2], [5, 6]), false);
 * ```
 */
export function containsAny<T>(
  array: Nullable<AnyArray<T>>,
  ...values: Varargs<NoInfer<T>>
): boolean {
  const list = listOf(values);
  if (!isPresent(array) || list === null) return false;
  const take = taker(array, list);
  for (let i = 0; i < array.length; i++) if (take(array[i])) return true;
  return false;
}

/**
 * Tells whether `array` begins with the elements of `prefix`. If either is absent, both have to
 * be.
 *
 * @example
 * ```ts
 * import { startsWith } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startsWith(new Uint8Array([0xef, 0xbb, 0xbf, 0x41]), [0xef, 0xbb, 0xbf]), true);
 * ```
 */
export function startsWith<T>(
  array: Nullable<AnyArray<T>>,
  prefix: Nullable<AnyArray<T>>,
): boolean {
  if (!isPresent(array) || !isPresent(prefix)) return array == null && prefix == null;
  if (prefix.length > array.length) return false;
  for (let i = 0; i < prefix.length; i++) {
    if (prefix[i] !== array[i] && !matches(asElement(array, prefix[i]), array[i])) return false;
  }
  return true;
}

/** Java tells a start from a tolerance by its declared type, which a JavaScript number lacks. */
function checkStart(array: unknown, startIndex?: number, tolerance?: number): void {
  if (startIndex === undefined) return;
  const advice = "a tolerance goes fourth, as in (array, value, undefined, tolerance)";
  if (tolerance === undefined && tagOf(array) === "Float64Array") {
    throw new TypeError(
      `Cannot tell whether ${startIndex} is a start or a tolerance in a Float64Array: ${advice}, ` +
        "and an exact search is (array, value, startIndex, 0)",
    );
  }
  if (!Number.isInteger(startIndex)) {
    throw new RangeError(`Cannot use ${startIndex} as startIndex: expected an integer; ${advice}`);
  }
}
