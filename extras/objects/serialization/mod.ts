/**
 * `SerializationUtils`: deep copies, and bytes that keep classes, cycles and shared references.
 *
 * @example
 * ```ts
 * import { SerializationUtils } from "@commons-ts/lang/extras/objects";
 * import { assertEquals } from "@std/assert";
 *
 * const order = { placed: new Date(0), lines: new Map([["tea", 2n]]) };
 * assertEquals(SerializationUtils.clone(order), order);
 * assertEquals(SerializationUtils.deserialize(SerializationUtils.serialize(order)), order);
 * ```
 *
 * @module
 */
export * from "./serialization_utils.ts";

/** The functions of Java's `SerializationUtils`. */
export * as SerializationUtils from "./serialization_utils.ts";
