/**
 * The members of Java's `BooleanUtils`.
 *
 * @module
 */
export * from "./logic.ts";
export * from "./read.ts";
export * from "./values.ts";
export * from "./write.ts";
