/**
 * The members of Java's `SerializationUtils`.
 *
 * @module
 */
export type { Class } from "../classes.ts";
export { clone } from "./clone.ts";
export { deserialize, roundtrip, serialize } from "./codec.ts";
export { SerializationError } from "./error.ts";
export type { ClassEntry, CloneOptions, SerializationOptions } from "./options.ts";
