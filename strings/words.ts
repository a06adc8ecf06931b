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
export type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
export type { TextList } from "./types.ts";
export { capitalize, capitalizeFully, swapCase, toCamelCase, uncapitalize } from "./words/case.ts";
export { containsAllWords } from "./words/contains.ts";
export { type Delimiters, isDelimiter } from "./words/delimiters.ts";
export { abbreviate, initials } from "./words/shorten.ts";
export { wrap, wrapOnSpaces } from "./words/wrap.ts";
