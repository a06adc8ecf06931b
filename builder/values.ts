import { Equality } from "./_equality.ts";
import { hashValue } from "./_hashing.ts";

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
