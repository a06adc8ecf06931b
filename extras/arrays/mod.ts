/**
 * Java's `ArrayUtils` for arrays and typed arrays, any of which may be absent. Only `reverse`,
 * `shift`, `shuffle`, `swap`, `setAll` and `arraycopy` change an argument. Every function throws a
 * `TypeError` when given something else for an array, unless it says otherwise.
 *
 * ```ts
 * import { add, indexOf, removeElements } from "@commons-ts/lang/extras/arrays";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(add(new Int32Array([1]), 2), new Int32Array([1, 2]));
 * assertEquals(removeElements(["a", "b", "a"], "a"), ["b", "a"]);
 * assertEquals(indexOf(null, "a"), -1);
 * ```
 *
 * @module
 */
export type { AnyArray, TypedArray, Varargs } from "../../internal/array_like.ts";
export type { Comparable, Comparator, NaturallyOrdered } from "../../internal/natural_order.ts";
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export type { RandomSource } from "../../internal/random.ts";
export * from "./array_utils.ts";
export * from "./types.ts";

/** The members of Java's `ArrayUtils`. */
export * as ArrayUtils from "./array_utils.ts";
