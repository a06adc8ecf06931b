import { wrongType } from "../internal/checks.ts";
import { checkOptions } from "../internal/options.ts";
import type { FieldNames, ReflectionOptions } from "./options.ts";

/** Returns property keys as a set, or `undefined` if there are none. */
export function keySet(keys: unknown, name: string): Set<PropertyKey> | undefined {
  if (keys == null) return undefined;
  if (!Array.isArray(keys)) throw wrongType(keys, name, "an array of property names");
  const set = new Set<PropertyKey>();
  for (const key of keys) {
    if (typeof key === "string" || typeof key === "symbol") set.add(key);
    else if (typeof key === "number") set.add(String(key));
    else if (key != null) throw wrongType(key, `an item of ${name}`, "a property name");
  }
  return set.size > 0 ? set : undefined;
}

/** Returns the distinct keys among rest parameters. */
export function readNames(names: FieldNames): PropertyKey[] {
  return [...keySet(names.flat(), "names") ?? []];
}

/**
 * Checks `options` against their `names`, and returns `exclude` as a set. Java's positional
 * arguments are refused, not ignored.
 */
export function readExclude<Options extends ReflectionOptions>(
  options: Options | null | undefined,
  names: readonly (keyof Options & string)[],
): Set<PropertyKey> | undefined {
  if (options == null) return undefined;
  if (typeof options !== "object" || Symbol.iterator in options) {
    throw wrongType(options, "options", 'an object such as { exclude: ["id"] }');
  }
  return keySet(checkOptions(options, names).exclude, "exclude");
}
