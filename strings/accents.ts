import { lazyRegExp } from "../internal/lazy_regexp.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { LONE_SURROGATE } from "./_code_points.ts";
import { Pieces, replaceMatches } from "./_pieces.ts";

const ACCENTS = /[\u0300-\u036f]+/g;

/** The two halfwidth sound marks are letters until they are decomposed. */
const LONG_RUN_OF_MARKS = /* @__PURE__ */ lazyRegExp("[\\p{M}\\uff9e\\uff9f]{128}", "gu");

/** Letters with a stroke or bar have no decomposition, so they are paired with plain ones here. */
const STROKED = "ĐđŁłŦŧƗɨᵻɄʉᵾ";
const PLAIN = "DdLlTtIiIUuU";

/**
 * Removes accents, and spells out ligatures and other compatibility forms (Unicode NFKD). Letters
 * such as `ø` and `ß`, which have no plain form, stay. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { stripAccents } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripAccents("Crème brûlée in Łódź"), "Creme brulee in Lodz");
 * assertEquals(stripAccents("ﬁn"), "fin");
 * ```
 */
export function stripAccents<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function stripAccents(text: Nullable<string>): string | null {
  text = checkText(text);
  if (!text) return text;
  // Firefox normalizes a lone surrogate to U+FFFD, so those are kept out of it.
  const result = new Pieces();
  let start = 0;
  for (const { 0: lone, index } of text.matchAll(LONE_SURROGATE)) {
    result.add(stripWellFormed(text.slice(start, index)) + lone);
    start = index + 1;
  }
  return result.finish(stripWellFormed(text.slice(start)));
}

function stripWellFormed(text: string): string {
  // Normalizing sorts a run of marks in quadratic time, so a long run is cut into pieces. With the
  // accents gone, one of them can stand for the cuts.
  return replaceMatches(text, ACCENTS, "").replace(LONG_RUN_OF_MARKS(), "$&\u0300").split("\u0300")
    .map(toPlainLetters).join("");
}

function toPlainLetters(text: string): string {
  const bare = replaceMatches(text.normalize("NFKD"), ACCENTS, "");
  return replaceMatches(bare, /[ĐđŁłŦŧƗɨᵻɄʉᵾ]/g, (letter) => PLAIN[STROKED.indexOf(letter)])
    .normalize("NFC");
}
