import { deepEquals } from "../../builder/values.ts";
import { type AnyArray, listOf, type Varargs } from "../../internal/array_like.ts";
import { checkPresent } from "../../internal/checks.ts";
import {
  type Comparator,
  compareNatural,
  type NaturallyOrdered,
} from "../../internal/natural_order.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { keyHash } from "../../internal/structure/fingerprint.ts";
import { compare as compareText } from "../../strings/compare.ts";
import type { FirstPresent } from "./nulls.ts";

/**
 * Compares two values in natural order, giving what Java's `compareTo` gives. An absent value
 * comes first, or last with `nullGreater`.
 *
 * @throws {TypeError} If the two cannot be compared.
 *
 * @example
 * ```ts
 * import { compare } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compare("a", "d"), -3);
 * assertEquals(compare(null, 1, true), 1);
 * ```
 */
export function compare<T extends NaturallyOrdered>(
  a: Nullable<T>,
  b: Nullable<T>,
  nullGreater: boolean = false,
): number {
  if (a == null || b == null) {
    return nullGreater ? +(a == null) - +(b == null) : +(b == null) - +(a == null);
  }
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  // Java puts -0 before 0.
  return compareNatural(a, b) || +Object.is(b, -0) - +Object.is(a, -0);
}

/**
 * Returns the greatest value, or the first of several that tie. Absent values are skipped, and no
 * value gives `null`.
 *
 * @throws {TypeError} If two values cannot be compared.
 *
 * @example
 * ```ts
 * import { max } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(max(null, "b", "a"), "b");
 * ```
 */
export function max<T extends Nullable<NaturallyOrdered>[]>(...values: T): FirstPresent<T>;
/** Returns the greatest present value of an array, or `null` if there is none. */
export function max<T extends NaturallyOrdered>(values: Nullable<AnyArray<Nullable<T>>>): T | null;
export function max(...values: unknown[]): unknown {
  return extreme(values, 1);
}

/**
 * Returns the least value, or the first of several that tie. Absent values are skipped, and no
 * value gives `null`.
 *
 * @throws {TypeError} If two values cannot be compared.
 *
 * @example
 * ```ts
 * import { min } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(min(null, "b", "a"), "a");
 * ```
 */
export function min<T extends Nullable<NaturallyOrdered>[]>(...values: T): FirstPresent<T>;
/** Returns the least present value of an array, or `null` if there is none. */
export function min<T extends NaturallyOrdered>(values: Nullable<AnyArray<Nullable<T>>>): T | null;
export function min(...values: unknown[]): unknown {
  return extreme(values, -1);
}

/**
 * Returns the middle value in natural order, or the lower of the two in the middle.
 *
 * @throws {RangeError} If there are no values, or one is absent.
 * @throws {TypeError} If the array is absent, or two values cannot be compared.
 *
 * @example
 * ```ts
 * import { median } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(median(30, 4, 100, 20), 20);
 * assertEquals(median((a: string, b: string) => a.length - b.length, ["ccc", "a", "bb"]), "bb");
 * ```
 */
export function median<T extends NaturallyOrdered>(...values: Varargs<T>): T;
/** Returns the middle value in the order of `comparator`. Values that tie keep their order. */
export function median<T>(comparator: Comparator<T>, ...values: Varargs<T>): T;
export function median(...args: unknown[]): unknown {
  const comparator = (typeof args[0] === "function" ? args.shift() : compare) as Comparator<
    unknown
  >;
  const list = listOf(args);
  checkPresent(list, "values");
  const values = [...list];

  const gap = values.findIndex((value) => value == null);
  if (values.length === 0) throw new RangeError("Cannot find a median: there are no values");
  if (gap >= 0) throw new RangeError(`Cannot find a median: the value at index ${gap} is missing`);
  // Sorting one value compares nothing, which would let a lone `Set` be its own median.
  if (comparator === compare) comparator(values[0], values[0]);
  return values.sort(comparator)[values.length - 1 >> 1];
}

/**
 * Returns the value that occurs most often, by `equals`. A tie for first place, or no values,
 * gives `null`. Absent values are counted too.
 *
 * @example
 * ```ts
 * import { mode } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mode("a", "b", "a"), "a");
 * assertEquals(mode([1, 2]), null);
 * ```
 */
export function mode<T>(values: Nullable<AnyArray<T>>): NonNullable<T> | null;
/** Returns the argument that occurs most often, or `null` if no one does. */
export function mode<T>(...values: T[]): NonNullable<T> | null;
export function mode(...values: unknown[]): unknown {
  const buckets = new Map<number, { value: unknown; count: number }[]>();
  let winner: unknown = null;
  let highest = 0;
  for (const value of listOf(values) ?? []) {
    const key = keyHash(value);
    const bucket = buckets.get(key) ?? buckets.set(key, []).get(key)!;
    const tally = bucket.find((other) => deepEquals(value, other.value)) ??
      bucket[bucket.push({ value, count: 0 }) - 1];
    if (++tally.count >= highest) winner = tally.count > highest ? tally.value : null;
    highest = Math.max(highest, tally.count);
  }
  return winner ?? null;
}

function extreme(args: unknown[], sign: number): unknown {
  let best: Nullable<NaturallyOrdered> = null;
  for (const value of (listOf(args) ?? []) as Nullable<NaturallyOrdered>[]) {
    if (value == null) continue;
    // The first is compared with itself, so that a lone `Set` is an error and not the result.
    best ??= value;
    if (sign * compare(value, best) > 0) best = value;
  }
  return best;
}
