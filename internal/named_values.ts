/**
 * Values by name, which a caller may pass as a record or as a map.
 *
 * @module
 */
import { wrongType } from "./checks.ts";
import { isObject } from "./kind.ts";
import type { Nullable } from "./nullable.ts";

/** Values by name: a record, a `Map`, or a function whose result is absent for an unknown name. */
export type Lookup<T> =
  | Readonly<Record<string, Nullable<T>>>
  | ReadonlyMap<string, T>
  | ((name: string) => Nullable<T>);

/** Returns the value for `name`, or `null`. `label` is what an error calls `source`. */
export function lookUp<T>(source: Lookup<T>, name: string, label: string): T | null {
  if (typeof source === "function") return source(name) ?? null;
  if (isObject(source) && !Array.isArray(source)) {
    if (Symbol.iterator in source) return source.get(name) ?? null;
    return Object.hasOwn(source, name) ? source[name] ?? null : null;
  }
  throw wrongType(source, label, "a record, a Map or a function");
}

/** Returns the pairs of a record, a `Map` or any other list of pairs. */
export function pairsOf<T>(
  source: Iterable<readonly [string, T]> | Readonly<Record<string, T>>,
  label: string,
): Iterable<readonly [string, T]> {
  if (!isObject(source)) throw wrongType(source, label, "a Map or a record");
  return Symbol.iterator in source ? source : Object.entries(source);
}
