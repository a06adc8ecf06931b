/**
 * The two booleans and the words for them.
 *
 * @module
 */

/** The text `"true"`. */
export const TRUE = "true";
/** The text `"false"`. */
export const FALSE = "false";
/** The text `"yes"`. */
export const YES = "yes";
/** The text `"no"`. */
export const NO = "no";
/** The text `"on"`. */
export const ON = "on";
/** The text `"off"`. */
export const OFF = "off";

/**
 * Returns a new array of `false` and `true`.
 *
 * @example
 * ```ts
 * import { values } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(values(), [false, true]);
 * ```
 */
export function values(): boolean[] {
  return [false, true];
}

/**
 * Returns the same as {@linkcode values}.
 *
 * @example
 * ```ts
 * import { booleanValues } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(booleanValues(), [false, true]);
 * ```
 */
export function booleanValues(): boolean[] {
  return values();
}

/**
 * Returns the same as {@linkcode values}.
 *
 * @example
 * ```ts
 * import { primitiveValues } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(primitiveValues(), [false, true]);
 * ```
 */
export function primitiveValues(): boolean[] {
  return values();
}

/**
 * Calls `action` with `false` and then with `true`. Throws a `TypeError` if it is absent.
 *
 * @example
 * ```ts
 * import { forEach } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * const seen: boolean[] = [];
 * forEach((value) => seen.push(value));
 * assertEquals(seen, [false, true]);
 * ```
 */
export function forEach(action: (value: boolean) => unknown): void {
  action(false);
  action(true);
}
