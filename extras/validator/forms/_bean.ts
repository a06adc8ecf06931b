/**
 * Reads property paths such as `address.lines[0]` from nested data, or from the flat names of a
 * submitted form.
 *
 * @module
 */
import { isObject } from "../../../internal/kind.ts";

/** A `Map`, `FormData`, `URLSearchParams` or the like. */
interface Keyed extends Iterable<[string, unknown]> {
  get(key: string): unknown;
  getAll?(key: string): unknown[];
}

/** Splits `a.b[1].c(key)` into `["a", "b", 1, "c", "key"]`. */
export function parsePath(path: string): (string | number)[] {
  return Array.from(
    path.matchAll(/\[(\d+)\]|\(([^()]*)\)|[^.[(]+/g),
    ([name, index, key]) => index ? Number(index) : key ?? name,
  );
}

/** Returns the value at `path`, or an absent one. */
export function getValue(bean: unknown, path: string): unknown {
  const steps = /[.[(]/.test(path) ? parsePath(path) : [];
  // Nested data wins, so that a flat name cannot be validated in place of the value that is used.
  const isNested = steps.length > 1 && isObject(getProperty(bean, steps[0]));
  return isNested ? steps.reduce(getProperty, bean) : getProperty(bean, path);
}

/** Returns the items of the list at `path`, with their indexes. One value is a list of one. */
export function getItems(bean: object, path: string): [index: number, item: unknown][] {
  const value = isKeyed(bean) && bean.getAll ? bean.getAll(path) : getValue(bean, path);
  const items = isObject(value) && Symbol.iterator in value && !isKeyed(value)
    ? [...value as Iterable<unknown>]
    : value == null
    ? []
    : [value];
  return [...items.entries(), ...getFlatItems(bean, path)];
}

/** Gathers the items that names such as `lines[0].price` and `tags[0]` spell. Gaps take no room. */
function getFlatItems(bean: object, path: string): [index: number, item: unknown][] {
  const items: [number, unknown][] = [];
  // By the index as written: `lines[00]` must not stand in for `lines[0]`.
  const rows = new Map<string, Map<string, unknown>>();
  for (const [name, value] of isKeyed(bean) ? bean : Object.entries(bean)) {
    if (typeof name !== "string" || !name.startsWith(path)) continue;
    const [, index, property] = /^\[(\d+)\](?:\.([^]*))?$/.exec(name.slice(path.length)) ?? [];
    if (property !== undefined) {
      const row = rows.get(index) ?? new Map<string, unknown>();
      if (!row.has(property)) rows.set(index, row.set(property, value));
    } else if (index !== undefined) items.push([Number(index), value]);
  }
  for (const [index, row] of rows) items.push([Number(index), row]);
  return items.sort(([a], [b]) => a - b);
}

/** Gives a value as the text that rules check, or `null` if it is absent. */
export function toText(value: unknown): string | null {
  if (value == null) return null;
  if (!Array.isArray(value) && !(value instanceof Set)) return itemToText(value);
  const items = [...value].map(itemToText);
  return items.length === 0 ? "" : `[${items.join(", ")}]`;
}

function itemToText(value: unknown): string {
  if (typeof File === "function" && value instanceof File) return value.name;
  // JSON can nest arrays past the depth of the stack, and can hide `toString`.
  const isPrintable = !isObject(value) ||
    !Array.isArray(value) && typeof value.toString === "function";
  return isPrintable ? String(value) : Object.prototype.toString.call(value);
}

function getProperty(bean: unknown, key: string | number): unknown {
  if (!isObject(bean)) return undefined;
  if (isKeyed(bean)) return bean.get(`${key}`);
  const value = getMember(bean, key);
  if (value !== undefined && typeof value !== "function") return value;
  const suffix = `${key}`.replace(/^./, (first) => first.toUpperCase());
  const getter = getMember(bean, `get${suffix}`) ?? getMember(bean, `is${suffix}`);
  return typeof getter === "function" ? getter.call(bean) : undefined;
}

/** Reads a member, unless it is one that every object inherits. */
function getMember(bean: object, key: string | number): unknown {
  return Object.hasOwn(bean, key) || !(key in Object.prototype)
    ? Reflect.get(bean, key)
    : undefined;
}

function isKeyed(bean: object): bean is Keyed {
  return typeof (bean as Keyed).get === "function" && Symbol.iterator in bean;
}
