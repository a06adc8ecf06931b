/**
 * Questions about an array's length, kind and order.
 *
 * @module
 */
import { type AnyArray, isAnyArray, isIndexAndList } from "../../internal/array_like.ts";
import { checkInteger, checkPresent } from "../../internal/checks.ts";
import { tagOf } from "../../internal/kind.ts";
import {
  type Comparator,
  compareNatural,
  type NaturallyOrdered,
} from "../../internal/natural_order.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { isFloatArray, isPresent } from "./_storage.ts";

/**
 * Tells whether `array` is absent or has no elements. Where it is not, `array` is known to be
 * there.
 *
 * @example
 * ```ts
 * import { isEmpty } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([null, [], new Int32Array(1)].map(isEmpty), [true, true, false]);
 * ```
 */
export function isEmpty<A extends Nullable<AnyArray>>(
  array: A,
): array is A & Nullable<{ readonly length: 0 }> {
  return !isPresent(array) || array.length === 0;
}

/**
 * Tells whether `array` is there and has an element, and narrows its type to say so.
 *
 * @example
 * ```ts
 * import { isNotEmpty } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([null, [], [null]].map(isNotEmpty), [false, false, true]);
 * ```
 */
export function isNotEmpty<A extends Nullable<AnyArray>>(
  array: A,
): array is A & { 0: NonNullable<A>[number] } {
  return !isEmpty(array);
}

/**
 * Returns the number of elements, or 0 if `array` is absent. Throws a `RangeError` for what is not
 * an array.
 *
 * @example
 * ```ts
 * import { getLength } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([null, [1, 2]].map(getLength), [0, 2]);
 * ```
 */
export function getLength(array: Nullable<AnyArray>): number {
  return isPresent(array, RangeError) ? array.length : 0;
}

/**
 * Tells whether two arrays have the same length, an absent one counting as empty. Throws a
 * `RangeError` for what is not an array.
 *
 * @example
 * ```ts
 * import { isSameLength } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSameLength(null, []), true);
 * ```
 */
export function isSameLength(a: Nullable<AnyArray>, b: Nullable<AnyArray>): boolean {
  return getLength(a) === getLength(b);
}

/**
 * Tells whether both are plain arrays, whatever they hold, or both typed arrays of one kind. Throws
 * a `RangeError` if either is absent or not an array.
 *
 * @example
 * ```ts
 * import { isSameType } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSameType(new Int32Array(1), new Int32Array(2)), true);
 * assertEquals(isSameType(new Int32Array(1), [0]), false);
 * ```
 */
export function isSameType(a: AnyArray, b: AnyArray): boolean {
  if (isAnyArray(a) && isAnyArray(b)) return tagOf(a) === tagOf(b);
  throw new RangeError(
    `Cannot compare the types ${tagOf(a)} and ${tagOf(b)}: expected two arrays`,
  );
}

/**
 * Tells whether `array` is there and has an element at `index`. Throws a `RangeError` if `index` is
 * not an integer.
 *
 * @example
 * ```ts
 * import { isArrayIndexValid } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isArrayIndexValid(["a"], 0), true);
 * assertEquals(isArrayIndexValid(["a"], -1), false);
 * ```
 */
export function isArrayIndexValid(array: Nullable<AnyArray>, index: number): boolean {
  checkInteger(index, "index");
  return isPresent(array) && index >= 0 && index < array.length;
}

/**
 * Returns the element at `index`, or `defaultValue` if `array` is absent or has no such index. An
 * absent element or default gives `null`. Throws a `RangeError` if `index` is not an integer.
 *
 * @example
 * ```ts
 * import { get } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(get(["a"], 1, "z"), "z");
 * assertEquals(get(["a"], -1), null);
 * ```
 */
export function get<T>(
  array: Nullable<AnyArray<T>>,
  index: number,
  defaultValue: T,
): NonNullable<T> | (T & (null | undefined) extends never ? never : null);
/** Returns the element at `index`, or `null` if `array`, the index or the element is absent. */
export function get<T>(array: Nullable<AnyArray<T>>, index: number): NonNullable<T> | null;
export function get(array: Nullable<AnyArray>, index: number, defaultValue?: unknown): unknown {
  return (isArrayIndexValid(array, index) ? array![index] : defaultValue) ?? null;
}

/**
 * Tells whether the elements ascend in their natural order, ties allowed. An absent or empty
 * `array` is sorted. `NaN` comes last, and in a typed array `-0` comes before `0`, as its `sort`
 * has them. Throws a `TypeError` on reaching two elements that have no order, such as `null`.
 *
 * @example
 * ```ts
 * import { isSorted } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSorted([1, 2, 2, 10]), true);
 * assertEquals(isSorted(["b", "a"], (a, b) => b.localeCompare(a)), true);
 * ```
 */
export function isSorted(array: Nullable<AnyArray<NaturallyOrdered>>): boolean;
/** Tells whether the elements ascend by `comparator`. Throws a `TypeError` if that is `null`. */
export function isSorted<T>(array: Nullable<AnyArray<T>>, comparator: Comparator<T>): boolean;
export function isSorted(array: Nullable<AnyArray>, ...rest: unknown[]): boolean {
  const natural = rest[0] === undefined || isIndexAndList(rest);
  if (!natural) checkPresent(rest[0], "comparator");
  if (!isPresent(array)) return true;
  const compare = !natural
    ? rest[0] as Comparator<unknown>
    : isFloatArray(array)
    ? compareFloats
    : compareNatural;
  for (let i = 1; i < array.length; i++) if (compare(array[i - 1], array[i]) > 0) return false;
  return true;
}

function compareFloats(a: unknown, b: unknown): number {
  return compareNatural(a, b) || Number(Object.is(b, -0)) - Number(Object.is(a, -0));
}
