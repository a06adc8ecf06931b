/**
 * Matches all of a text against a `RegExp`, or against a string in Java's syntax, as Java's
 * `Matcher.matches` does and however long the text is.
 *
 * @module
 */
import { EngineLimit, findMatch } from "./_engine.ts";
import { runNarrowed } from "./_run.ts";
import { regexError } from "./_scanner.ts";
import { compile } from "./compile.ts";

type Captures = (string | undefined)[];

/**
 * A compiled pattern. If the engine gives up, its methods throw an `Error` that is no `RangeError`,
 * so that it cannot be taken for a failed validation.
 */
export interface WholeMatcher {
  /** Tells whether all of `text` matches. */
  test(text: string): boolean;
  /**
   * Returns the groups from 1 on, with `null` for one that took no part, or `null` for no match.
   *
   * @throws {RangeError} If there is a match, and a group whose text could differ from Java's.
   */
  groups(text: string): (string | null)[] | null;
}

/**
 * Compiles `pattern` for many texts.
 *
 * @throws {RangeError} If `pattern` is invalid or not supported.
 */
export function wholeMatcher(pattern: string | RegExp): WholeMatcher {
  const { regex, groups } = compile(pattern, false);
  const whole = pinned(regex);

  function match(text: string): Captures | null {
    whole.lastIndex = 0;
    try {
      return findMatch(whole, text, pattern);
    } catch {
      return matchNarrowed(text, pattern);
    }
  }

  function refuseGroup(group: number): never {
    throw regexError(
      String(pattern),
      `group ${group}, inside a repetition, lookaround or atomic group, is not supported`,
    );
  }

  return {
    test: (text) => match(text) !== null,
    groups(text): (string | null)[] | null {
      const found = match(text);
      if (!found) return null;
      const numbers = groups ?? [...found.keys()];
      return numbers.map((number, group) => found[number ?? refuseGroup(group)] ?? null).slice(1);
    },
  };
}

/** Tests one text, as {@linkcode wholeMatcher} does. */
export function matchesWhole(text: string, pattern: string | RegExp): boolean {
  return wholeMatcher(pattern).test(text);
}

/** The second attempt, after the engine has given up. */
function matchNarrowed(text: string, pattern: string | RegExp): Captures | null {
  try {
    return runNarrowed(
      text,
      pattern,
      false,
      ({ regex }, subject, restore) =>
        findMatch(pinned(regex), subject, pattern)?.map((part) => part && restore(part)) ?? null,
    );
  } catch (error) {
    throw error instanceof EngineLimit ? new Error(error.message) : error;
  }
}

/**
 * The sticky flag and the lookahead pin both ends, where `^` and `$` would yield to the `m` flag.
 */
function pinned({ source, flags }: RegExp): RegExp {
  return new RegExp(`(?:${source})(?![^])`, `${flags}y`);
}
