/**
 * Java's `RandomStringUtils` and `RandomStringGenerator`. Both draw on `crypto.getRandomValues`
 * without modulo bias, so their results are fit for tokens and passwords.
 *
 * @example
 * ```ts
 * import { randomAlphanumeric } from "@commons-ts/lang/strings/random";
 * import { assertMatch } from "@std/assert";
 *
 * assertMatch(randomAlphanumeric(22), /^[a-zA-Z0-9]{22}$/);
 * ```
 *
 * @module
 */
export * from "./random/_random_string_utils.ts";
export * as RandomStringUtils from "./random/_random_string_utils.ts";
export { type CharacterPredicate, CharacterPredicates } from "./random/_predicates.ts";
export * from "./random/_string_generator.ts";
