/**
 * Tests and operators on booleans that may be absent.
 *
 * @module
 */
import { listOf } from "../../internal/array_like.ts";
import { checkPresent } from "../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkBoolean, choose } from "./_check.ts";

/** The operands of a logical operator: one array of them, or the values one by one. */
export type Operands =
  | [values: readonly Nullable<boolean>[]]
  | [first: Nullable<boolean>, second: Nullable<boolean>, ...rest: Nullable<boolean>[]]
  | boolean[];

/**
 * Tells whether `value` is `true`. An absent `value` is not.
 *
 * @example
 * ```ts
 * import { isTrue } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(isTrue), [true, false, false]);
 * ```
 */
export function isTrue(value: Nullable<boolean>): value is true {
  return choose(value, true, false, false);
}

/**
 * Tells whether `value` is `false`. An absent `value` is not.
 *
 * @example
 * ```ts
 * import { isFalse } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(isFalse), [false, true, false]);
 * ```
 */
export function isFalse(value: Nullable<boolean>): value is false {
  return choose(value, false, true, false);
}

/**
 * Tells whether `value` is `false` or absent.
 *
 * @example
 * ```ts
 * import { isNotTrue } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(isNotTrue), [false, true, true]);
 * ```
 */
export function isNotTrue(value: Nullable<boolean>): value is Nullable<false> {
  return !isTrue(value);
}

/**
 * Tells whether `value` is `true` or absent.
 *
 * @example
 * ```ts
 * import { isNotFalse } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(isNotFalse), [true, false, true]);
 * ```
 */
export function isNotFalse(value: Nullable<boolean>): value is Nullable<true> {
  return !isFalse(value);
}

/**
 * Returns the opposite of `value`. An absent `value` gives `null`.
 *
 * @example
 * ```ts
 * import { negate } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false, null].map(negate), [false, true, null]);
 * ```
 */
export function negate<Value extends Nullable<boolean>>(value: Value): NullIfAbsent<Value, boolean>;
export function negate(value: Nullable<boolean>): boolean | null {
  return choose(value, false, true, null);
}

/**
 * Tells whether every value is `true`. An absent value counts as `false`. Throws a `RangeError` if
 * there are none, and a `TypeError` if the array itself is absent.
 *
 * @example
 * ```ts
 * import { and } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(and(true, true), true);
 * assertEquals(and([true, null]), false);
 * ```
 */
export function and(...values: Operands): boolean {
  const { trues, total } = count(values);
  return trues === total;
}

/**
 * Tells whether any value is `true`. Absent and empty input are treated as by {@linkcode and}.
 *
 * @example
 * ```ts
 * import { or } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(or(false, null, true), true);
 * ```
 */
export function or(...values: Operands): boolean {
  return count(values).trues > 0;
}

/**
 * Tells whether an odd number of values is `true`. Absent and empty input are treated as by
 * {@linkcode and}.
 *
 * @example
 * ```ts
 * import { xor } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(xor(true, true), false);
 * assertEquals(xor(true, true, true), true);
 * ```
 */
export function xor(...values: Operands): boolean {
  return count(values).trues % 2 === 1;
}

/**
 * Tells whether exactly one value is `true`. Absent and empty input are treated as by
 * {@linkcode and}.
 *
 * @example
 * ```ts
 * import { oneHot } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(oneHot(false, true, false), true);
 * assertEquals(oneHot(true, true, true), false);
 * ```
 */
export function oneHot(...values: Operands): boolean {
  return count(values).trues === 1;
}

/**
 * Returns -1, 0 or 1, with `false` before `true`. Throws a `TypeError` if either is absent.
 *
 * @example
 * ```ts
 * import { compare } from "@commons-ts/lang/extras/booleans";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([true, false].sort(compare), [false, true]);
 * ```
 */
export function compare(a: boolean, b: boolean): number {
  checkBoolean(a);
  checkBoolean(b);
  return Number(a) - Number(b);
}

function count(args: Operands): { trues: number; total: number } {
  const values = listOf(args);
  checkPresent(values, "the operands");
  if (values.length === 0) {
    throw new RangeError("Cannot combine no booleans: expected at least one");
  }
  let trues = 0;
  for (const value of values) trues += choose(value as Nullable<boolean>, 1, 0, 0);
  return { trues, total: values.length };
}
