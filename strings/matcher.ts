/**
 * Matchers, which tell `StrTokenizer` and `StrSubstitutor` where their delimiters are.
 *
 * @module
 */
export { type MatchFunction, StrMatcher } from "./_matchers.ts";
