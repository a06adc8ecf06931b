/**
 * The functions of Java's `MapUtils`.
 *
 * @module
 */
import { wrongType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkIterable, checkMap, hasMethods, listEntries, listItems } from "../_base/checks.ts";
import type { Entries } from "../_base/types.ts";
import { HashedMap } from "../_maps/hashed_map.ts";
import { checkFunction } from "./source.ts";

export { isNotEmpty } from "./collection_basics.ts";
export {
  getBoolean,
  getBooleanValue,
  getDoubleValue,
  getInteger,
  getIntValue,
  getLong,
  getLongValue,
  getMap,
  getNumber,
  getNumber as getDouble,
  getObject,
  getString,
} from "./map_getters.ts";
export { isEmpty, size } from "./search.ts";

/** Returns `map`, or a new empty one if it is absent. */
export function emptyIfNull<K, V>(map: Nullable<ReadonlyMap<K, V>>): ReadonlyMap<K, V> {
  return map ?? new HashedMap();
}

/**
 * Returns a new map from each value to its key. Of keys with equal values, the last counts.
 *
 * @example
 * ```ts
 * import { invertMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invertMap(new Map([["origin", [0, 0]]])).get([0, 0]), "origin");
 * ```
 */
export function invertMap<K, V>(map: Entries<K, V>): HashedMap<V, K> {
  return new HashedMap(listEntries(checkIterable(map, "map")).map(([key, value]) => [value, key]));
}

/**
 * Puts each of `items` into a map or a `MultiValuedMap`, under the key that `keyOf` gives it, and
 * returns that map.
 *
 * @example
 * ```ts
 * import { ArrayListValuedHashMap, populateMap } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const byLength = new ArrayListValuedHashMap<number, string>();
 * populateMap(byLength, ["one", "two", "three"], (word) => word.length);
 *
 * assertEquals(byLength.get(3), ["one", "two"]);
 * ```
 */
export function populateMap<K, V, M>(
  map: M & MapToFill<K, V>,
  items: Iterable<NoInfer<V>>,
  keyOf: (item: NoInfer<V>) => NoInfer<K>,
): M;
/** Puts what `valueOf` makes of each item into a map, under the key that `keyOf` gives it. */
export function populateMap<T, K, V, M>(
  map: M & MapToFill<K, V>,
  items: Iterable<T>,
  keyOf: (item: T) => NoInfer<K>,
  valueOf: (item: T) => NoInfer<V>,
): M;
export function populateMap(
  map: MapToFill<unknown, unknown>,
  items: Iterable<unknown>,
  keyOf: (item: unknown) => unknown,
  valueOf: (item: unknown) => unknown = (item) => item,
): unknown {
  checkFunction(keyOf, "keyOf");
  checkFunction(valueOf, "valueOf");
  const entries = Array.from(
    checkIterable(items, "items"),
    (it) => [keyOf(it), valueOf(it)] as const,
  );
  return putAll(map, entries);
}

/** What {@linkcode populateMap} and {@linkcode putAll} can fill. */
export type MapToFill<K, V> =
  | { set(key: K, value: V): unknown }
  | { put(key: K, value: V): unknown };

/**
 * Puts each `[key, value]` or `Pair` of `entries` into `map`, and returns it. As in Java, an array
 * that starts with anything else has keys and values in turn. Absent entries are none.
 *
 * @throws {RangeError} If the last key of such an array has no value.
 */
export function putAll<K, V, M>(
  map: M & MapToFill<K, V>,
  entries: Nullable<
    | Entries<NoInfer<K>, NoInfer<V>>
    | Iterable<{ getKey(): NoInfer<K>; getValue(): NoInfer<V> }>
    | readonly NoInfer<K | V>[]
  >,
): M {
  const list = listEntries(toPairs(entries) as Entries<K, V>);
  if (hasMethods(map, "putAll")) (map as unknown as HashedMap<K, V>).putAll(list);
  else if (!hasMethods(map, "set")) throw wrongType(map, "map", "a map");
  else for (const [key, value] of list) (map as unknown as Map<K, V>).set(key, value);
  return map;
}

function toPairs(entries: Nullable<Iterable<unknown>>): unknown[] {
  const list = listItems(entries, "entries");
  if (!Array.isArray(entries) || Array.isArray(list[0]) || isKeyValue(list[0])) {
    return list.map((entry) => isKeyValue(entry) ? [entry.getKey(), entry.getValue()] : entry);
  }
  if (list.length % 2 === 1) {
    throw new RangeError(`Cannot use ${list.length} keys and values: the last key has no value`);
  }
  return Array.from({ length: list.length / 2 }, (_, i) => [list[2 * i], list[2 * i + 1]]);
}

function isKeyValue(entry: unknown): entry is { getKey(): unknown; getValue(): unknown } {
  return hasMethods(entry, "getKey", "getValue");
}

/** Gives `key` a value, which is the empty string if `value` is absent. */
export function safeAddToMap<K, V>(map: Map<K, V | string>, key: K, value: Nullable<V>): void {
  checkMap(map, "map").set(key, value ?? "");
}
