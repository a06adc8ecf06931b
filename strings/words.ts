/**
 * Java's `WordUtils` and `CaseUtils`: wrapping, initials and the case of words.
 *
 * @example
 * ```ts
 * import { capitalizeFully, wrap } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(wrap(capitalizeFully("the QUICK fox"), 9), "The Quick\nFox");
 * ```
 *
 * @module
 */
export * from "./words/_case_utils.ts";
export * as CaseUtils from "./words/_case_utils.ts";
export * from "./words/_word_utils.ts";
export * as WordUtils from "./words/_word_utils.ts";
