/**
 * The members of Java's `WordUtils`, and `toCamelCase`.
 *
 * @module
 */
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export type { TextList } from "../types.ts";
export { capitalize, capitalizeFully, swapCase, toCamelCase, uncapitalize } from "./case.ts";
export { containsAllWords } from "./contains.ts";
export { type Delimiters, isDelimiter } from "./delimiters.ts";
export { abbreviate, initials } from "./shorten.ts";
export { wrap, wrapOnSpaces } from "./wrap.ts";
