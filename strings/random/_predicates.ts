import {
  isDigit,
  isLetter,
  isLetterOrDigit,
  isLowerCase,
  isUpperCase,
} from "../../internal/character.ts";

/** Tells whether a random string may have a code point. */
export type CharacterPredicate = (codePoint: number) => boolean;

/**
 * Common filters for a `RandomStringGenerator`. `LETTERS` and `DIGITS` are those of any script, and
 * `ARABIC_NUMERALS` are `0` to `9`.
 *
 * @example
 * ```ts
 * import { CharacterPredicates } from "@commons-ts/lang/strings/random";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CharacterPredicates.LETTERS(0xe9), true);
 * assertEquals(CharacterPredicates.ASCII_LETTERS(0xe9), false);
 * ```
 */
export const CharacterPredicates: Readonly<
  Record<
    | "LETTERS"
    | "DIGITS"
    | "ARABIC_NUMERALS"
    | "ASCII_LOWERCASE_LETTERS"
    | "ASCII_UPPERCASE_LETTERS"
    | "ASCII_LETTERS"
    | "ASCII_ALPHA_NUMERALS",
    CharacterPredicate
  >
> = {
  LETTERS: isLetter,
  DIGITS: isDigit,
  ARABIC_NUMERALS: (code) => code < 0x80 && isDigit(code),
  ASCII_LOWERCASE_LETTERS: (code) => code < 0x80 && isLowerCase(code),
  ASCII_UPPERCASE_LETTERS: (code) => code < 0x80 && isUpperCase(code),
  ASCII_LETTERS: (code) => code < 0x80 && isLetter(code),
  ASCII_ALPHA_NUMERALS: (code) => code < 0x80 && isLetterOrDigit(code),
};
