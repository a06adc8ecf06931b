import { checkInteger } from "../../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { splitsPair } from "../_code_points.ts";
import { Pieces } from "../_pieces.ts";
import { isBlank } from "../blank.ts";
import { Search } from "../regex/_search.ts";
import { compile } from "../regex/compile.ts";

/**
 * Breaks `text` into lines of at most `wrapLength` UTF-16 units (at least 1), joined by `newLine`
 * or `"\n"`. A longer word is cut only if `wrapLongWords` is set, and a surrogate pair at the cut
 * stays on the line, which is then one unit longer. Line breaks already in `text` count as ordinary
 * characters. An absent `text` gives `null`.
 *
 * `wrapOn` is where a line may end: a `RegExp`, or a string in Java's regular expression syntax.
 * When it is absent or blank, that is a space. The first character of the match gives way to the
 * break, and matches at the start of a line are dropped. For spaces alone, {@linkcode wrapOnSpaces}
 * is much smaller in a bundle.
 *
 * @throws {RangeError} If `wrapLength` is not an integer, or `wrapOn` is not a regular expression.
 *
 * @example
 * ```ts
 * import { wrap } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(wrap("one two three", 7), "one two\nthree");
 * assertEquals(wrap("usr/local/bin", 9, "<br>", false, "/"), "usr/local<br>bin");
 * ```
 */
export function wrap<T extends Nullable<string>>(
  text: T,
  wrapLength: number,
  newLine?: Nullable<string>,
  wrapLongWords?: boolean,
  wrapOn?: Nullable<string | RegExp>,
): NullIfAbsent<T>;
export function wrap(
  text: Nullable<string>,
  wrapLength: number,
  newLine?: Nullable<string>,
  wrapLongWords?: boolean,
  wrapOn?: Nullable<string | RegExp>,
): string | null {
  const blank = typeof wrapOn === "string" && isBlank(wrapOn);
  const breaks = text == null || wrapOn == null || blank ? SPACES : regexBreaks(wrapOn, text);
  return wrapAt(breaks, text, wrapLength, newLine, wrapLongWords);
}

/**
 * Does what {@linkcode wrap} does without `wrapOn`, and keeps the translator for Java's regular
 * expressions out of a bundle. An absent `text` gives `null`.
 *
 * @throws {RangeError} If `wrapLength` is not an integer.
 *
 * @example
 * ```ts
 * import { wrapOnSpaces } from "@commons-ts/lang/strings/words";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(wrapOnSpaces("a verylongword", 8, "|", true), "a|verylong|word");
 * ```
 */
export function wrapOnSpaces<T extends Nullable<string>>(
  text: T,
  wrapLength: number,
  newLine?: Nullable<string>,
  wrapLongWords?: boolean,
): NullIfAbsent<T>;
export function wrapOnSpaces(
  text: Nullable<string>,
  wrapLength: number,
  newLine?: Nullable<string>,
  wrapLongWords?: boolean,
): string | null {
  return wrapAt(SPACES, text, wrapLength, newLine, wrapLongWords);
}

/** A place where a line may end. */
interface Break {
  index: number;
  length: number;
}

/** Finds the first or last break in a piece of text. An empty match at its start is none. */
interface Breaks {
  first(text: string): Break | undefined;
  last(text: string): Break | undefined;
}

const SPACES: Breaks = {
  first: (text) => spaceAt(text.indexOf(" ")),
  last: (text) => spaceAt(text.lastIndexOf(" ")),
};

function spaceAt(index: number): Break | undefined {
  return index < 0 ? undefined : { index, length: 1 };
}

function regexBreaks(pattern: string | RegExp, wholeText: string): Breaks {
  const search = new Search(compile(pattern, false), pattern, wholeText);
  const find = (text: string, all: boolean): Break | undefined => {
    let found: Break | undefined;
    search.moveTo(text);
    for (let match; (all || !found) && (match = search.next());) {
      const { index, 0: { length } } = match;
      if (length === 0) search.from = index + (text.codePointAt(index)! > 0xffff ? 2 : 1);
      // The edges of a piece are not edges of the text, so an empty match there says nothing.
      if (length > 0 || (index > 0 && index < text.length)) found = { index, length };
    }
    return found;
  };
  return { first: (text) => find(text, false), last: (text) => find(text, true) };
}

function wrapAt(
  breaks: Breaks,
  text: Nullable<string>,
  wrapLength: number,
  newLine: Nullable<string>,
  wrapLongWords: boolean | undefined,
): string | null {
  checkInteger(wrapLength, "wrapLength");
  text = checkText(text);
  newLine = checkText(newLine) ?? "\n";
  if (text === null) return null;
  const width = Math.max(wrapLength, 1);
  const output = new Pieces();
  let start = 0;
  while (start < text.length) {
    // One unit more than a line, because a break may directly follow a full line.
    const window = text.slice(start, start + width + 1);
    const first = breaks.first(window);
    if (first?.index === 0) {
      start = pastPair(text, start + first.length);
      continue;
    }
    if (window.length <= width) break;
    let end = start;
    let found = first && breaks.last(window);
    if (!found && wrapLongWords) found = { index: width, length: 0 };
    if (!found) {
      found = breaks.first(text.slice(end += width));
      if (!found) break;
    }
    const cut = end + found.index;
    end = pastPair(text, cut);
    if (end === text.length) break;
    output.add(text.slice(start, end) + newLine);
    start = pastPair(text, cut + Math.min(found.length, 1));
  }
  return output.finish(text.slice(start));
}

/** Moves an index that lies inside a surrogate pair to its end. */
function pastPair(text: string, index: number): number {
  return splitsPair(text, index) ? index + 1 : index;
}
