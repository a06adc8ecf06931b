import { isTypedArray } from "../../internal/array_like.ts";
import { isDate, isObject } from "../../internal/kind.ts";
import type { Nullable } from "../../internal/nullable.ts";
import type { FirstPresent } from "./nulls.ts";

/**
 * Returns a shallow copy: the result of the object's own `clone` method, or a copy of an array,
 * typed array, plain object, `Map`, `Set` or `Date`. Anything else, `null` included, gives `null`.
 * For a deep copy of any object, use `SerializationUtils.clone`.
 *
 * @example
 * ```ts
 * import { clone } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clone(new Set([1])), new Set([1]));
 * assertEquals(clone("text"), null);
 * ```
 */
export function clone<T>(value: Nullable<T>): T | null {
  return (copyOf(value) ?? null) as T | null;
}

/**
 * Works like {@linkcode clone}, but returns `value` itself where that gives `null`. An absent
 * `value` gives `null`.
 *
 * @example
 * ```ts
 * import { cloneIfPossible } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cloneIfPossible("text"), "text");
 * ```
 */
export function cloneIfPossible<T>(value: T): FirstPresent<[T, T]> {
  return (copyOf(value) ?? value ?? null) as never;
}

function copyOf(value: unknown): unknown {
  if (!isObject(value)) return null;
  if ("clone" in value && typeof value.clone === "function") return value.clone();
  if (Array.isArray(value)) return value.slice();
  // Not the object's own `slice`, which in Node's Buffer shares the memory.
  if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return Object.assign(Object.create(null), value);
  // A subclass that adds nothing but its constructor, as that of a fake timer, is just a date.
  if (isDate(value) && Object.keys(value).length === 0 && Reflect.ownKeys(prototype).length === 1) {
    return Object.setPrototypeOf(new Date(value.getTime()), prototype);
  }
  // The name finds the built-ins of every realm, and the source tells them from a user's `Map`.
  const type = prototype.constructor;
  const isBuiltin = typeof type === "function" && type.prototype === prototype &&
    Function.prototype.toString.call(type).includes("[native code]");
  switch (isBuiltin && type.name) {
    case "Object":
      return { ...value };
    case "Map":
      return new Map(value as Map<unknown, unknown>);
    case "Set":
      return new Set(value as Set<unknown>);
    case "Date":
      return new Date(value as Date);
    default:
      return null;
  }
}
