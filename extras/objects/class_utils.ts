/**
 * The members of Java's `ClassUtils`.
 *
 * @module
 */
export * from "./class_names.ts";
export * from "./classes.ts";
