import { hashValue } from "../internal/structure/hash_code.ts";
import { Equality } from "./_equality/equality.ts";
import { Ordering } from "./_ordering/ordering.ts";

/**
 * Returns whether two values of any type have the same contents, by the rules of
 * `EqualsBuilder.append`. `null` equals `undefined`, `NaN` equals itself and `0` differs from `-0`.
 * An object's own `equals` method decides for it, and an object with no visible state equals only
 * itself.
 *
 * @throws {RangeError} If `equals` methods call back in more than 256 levels deep.
 *
 * @example
 * ```ts
 * import { deepEquals } from "@commons-ts/lang/builder";
 * import { assert, assertFalse } from "@std/assert";
 *
 * assert(deepEquals({ tags: new Set([{ id: 1 }]) }, { tags: new Set([{ id: 1 }]) }));
 * assertFalse(deepEquals(new WeakMap(), new WeakMap()));
 * ```
 */
export function deepEquals(a: unknown, b: unknown): boolean {
  return new Equality().test(a, b);
}

/**
 * Returns the hash code that Java gives the matching value: a string hashes as a `String`, an array
 * as a `List`, and a `Set`, `Map` or `Date` as its namesake. A 32-bit integer is an `Integer`, any
 * other number a `Double` and a bigint a `Long`. `null` and `undefined` give 0.
 *
 * An object's own `hashCode` method decides for it. One that has only `equals`, or no visible
 * state, gives 0, and any other gives `HashCodeBuilder.reflectionHashCode`. The result is the same
 * in every run, on every runtime and in every release.
 *
 * @throws {TypeError} If a `hashCode` method returns something other than an integer.
 * @throws {RangeError} If `hashCode` methods call back in more than 256 levels deep.
 *
 * @example
 * ```ts
 * import { hashCode } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hashCode("hello"), 99162322);
 * assertEquals(hashCode([1, 2, 3]), 30817);
 * assertEquals(hashCode(null), 0);
 * ```
 */
export function hashCode(value: unknown): number {
  return hashValue(value);
}

/**
 * Orders any two values: a negative result if `a` is less, a positive one if it is greater, and 0
 * exactly when {@linkcode deepEquals} holds. `null` and `undefined` come first, and values of
 * different types are grouped by type. An object's own `compareTo` method decides for it. Values
 * that have no order of their own, such as functions, get an arbitrary one that lasts for the run.
 *
 * @throws {TypeError} If a `compareTo` method returns `NaN` or something other than a number.
 * @throws {RangeError} If `compareTo` methods call back in more than 256 levels deep.
 *
 * @example
 * ```ts
 * import { deepCompare } from "@commons-ts/lang/builder";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["a", 10, null, [1], 9].sort(deepCompare), [null, 9, 10, "a", [1]]);
 * ```
 */
export function deepCompare(a: unknown, b: unknown): number {
  return new Ordering().compare(a, b);
}
