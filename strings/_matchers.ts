import { checkChar, checkInteger, checkType } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { STATE, stateful } from "../internal/state.ts";
import { checkChars, checkText } from "./_arguments.ts";

/**
 * Returns how many UTF-16 units match at `position`, or 0. It may look at any part of `text` from
 * `start` up to `end`.
 */
export type MatchFunction = (text: string, position: number, start: number, end: number) => number;

/**
 * Tests for a delimiter at one position in a text. Get one from a factory, from a function with
 * {@linkcode StrMatcher.of}, or by extending this class.
 *
 * @example
 * ```ts
 * import { StrMatcher } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(StrMatcher.stringMatcher("=>").isMatch("a=>b", 1), 2);
 * assertEquals(StrMatcher.commaMatcher().isMatch("a=>b", 1), 0);
 *
 * const firstDash = StrMatcher.of((text, at, start) => at === start && text[at] === "-" ? 1 : 0);
 * assertEquals([firstDash.isMatch("--", 0), firstDash.isMatch("--", 1)], [1, 0]);
 * ```
 */
export abstract class StrMatcher {
  /**
   * Returns how many UTF-16 units match at `position`, or 0. Only the text from `start` (default 0)
   * up to `end` (default its length) counts, and `position` must lie in that part. The tokenizer
   * and the substitutor always pass all four arguments.
   *
   * @throws {RangeError} If a built-in matcher would have to read outside `text`.
   */
  abstract isMatch(text: string, position: number, start?: number, end?: number): number;

  /** Returns the length of every match, or 0 when that is not known or nothing matches. */
  size(): number {
    return 0;
  }

  /** Returns a matcher for a match of this one directly followed by a match of `next`. */
  andThen(next: Nullable<StrMatcher>): StrMatcher {
    return StrMatcher.andMatcher(this, next);
  }

  /** Returns a matcher that asks `match`. */
  static of(match: MatchFunction): StrMatcher {
    checkType(match, "a matcher", "function");
    return new FunctionMatcher(match);
  }

  /** Matches each of `matchers` in turn, skipping absent ones. With none it matches nothing. */
  static andMatcher(...matchers: Nullable<StrMatcher>[]): StrMatcher {
    const steps = matchers.flatMap((matcher) =>
      matcher == null ? [] : toMatcher(matcher, "a matcher")
    );
    return new SequenceMatcher(steps);
  }

  /**
   * Matches `char`.
   *
   * @throws {RangeError} If `char` is not one UTF-16 unit.
   */
  static charMatcher(char: string): StrMatcher {
    checkChar(char, "char");
    return new LiteralMatcher(char);
  }

  /** Matches any one UTF-16 unit of `chars`, and nothing when they are absent or empty. */
  static charSetMatcher(...chars: Nullable<string>[]): StrMatcher {
    const units = checkChars(chars);
    return units.length < 2 ? new LiteralMatcher(units) : new CharSetMatcher(units);
  }

  /** Matches the whole of `literal`, and nothing when it is absent or empty. */
  static stringMatcher(literal: Nullable<string>): StrMatcher {
    return new LiteralMatcher(checkText(literal) ?? "");
  }

  /** Matches `,`. */
  static commaMatcher(): StrMatcher {
    return new LiteralMatcher(",");
  }

  /** Matches a tab. */
  static tabMatcher(): StrMatcher {
    return new LiteralMatcher("\t");
  }

  /** Matches a space. */
  static spaceMatcher(): StrMatcher {
    return new LiteralMatcher(" ");
  }

  /** Matches a space, tab, line feed, carriage return or form feed. */
  static splitMatcher(): StrMatcher {
    return StrMatcher.charSetMatcher(" \t\n\r\f");
  }

  /** Matches what Java's `String.trim` removes: anything up to U+0020. */
  static trimMatcher(): StrMatcher {
    return new TrimMatcher();
  }

  /** Matches `'`. */
  static singleQuoteMatcher(): StrMatcher {
    return new LiteralMatcher("'");
  }

  /** Matches `"`. */
  static doubleQuoteMatcher(): StrMatcher {
    return new LiteralMatcher('"');
  }

  /** Matches `'` or `"`. */
  static quoteMatcher(): StrMatcher {
    return StrMatcher.charSetMatcher(`'"`);
  }

