/**
 * `ObjectUtils`, `ClassUtils`, `SerializationUtils` and the `Mutable` value holders.
 *
 * The flat `clone` is the shallow one of `ObjectUtils`. The deep one is `SerializationUtils.clone`.
 *
 * @example
 * ```ts
 * import { firstNonNull, SerializationUtils } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(firstNonNull(undefined, 0, 1), 0);
 * assertEquals(SerializationUtils.clone({ at: new Date(0) }), { at: new Date(0) });
 * ```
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
export {
  type ClassEntry,
  type CloneOptions,
  deserialize,
  roundtrip,
  SerializationError,
  type SerializationOptions,
  serialize,
} from "./serialization/mod.ts";

/** The functions of Java's `ClassUtils`. */
export * as ClassUtils from "./class_utils.ts";
/** The functions of Java's `ObjectUtils`. */
export * as ObjectUtils from "./object_utils.ts";
/** The functions of Java's `SerializationUtils`, the deep `clone` among them. */
export * as SerializationUtils from "./serialization/serialization_utils.ts";
