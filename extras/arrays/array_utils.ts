/**
 * The members of Java's `ArrayUtils`.
 *
 * @module
 */
export * from "./add.ts";
export * from "./contents.ts";
export * from "./convert.ts";
export * from "./copy.ts";
export * from "./inspect.ts";
export * from "./mutate.ts";
export * from "./remove.ts";
export * from "./search.ts";
