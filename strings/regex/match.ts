/**
 * Tests a text against a `RegExp`, or against a string in Java's syntax, however long the text is.
 *
 * @module
 */
import { EngineLimit, findMatch } from "./_engine.ts";
import { withRegex } from "./_run.ts";

/**
 * Tells whether all of `text` matches `pattern`, as Java's `Matcher.matches` does.
 *
 * @throws {RangeError} If `pattern` is invalid or not supported.
 * @throws {Error} If the engine gives up. This is no `RangeError`, so that it cannot be taken for a
 * failed validation.
 */
export function matchesWhole(text: string, pattern: string | RegExp): boolean {
  try {
    return withRegex(text, pattern, false, ({ regex: { source, flags } }, subject) => {
      // The sticky flag and the lookahead pin both ends, where `^` and `$` would yield to `m`.
      const whole = new RegExp(`(?:${source})(?![^])`, `${flags}y`);
      return findMatch(whole, subject, pattern) !== null;
    });
  } catch (error) {
    throw error instanceof EngineLimit ? new Error(error.message) : error;
  }
}
