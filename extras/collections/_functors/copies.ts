import { clone } from "../../objects/serialization/clone.ts";
import { hasMethods } from "../_base/checks.ts";
import type { Factory } from "./types.ts";

/**
 * Returns a transformer that copies its input: by its own `clone` method if it has one, and otherwise
 * deeply, as `SerializationUtils.clone` does. An absent input comes back as it is.
 */
export function cloneTransformer(): <T>(input: T) => T {
  return copyOf;
}

/**
 * Returns a factory that makes a new copy of `prototype` each time, as {@linkcode cloneTransformer}
 * does.
 *
 * @example
 * ```ts
 * import { LazyMap, prototypeFactory } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const carts = new LazyMap<string, { items: string[] }>(prototypeFactory({ items: [] }));
 * carts.get("web").items.push("pear");
 *
 * assertEquals(carts.get("phone"), { items: [] });
 * ```
 */
export function prototypeFactory<T>(prototype: T): Factory<T> {
  return () => copyOf(prototype);
}

function copyOf<T>(value: T): T {
  return hasMethods(value, "clone") ? (value as { clone(): T }).clone() : clone(value);
}
