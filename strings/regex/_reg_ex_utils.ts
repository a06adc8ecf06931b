/**
 * The members of Java's `RegExUtils`. A `RegExp` stands for a `Pattern`.
 *
 * @module
 */
export { dotAll, dotAllMatcher } from "./_dot_all.ts";
export * from "./mod.ts";
