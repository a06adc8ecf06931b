/**
 * Java's `RandomStringUtils`. Every function draws on `crypto.getRandomValues` without modulo bias,
 * so its results are fit for tokens and passwords.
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
export type { Nullable } from "../internal/nullable.ts";
export type { RandomSource } from "../internal/random.ts";
export * from "./random/functions.ts";
export { insecure, RandomStrings, secure, secureStrong } from "./random/generator.ts";
