/**
 * From one kind of array to another, and from no array to one.
 *
 * @module
 */
import { type AnyArray, isAnyArray, isIndexAndList } from "../../internal/array_like.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { isPresent, join } from "./_storage.ts";
import { toString } from "./contents.ts";

/**
 * Returns `array` itself, or a new empty one of the class `type` if it is absent. Throws a
 * `RangeError` if `type` is not a class.
 *
 * @example
 * ```ts
 * import { nullToEmpty } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nullToEmpty(null, Int32Array), new Int32Array(0));
 * assertEquals(nullToEmpty(null), []);
 * ```
 */
export function nullToEmpty<A extends AnyArray>(
  array: Nullable<A>,
  type: new (length: number) => A,
): A;
/** Returns `array` itself, or a new empty plain array if it is absent. */
export function nullToEmpty<T>(array: Nullable<T[]>): T[];
/** Returns `array` itself, or a new empty plain array if it is absent. */
export function nullToEmpty<A extends AnyArray>(array: Nullable<A>): A | never[];
export function nullToEmpty(array: Nullable<AnyArray>, ...rest: unknown[]): unknown {
  const type = rest[0] === undefined || isIndexAndList(rest) ? Array : rest[0];
  if (typeof type !== "function") {
    throw new RangeError(`Cannot use ${String(type)} as type: expected the class of an array`);
  }
  return isPresent(array) ? array : new (type as ArrayConstructor)(0);
}

/**
 * Returns `array` itself, or `defaultArray` if it is absent or, as in Java, empty.
 *
 * @example
 * ```ts
 * import { nullTo } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nullTo([], ["default"]), ["default"]);
 * ```
 */
export function nullTo<A extends AnyArray, Default extends Nullable<AnyArray>>(
  array: Nullable<A>,
  defaultArray: Default,
): A | NullIfAbsent<Default, NonNullable<Default>>;
export function nullTo(array: Nullable<AnyArray>, defaultArray: Nullable<AnyArray>): unknown {
  return isPresent(array) && array.length > 0 ? array : defaultArray ?? null;
}

/**
 * Returns its arguments as an array. Each is one element, also an array or `null`.
 *
 * @example
 * ```ts
 * import { toArray } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toArray("a", "b"), ["a", "b"]);
 * ```
 */
export function toArray<T>(...items: T[]): T[] {
  return items;
}

/**
 * Copies a typed array, or any other, into a plain array. An absent `array` gives `null`.
 *
 * @example
 * ```ts
 * import { toObject } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toObject(new Int8Array([1, 2])), [1, 2]);
 * ```
 */
export function toObject<A extends Nullable<AnyArray>>(
  array: A,
): NullIfAbsent<A, NonNullable<A>[number][]>;
export function toObject(array: Nullable<AnyArray>): unknown {
  return isPresent(array) ? join(null, [array]) : null;
}

/**
 * Copies `array` into a plain array with no absent element: each becomes `valueForNull`. If that
 * is left out, one among booleans becomes `false` and any other is a `TypeError`. An absent `array`
 * gives `null`. For a typed array, pass the result to its constructor.
 *
 * @example
 * ```ts
 * import { toPrimitive } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPrimitive([1, null, 3], 0), [1, 0, 3]);
 * ```
 */
export function toPrimitive<A extends Nullable<AnyArray>>(
  array: A,
  valueForNull?: NonNullable<NonNullable<A>[number]>,
): NullIfAbsent<A, NonNullable<NonNullable<A>[number]>[]>;
export function toPrimitive(array: Nullable<AnyArray>, ...rest: unknown[]): unknown {
  if (!isPresent(array)) return null;
  const valueForNull = (isIndexAndList(rest) ? null : rest[0]) ??
    ((array as unknown[]).some((element) => typeof element === "boolean") ? false : null);
  return Array.from(array, (element, index) => {
    const value = element ?? valueForNull;
    if (value != null) return value;
    throw new TypeError(`Cannot convert element ${index}: it is ${element} and has no replacement`);
  });
}

/**
 * Makes a map of entries, each an array that starts with a key and its value. A later key replaces
 * an earlier one that is the same to a `Map`. An absent `entries` gives `null`. Throws a
 * `RangeError` for an entry that is not such an array.
 *
 * @example
 * ```ts
 * import { toMap } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toMap([["red", "#f00"]]), new Map([["red", "#f00"]]));
 * ```
 */
export function toMap<K, V>(entries: readonly (readonly [K, V, ...unknown[]])[]): Map<K, V>;
/** The same where `entries` may be absent. */
export function toMap<K, V>(
  entries: Nullable<readonly (readonly [K, V, ...unknown[]])[]>,
): Map<K, V> | null;
/** The same for entries that are not typed as pairs. */
export function toMap<A extends Nullable<readonly AnyArray[]>>(
  entries: A,
): NullIfAbsent<A, Map<NonNullable<A>[number][number], NonNullable<A>[number][number]>>;
export function toMap(entries: Nullable<readonly unknown[]>): unknown {
  if (!isPresent(entries)) return null;
  return new Map(Array.from(entries, (entry, index) => {
    if (isAnyArray(entry) && entry.length >= 2) return [entry[0], entry[1]];
    throw new RangeError(
      `Cannot use element ${index} as an entry: expected an array of a key and a value`,
    );
  }));
}

/**
 * Returns each element as `String` writes it, and `valueForNull`, by default `"null"`, for an absent
 * one. A nested array, or an object with no `toString` method, is written as by {@linkcode toString}.
 * An absent `array` gives `null`.
 *
 * @example
 * ```ts
 * import { toStringArray } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toStringArray([1, null], "-"), ["1", "-"]);
 * ```
 */
export function toStringArray<A extends Nullable<AnyArray>, Default extends string | null = string>(
  array: A,
  valueForNull?: Default,
): NullIfAbsent<A, (string | Default)[]>;
export function toStringArray(array: Nullable<AnyArray>, ...rest: unknown[]): unknown {
  if (!isPresent(array)) return null;
  const valueForNull = rest[0] === undefined || isIndexAndList(rest) ? "null" : rest[0];
  return Array.from(array, (element) => {
    if (element == null) return valueForNull;
    // `String` would recurse through a nested array without limit, and throw for the other.
    const isSafe = !isAnyArray(element) && typeof element.toString === "function";
    return isSafe ? String(element) : toString(element);
  });
}
