/**
 * The checks that return their argument in Java. TypeScript lets a function either narrow its
 * argument or return it, so each is one function under two names with two types.
 *
 * @module
 */
import { isAnyArray } from "../../internal/array_like.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { typeName } from "../../internal/type_name.ts";
import { isBlank } from "../../strings/blank.ts";
import { isEmpty } from "../objects/emptiness.ts";
import { explain, type Message } from "./message.ts";

/** The collection `T` once it is known to be present and to hold no absent element. */
export type WithoutNullElements<T> = T extends (infer E)[] ? NonNullable<E>[] & T
  : T extends readonly (infer E)[] ? readonly NonNullable<E>[] & T
  : T extends Iterable<infer E> ? Iterable<NonNullable<E>> & T
  : never;

/**
 * Works like {@linkcode notNull} and returns `value`, for use in an expression.
 *
 * @example
 * ```ts
 * import { requireNotNull } from "@commons-ts/lang/extras/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(requireNotNull(new Map([["a", 1]]).get("a")) + 1, 2);
 * ```
 */
export function requireNotNull<T>(
  value: T,
  message?: Message,
  ...values: unknown[]
): NonNullable<T> {
  if (value != null) return value;
  throw new TypeError(explain(message, values, "The validated object is null"));
}

/**
 * Asserts that `value` is neither `null` nor `undefined`.
 *
 * @throws {TypeError} If `value` is absent.
 *
 * @example
 * ```ts
 * import { notNull } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * notNull(0);
 * assertThrows(() => notNull(undefined, "no user %d", 7), TypeError, "no user 7");
 * ```
 */
export const notNull: <T>(
  value: T,
  message?: Message,
  ...values: unknown[]
) => asserts value is NonNullable<T> = requireNotNull;

/**
 * Works like {@linkcode notEmpty} and returns `value`, for use in an expression.
 *
 * @example
 * ```ts
 * import { requireNotEmpty } from "@commons-ts/lang/extras/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(requireNotEmpty([1, 2]), [1, 2]);
 * ```
 */
export function requireNotEmpty<T extends Nullable<string | object>>(
  value: T,
  message?: Message,
  ...values: unknown[]
): NonNullable<T> {
  if (!isEmpty(value)) return value!;
  throw failure(value, explain(message, values, `The validated ${nounFor(value)} is empty`));
}

/**
 * Asserts that a string, an array, a collection or a plain object has something in it.
 *
 * @throws {RangeError} If `value` is empty.
 * @throws {TypeError} If `value` is absent.
 *
 * @example
 * ```ts
 * import { notEmpty } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * notEmpty(" ");
 * assertThrows(() => notEmpty([]), RangeError, "The validated array is empty");
 * ```
 */
export const notEmpty: <T extends Nullable<string | object>>(
  value: T,
  message?: Message,
  ...values: unknown[]
) => asserts value is NonNullable<T> = requireNotEmpty;

/**
 * Works like {@linkcode notBlank} and returns `text`, for use in an expression.
 *
 * @example
 * ```ts
 * import { requireNotBlank } from "@commons-ts/lang/extras/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(requireNotBlank(" a "), " a ");
 * ```
 */
export function requireNotBlank<T extends Nullable<string>>(
  text: T,
  message?: Message,
  ...values: unknown[]
): NonNullable<T> {
  if (!isBlank(text)) return text!;
  throw failure(text, explain(message, values, "The validated character sequence is blank"));
}

/**
 * Asserts that `text` has a character that Java does not count as whitespace.
 *
 * @throws {RangeError} If `text` is empty or all whitespace.
 * @throws {TypeError} If `text` is absent.
 *
 * @example
 * ```ts
 * import { notBlank } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => notBlank(" \t"), RangeError, "is blank");
 * ```
 */
export const notBlank: <T extends Nullable<string>>(
  text: T,
  message?: Message,
  ...values: unknown[]
) => asserts text is NonNullable<T> = requireNotBlank;

/**
 * Works like {@linkcode noNullElements} and returns `items`, for use in an expression.
 *
 * @example
 * ```ts
 * import { requireNoNullElements } from "@commons-ts/lang/extras/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(requireNoNullElements([0, 1]), [0, 1]);
 * ```
 */
export function requireNoNullElements<T extends Nullable<Iterable<unknown>>>(
  items: T,
  message?: Message,
  ...values: unknown[]
): WithoutNullElements<T> {
  if (items == null) throw new TypeError("The validated collection is null");
  if (typeof items[Symbol.iterator] !== "function") {
    throw new TypeError(
      `Cannot look for null elements in ${typeName(items)}: expected an iterable`,
    );
  }
  let index = 0;
  for (const item of items) {
    if (item == null) {
      const fallback = `The validated ${nounFor(items)} contains null element at index: ${index}`;
      throw new RangeError(explain(message, [...values, index], fallback));
    }
    index++;
  }
  return items as WithoutNullElements<T>;
}

/**
 * Asserts that no element of `items` is `null`, `undefined` or a hole. The index of the first such
 * element follows the values of the message, which is therefore always a template.
 * An iterator is used up by the check.
 *
 * @throws {RangeError} If an element is absent.
 * @throws {TypeError} If `items` is absent or is not iterable.
 *
 * @example
 * ```ts
 * import { noNullElements } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => noNullElements(["a", null], "gap at %d"), RangeError, "gap at 1");
 * ```
 */
export const noNullElements: <T extends Nullable<Iterable<unknown>>>(
  items: T,
  message?: Message,
  ...values: unknown[]
) => asserts items is WithoutNullElements<T> & T = requireNoNullElements;

/**
 * Works like {@linkcode validIndex} and returns `items`, for use in an expression.
 *
 * @example
 * ```ts
 * import { requireValidIndex } from "@commons-ts/lang/extras/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(requireValidIndex(["a", "b"], 1)[1], "b");
 * ```
 */
export function requireValidIndex<
  T extends Nullable<ArrayLike<unknown> | { readonly size: number }>,
>(
  items: T,
  index: number,
  message?: Message,
  ...values: unknown[]
): NonNullable<T> {
  if (items == null) throw new TypeError("The validated collection is null");
  const { length, size } = items as { length?: number; size: number };
  if (Number.isInteger(index) && index >= 0 && index < (length ?? size)) return items;
  const fallback = `The validated ${nounFor(items)} index is invalid: ${index}`;
  throw new RangeError(explain(message, values, fallback));
}

/**
 * Asserts that `index` is a position in a string, an array or a collection with a `size`.
 *
 * @throws {RangeError} If `index` is out of bounds or not an integer.
 * @throws {TypeError} If `items` is absent.
 *
 * @example
 * ```ts
 * import { validIndex } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * validIndex("abc", 2);
 * assertThrows(() => validIndex([1], 1), RangeError, "array index is invalid: 1");
 * ```
 */
export const validIndex: <T extends Nullable<ArrayLike<unknown> | { readonly size: number }>>(
  items: T,
  index: number,
  message?: Message,
  ...values: unknown[]
) => asserts items is NonNullable<T> = requireValidIndex;

function failure(value: unknown, text: string): Error {
  return value == null ? new TypeError(text) : new RangeError(text);
}

function nounFor(value: unknown): string {
  if (value == null) return "object";
  if (typeof value === "string") return "character sequence";
  if (isAnyArray(value)) return "array";
  return value instanceof Map || !(Symbol.iterator in Object(value)) ? "map" : "collection";
}
