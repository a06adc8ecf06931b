/**
 * `ObjectUtils`, `ClassUtils` and the `Mutable` value holders.
 *
 * @module
 */
export type { AnyArray, TypedArray, Varargs } from "../../internal/array_like.ts";
export type { Comparable, Comparator, NaturallyOrdered } from "../../internal/natural_order.ts";
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export * from "./class_names.ts";
export * from "./classes.ts";
export * from "./mutable.ts";
export * from "./object_utils.ts";

/** The functions of Java's `ClassUtils`. */
export * as ClassUtils from "./class_utils.ts";
/** The functions of Java's `ObjectUtils`. */
export * as ObjectUtils from "./object_utils.ts";
