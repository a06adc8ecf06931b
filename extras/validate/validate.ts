/**
 * The members of Java's `Validate`.
 *
 * @module
 */
export * from "./bounds.ts";
export * from "./classes.ts";
export * from "./conditions.ts";
export * from "./pattern.ts";
export * from "./presence.ts";