  /** Matches nothing. */
  static noneMatcher(): StrMatcher {
    return new LiteralMatcher("");
  }
}

class LiteralMatcher extends StrMatcher {
  /** An ordinary field, because stored hash codes count it. */
  readonly literal: string;

  constructor(literal: string) {
    super();
    this.literal = literal;
  }

  isMatch(text: string, position: number, _start?: number, end: number = text.length): number {
    const { literal } = this;
    if (literal === "" || (literal.length > 1 && position + literal.length > end)) return 0;
    return codeAt(text, position) === literal.charCodeAt(0) &&
        (literal.length === 1 || text.startsWith(literal, position))
      ? literal.length
      : 0;
  }

  override size(): number {
    return this.literal.length;
  }
}

class CharSetMatcher extends StrMatcher {
  declare readonly [STATE]: { readonly chars: ReadonlySet<string> };
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  static readonly "~unhashed" = true;

  constructor(chars: string) {
    super();
    this[STATE] = { chars: new Set(chars.split("")) };
  }

  isMatch(text: string, position: number): number {
    return this[STATE].chars.has(String.fromCharCode(codeAt(text, position))) ? 1 : 0;
  }

  override size(): number {
    return 1;
  }
}

class TrimMatcher extends StrMatcher {
  isMatch(text: string, position: number): number {
    return codeAt(text, position) <= 0x20 ? 1 : 0;
  }

  override size(): number {
    return 1;
  }
}

class SequenceMatcher extends StrMatcher {
  declare readonly [STATE]: { readonly steps: readonly StrMatcher[] };
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  static readonly "~unhashed" = true;

  constructor(steps: readonly StrMatcher[]) {
    super();
    this[STATE] = { steps };
  }

  isMatch(text: string, position: number, start: number = 0, end: number = text.length): number {
    let next = position;
    for (const step of this[STATE].steps) {
      const length = matchAt(step, text, next, start, end);
      if (length === 0) return 0;
      next += length;
    }
    return next - position;
  }

  override size(): number {
    return this[STATE].steps.reduce((size, step) => size + step.size(), 0);
  }
}

class FunctionMatcher extends StrMatcher {
  declare readonly [STATE]: { readonly match: MatchFunction };
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  static readonly "~unhashed" = true;

  constructor(match: MatchFunction) {
    super();
    this[STATE] = { match };
  }

  isMatch(text: string, position: number, start: number = 0, end: number = text.length): number {
    return this[STATE].match(text, position, start, end);
  }
}

function codeAt(text: string, position: number): number {
  if (position >>> 0 !== position || position >= text.length) {
    checkInteger(position, "position");
    throw new RangeError(`Cannot match at index ${position}: the text has length ${text.length}`);
  }
  return text.charCodeAt(position);
}

/** Turns a string into a matcher for it, and refuses what is neither. */
export function toMatcher(matcher: string | StrMatcher, name: string): StrMatcher {
  if (typeof matcher === "string") return new LiteralMatcher(matcher);
  if (typeof matcher?.isMatch === "function") return matcher;
  // Java takes an absent matcher for an illegal argument.
  const [Failure, given] = matcher == null ? [RangeError, matcher] : [TypeError, typeof matcher];
  throw new Failure(`Cannot use ${given} as ${name}: expected a string or a StrMatcher`);
}

/**
 * Asks `matcher` on behalf of a scanner. The end of the text matches nothing, and an answer that
 * would move the scanner backwards or out of the text is an error.
 */
export function matchAt(
  matcher: StrMatcher,
  text: string,
  position: number,
  start: number = 0,
  end: number = text.length,
): number {
  if (position >= end) return 0;
  const length = matcher.isMatch(text, position, start, end);
  if (length >>> 0 === length && length <= end - position) return length;
  throw new RangeError(
    `Cannot use ${String(length)} as the length of a match at index ${position}: ` +
      `expected an integer from 0 to ${end - position}`,
  );
}

/** Returns the first index from `from` on at which `matcher` matches, or -1. */
export function findMatch(matcher: StrMatcher, text: string, from: number): number {
  if (matcher instanceof LiteralMatcher) {
    return matcher.literal === "" ? -1 : text.indexOf(matcher.literal, from);
  }
  for (let i = from; i < text.length; i++) if (matchAt(matcher, text, i) > 0) return i;
  return -1;
}
