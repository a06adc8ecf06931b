import type { Nullable } from "../internal/nullable.ts";

/**
 * The rest parameters of a function that takes any number of texts: the texts, or one array of
 * them.
 */
export type TextList = Nullable<string>[] | [texts: readonly Nullable<string>[]];

/**
 * What `containsAny` and `indexOfAny` look for: one string is a set of characters, and an array or
 * two or more strings are a list of substrings. A spread of unknown length fits neither.
 */
export type CharsOrList =
  | [chars: Nullable<string>]
  | [searches: Nullable<readonly Nullable<string>[]>]
  | [first: Nullable<string>, second: Nullable<string>, ...more: Nullable<string>[]];

/**
 * What to search for: a string, or a code point as a number. An invalid code point is never found.
 */
export type Search = Nullable<string | number>;

/**
 * A BCP 47 tag (`"tr-TR"`), Java's form (`"tr_TR"`, and `""` for the root), or an `Intl.Locale`.
 */
export type CaseLocale = string | { readonly language: string };

/**
 * A string that passed the named test. The mark exists only in the type, and any string can be
 * assigned to it. It stops TypeScript from concluding that a value which fails a guard is no
 * string.
 */
export type Tested<Test extends string> = string & { readonly [Mark in `__${Test}`]?: never };

/** The characters that Java counts as whitespace. */
// deno-fmt-ignore
export type Whitespace =
  | "\t" | "\n" | "\v" | "\f" | "\r" | "\x1c" | "\x1d" | "\x1e" | "\x1f" | " " | "\u1680" | "\u2000"
  | "\u2001" | "\u2002" | "\u2003" | "\u2004" | "\u2005" | "\u2006" | "\u2008" | "\u2009" | "\u200a"
  | "\u2028" | "\u2029" | "\u205f" | "\u3000";

/**
 * The result of `firstNonEmpty` and `firstNonBlank`: `string` if the `Last` text is known to have a
 * character that is not `Skipped`, and otherwise `string | null`.
 */
export type FirstText<Last, Skipped = never> = Last extends `${infer First}${infer Rest}`
  ? [First & Skipped] extends [never] ? string : FirstText<Rest, Skipped>
  : string | null;
