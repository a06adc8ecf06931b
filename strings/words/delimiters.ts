import { isIndexAndList } from "../../internal/array_like.ts";
import { isWhitespace } from "../../internal/character.ts";
import { checkChar, checkInteger } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkChars } from "../_arguments.ts";

/**
 * The characters that separate words, as one string or an array. When they are absent, whitespace
 * separates words; when they are empty, nothing does.
 */
export type Delimiters = Nullable<string | readonly string[]>;

/** Returns a test of whether a code point is in `delimiters`, which are rest parameters. */
export function delimiterTest(delimiters: Delimiters[]): (code: number) => boolean {
  const fromMap = typeof delimiters[0] === "number" && isIndexAndList(delimiters);
  if (fromMap || delimiters.every((chars) => chars == null)) return isWhitespace;
  const chars = checkChars(delimiters);
  const codes = new Set<number>();
  // Java reads a code point at every index, so the second half of a pair is a delimiter as well.
  for (let i = 0; i < chars.length; i++) codes.add(chars.codePointAt(i)!);
  return (code) => codes.has(code);
}

/**
 * Returns whether `char`, a character or a code point, is one of `delimiters`. Absent `delimiters`
 * stand for whitespace.
 *
 * @throws {RangeError} If `char` is neither one UTF-16 unit nor an integer.
 *
 * @example
 * ```ts
 * import { isDelimiter } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isDelimiter("-", "-_"), true);
 * assertEquals(isDelimiter(0x20, null), true);
 * ```
 */
export function isDelimiter(char: string | number, delimiters?: Delimiters): boolean {
  if (typeof char === "number") {
    checkInteger(char, "char");
    return delimiterTest([delimiters])(char);
  }
  checkChar(char, "char");
  return delimiters == null
    ? isWhitespace(char.charCodeAt(0))
    : checkChars([delimiters]).includes(char);
}
