/**
 * Java's `CharUtils`, `CharRange` and `CharSet`. A character is a string of one UTF-16 unit.
 *
 * @example
 * ```ts
 * import { CharSet, isAsciiAlpha } from "@commons-ts/lang/strings/chars";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isAsciiAlpha("é"), false);
 * assertEquals(CharSet.getInstance("a-f0-9").contains("c"), true);
 * ```
 *
 * @module
 */
export type { TextList } from "../types.ts";
export { CharRange } from "./char_range.ts";
export { CharSet } from "./char_set.ts";
export * from "./char_utils.ts";
export * as CharUtils from "./char_utils.ts";
