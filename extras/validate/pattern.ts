import { checkPresent, wrongType } from "../../internal/checks.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { matchesWhole } from "../../strings/regex/match.ts";
import { explain, type Message } from "./message.ts";

/**
 * Asserts that the whole of `text` matches `pattern`, a `RegExp` or a string in Java's syntax.
 *
 * @throws {RangeError} If it does not match, or `pattern` is invalid or not supported.
 * @throws {TypeError} If `text` is not a string or `pattern` is absent.
 * @throws {Error} If matching reaches one of its limits, which says nothing about a match.
 *
 * @example
 * ```ts
 * import { matchesPattern } from "@commons-ts/lang/extras/validate";
 * import { assertThrows } from "@std/assert";
 *
 * matchesPattern("ab12", "\\p{Lower}+\\d+");
 * assertThrows(() => matchesPattern("12px", /\d+/), RangeError, "does not match");
 * ```
 */
export function matchesPattern(
  text: Nullable<string>,
  pattern: string | RegExp,
  message?: Message,
  ...values: unknown[]
): asserts text is string {
  if (typeof text !== "string") {
    throw wrongType(text, "text", "a string");
  }
  checkPresent(pattern, "pattern");
  if (matchesWhole(text, pattern)) return;
  const fallback = `The string ${text} does not match the pattern ${pattern}`;
  throw new RangeError(explain(message, values, fallback));
}
