/**
 * The members of Java's `EnumUtils`.
 *
 * @module
 */
export * from "./bit_vectors.ts";
export * from "./lookup.ts";
