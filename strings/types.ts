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
