/**
 * The members of Java's `NumberUtils`.
 *
 * @module
 */
export * from "./compare.ts";
export * from "./convert.ts";
export * from "./create.ts";
export * from "./predicates.ts";
