import { checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import type { AbstractCollection } from "../_base/collection.ts";
import { guard, isKeyed } from "./guard.ts";
import { type Admit, asItIs, UNMODIFIABLE } from "./rules.ts";

/** A collection of this library without the methods that change it. */
export type Unmodifiable<C> = Omit<
  C,
  | `${"add" | "insert" | "put" | "remove" | "retain" | "getOrInsert"}${string}`
  | ("set" | "setCount" | "offer" | "poll" | "delete" | "clear")
>;

/** Any map: a native one, one of this library's, or a `MultiValuedMap`. */
export type AnyMap<K, V> = Iterable<[K, V]> & { get(key: K): unknown; values(): Iterable<V> };

/**
 * Returns a live view of an array, a map, a set or any collection of this library, on which every
 * change is a `TypeError`. So it is on the views that it gives out, such as `headMap`.
 *
 * @example
 * ```ts
 * import { unmodifiable } from "@commons-ts/lang/extras/collections";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const ports = new Map([["http", 80]]);
 * const view = unmodifiable(ports);
 * ports.set("https", 443);
 *
 * assertEquals(view.size, 2);
 * assertThrows(() => (view as Map<string, number>).clear(), TypeError);
 * ```
 */
export function unmodifiable<C extends AbstractCollection<unknown>>(collection: C): Unmodifiable<C>;
/** Returns a live view of an array, on which every change is a `TypeError`. */
export function unmodifiable<T>(array: readonly T[]): readonly T[];
/** Returns a live view of a map, on which every change is a `TypeError`. */
export function unmodifiable<K, V>(map: ReadonlyMap<K, V>): ReadonlyMap<K, V>;
/** Returns a live view of a set, on which every change is a `TypeError`. */
export function unmodifiable<T>(set: ReadonlySet<T>): ReadonlySet<T>;
export function unmodifiable(collection: unknown): unknown {
  return guard(collection, UNMODIFIABLE);
}

/**
 * Returns a live view of a collection, through which items and the values of existing keys can be
 * replaced. A method that adds or removes is a `TypeError`, and a new key a `RangeError`.
 *
 * @example
 * ```ts
 * import { fixedSize } from "@commons-ts/lang/extras/collections";
 * import { assertThrows } from "@std/assert";
 *
 * const slots = fixedSize(["free", "free"]);
 * slots[1] = "taken";
 *
 * assertThrows(() => slots.push("extra"), TypeError);
 * ```
 */
export function fixedSize<C extends Iterable<unknown>>(collection: C): C {
  return guard(collection, { limit: "of fixed size", key: asItIs, item: asItIs });
}

/**
 * Returns a live view of a map that takes only keys and values for which the predicates hold. An
 * absent predicate allows all. A call that has anything else throws a `RangeError` and adds nothing.
 *
 * @throws {RangeError} If the collection already has something that is not allowed.
 *
 * @example
 * ```ts
 * import { predicated } from "@commons-ts/lang/extras/collections";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const amounts = predicated([20_000], (amount) => amount >= 15_000);
 *
 * assertThrows(() => amounts.push(30_000, 100), RangeError);
 * assertEquals(amounts, [20_000]);
 * ```
 */
export function predicated<K, V, M>(
  map: M & AnyMap<K, V>,
  keyPredicate: Nullable<(key: K) => unknown>,
  valuePredicate?: Nullable<(value: V) => unknown>,
): M;
/** Returns a live view of a collection that takes only items for which `predicate` holds. */
export function predicated<T, C>(collection: C & Iterable<T>, predicate: (item: T) => unknown): C;
export function predicated(
  collection: Iterable<unknown>,
  ...predicates: Nullable<Admit>[]
): unknown {
  const rules = rulesOf(collection, predicates, "predicate", (predicate, role) => (value) => {
    if (predicate(value)) return value;
    throw new RangeError(`Cannot accept ${role}: the view's predicate refuses it`);
  });
  const view = guard(collection, rules);
  const keyed = isKeyed(collection);
  for (const entry of collection as Iterable<unknown[]>) {
    if (keyed) rules.key(entry[0]);
    rules.item(keyed ? entry[1] : entry);
  }
  return view;
}

/**
 * Returns a live view of a map that stores what the transformers make of each key and value that it
 * is given. An absent transformer changes nothing. As in Java, lookups and what the collection
 * already has are not transformed.
 *
 * @example
 * ```ts
 * import { transformed } from "@commons-ts/lang/extras/collections";
 * import { assertEquals } from "@std/assert";
 *
 * const tags = transformed(new Set<string>(), (tag) => tag.trim().toLowerCase());
 * tags.add(" Deno").add("deno");
 *
 * assertEquals([...tags], ["deno"]);
 * ```
 */
export function transformed<K, V, M>(
  map: M & AnyMap<K, V>,
  keyTransformer: Nullable<(key: K) => NoInfer<K>>,
  valueTransformer?: Nullable<(value: V) => NoInfer<V>>,
): M;
/** Returns a live view of a collection that stores what `transformer` makes of each new item. */
export function transformed<T, C>(
  collection: C & Iterable<T>,
  transformer: (item: T) => NoInfer<T>,
): C;
export function transformed(collection: unknown, ...transformers: Nullable<Admit>[]): unknown {
  return guard(collection, rulesOf(collection, transformers, "transformer", (it) => it));
}

/** Reads the arguments after the collection: two for a map, and one for anything else. */
function rulesOf(
  collection: unknown,
  [first, second]: Nullable<Admit>[],
  name: string,
  toAdmit: (given: Admit, role: string) => Admit,
): { key: Admit; item: Admit } {
  const read = (given: Nullable<Admit>, role: string) =>
    toAdmit(checkType(given!, name, "function"), role);
  if (!isKeyed(collection)) return { key: asItIs, item: read(first, "an item") };
  return {
    key: first == null ? asItIs : read(first, "a key"),
    item: second == null ? asItIs : read(second, "a value"),
  };
}
