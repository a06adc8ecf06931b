/**
 * Compiles a `java.time` pattern to its elements.
 *
 * @module
 */
import { quote } from "../../../internal/quote.ts";
import { SPACES } from "../_parse/name_trie.ts";
import { invalidPattern, type Syntax, type Token, tokenize } from "../_pattern/tokens.ts";
import type { Element, Layout } from "./element.ts";
import { LETTERS } from "./letters.ts";
import { NumberElement } from "./numbers.ts";
import { anySpace, literal, optional, spacePadded } from "./sections.ts";

/** How deep optional sections may nest. */
const MAX_DEPTH = 100;
/** Each character may become an element, which takes some hundred bytes. */
const MAX_LENGTH = 100_000;

const SYNTAX: Syntax = {
  letters: "GuyYQqMLwWFgDdEecaBHkKhmsSAnNVzvOXxZp",
  symbols: "[]{}#",
  prefersQuotedText: true,
};

/** Returns the tokens of a pattern, which {@linkcode compilePattern} may still refuse. */
export function javaTimeTokens(pattern: string): Token[] {
  if (pattern?.length > MAX_LENGTH) {
    throw invalidPattern(pattern, `more than ${MAX_LENGTH} characters`, MAX_LENGTH);
  }
  return tokenize(pattern, SYNTAX);
}

/** Returns the layout of a pattern, or throws a `RangeError` that says what is wrong with it. */
export function compilePattern(pattern: string): Layout {
  const tokens = javaTimeTokens(pattern);
  // The whole pattern, and then each optional section that is open.
  const sections = [new Section()];
  const closeSection = (): void => {
    const { elements } = sections.pop()!;
    if (elements.length > 0) sections.at(-1)!.add(optional(elements));
  };
  tokens.forEach((token, i) => {
    const { letter, width, index, literals } = token;
    const next = tokens[i + 1];
    const refuse = (cause: string): never => {
      throw invalidPattern(pattern, cause, index);
    };
    if (letter === "[") {
      if (sections.length > MAX_DEPTH) refuse(`more than ${MAX_DEPTH} nested sections`);
      sections.at(-1)!.endNumbers();
      sections.push(new Section());
    } else if (letter === "]") {
      if (sections.length === 1) refuse('"]" closes no section');
      closeSection();
    } else if (letter === "p") {
      if (literals.length > 0 || !(next?.letter in LETTERS)) refuse('no field follows "p"');
    } else if (letter in LETTERS) {
      const field = LETTERS[letter](width) ??
        refuse(`wrong count of letters in ${quote(letter.repeat(width))}`);
      const padding = tokens[i - 1]?.letter === "p" ? tokens[i - 1].width : 0;
      if (padding > 0) sections.at(-1)!.add(spacePadded(field, padding));
      else sections.at(-1)!.add(field, letter === "S" ? width : 0);
    } else if (letter !== "") {
      refuse(`reserved character "${letter}" (put text in single quotes)`);
    }
    literals.forEach((text, j) => {
      const precedesAmPm = j === literals.length - 1 && next?.letter === "a";
      const isSpace = text.length === 1 && SPACES.includes(text);
      sections.at(-1)!.add(precedesAmPm && isSpace ? anySpace(text) : literal(text));
    });
  });
  while (sections.length > 1) closeSection();
  return { elements: sections[0].elements };
}

/** Collects elements, and tells a number of any width how many digits to leave, as in `yyyyMMdd`. */
class Section {
  readonly elements: Element[] = [];
  /** The number that heads the present run of numbers with nothing between them. */
  #head: NumberElement | null = null;

  /** `fractionWidth` is 0 unless the element is a fraction. */
  add(element: Element, fractionWidth = 0): void {
    const number = element instanceof NumberElement ? element : null;
    const fixedWidth = number?.fixedWidth ?? fractionWidth;
    const head = this.#head;
    this.elements.push(element);
    if (head !== null && fixedWidth > 0) {
      head.reservedDigits += fixedWidth;
      head.precedesFraction = number === null;
      return;
    }
    // Before a second number of any width, there is no telling what to leave.
    if (head !== null && number !== null) head.reservedDigits = 0;
    this.#head = number;
  }

  endNumbers(): void {
    this.#head = null;
  }
}
