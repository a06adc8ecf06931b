/**
 * The members of Java's `LocaleUtils`.
 *
 * @module
 */
export * from "./_available.ts";
export * from "./_convert.ts";
