/**
 * The members of Java's `RandomStringUtils`.
 *
 * @module
 */
export type { Nullable } from "../../internal/nullable.ts";
export type { RandomSource } from "../../internal/random.ts";
export * from "./functions.ts";
export { insecure, RandomStrings, secure, secureStrong } from "./generator.ts";
