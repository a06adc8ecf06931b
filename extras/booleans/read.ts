/**
 * Text and integers to booleans.
 *
 * @module
 */
import { isIndexAndList } from "../../internal/array_like.ts";
import { checkInteger } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { checkBoolean, choose } from "./_check.ts";

/**
 * Returns `true` or `false` as `value` is exactly `trueValue` or `falseValue`, any of which may be
 * absent. Throws a `RangeError` if it is neither.
 *
 * @example
 * ```ts
 * import { toBoolean } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBoolean("ja", "ja", "nein"), true);
 * assertEquals(["Yes", "on", "1", "maybe", null].map(toBoolean), [true, true, true, false, false]);
 * ```
 */
export function toBoolean<T extends string | number>(
  value: Nullable<T>,
  trueValue: Nullable<T>,
  falseValue: Nullable<T>,
): boolean;
/**
 * Returns `true` where {@linkcode toBooleanObject} does, and otherwise `false`: also for text that
 * is absent, empty or unknown. Throws a `RangeError` for a number that is not an integer.
 */
export function toBoolean(value: Nullable<string | number | boolean>): boolean;
export function toBoolean(value: Nullable<string | number | boolean>, ...rest: unknown[]): boolean {
  return read(value, rest) ?? false;
}

/**
 * Returns `true`, `false` or `null` as `value` is exactly `trueValue`, `falseValue` or `nullValue`,
 * any of which may be absent. Throws a `RangeError` if it is none of them.
 *
 * @example
 * ```ts
 * import { toBooleanObject } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBooleanObject(2, 1, 0, 2), null);
 * assertEquals(["Y", "off", "maybe"].map(toBooleanObject), [true, false, null]);
 * ```
 */
export function toBooleanObject<T extends string | number>(
  value: Nullable<T>,
  trueValue: Nullable<T>,
  falseValue: Nullable<T>,
  nullValue: Nullable<T>,
): boolean | null;
/** Returns `false` for 0 and `true` for any other integer. Throws a `RangeError` for a fraction. */
export function toBooleanObject(value: number | boolean): boolean;
/**
 * Reads `true`, `t`, `yes`, `y`, `on` and `1` as `true`, and `false`, `f`, `no`, `n`, `off` and `0`
 * as `false`, in any case and with nothing around them. Other text and an absent `value` give `null`.
 */
export function toBooleanObject(value: Nullable<string | number | boolean>): boolean | null;
export function toBooleanObject(
  value: Nullable<string | number | boolean>,
  ...rest: unknown[]
): boolean | null {
  return read(value, rest);
}

/**
 * Returns `value`, or `valueIfNull` if it is absent.
 *
 * @example
 * ```ts
 * import { toBooleanDefaultIfNull } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBooleanDefaultIfNull(null, true), true);
 * ```
 */
export function toBooleanDefaultIfNull(value: Nullable<boolean>, valueIfNull: boolean): boolean {
  checkBoolean(valueIfNull);
  return choose(value, true, false, valueIfNull);
}

function read(value: Nullable<string | number | boolean>, rest: unknown[]): boolean | null {
  if (rest.length > 0 && !isIndexAndList(rest)) return match(value, rest);
  if (typeof value === "number") {
    checkInteger(value, "a boolean");
    return value !== 0;
  }
  if (typeof value !== "string") return choose(value, true, false, null);
  // Without the `u` flag, only ASCII letters match in another case, as in Java.
  return /^(?:t|true|y|yes|on|1)$/i.test(value) ||
    (/^(?:f|false|n|no|off|0)$/i.test(value) ? false : null);
}

function match(value: unknown, candidates: unknown[]): boolean | null {
  const index = candidates.findIndex((candidate) => (candidate ?? null) === (value ?? null));
  if (index >= 0) return index < 2 ? index === 0 : null;
  const show = (item: unknown): string => typeof item === "string" ? quote(item) : String(item);
  throw new RangeError(
    `Cannot read ${show(value)} as a boolean: expected ${candidates.map(show).join(" or ")}`,
  );
}
