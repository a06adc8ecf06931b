/**
 * Checks for callers that have no types.
 *
 * @module
 */

/** Returns the error for a `value` of the wrong type in the role `name`. */
export function wrongType(value: unknown, name: string, expected: string): TypeError {
  const kind = value == null ? value : `this ${typeof value}`;
  return new TypeError(`Cannot use ${kind} as ${name}: expected ${expected}`);
}

/** Throws a `TypeError` unless `value` is a string. */
export function checkText(value: string, name: string): void {
  if (typeof value !== "string") throw wrongType(value, name, "a string");
}
