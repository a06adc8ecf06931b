/**
 * Reads the members of the three kinds of enum.
 *
 * @module
 */
import { isObject } from "../../internal/kind.ts";
import { typeName } from "../../internal/type_name.ts";

/** A member with its name. */
export type Entry = [name: string, member: unknown];

let registry: WeakMap<object, Map<string, unknown>> | undefined;

/** Records a member of a subclass of `Enum`. */
export function register(type: object, name: string, member: object): void {
  registry ??= new WeakMap();
  registry.set(type, (registry.get(type) ?? new Map()).set(name, member));
}

/** Lists the members in order. Those that a class inherits come first. */
export function entriesOf(type: object): Entry[] {
  checkEnum(type);
  if (typeof type === "object") return Object.entries(type).filter(([key]) => isName(type, key));
  const lineage: object[] = [];
  for (let step: object = type; step; step = Object.getPrototypeOf(step)) lineage.unshift(step);
  return [...new Map(lineage.flatMap((step) => [...registry?.get(step) ?? []]))];
}

/** Finds the member called `name`. */
export function entryOf(type: object, name: string): Entry | undefined {
  checkEnum(type);
  if (typeof name !== "string") return undefined;
  if (typeof type === "object") {
    return isName(type, name) ? [name, (type as Record<string, unknown>)[name]] : undefined;
  }
  for (let step: object = type; step; step = Object.getPrototypeOf(step)) {
    const member = registry?.get(step)?.get(name);
    if (member) return [name, member];
  }
  return undefined;
}

function isName(type: object, key: string): boolean {
  if (!Object.prototype.propertyIsEnumerable.call(type, key)) return false;
  const members = type as Record<string, unknown>;
  const value = members[key];
  // A function comes from a namespace that was merged into the enum.
  if (typeof value !== "string") return typeof value !== "function";
  // `A = 1` compiles to `{ A: 1, 1: "A" }`, in which the second property points back to the first.
  return !(typeof members[value] === "number" && String(members[value]) === key);
}

function checkEnum(type: unknown): void {
  // Any other class, or a `Map`, would pass for an enum with no members.
  const isEnum = typeof type === "function"
    ? type.prototype?.getEnumClass
    : isObject(type) && !(type instanceof Map || type instanceof Set);
  if (isEnum) return;
  const shown = type == null
    ? type
    : typeof type === "function"
    ? type.name
    : `a ${typeName(type)}`;
  throw new TypeError(
    `Cannot use ${shown} as an enum: expected a plain object or a subclass of Enum`,
  );
}

/** Returns the member of an `Enum` that `value` is a proxy of, as in Vue, or else `value`. */
export function unproxied(type: object, value: unknown): unknown {
  if (typeof type !== "function" || !isObject(value) || !("name" in value)) return value;
  const member = entryOf(type, value.name as string)?.[1];
  return isObject(member) && member.constructor === value.constructor ? member : value;
}
