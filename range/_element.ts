/**
 * What every range does with its bounds, whatever their type.
 *
 * @module
 */
import { hashDouble, hashLong, hashString } from "../internal/java_hash.ts";
import { isDate, tagOf } from "../internal/kind.ts";
import type { BoundJSON } from "./json_types.ts";

/** The methods that an element may bring. */
interface ValueMethods {
  equals?(other: unknown): boolean;
  hashCode?(): number;
  toJSON?(): unknown;
}

/** Tells whether `value` is `NaN` or an invalid date. */
export function isInvalid(value: unknown): boolean {
  return Number.isNaN(isDate(value) ? value.getTime() : value);
}

/** Returns `value`, or a copy if it is a `Date`: the one ordered built-in that can change. */
export function detach<T>(value: T): T {
  return isDate(value) ? new Date(value.getTime()) as T : value;
}

/** Returns `value` fit to be kept as a bound, or throws. */
export function toBound<T>(value: T): T {
  if (value == null || isInvalid(value)) {
    const type = value == null ? TypeError : RangeError;
    throw new type(`Cannot use ${value} as a bound: it has no place in the order`);
  }
  return detach(value);
}

/** Reduces a date or a Temporal value to the primitive that identifies it. */
function identify(value: unknown): unknown {
  return isDate(value)
    ? BigInt(value.getTime())
    : /^Temporal\./.test(tagOf(value))
    ? `${value}`
    : value;
}

/** Tells whether two bounds are equal: by value for built-ins, else by `equals` or identity. */
export function boundsEqual(a: unknown, b: unknown): boolean {
  const key = identify(a);
  return tagOf(a) === tagOf(b) && (key === identify(b) || !!(key as ValueMethods).equals?.(b));
}

/** Returns Java's hash code for a bound. An object with no `hashCode` counts as 0. */
export function hashBound(value: unknown): number {
  const key = identify(value);
  if (typeof key === "string") return hashString(key);
  if (typeof key === "bigint") return hashLong(key);
  if (typeof key === "number") return key === (key | 0) ? key : hashDouble(key);
  if (typeof key === "boolean") return key ? 1231 : 1237;
  return (key as ValueMethods).hashCode?.() ?? 0;
}

/** Returns the stored form of a bound. */
export function boundToJSON(value: unknown): BoundJSON {
  const type = typeof value;
  if (type === "string" || type === "boolean" || Number.isFinite(value)) return value as BoundJSON;
  // Some applications replace the `toJSON` of dates, which must not change what is stored.
  const json = isDate(value)
    ? value.toISOString()
    : type === "object"
    ? (value as ValueMethods).toJSON?.() ?? value
    : `${value}`;
  return { type: tagOf(value), value: json };
}
