/**
 * An array taken as one value, nested arrays included, by the rules of the builders.
 *
 * @module
 */
import { deepEquals, HashCodeBuilder, ToStringBuilder, ToStringStyle } from "../../builder/mod.ts";
import { isIndexAndList } from "../../internal/array_like.ts";

/**
 * Returns Java's hash code of the contents of `array`, which is what `HashCodeBuilder` gives it. An
 * absent `array` gives 629, and a value that is no array is hashed too.
 *
 * @example
 * ```ts
 * import { hashCode } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hashCode(new Int32Array([1, 2])), 23312);
 * ```
 */
export function hashCode(array: unknown): number {
  return new HashCodeBuilder().append(array).toHashCode();
}

/**
 * Tells whether two arrays are of one kind and have the same contents, by the rules of
 * `deepEquals`. Two absent arrays are equal, and values that are no arrays are compared too.
 *
 * @example
 * ```ts
 * import { isEquals } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isEquals([[1, NaN]], [[1, NaN]]), true);
 * assertEquals(isEquals(null, []), false);
 * ```
 */
export function isEquals(a: unknown, b: unknown): boolean {
  return deepEquals(a, b);
}

/**
 * Writes `array` in braces, as `ToStringBuilder` does in its simple style. An absent `array` gives
 * `stringIfNull`, by default `"{}"`, and a value that is no array is written too.
 *
 * @example
 * ```ts
 * import { toString } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toString([1, null, new Float64Array([2])]), "{1,<null>,{2.0}}");
 * assertEquals(toString(null, "none"), "none");
 * ```
 */
export function toString<Default extends string | null = string>(
  array: unknown,
  stringIfNull?: Default,
): string | Default;
export function toString(array: unknown, ...rest: unknown[]): unknown {
  if (array == null) return rest[0] === undefined || isIndexAndList(rest) ? "{}" : rest[0];
  // The simple style shows nothing of the owner, and an array that owned itself would be a cycle.
  return new ToStringBuilder({}, ToStringStyle.SIMPLE_STYLE).append(array).toString();
}
