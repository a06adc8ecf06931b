import { checkString } from "../../internal/checks.ts";
import { quote } from "../../internal/quote.ts";

/** A run of one pattern letter, with the literal text that follows it. */
export interface Token {
  /** The letter, or `""` for a token that only carries the text at the start of a pattern. */
  readonly letter: string;
  readonly width: number;
  /** Where the run starts in the pattern. */
  readonly index: number;
  literal: string;
}

const LETTERS = "GyYMLwWDdFEuaHkKhmsSzZX";

/**
 * Splits a date pattern into tokens. Throws a `TypeError` if it is not a string, and a `RangeError`
 * for an unknown letter, an open quote or more than three `X`.
 */
export function tokenize(pattern: string): Token[] {
  checkString(pattern, "a date pattern");
  const tokens: Token[] = [];
  let openQuote = -1;
  for (let end = 0; end < pattern.length;) {
    const index = end;
    const char = pattern[end++];
    if (char === "'" && pattern[end] !== char) {
      openQuote = openQuote < 0 ? index : -1;
    } else if (openQuote < 0 && /[a-z]/i.test(char)) {
      while (pattern[end] === char) end++;
      if (!LETTERS.includes(char)) {
        throw invalid(pattern, `unknown letter "${char}" (put text in single quotes)`, index);
      }
      if (char === "X" && end - index > 3) throw invalid(pattern, "more than three X", index);
      tokens.push({ letter: char, width: end - index, index, literal: "" });
    } else {
      if (char === "'") end++;
      (tokens.at(-1) ?? (tokens[0] = { letter: "", width: 0, index, literal: "" })).literal += char;
    }
  }
  if (openQuote >= 0) throw invalid(pattern, "unclosed quote", openQuote);
  return tokens;
}

/** Returns whether a token is written as a number. */
export function isNumeric({ letter, width }: Token): boolean {
  return /[yYwWDdFuHkKhmsS]/.test(letter) || (width < 3 && /[ML]/.test(letter));
}

/** Returns the UTF-16 units of a text, which are quicker to copy and to compare. */
export function toCodes(text: string): number[] {
  const codes = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  return codes;
}

function invalid(pattern: string, cause: string, index: number): RangeError {
  return new RangeError(`Cannot use date pattern ${quote(pattern)}: ${cause} at index ${index}`);
}
