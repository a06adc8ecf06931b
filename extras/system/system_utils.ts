/**
 * The members of Java's `SystemUtils`.
 *
 * @module
 */
export * from "./environment.ts";
export * from "./os.ts";
export * from "./runtime.ts";
