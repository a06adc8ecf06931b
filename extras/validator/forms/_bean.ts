/**
 * Reads property paths such as `address.lines[0]` from nested data, or from the flat names of a
 * submitted form.
 *
 * @module
 */
import { isObject } from "../../../internal/kind.ts";

/** A name or an index in a path. */
export type PathStep = string | number;

/** Gives the value at one path of any bean: `undefined` or `null` if absent, or `MISSHAPEN`. */
export type Reader = (bean: unknown) => unknown;

/** A `Map`, `FormData`, `URLSearchParams` or the like. */
export interface Keyed extends Iterable<[string, unknown]> {
  get(key: string): unknown;
}

/** A `FormData` or `URLSearchParams`, whose names are flat and may repeat. */
export interface Submitted extends Keyed {
  getAll(key: string): unknown[];
}

/** Stands for a value whose surroundings are not as its path names them. No rule passes it. */
export const MISSHAPEN: unique symbol = /* @__PURE__ */ Symbol("misshapen");

/** Some parsers turn `a[2000000000]=1` into a sparse array, which nobody could walk. */
const MAX_HOLES = 1000;

/** Splits `a.b[1].c(key)` into `["a", "b", 1, "c", "key"]`. */
export function parsePath(path: string): PathStep[] {
  return Array.from(
    path.matchAll(/\[(\d+)\]|\(([^()]*)\)|[^.[\](]+/g),
    ([name, index, key]) => index ? Number(index) : key ?? name,
  );
}

/** Prepares the reading of `path`. */
export function readerOf(path: string): Reader {
  const readFlat = propertyReader(path);
  const [readHead, ...others] = /[.[(]/.test(path) ? parsePath(path).map(propertyReader) : [];
  if (others.length === 0) return readFlat;
  return (bean) => {
    const head = readHead(bean);
    // A flat name must not be validated in place of the nested value that is used, nor the reverse.
    if (!isObject(head) || Array.isArray(head) || isFile(head)) {
      const flat = readFlat(bean);
      if (head === undefined || isSubmitted(bean) && (flat !== null || !isObject(head))) {
        return flat;
      }
      if (flat != null && !Array.isArray(bean)) return MISSHAPEN;
    }
    return others.reduce<unknown>((owner, read) => read(owner), head);
  };
}

function propertyReader(key: PathStep): Reader {
  const name = `${key}`;
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  // Every object has `isPrototypeOf`, which is no getter.
  const [get, is] = [`get${suffix}`, suffix === "PrototypeOf" ? "" : `is${suffix}`];
  // What every object inherits, such as `constructor`, is no property of a bean.
  const mustBeOwn = key in Object.prototype;
  return (bean) => {
    if (!isObject(bean)) return bean == null ? undefined : MISSHAPEN;
    if (isKeyed(bean)) return bean.get(name);
    const members = bean as Record<PathStep, unknown>;
    const value = mustBeOwn && !Object.hasOwn(bean, key) ? undefined : members[key];
    if (value !== undefined && typeof value !== "function") return value;
    if (Array.isArray(bean) && typeof key === "string") return MISSHAPEN;
    const getter = members[get] ?? members[is];
    return typeof getter === "function" ? getter.call(bean) : undefined;
  };
}

/** The same as comparing with `MISSHAPEN`, which is slow where the values are of many types. */
export function isMisshapen(value: unknown): boolean {
  return typeof value === "symbol" && value === MISSHAPEN;
}

/** Tells whether `value` is absent, or is text, a number or a boolean. */
export function isPlain(value: unknown): boolean {
  return !isObject(value) && !isMisshapen(value);
}

/** Gives a value as text, or `null` if it is absent. */
export function toText(value: unknown): string | null {
  if (typeof value === "string") return value;
  if (value == null || value === MISSHAPEN) return null;
  const items = Array.isArray(value) || value instanceof Set ? toItems(value) : null;
  if (!items) return itemToText(value);
  return items.length === 0 ? "" : `[${items.map(itemToText).join(", ")}]`;
}

function itemToText(value: unknown): string {
  if (isFile(value)) return value.name;
  // JSON can nest arrays past the depth of the stack, and can hide `toString`.
  const isPrintable = !isObject(value) ||
    !Array.isArray(value) && typeof value.toString === "function";
  return isPrintable ? String(value) : Object.prototype.toString.call(value);
}

/** Copies a list, or gives `null` if it is an array with too many holes. */
export function toItems(list: Iterable<unknown>): unknown[] | null {
  if (Array.isArray(list)) {
    for (let i = 0, holes = 0; i < list.length; i++) {
      if (!(i in list) && ++holes > MAX_HOLES) return null;
    }
  }
  return [...list];
}

/** Tells whether `value` is an upload. */
export function isFile(value: unknown): value is File {
  return isObject(value) && typeof File === "function" && value instanceof File;
}

/** Tells whether `bean` gives its values through `get`. */
export function isKeyed(bean: object): bean is Keyed {
  return typeof (bean as Keyed).get === "function" && Symbol.iterator in bean;
}

/** Tells whether `bean` is a submitted form. */
export function isSubmitted(bean: unknown): bean is Submitted {
  return isObject(bean) && isKeyed(bean) && typeof (bean as Submitted).getAll === "function";
}
