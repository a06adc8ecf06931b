/**
 * Text to number, with an error for whatever cannot be read.
 *
 * @module
 */
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { readDouble, readFloat } from "./_float.ts";
import { readIntegerLiteral } from "./_integer.ts";
import { readNumber } from "./_number.ts";
import { checkText, parseFailure } from "./_text.ts";
import { BigDecimal } from "./big_decimal.ts";

const INTEGER_SYNTAX = "expected decimal digits, hexadecimal after 0x or #, or octal after 0";
const FLOAT_SYNTAX = "expected digits with an optional sign, point and exponent";

/**
 * Reads a number written as in Java source, and loses no digit of it. The result is a `number`
 * where that is exact, a `bigint` for a larger integer, and a {@linkcode BigDecimal} for a decimal
 * with too many digits or too large an exponent. A suffix `f` or `d` asks for rounding to that
 * type.
 *
 * `0x` and `#` start hexadecimal, and a leading `0` makes an integer octal. An absent `text` gives
 * `null`. Throws a `RangeError` for text that {@linkcode isCreatable} rejects, empty included.
 *
 * @example
 * ```ts
 * import { createNumber } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createNumber("0x1F"), 31);
 * assertEquals(createNumber("1.5e3"), 1500);
 * assertEquals(createNumber("9007199254740993"), 9007199254740993n);
 * assertEquals(String(createNumber("0.10000000000000000001")), "0.10000000000000000001");
 * ```
 */
export function createNumber<Text extends Nullable<string>>(
  text: Text,
): NullIfAbsent<Text, number | bigint | BigDecimal>;
export function createNumber(text: Nullable<string>): number | bigint | BigDecimal | null {
  const syntax = "expected a decimal, hexadecimal after 0x or #, or octal after 0";
  const value = create(text, readNumber, "number", syntax);
  return typeof value === "string" ? new BigDecimal(value) : value;
}

/**
 * Reads a 32-bit integer: hexadecimal after `0x` or `#`, octal after `0`, and otherwise decimal. An
 * absent `text` gives `null`. Throws a `RangeError` if it is empty, malformed or out of range.
 *
 * @example
 * ```ts
 * import { createInteger } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createInteger("#ff"), 255);
 * assertEquals(createInteger("010"), 8);
 * ```
 */
export function createInteger<Text extends Nullable<string>>(
  text: Text,
): NullIfAbsent<Text, number>;
export function createInteger(text: Nullable<string>): number | null {
  return text == null ? null : Number(createSized(text, 32));
}

/**
 * Like {@linkcode createInteger}, for 64 bits, as a bigint.
 *
 * @example
 * ```ts
 * import { createLong } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createLong("0x7fffffffffffffff"), 2n ** 63n - 1n);
 * ```
 */
export function createLong<Text extends Nullable<string>>(text: Text): NullIfAbsent<Text, bigint>;
export function createLong(text: Nullable<string>): bigint | null {
  return text == null ? null : createSized(text, 64);
}

/**
 * Like {@linkcode createInteger}, for any size, as a bigint.
 *
 * @example
 * ```ts
 * import { createBigInteger } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createBigInteger("-0x10000000000000000"), -(2n ** 64n));
 * ```
 */
export function createBigInteger<Text extends Nullable<string>>(
  text: Text,
): NullIfAbsent<Text, bigint>;
export function createBigInteger(text: Nullable<string>): bigint | null {
  return create(text, readIntegerLiteral, "integer", INTEGER_SYNTAX);
}

/**
 * Reads the nearest 64-bit floating-point number, in the syntax of {@linkcode toDouble}. An absent
 * `text` gives `null`. Throws a `RangeError` if it is empty or malformed.
 *
 * @example
 * ```ts
 * import { createDouble } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createDouble("2.5d"), 2.5);
 * assertEquals(createDouble(null), null);
 * ```
 */
export function createDouble<Text extends Nullable<string>>(text: Text): NullIfAbsent<Text, number>;
export function createDouble(text: Nullable<string>): number | null {
  return create(text, readDouble, "double", FLOAT_SYNTAX);
}

/**
 * Like {@linkcode createDouble}, rounded to the nearest 32-bit float.
 *
 * @example
 * ```ts
 * import { createFloat } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createFloat("16777217"), 16777216);
 * ```
 */
export function createFloat<Text extends Nullable<string>>(text: Text): NullIfAbsent<Text, number>;
export function createFloat(text: Nullable<string>): number | null {
  return create(text, readFloat, "float", FLOAT_SYNTAX);
}

/**
 * Reads an exact decimal. An absent `text` gives `null`. Throws a `RangeError` if it is empty or
 * malformed.
 *
 * @example
 * ```ts
 * import { createBigDecimal } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(createBigDecimal("1.50").toString(), "1.50");
 * ```
 */
export function createBigDecimal<Text extends Nullable<string>>(
  text: Text,
): NullIfAbsent<Text, BigDecimal>;
export function createBigDecimal(text: Nullable<string>): BigDecimal | null {
  return text == null ? null : new BigDecimal(text);
}

function create<T>(
  text: Nullable<string>,
  read: (text: string) => T | null,
  kind: string,
  syntax: string,
): T | null {
  if (text == null) return null;
  checkText(text);
  const value = read(text);
  if (value === null) throw parseFailure(kind, text, syntax);
  return value;
}

function createSized(text: string, bits: number): bigint {
  const value = createBigInteger(text);
  if (BigInt.asIntN(bits, value) === value) return value;
  throw parseFailure("integer", text, `it does not fit in ${bits} bits`);
}
