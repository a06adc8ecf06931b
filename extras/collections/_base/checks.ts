import { checkInteger, checkType, wrongType } from "../../../internal/checks.ts";
import { type Comparator, compareNatural } from "../../../internal/natural_order.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import type { Entries, HashOptions } from "./types.ts";

/** Returns `items`, or throws a `TypeError` that names the parameter if it is not iterable. */
export function checkIterable<T>(items: Iterable<T>, name: string): Iterable<T> {
  if (typeof items?.[Symbol.iterator] !== "function") throw wrongType(items, name, "an iterable");
  return items;
}

/** Copies `items`, so that a collection can be given itself. Absent items are none. */
export function listItems<T>(items: Nullable<Iterable<T>>, name = "items"): T[] {
  return items == null ? [] : [...checkIterable(items, name)];
}

/** Copies `entries` and checks them all, so that a bad one is found before any is stored. */
export function listEntries<K, V>(entries: Nullable<Entries<K, V>>): (readonly [K, V])[] {
  const list = listItems(entries, "entries");
  for (const entry of list) {
    if (!Array.isArray(entry)) throw wrongType(entry, "an entry", "[key, value]");
  }
  return list;
}

/** Throws a `RangeError` unless `index` is that of an item, or the end when `mayBeEnd` is set. */
export function checkIndex(index: number, size: number, mayBeEnd = false): void {
  checkInteger(index, "index");
  if (index < 0 || index > size || (index === size && !mayBeEnd)) {
    throw new RangeError(`Cannot use ${index} as index: the size is ${size}`);
  }
}

/** Throws a `RangeError` that names `action` if `size` is 0. */
export function checkNotEmpty(size: number, action: string): void {
  if (size === 0) throw new RangeError(`Cannot ${action}: the collection is empty`);
}

/** Reads the `identity` option. `others` are the names of the caller's further options. */
export function readIdentity<T extends HashOptions>(
  options: Nullable<T>,
  ...others: (keyof T & string)[]
): boolean {
  const { identity = false } = checkOptions(options, ["identity", ...others]);
  return checkType(identity, "identity", "boolean");
}

/** Returns `comparator`, or the natural order if it is absent. */
export function orNatural<T>(comparator: Nullable<Comparator<T>>): Comparator<T> {
  return checkType(comparator ?? compareNatural, "comparator", "function");
}

/** Returns `comparator`, or `null` if it is the natural order. */
export function unlessNatural<T>(comparator: Comparator<T>): Comparator<T> | null {
  return comparator === compareNatural ? null : comparator;
}

/** Returns the `TypeError` for a comparator's result that is neither a sign nor 0. */
export function badOrder(order: unknown): TypeError {
  return wrongType(order, "a comparator's result", "a number other than NaN");
}

/** Recognizes a `Map` of any realm, or anything else with its methods. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return hasMethods(value, "get", "set", "has", "keys");
}

/** Recognizes a `Set` of any realm, or anything else with its methods. */
export function isSet(value: unknown): value is Set<unknown> {
  return hasMethods(value, "add", "has", "keys");
}

/** Returns `map`, or throws a `TypeError` that names the parameter if it is not a map. */
export function checkMap<M>(map: M, name: string): M {
  if (!isMap(map)) throw wrongType(map, name, "a map");
  return map;
}

/** Tells whether `value` has a method of each name. */
export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown>)?.[name] === "function");
}

/** Returns the `TypeError` for a change that a view does not allow. */
export function refusal(method: string, reason: string): TypeError {
  return new TypeError(`Cannot ${method}: ${reason}`);
}
