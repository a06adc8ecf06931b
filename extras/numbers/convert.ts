/**
 * Text to number, with a default for whatever cannot be read.
 *
 * @module
 */
import { isIndexAndList } from "../../internal/array_like.ts";
import { checkInteger } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { readDouble, readFloat } from "./_float.ts";
import { readInt, readLong } from "./_integer.ts";
import { checkText } from "./_text.ts";
import type { BigDecimal } from "./big_decimal.ts";

/**
 * Reads a 32-bit integer: an optional sign and decimal digits, with nothing around them. Text that
 * is absent, empty, malformed or out of range gives `defaultValue`, which is 0 when left out and
 * may be `null`.
 *
 * @example
 * ```ts
 * import { toInt } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toInt("-12"), -12);
 * assertEquals(toInt("12px"), 0);
 * assertEquals(toInt("3000000000", null), null);
 * ```
 */
export function toInt<Default extends number | null = number>(
  text: Nullable<string>,
  defaultValue?: Default,
): number | Default;
export function toInt(text: Nullable<string>, ...rest: unknown[]): unknown {
  return readInt(textOf(text)) ?? defaultOf(rest);
}

/**
 * Like {@linkcode toInt}, for integers from -128 to 127.
 *
 * @example
 * ```ts
 * import { toByte } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toByte("127"), 127);
 * assertEquals(toByte("128", -1), -1);
 * ```
 */
export function toByte<Default extends number | null = number>(
  text: Nullable<string>,
  defaultValue?: Default,
): number | Default;
export function toByte(text: Nullable<string>, ...rest: unknown[]): unknown {
  return readInt(textOf(text), 8) ?? defaultOf(rest);
}

/**
 * Like {@linkcode toInt}, for integers from -32,768 to 32,767.
 *
 * @example
 * ```ts
 * import { toShort } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toShort("32767"), 32767);
 * assertEquals(toShort("32768", -1), -1);
 * ```
 */
export function toShort<Default extends number | null = number>(
  text: Nullable<string>,
  defaultValue?: Default,
): number | Default;
export function toShort(text: Nullable<string>, ...rest: unknown[]): unknown {
  return readInt(textOf(text), 16) ?? defaultOf(rest);
}

/**
 * Like {@linkcode toInt}, for 64-bit integers. The result is a bigint, also when `defaultValue` is
 * a number; one that is not an integer is a `RangeError`.
 *
 * @example
 * ```ts
 * import { toLong } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toLong("9007199254740993"), 9007199254740993n);
 * assertEquals(toLong("1L", -1), -1n);
 * ```
 */
export function toLong<Default extends bigint | number | null = bigint>(
  text: Nullable<string>,
  defaultValue?: Default,
): bigint | Extract<Default, null>;
export function toLong(text: Nullable<string>, ...rest: unknown[]): unknown {
  const fallback = defaultOf(rest);
  if (typeof fallback === "number") checkInteger(fallback, "defaultValue");
  return readLong(textOf(text)) ?? (typeof fallback === "number" ? BigInt(fallback) : fallback);
}

/**
 * Reads the nearest 64-bit floating-point number, in Java's syntax: spaces around it, a suffix `f`
 * or `d`, `NaN`, `Infinity` and `0x1.8p1` are all allowed, and `0x10` is not. A
 * {@linkcode BigDecimal} is rounded likewise. Text that is absent, empty or malformed gives
 * `defaultValue`, which is 0 when left out and may be `null`.
 *
 * @example
 * ```ts
 * import { toDouble } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toDouble(" 1.5e3 "), 1500);
 * assertEquals(toDouble("", -1), -1);
 * ```
 */
export function toDouble<Default extends number | null = number>(
  text: Nullable<string | BigDecimal>,
  defaultValue?: Default,
): number | Default;
export function toDouble(text: Nullable<string | BigDecimal>, ...rest: unknown[]): unknown {
  // No `instanceof`, which would put the class into every bundle that parses a number.
  if (typeof text === "object" && typeof text?.doubleValue === "function") {
    return text.doubleValue();
  }
  return readDouble(textOf(text)) ?? defaultOf(rest);
}

/**
 * Like {@linkcode toDouble}, for text only, and rounded to the nearest 32-bit float.
 *
 * @example
 * ```ts
 * import { toFloat } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toFloat("0.1"), Math.fround(0.1));
 * assertEquals(toFloat(null, 1), 1);
 * ```
 */
export function toFloat<Default extends number | null = number>(
  text: Nullable<string>,
  defaultValue?: Default,
): number | Default;
export function toFloat(text: Nullable<string>, ...rest: unknown[]): unknown {
  return readFloat(textOf(text)) ?? defaultOf(rest);
}

function textOf(value: unknown): string {
  const text = value ?? "";
  checkText(text);
  return text;
}

function defaultOf(rest: unknown[]): unknown {
  return rest[0] === undefined || isIndexAndList(rest) ? 0 : rest[0];
}
