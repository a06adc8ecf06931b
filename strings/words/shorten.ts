import { checkInteger } from "../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { DROP, mapCodePoints } from "./_map.ts";
import { type Delimiters, delimiterTest } from "./delimiters.ts";

/**
 * Returns the first character of each word. Whitespace separates words unless `delimiters` are
 * given, and empty `delimiters` give `""`. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { initials } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(initials("Ada King Lovelace"), "AKL");
 * assertEquals(initials("Ben J.Lee", " ."), "BJL");
 * ```
 */
export function initials<T extends Nullable<string>>(
  text: T,
  ...delimiters: Delimiters[]
): NullIfAbsent<T>;
export function initials(text: Nullable<string>, ...delimiters: Delimiters[]): string | null {
  text = checkText(text);
  if (text === null) return null;
  if (delimiters.length > 0 && delimiters.every((chars) => chars?.length === 0)) return "";
  const separates = delimiterTest(delimiters);
  let startsWord = true;
  return mapCodePoints(text, (code) => {
    const first = startsWord;
    startsWord = separates(code);
    return first && !startsWord ? code : DROP;
  });
}

/**
 * Cuts `text` at the first space from index `lower` on, or at `upper` if that comes sooner, and
 * adds `appendToEnd` if it cut. An `upper` of -1 is no limit. An absent `text` gives `null`.
 *
 * @throws {RangeError} If `upper` is below -1, or below `lower` without being -1.
 *
 * @example
 * ```ts
 * import { abbreviate } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(abbreviate("Now is the time", 5, 12, "..."), "Now is...");
 * assertEquals(abbreviate("Now is the time", 7, 9, "..."), "Now is th...");
 * ```
 */
export function abbreviate<T extends Nullable<string>>(
  text: T,
  lower: number,
  upper: number,
  appendToEnd?: Nullable<string>,
): NullIfAbsent<T>;
export function abbreviate(
  text: Nullable<string>,
  lower: number,
  upper: number,
  appendToEnd?: Nullable<string>,
): string | null {
  checkInteger(lower, "lower");
  checkInteger(upper, "upper");
  if (upper !== -1 && upper < Math.max(lower, 0)) {
    throw new RangeError(
      `Cannot use ${upper} as upper: expected -1, or ${Math.max(lower, 0)} or more`,
    );
  }
  text = checkText(text);
  appendToEnd = checkText(appendToEnd) ?? "";
  if (text === null) return null;
  const space = text.indexOf(" ", lower);
  const end = Math.min(space < 0 ? text.length : space, upper < 0 ? text.length : upper);
  return end < text.length ? text.slice(0, end) + appendToEnd : text;
}
