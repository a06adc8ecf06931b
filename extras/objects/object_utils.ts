/**
 * The members of Java's `ObjectUtils`.
 *
 * @module
 */
export * from "./emptiness.ts";
export * from "./identity.ts";
export * from "./nulls.ts";
export * from "./order.ts";
export * from "./shallow_clone.ts";
