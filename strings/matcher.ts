/**
 * Matchers, which tell a tokenizer and a substitutor where their delimiters are.
 *
 * @module
 */
import { StrMatcher } from "./_matchers.ts";

export { type MatchFunction, StrMatcher, StrMatcher as StringMatcher } from "./_matchers.ts";

/**
 * Commons Text's way to the factories, which are the static methods of `StringMatcher`.
 *
 * @example
 * ```ts
 * import { StringMatcherFactory } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(StringMatcherFactory.INSTANCE.commaMatcher().isMatch("a,b", 1), 1);
 * ```
 */
export const StringMatcherFactory: { readonly INSTANCE: typeof StrMatcher } = {
  INSTANCE: StrMatcher,
};
