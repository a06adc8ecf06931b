import { isMap, isSet } from "../_base/checks.ts";
import { CompositeCollection } from "./composite_collection.ts";
import { CompositeMap } from "./composite_map.ts";
import { CompositeSet } from "./composite_set.ts";

/**
 * Returns a live view of several collections as one: a {@linkcode CompositeMap} of maps, a
 * {@linkcode CompositeSet} of sets, and otherwise a {@linkcode CompositeCollection}. To add through
 * the view, use the class and its `addTo` option.
 *
 * @throws {RangeError} If two of the maps or sets have a key in common.
 *
 * @example
 * ```ts
 * import { composite } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const drafts = ["b"];
 * const all = composite(["a"], drafts);
 * drafts.push("c");
 *
 * assertEquals([...all], ["a", "b", "c"]);
 * ```
 */
export function composite<K, V>(
  ...maps: [ReadonlyMap<K, V>, ...ReadonlyMap<K, V>[]]
): CompositeMap<K, V>;
/** Returns a live view of several sets as one. */
export function composite<T>(...sets: [ReadonlySet<T>, ...ReadonlySet<T>[]]): CompositeSet<T>;
/** Returns a live view of several collections of items, one after another. */
export function composite<T>(
  ...collections: [Iterable<T>, ...Iterable<T>[]]
): CompositeCollection<T>;
export function composite(...parts: Iterable<unknown>[]): Iterable<unknown> {
  if (parts.every(isMap)) return new CompositeMap(parts);
  if (parts.every(isSet)) return new CompositeSet(parts);
  return new CompositeCollection(parts);
}
