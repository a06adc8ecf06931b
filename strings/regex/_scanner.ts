import { quote } from "../../internal/quote.ts";

/** The inline flags of Java's syntax: `d`, `i`, `m`, `s`, `u`, `x` and `U`. */
export type Flags = ReadonlySet<string>;

/** A flag of our own: the text has no non-spacing mark, so `\b` can be the engine's fast one. */
export const NO_MARKS = "-";

/** The characters that end a line in Java's patterns, as the inside of a character class. */
export const LINE_TERMINATORS = "\\n\\r\\x85\\u2028\\u2029";

const MAX_DEPTH = 100;

/** Builds the error for a pattern that is invalid, or that `RegExp` cannot match as Java does. */
export function regexError(pattern: string, cause: string): RangeError {
  return new RangeError(`Cannot use regular expression ${quote(pattern)}: ${cause}`);
}

/** Reads a pattern in Java's syntax, hiding `\Q..\E` and what the `x` flag ignores. */
export class Scanner {
  flags: Flags;
  readonly #pattern: string;
  readonly #text: string;
  #index = 0;
  #depth = 0;

  constructor(pattern: string, flags: Flags) {
    this.flags = flags;
    this.#pattern = pattern;
    this.#text = pattern.replace(
      /\\Q([^]*?)(?:\\E|$)|\\[^]/g,
      (escape, quoted?: string) =>
        quoted?.replace(/[^]/gu, (char) => `\\x{${char.codePointAt(0)!.toString(16)}}`) ?? escape,
    );
  }

  /** Returns the next significant character without taking it, or `""` at the end. */
  peek(): string {
    while (this.flags.has("x")) {
      const comment = this.flags.has("d") ? /#[^\n]*/y : /#[^\n\r\x85\u2028\u2029]*/y;
      if (!this.match(/[\t-\r ]+/y) && !this.match(comment)) break;
    }
    return this.peekRaw();
  }

  /** Returns the next character even if the `x` flag ignores it. */
  peekRaw(): string {
    const code = this.#text.codePointAt(this.#index);
    return code === undefined ? "" : String.fromCodePoint(code);
  }

  /** Takes the next character, whatever it is. `what` names it if the pattern has ended. */
  take(what: string): string {
    const char = this.peekRaw() || this.fail(`expected ${what} at the end`);
    this.#index += char.length;
    return char;
  }

  /** Takes the next significant character if it is `char`. */
  skip(char: string): boolean {
    const found = this.peek() === char;
    if (found) this.#index++;
    return found;
  }

  /** Takes what the sticky `syntax` matches here. */
  match(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.#index;
    const match = syntax.exec(this.#text);
    if (match) this.#index = syntax.lastIndex;
    return match;
  }

  /** Runs `parse` one level of brackets deeper. */
  nested<T>(parse: () => T): T {
    if (++this.#depth > MAX_DEPTH) this.fail(`brackets nest deeper than the limit of ${MAX_DEPTH}`);
    const result = parse();
    this.#depth--;
    return result;
  }

  /** Refuses a pattern that Java refuses too. */
  fail(cause: string): never {
    throw regexError(this.#pattern, cause);
  }

  /** Refuses a construct that Java may accept, but that would match something else here. */
  unsupported(construct: string): never {
    this.fail(`${construct} is not supported`);
  }
}
