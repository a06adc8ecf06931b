import { deepEquals, hashCode } from "../../builder/values.ts";
import { isIndexAndList } from "../../internal/array_like.ts";
import { serialOf } from "../../internal/identity.ts";
import { hasIdentity } from "../../internal/kind.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { toText } from "../../internal/to_text.ts";
import { typeName } from "../../internal/type_name.ts";
import type { Class } from "./_class.ts";

export { hashCode };

/**
 * Tells whether two values are equal by the rules of the builders' `deepEquals`, which agree with
 * `hashCode`: an object's own `equals` decides, an array is like a `List`, and `null` equals
 * `undefined`.
 *
 * @example
 * ```ts
 * import { equals } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(equals(new Date(0), new Date(0)), true);
 * ```
 */
export function equals(a: unknown, b: unknown): boolean {
  return a === b ? Object.is(a, b) : deepEquals(a, b);
}

/**
 * The opposite of {@linkcode equals}.
 *
 * @example
 * ```ts
 * import { notEqual } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(notEqual(null, ""), true);
 * ```
 */
export function notEqual(a: unknown, b: unknown): boolean {
  return !equals(a, b);
}

/**
 * Returns `hashCode(value)` as unsigned hexadecimal. An absent `value` gives `"0"`.
 *
 * @example
 * ```ts
 * import { hashCodeHex } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hashCodeHex("a"), "61");
 * ```
 */
export function hashCodeHex(value: unknown): string {
  return (hashCode(value) >>> 0).toString(16);
}

/**
 * Returns one hash code for all of `values`, like Java's `Objects.hash`. No values give 1.
 *
 * @example
 * ```ts
 * import { hashCodeMulti } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hashCodeMulti(1, 2, 3), 30817);
 * ```
 */
export function hashCodeMulti(...values: unknown[]): number {
  return hashCode(values);
}

/**
 * Returns a hexadecimal number that belongs to this one object while the program runs. A primitive
 * has no identity and gives {@linkcode hashCodeHex}; an absent `value` gives `"0"`.
 *
 * @example
 * ```ts
 * import { identityHashCodeHex } from "@commons-ts/lang/extras/objects";
 * import { assert } from "@std/assert";
 *
 * assert(identityHashCodeHex([]) !== identityHashCodeHex([]));
 * ```
 */
export function identityHashCodeHex(value: unknown): string {
  return hasIdentity(value) ? serialOf(value).toString(16) : hashCodeHex(value);
}

/**
 * Returns the class name, `@` and {@linkcode identityHashCodeHex}, whatever `toString` the object
 * has. An absent `value` gives `null`.
 *
 * @example
 * ```ts
 * import { identityToString } from "@commons-ts/lang/extras/objects";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(identityToString(new Date()), /^Date@[0-9a-f]+$/);
 * ```
 */
export function identityToString<T>(value: T): unknown extends T ? string | null : NullIfAbsent<T> {
  return (value == null ? null : `${typeName(value)}@${identityHashCodeHex(value)}`) as never;
}

/**
 * Returns the class of `value`, which for a primitive is `String`, `Number` and so on. An absent
 * `value` or one with no prototype gives `null`.
 *
 * @example
 * ```ts
 * import { getClass } from "@commons-ts/lang/extras/objects";
 * import { assertStrictEquals } from "@std/assert";
 *
 * assertStrictEquals(getClass({ constructor: "data" }), Object);
 * ```
 */
export function getClass<T>(value: T): Class<NonNullable<T>> | null {
  const type = value == null ? null : Object.getPrototypeOf(value)?.constructor;
  return typeof type === "function" ? type : null;
}

/**
 * Returns `String(value)`, or `fallback` if `value` is absent. The default `fallback` is `""`.
 * A `fallback` that is a function is called for the text, and then so is a `value` that is one.
 *
 * @example
 * ```ts
 * import { toString } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toString(null), "");
 * assertEquals(toString(undefined, () => "none"), "none");
 * assertEquals(toString(12, "none"), "12");
 * ```
 */
export function toString(value: unknown, fallback?: string | (() => string)): string;
/** Returns `String(value)`, or else `fallback`, which may itself be or give `null`. */
export function toString(
  value: unknown,
  fallback: Nullable<string | (() => Nullable<string>)>,
): string | null;
export function toString(value: unknown, ...rest: unknown[]): unknown {
  const fallback = rest[0] === undefined || isIndexAndList(rest) ? "" : rest[0];
  const isLazy = typeof fallback === "function";
  if (isLazy && typeof value === "function") value = value();
  if (value == null) return isLazy ? fallback() ?? null : fallback;
  // An object with no prototype, or with data under the key `toString`, has no text.
  return typeof value.toString === "function" ? toText(value) : identityToString(value);
}
