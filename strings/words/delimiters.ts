import { isWhitespace } from "../../internal/character.ts";
import { checkChar, checkInteger } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";

/**
 * The characters that separate words, as one string or an array. When they are missing, whitespace
 * separates words; when they are empty, nothing does.
 */
export type Delimiters = Nullable<string | readonly string[]>;

/** Returns a test of whether a code point is in `delimiters`, which are rest parameters. */
export function delimiterTest(delimiters: Delimiters[]): (code: number) => boolean {
  // The index that `Array.prototype.map` passes must not become a delimiter.
  if (delimiters[0] == null || typeof delimiters[0] === "number") return isWhitespace;
  const chars = delimiters.flat().join("");
  const codes = new Set<number>();
  // Java reads a code point at every index, so the second half of a pair is a delimiter as well.
  for (let i = 0; i < chars.length; i++) codes.add(chars.codePointAt(i)!);
  return (code) => codes.has(code);
}

/**
 * Returns whether `char`, a character or a code point, is one of `delimiters`. Missing `delimiters`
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
    : [delimiters].flat().join("").includes(char);
}
