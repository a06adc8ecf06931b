/**
 * Java's `NumberUtils`, `DecimalFormat`, `Fraction` and `RandomUtils`: strict number parsing that
 * never drops digits unnoticed, printing by pattern, exact fractions, and unbiased random numbers.
 *
 * ```ts
 * import { createNumber, Fraction, toInt } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toInt("12px", -1), -1);
 * assertEquals(createNumber("9007199254740993"), 9007199254740993n);
 * assertEquals(Fraction.ONE_HALF.add(Fraction.ONE_THIRD).toString(), "5/6");
 * ```
 *
 * @module
 */
export type { AnyArray, TypedArray } from "../../internal/array_like.ts";
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export { ParseError } from "../../internal/parse_error.ts";
export type { RandomSource } from "../../internal/random.ts";
export type { ParsePosition } from "../../time/format/_parse/results.ts";
export * from "./_decimal_format.ts";
export * from "./big_decimal.ts";
export * from "./number_utils.ts";
export * from "./fraction.ts";
export * from "./random.ts";

/** The members of Java's `NumberUtils`. */
export * as NumberUtils from "./number_utils.ts";
/** The members of Java's `RandomUtils`. */
export * as RandomUtils from "./random.ts";
