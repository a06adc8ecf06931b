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
export type { Class } from "../classes.ts";
export { clone } from "./clone.ts";
export { deserialize, roundtrip, serialize } from "./codec.ts";
export { SerializationError } from "./error.ts";
export type { ClassEntry, CloneOptions, SerializationOptions } from "./options.ts";
