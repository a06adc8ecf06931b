/**
 * Booleans to text and integers.
 *
 * @module
 */
import { isIndexAndList } from "../../internal/array_like.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkBoolean, choose } from "./_check.ts";
import { FALSE, NO, OFF, ON, TRUE, YES } from "./values.ts";

/**
 * Returns `trueValue`, `falseValue`, or `nullValue` if `value` is absent.
 *
 * @example
 * ```ts
 * import { toInteger } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toInteger(null, 1, 0, -1), -1);
 * assertEquals([true, false].map(toInteger), [1, 0]);
 * ```
 */
export function toInteger(
  value: Nullable<boolean>,
  trueValue: number,
  falseValue: number,
  nullValue: number,
): number;
/** Returns `trueValue` or `falseValue`. Throws a `TypeError` if `value` is absent. */
export function toInteger(value: boolean, trueValue: number, falseValue: number): number;
/** Returns 1 or 0. Throws a `TypeError` if `value` is absent. */
export function toInteger(value: boolean): number;
export function toInteger(value: Nullable<boolean>, ...rest: unknown[]): unknown {
  return select(value, rest.length === 0 || isIndexAndList(rest) ? [1, 0] : rest);
}

/**
 * Returns `trueValue`, `falseValue`, or `nullValue` if `value` is absent. An absent one is `null`.
 *
 * @example
 * ```ts
 * import { toIntegerObject } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toIntegerObject(false, 1, null, -1), null);
 * assertEquals([true, false, null].map(toIntegerObject), [1, 0, null]);
 * ```
 */
export function toIntegerObject<T extends Nullable<number>>(
  value: Nullable<boolean>,
  trueValue: T,
  falseValue: T,
  nullValue: T,
): NullIfAbsent<T, number>;
/** Returns `trueValue` or `falseValue`. Throws a `TypeError` if `value` is absent. */
export function toIntegerObject<T extends Nullable<number>>(
  value: boolean,
  trueValue: T,
  falseValue: T,
): NullIfAbsent<T, number>;
/** Returns 1 or 0. An absent `value` gives `null`. */
export function toIntegerObject<Value extends Nullable<boolean>>(
  value: Value,
): NullIfAbsent<Value, number>;
export function toIntegerObject(value: Nullable<boolean>, ...rest: unknown[]): unknown {
  return select(value, rest.length === 0 || isIndexAndList(rest) ? [1, 0, null] : rest);
}

/**
 * Returns `trueString`, `falseString`, or `nullString` if `value` is absent. An absent one is
 * `null`.
 *
 * @example
 * ```ts
 * import { toString } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toString(null, "ja", "nein", "?"), "?");
 * assertEquals(toString(false, "ja", "nein"), "nein");
 * ```
 */
export function toString<T extends Nullable<string>>(
  value: Nullable<boolean>,
  trueString: T,
  falseString: T,
  nullString: T,
): NullIfAbsent<T>;
/** Returns `trueString` or `falseString`. Throws a `TypeError` if `value` is absent. */
export function toString<T extends Nullable<string>>(
  value: boolean,
  trueString: T,
  falseString: T,
): NullIfAbsent<T>;
export function toString(value: Nullable<boolean>, ...results: unknown[]): unknown {
  return select(value, results);
}

/**
 * Returns `"true"` or `"false"`. An absent `value` gives `null`.
 *
 * @example
 * ```ts
 * import { toStringTrueFalse } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(toStringTrueFalse), ["true", "false", null]);
 * ```
 */
export function toStringTrueFalse<Value extends Nullable<boolean>>(
  value: Value,
): NullIfAbsent<Value, "true" | "false">;
export function toStringTrueFalse(value: Nullable<boolean>): string | null {
  return choose(value, TRUE, FALSE, null);
}

/**
 * Returns `"on"` or `"off"`. An absent `value` gives `null`.
 *
 * @example
 * ```ts
 * import { toStringOnOff } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(toStringOnOff), ["on", "off", null]);
 * ```
 */
export function toStringOnOff<Value extends Nullable<boolean>>(
  value: Value,
): NullIfAbsent<Value, "on" | "off">;
export function toStringOnOff(value: Nullable<boolean>): string | null {
  return choose(value, ON, OFF, null);
}

/**
 * Returns `"yes"` or `"no"`. An absent `value` gives `null`.
 *
 * @example
 * ```ts
 * import { toStringYesNo } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(toStringYesNo), ["yes", "no", null]);
 * ```
 */
export function toStringYesNo<Value extends Nullable<boolean>>(
  value: Value,
): NullIfAbsent<Value, "yes" | "no">;
export function toStringYesNo(value: Nullable<boolean>): string | null {
  return choose(value, YES, NO, null);
}

/** `value` may be absent only if `results` has a third entry for that case. */
function select(value: Nullable<boolean>, results: unknown[]): unknown {
  if (results.length < 3) checkBoolean(value);
  return choose(value, results[0], results[1], results[2]) ?? null;
}
