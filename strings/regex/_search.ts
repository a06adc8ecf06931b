import { nextMatch } from "./_engine.ts";
import { hasLongStretch, longestSafeText } from "./_linear/analysis.ts";
import { Matcher } from "./_linear/matcher.ts";
import type { Pattern } from "./_linear/pattern.ts";
import type { Compiled } from "./compile.ts";

/** Tells whether the host's engine is sure to be quick on `text`, and on any piece of it. */
export function suitsHost(pattern: Pattern, text: string, whole: boolean): boolean {
  const limit = pattern.safeLengths[Number(whole)] ??= longestSafeText(pattern, whole);
  return text.length <= limit || !hasLongStretch(pattern, text, limit);
}

/**
 * Finds the matches in one text. A pattern in Java's syntax goes to our own matcher if the host's
 * engine could be slow or gives up. A caller's own `RegExp` has only that engine.
 */
export class Search {
  /** Where the next match is looked for. */
  from = 0;
  readonly #compiled: Compiled;
  readonly #source: string | RegExp;
  readonly #length: number;
  #text: string;
  #matcher: Matcher | undefined;

  /** `source` is what `compiled` was made from. */
  constructor(compiled: Compiled, source: string | RegExp, text: string) {
    const { tree } = compiled;
    this.#compiled = compiled;
    this.#source = source;
    this.#length = text.length;
    this.#text = text;
    if (tree && !suitsHost(tree, text, false)) this.#matcher = new Matcher(tree, text);
  }

  /** Starts again, in a `piece` of the text that counts as a text of its own. */
  moveTo(piece: string): void {
    this.from = 0;
    this.#text = piece;
    this.#matcher?.moveTo(piece);
  }

  /** Returns the next match or `null`. Throws an `EngineLimit` if that stays unknown. */
  next(): RegExpExecArray | null {
    if (!this.#matcher) {
      const { regex, tree } = this.#compiled;
      try {
        regex.lastIndex = this.from;
        const match = nextMatch(regex, this.#text, this.#source);
        this.from = regex.lastIndex;
        return match;
      } catch (error) {
        if (!tree) throw error;
        this.#matcher = new Matcher(tree, this.#text, this.#length);
      }
    }
    const match = this.#matcher.find(this.from);
    if (match) this.from = match.index + (match[0].length || 1);
    return match;
  }
}
