/**
 * Splits a date pattern of either language into runs of letters and literal text.
 *
 * @module
 */
import { checkString } from "../../../internal/checks.ts";
import { quote } from "../../../internal/quote.ts";

/** A run of one pattern letter, or one symbol, with the literal text that follows it. */
export interface Token {
  /** The letter or symbol, or `""` for a token that only carries the text at a pattern's start. */
  readonly letter: string;
  readonly width: number;
  /** Where the run starts in the pattern. */
  readonly index: number;
  /** Each quoted text and each other character, in order. */
  readonly literals: string[];
}

/** What sets one pattern language apart. */
export interface Syntax {
  /** The letters that stand for something. Any other ASCII letter is an error. */
  readonly letters: string;
  /** Other characters that are not literal. */
  readonly symbols: string;
  /** Whether `''''` is a quoted text of one apostrophe, and not two apostrophes. */
  readonly prefersQuotedText: boolean;
}

/**
 * Returns the tokens of a pattern. Throws a `TypeError` if it is not a string, and a `RangeError`
 * for an unknown letter or an unclosed quote.
 */
export function tokenize(pattern: string, syntax: Syntax): Token[] {
  checkString(pattern, "a date pattern");
  const tokens: Token[] = [];
  const addLiteral = (text: string): void => {
    tokens[0] ??= { letter: "", width: 0, index: 0, literals: [] };
    tokens.at(-1)!.literals.push(text);
  };
  for (let index = 0, end = 1; index < pattern.length; index = end++) {
    const char = pattern[index];
    // A regular expression would have to be compiled in every cold start.
    if ((char >= "a" && char <= "z") || (char >= "A" && char <= "Z")) {
      if (!syntax.letters.includes(char)) {
        throw invalidPattern(
          pattern,
          `unknown letter "${char}" (put text in single quotes)`,
          index,
        );
      }
      while (pattern[end] === char) end++;
      tokens.push({ letter: char, width: end - index, index, literals: [] });
    } else if (syntax.symbols.includes(char)) {
      tokens.push({ letter: char, width: 1, index, literals: [] });
    } else if (char !== "'") {
      addLiteral(char);
    } else if (pattern[end] === "'" && !(syntax.prefersQuotedText && pattern[end + 1] === "'")) {
      addLiteral(pattern[end++]);
    } else {
      end = closingQuote(pattern, index) + 1;
      addLiteral(pattern.slice(index + 1, end - 1).replaceAll("''", "'"));
    }
  }
  return tokens;
}

function closingQuote(pattern: string, opening: number): number {
  let index = pattern.indexOf("'", opening + 1);
  while (index >= 0 && pattern[index + 1] === "'") index = pattern.indexOf("'", index + 2);
  if (index < 0) throw invalidPattern(pattern, "unclosed quote", opening);
  return index;
}

/** Returns the error for a fault at `index` of a pattern. */
export function invalidPattern(pattern: string, cause: string, index: number): RangeError {
  return new RangeError(`Cannot use date pattern ${quote(pattern)}: ${cause} at index ${index}`);
}
