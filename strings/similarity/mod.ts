/**
 * How alike two texts are, with the results of Commons Text's `similarity` package. Texts are
 * compared by UTF-16 unit, and case counts except in `fuzzyScore`.
 *
 * @example
 * ```ts
 * import { damerauLevenshteinDistance } from "@commons-ts/lang/strings/similarity";
 * import { assertEquals } from "@std/assert";
 *
 * const commands = ["status", "stash", "start"];
 * assertEquals(commands.filter((name) => damerauLevenshteinDistance("sttaus", name) <= 1), ["status"]);
 * ```
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export type { CaseLocale } from "../types.ts";
export * from "./_edits.ts";
export * from "./_fuzzy.ts";
export { jaroWinklerDistance, jaroWinklerSimilarity } from "./_jaro.ts";
export * from "./_overlap.ts";
export * from "./_subsequence.ts";
