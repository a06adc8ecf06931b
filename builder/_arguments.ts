import { typeName } from "../internal/type_name.ts";
import type { FieldNames, ReflectionOptions } from "./options.ts";

/** Throws a `TypeError` that says what `value` is and what was expected of the parameter. */
export function refuse(value: unknown, name: string, expected: string): never {
  const found = value == null ? value : `a value of type ${typeName(value)}`;
  throw new TypeError(`Cannot use ${found} as ${name}: expected ${expected}`);
}

/** Throws a `TypeError` unless `typeof value` is `type`. */
export function checkType(
  value: unknown,
  name: string,
  type: "boolean" | "function" | "number" | "string",
): void {
  const actual = typeof value;
  if (actual !== type) refuse(value, name, `a ${type}`);
}

/** Returns property keys as a set, or `undefined` if there are none. */
export function keySet(keys: unknown, name: string): Set<PropertyKey> | undefined {
  if (keys == null) return undefined;
  if (!Array.isArray(keys)) refuse(keys, name, "an array of property names");
  const set = new Set<PropertyKey>();
  for (const key of keys) {
    if (typeof key === "string" || typeof key === "symbol") set.add(key);
    else if (typeof key === "number") set.add(String(key));
    else if (key != null) refuse(key, `an item of ${name}`, "a property name");
  }
  return set.size > 0 ? set : undefined;
}

/** Returns the distinct keys among rest parameters. */
export function readNames(names: FieldNames): PropertyKey[] {
  return [...keySet(names.flat(), "names") ?? []];
}

/** Returns `options.exclude` as a set. Java's positional arguments are refused, not ignored. */
export function readExclude(
  options: ReflectionOptions | null | undefined,
): Set<PropertyKey> | undefined {
  if (options == null) return undefined;
  if (typeof options !== "object" || Symbol.iterator in options) {
    refuse(options, "options", 'an object such as { exclude: ["id"] }');
  }
  return keySet(options.exclude, "exclude");
}
