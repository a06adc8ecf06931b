/**
 * Matches all of a text against a `RegExp`, or against a string in Java's syntax, as Java's
 * `Matcher.matches` does and however long the text is.
 *
 * @module
 */
import { EngineLimit, findMatch, hasMatch } from "./_engine.ts";
import { Matcher } from "./_linear/matcher.ts";
import { regexError } from "./_scanner.ts";
import { suitsHost } from "./_search.ts";
import { compile } from "./compile.ts";

/**
 * A compiled pattern. Past a limit on matching, its methods throw an `Error` that is no `RangeError`,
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
  const { regex, groups, tree } = compile(pattern, false);
  const whole = pinned(regex);

  /** Asks the host's engine with `onHost`, or our own matcher, choosing as a search does. */
  function match<T>(
    text: string,
    onHost: (regex: RegExp, text: string, pattern: string | RegExp) => T,
  ): T | RegExpExecArray | null {
    try {
      if (!tree || suitsHost(tree, text, true)) {
        try {
          whole.lastIndex = 0;
          return onHost(whole, text, pattern);
        } catch (error) {
          if (!tree) throw error;
        }
      }
      return new Matcher(tree, text).matchWhole();
    } catch (error) {
      throw error instanceof EngineLimit ? new Error(error.message) : error;
    }
  }

  function refuseGroup(group: number): never {
    throw regexError(
      String(pattern),
      `group ${group}, inside a repetition, lookaround or atomic group, is not supported`,
    );
  }

  return {
    test: (text) => Boolean(match(text, hasMatch)),
    groups(text): (string | null)[] | null {
      const found = match(text, findMatch);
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

/**
 * The sticky flag and the lookahead pin both ends, where `^` and `$` would yield to the `m` flag.
 */
function pinned({ source, flags }: RegExp): RegExp {
  return new RegExp(`(?:${source})(?![^])`, `${flags}y`);
}
