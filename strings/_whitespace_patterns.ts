// deno-lint-ignore-file no-control-regex

/** Runs of what `isWhitespace` of `internal/character.ts` accepts. */
export const WHITESPACE_RUNS =
  /[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]+/g;

/** Runs of everything else. */
export const WORDS = /[^\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]+/g;
