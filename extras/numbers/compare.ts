/**
 * Order among numbers and bigints.
 *
 * @module
 */
import { type AnyArray, listOf } from "../../internal/array_like.ts";
import { compareNatural } from "../../internal/natural_order.ts";
import { typeName } from "../../internal/type_name.ts";

/**
 * Returns -1, 0 or 1 as `a` is less than, equal to or greater than `b`. `NaN` comes after
 * everything else. Throws a `TypeError` for what is not a number or a bigint, `null` included.
 *
 * @example
 * ```ts
 * import { compare } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([10n, 9n, 2n].sort(compare), [2n, 9n, 10n]);
 * ```
 */
export function compare(a: number | bigint, b: number | bigint): number {
  checkNumeric(a, "compare");
  checkNumeric(b, "compare");
  return compareNatural(a, b);
}

/**
 * Returns the greatest of the values, given one by one or as one array of any length. Any `NaN`
 * makes the result `NaN`. Throws a `RangeError` if there are none, and a `TypeError` for `null`.
 *
 * @example
 * ```ts
 * import { max } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(max(1, 3, 2), 3);
 * assertEquals(max(new BigInt64Array([1n, 3n])), 3n);
 * ```
 */
export function max(...values: number[] | [values: AnyArray<number>]): number;
/** Returns the greatest of the bigints. Throws a `RangeError` if there are none. */
export function max(...values: bigint[] | [values: AnyArray<bigint>]): bigint;
export function max(...values: unknown[]): number | bigint {
  return extreme(values, true);
}

/**
 * Returns the least of the values, given one by one or as one array of any length. Any `NaN` makes
 * the result `NaN`. Throws a `RangeError` if there are none, and a `TypeError` for `null`.
 *
 * @example
 * ```ts
 * import { min } from "@commons-ts/lang/extras/numbers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(min([2, 1, 3]), 1);
 * assertEquals(min(2n, 1n), 1n);
 * ```
 */
export function min(...values: number[] | [values: AnyArray<number>]): number;
/** Returns the least of the bigints. Throws a `RangeError` if there are none. */
export function min(...values: bigint[] | [values: AnyArray<bigint>]): bigint;
export function min(...values: unknown[]): number | bigint {
  return extreme(values, false);
}

function extreme(args: unknown[], greatest: boolean): number | bigint {
  const action = greatest ? "take the maximum of" : "take the minimum of";
  const values = listOf(args) ?? args;
  if (values.length === 0) {
    throw new RangeError(`Cannot ${action} no values: expected at least one`);
  }
  let best = values[0] as number | bigint;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    checkNumeric(value, action);
    // `Math` passes NaN on and puts -0 before 0, as Java does.
    if (typeof value === "number" && typeof best === "number") {
      best = greatest ? Math.max(best, value) : Math.min(best, value);
    } else if (Number.isNaN(value) || (greatest ? value > best : value < best)) best = value;
  }
  return best;
}

function checkNumeric(value: unknown, action: string): asserts value is number | bigint {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(`Cannot ${action} ${typeName(value)}: expected a number or a bigint`);
  }
}
