/**
 * Tells what sort of thing a value is. Unlike `instanceof`, these tests know values of any realm.
 *
 * @module
 */

/** Returns the built-in tag of a value, such as `"Number"`, `"Map"` or `"Temporal.Instant"`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Tells whether `value` is an object other than a function. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Tells whether `value` is an object or a function, and so can hold properties. */
export function hasIdentity(value: unknown): value is object {
  return isObject(value) || typeof value === "function";
}

/** Tells whether `value` is an object literal or an object with no prototype. */
export function isPlainObject(value: unknown): boolean {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || isObjectPrototype(prototype);
}

/** Tells whether `value` is the `Object.prototype` of some realm. */
export function isObjectPrototype(value: object): boolean {
  return Object.getPrototypeOf(value) === null && Object.hasOwn(value, "isPrototypeOf");
}

/** Tells whether `value` is a `Date`. */
export function isDate(value: unknown): value is Date {
  return isObject(value) && (value instanceof Date || tagOf(value) === "Date");
}
