import { isTypedArray } from "../../internal/array_like.ts";
import type { Nullable } from "../../internal/nullable.ts";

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
 * Works like {@linkcode clone}, but returns `value` itself where that gives `null`. A missing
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
export function cloneIfPossible<T>(value: T): T extends undefined ? null : T {
  return (copyOf(value) ?? value ?? null) as never;
}

function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return null;
  if ("clone" in value && typeof value.clone === "function") return value.clone();
  if (Array.isArray(value)) return value.slice();
  // Not the object's own `slice`, which in Node's Buffer shares the memory.
  if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  switch (Object.getPrototypeOf(value)) {
    case Object.prototype:
      return { ...value };
    case null:
      return Object.assign(Object.create(null), value);
    case Map.prototype:
      return new Map(value as Map<unknown, unknown>);
    case Set.prototype:
      return new Set(value as Set<unknown>);
    case Date.prototype:
      return new Date(value as Date);
    default:
      return null;
  }
}
