/**
 * Copies with more elements.
 *
 * @module
 */
import { type AnyArray, listOf, type TypedArray, type Varargs } from "../../internal/array_like.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkIndex, copy, isPresent, join } from "./_storage.ts";
import type { CopyOf, ElementOf, Extended } from "./types.ts";

/**
 * Returns a copy of `array` with `element` at the end. An absent `array` counts as an empty plain one.
 *
 * @example
 * ```ts
 * import { add } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(add(["a"], "b"), ["a", "b"]);
 * assertEquals(add(["a"], 0, "b"), ["b", "a"]);
 * assertEquals(add(null, "b"), ["b"]);
 * ```
 */
export function add<T>(array: Nullable<readonly T[]>, element: T): T[];
/** Puts `element` at `index` instead. Throws a `RangeError` unless that is from 0 to the length. */
export function add<T>(array: Nullable<readonly T[]>, index: number, element: T): T[];
/** Both forms for a typed array, which throws a `RangeError` for an element that it cannot hold. */
export function add<A extends Nullable<AnyArray>>(
  array: A,
  ...args: [element: ElementOf<A>] | [index: number, element: ElementOf<A>]
): Extended<A, ElementOf<A>>;
export function add(array: Nullable<AnyArray>, ...args: unknown[]): unknown {
  const source = isPresent(array) ? array : [];
  if (args.length === 1) return join(source, [source, args]);
  if (args.length === 2) return spliceIn(source, args[0] as number, [args[1]]);
  throw new TypeError(
    `Cannot add with ${
      args.length + 1
    } arguments: expected (array, element) or (array, index, element)`,
  );
}

/**
 * Returns a copy of `array` with `element` at the start. An absent `array` counts as an empty plain
 * one.
 *
 * @example
 * ```ts
 * import { addFirst } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(addFirst(["b"], "a"), ["a", "b"]);
 * ```
 */
export function addFirst<T>(array: Nullable<readonly T[]>, element: T): T[];
/** The same for a typed array, which throws a `RangeError` for an element that it cannot hold. */
export function addFirst<A extends Nullable<AnyArray>>(
  array: A,
  element: ElementOf<A>,
): Extended<A, ElementOf<A>>;
export function addFirst(array: Nullable<AnyArray>, element: unknown): unknown {
  return join(array, isPresent(array) ? [[element], array] : [[element]]);
}

/**
 * Returns a copy of `array` with the values at the end, given one by one or as one array. If
 * `array` or that list is absent, the result is a copy of the other, and `null` if both are.
 *
 * @example
 * ```ts
 * import { addAll } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(addAll([1], [2, 3]), [1, 2, 3]);
 * assertEquals(addAll(new Int8Array([1]), 2, 3), new Int8Array([1, 2, 3]));
 * ```
 */
export function addAll<T>(array: readonly T[], values: Nullable<AnyArray<T>>): T[];
/** The same for an `array` that may be absent, when the list is a plain array. */
export function addAll<T>(array: Nullable<readonly T[]>, values: readonly T[]): T[];
/** The same for any kind of array. A typed one throws a `RangeError` for a value it cannot hold. */
export function addAll<A extends AnyArray>(array: A, ...values: Varargs<A[number]>): CopyOf<A>;
/** The same where `array` may be absent, so that the result may be a copy of the list. */
export function addAll<A extends Nullable<AnyArray>, B extends Nullable<AnyArray<ElementOf<A>>>>(
  array: A,
  values: B,
): CopyOf<NonNullable<A>> | CopyOf<B>;
/** The same where `array` may be absent and the values are given one by one. */
export function addAll<A extends Nullable<AnyArray>>(
  array: A,
  ...values: Exclude<Varargs<ElementOf<A>>, [Nullable<AnyArray>]>
): Extended<A, ElementOf<A>>;
export function addAll(array: Nullable<AnyArray>, ...values: unknown[]): unknown {
  const list = listOf(values);
  if (!isPresent(array)) return list && copy(list);
  return list ? join(array, [array, list]) : copy(array);
}

/**
 * Returns a copy of `array` with the values at `index`, given one by one or as one array. An absent
 * `array` gives `null`, and no values give a plain copy. Otherwise it throws a `RangeError` for an
 * index outside 0 to the length, or for a value that a typed array cannot hold.
 *
 * @example
 * ```ts
 * import { insert } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(insert(1, ["a", "d"], "b", "c"), ["a", "b", "c", "d"]);
 * ```
 */
export function insert<A extends Nullable<AnyArray>>(
  index: number,
  array: A,
  ...values: Varargs<NonNullable<A>[number]>
): CopyOf<A>;
export function insert(index: number, array: Nullable<AnyArray>, ...values: unknown[]): unknown {
  if (!isPresent(array)) return null;
  const list = listOf(values);
  return list?.length ? spliceIn(array, index, list) : copy(array);
}

/**
 * Puts the arrays end to end in a new one, of the kind of the first that is there. Absent ones are
 * skipped, and with none the result is an empty plain array. Throws a `RangeError` for an element
 * that a typed array cannot hold.
 *
 * @example
 * ```ts
 * import { concat } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(concat([1], null, [2, 3]), [1, 2, 3]);
 * assertEquals(concat(new Uint8Array([1]), new Uint8Array([2])), new Uint8Array([1, 2]));
 * ```
 */
export function concat<T>(...arrays: Nullable<readonly T[]>[]): T[];
/** The same for typed arrays, when the first is there to give the result its kind. */
export function concat<A extends TypedArray>(
  first: A,
  ...rest: Nullable<AnyArray<A[number]>>[]
): CopyOf<A>;
/** The same for any arrays. The result is a plain array if there turn out to be none. */
export function concat<A extends Nullable<AnyArray>>(
  ...arrays: A[]
): CopyOf<NonNullable<A>> | never[];
export function concat(...arrays: Nullable<AnyArray>[]): unknown {
  const parts = arrays.filter((array) => isPresent(array));
  return join(parts[0], parts);
}

function spliceIn(array: AnyArray, index: number, values: AnyArray): AnyArray {
  checkIndex(index, array.length, array.length);
  return join(array, [copy(array, 0, index), values, copy(array, index)]);
}
