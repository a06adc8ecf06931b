/**
 * The members of Java's `CharSequenceUtils`, with the three that its API page lists as internal.
 *
 * @module
 */
export * from "./char_sequence.ts";
export { indexOf, lastIndexOf } from "./search.ts";
