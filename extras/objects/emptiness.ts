import { type AnyArray, isAnyArray } from "../../internal/array_like.ts";
import { isPlainObject, tagOf } from "../../internal/kind.ts";
import { typeName } from "../../internal/type_name.ts";

/**
 * Marks a value that passed the named test. The mark exists only in the type. It stops TypeScript
 * from concluding that a string or an array which fails a guard is no string or array.
 */
export type Checked<Test extends string> = { readonly [Mark in `__${Test}`]: true };

/**
 * Tells whether `value` is `null`, `undefined`, `""`, an iterable whose `size` or `length` is 0, or
 * a plain object with no properties. Anything else, such as `0` or a `Date`, is not empty.
 *
 * @example
 * ```ts
 * import { isEmpty } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([null, "", [], new Map(), {}].every(isEmpty), true);
 * assertEquals([0, false, " ", [null], new Date()].some(isEmpty), false);
 * ```
 */
export function isEmpty<T>(value: T): value is T & (null | undefined | Checked<"empty">) {
  if (value == null || value === "") return true;
  if (typeof value !== "object") return false;
  if (Symbol.iterator in value) {
    const { length, size } = value as { length?: unknown; size?: unknown };
    return (size ?? length) === 0;
  }
  // Parsers of queries and headers make dictionaries that inherit from no class at all.
  const isDictionary = isPlainObject(value) || !("constructor" in value);
  return isDictionary && tagOf(value) === "Object" &&
    !Reflect.ownKeys(value).some((key) => ({}).propertyIsEnumerable.call(value, key));
}

/**
 * The opposite of {@linkcode isEmpty}: `null` and `undefined` give `false`.
 *
 * @example
 * ```ts
 * import { isNotEmpty } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNotEmpty(new Set([null])), true);
 * ```
 */
export function isNotEmpty<T>(value: T): value is NonNullable<T> & Checked<"notEmpty"> {
  return !isEmpty(value);
}

/**
 * Returns `value` unless {@linkcode isEmpty} holds for it.
 *
 * @throws {RangeError} With `message`, if `value` is empty.
 * @throws {TypeError} With `message`, if `value` is absent.
 *
 * @example
 * ```ts
 * import { requireNonEmpty } from "@commons-ts/lang/extras/objects";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(requireNonEmpty([1]), [1]);
 * assertThrows(() => requireNonEmpty("", "no name"), RangeError, "no name");
 * ```
 */
export function requireNonEmpty<T>(value: T, message?: string | null): NonNullable<T> {
  if (value == null) throw new TypeError(message ?? `Cannot use ${value}: expected a value`);
  if (!isEmpty(value)) return value;
  throw new RangeError(message ?? `Cannot use this ${typeName(value)}: it is empty`);
}

/**
 * Tells whether `value` is an array or a typed array. `null` and `undefined` give `false`.
 *
 * @example
 * ```ts
 * import { isArray } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([[], new Uint8Array(), "ab"].map(isArray), [true, true, false]);
 * ```
 */
export function isArray(value: unknown): value is AnyArray {
  return isAnyArray(value);
}
