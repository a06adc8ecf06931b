/**
 * Counts, cuts, reverses and pads text by grapheme, which is what a reader sees as one character,
 * so that a flag, a family emoji or an accented letter is never split. The functions take their
 * arguments as their namesakes in `StringUtils` do, and need `Intl.Segmenter`.
 *
 * A grapheme is not a terminal column: many take two.
 *
 * @example
 * ```ts
 * import { truncate } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(truncate("👨‍👩‍👧 at home", 1), "👨‍👩‍👧");
 * ```
 *
 * @module
 */
import { checkAtLeast, checkInteger } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkStringLength } from "../internal/string_length.ts";
import { checkText } from "./_arguments.ts";
import { segment } from "./_segment.ts";

export type { Nullable, NullIfAbsent };

/**
 * Returns the graphemes of `text`. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { toGraphemes } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toGraphemes("a🇩🇪"), ["a", "🇩🇪"]);
 * ```
 */
export function toGraphemes<T extends Nullable<string>>(text: T): NullIfAbsent<T, string[]>;
export function toGraphemes(text: Nullable<string>): string[] | null {
  text = checkText(text);
  return text === null ? null : segment(text);
}

/**
 * Returns the number of graphemes in `text`. An absent `text` gives 0.
 *
 * @example
 * ```ts
 * import { length } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(length("a🇩🇪"), 2);
 * ```
 */
export function length(text: Nullable<string>): number {
  return segment(checkText(text) ?? "").length;
}

/**
 * Returns `text` if it has at most `maxWidth` graphemes, and otherwise its start and `...`, with
 * `maxWidth` graphemes in all. An absent `text` gives `null`.
 *
 * @throws {RangeError} If there is text and `maxWidth` has no room for a grapheme beside the
 * marker.
 *
 * @example
 * ```ts
 * import { abbreviate } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(abbreviate("🇩🇪🇫🇷🇮🇹🇪🇸", "…", 3), "🇩🇪🇫🇷…");
 * assertEquals(abbreviate("🇩🇪🇫🇷🇮🇹🇪🇸", 4), "🇩🇪🇫🇷🇮🇹🇪🇸");
 * ```
 */
export function abbreviate<T extends Nullable<string>>(text: T, maxWidth: number): NullIfAbsent<T>;
/** Abbreviates with `marker` in place of `...`. An absent `marker` is empty. */
export function abbreviate<T extends Nullable<string>>(
  text: T,
  marker: Nullable<string>,
  maxWidth: number,
): NullIfAbsent<T>;
export function abbreviate(
  text: Nullable<string>,
  second: Nullable<string> | number,
  third?: number,
): string | null {
  const [marker, maxWidth] = typeof second === "number" ? ["...", second] : [second ?? "", third!];
  const markerWidth = length(marker);
  text = checkText(text);
  checkAtLeast(maxWidth, text ? markerWidth + 1 : -Infinity, "maxWidth");
  if (!text || text.length <= maxWidth) return text;
  const start = segment(text, maxWidth + 1);
  return start.length <= maxWidth ? text : start.slice(0, maxWidth - markerWidth).join("") + marker;
}

/**
 * Returns the first `maxWidth` graphemes of `text`. An absent `text` gives `null`.
 *
 * @throws {RangeError} If a number is negative or not an integer.
 *
 * @example
 * ```ts
 * import { truncate } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(truncate("🇩🇪🇫🇷🇮🇹🇪🇸", 2), "🇩🇪🇫🇷");
 * assertEquals(truncate("🇩🇪🇫🇷🇮🇹🇪🇸", 1, 2), "🇫🇷🇮🇹");
 * ```
 */
export function truncate<T extends Nullable<string>>(text: T, maxWidth: number): NullIfAbsent<T>;
/** Skips `offset` graphemes and returns up to `maxWidth` of the rest. */
export function truncate<T extends Nullable<string>>(
  text: T,
  offset: number,
  maxWidth: number,
): NullIfAbsent<T>;
export function truncate(text: Nullable<string>, second: number, third?: number): string | null {
  const [offset, maxWidth] = third === undefined ? [0, second] : [second, third];
  checkAtLeast(offset, 0, "offset");
  checkAtLeast(maxWidth, 0, "maxWidth");
  text = checkText(text);
  return text === null ? null : segment(text, offset + maxWidth).slice(offset).join("");
}

/**
 * Returns the graphemes of `text` in reverse order. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { reverse } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reverse("🇩🇪🇫🇷"), "🇫🇷🇩🇪");
 * ```
 */
export function reverse<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function reverse(text: Nullable<string>): string | null {
  text = checkText(text);
  return text === null ? null : segment(text).reverse().join("");
}

/**
 * Repeats `padding` before `text` until there are `size` graphemes. Absent or empty `padding` is a
 * space. An absent `text` gives `null`.
 *
 * @throws {RangeError} If `size` is not an integer, or the result would pass 536,870,888 units.
 *
 * @example
 * ```ts
 * import { leftPad } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(leftPad("🇩🇪", 3, "."), "..🇩🇪");
 * ```
 */
export function leftPad<T extends Nullable<string>>(
  text: T,
  size: number,
  padding?: Nullable<string>,
): NullIfAbsent<T>;
export function leftPad(
  text: Nullable<string>,
  size: number,
  padding?: Nullable<string>,
): string | null {
  return pad(text, size, padding, 1);
}

/**
 * Repeats `padding` after `text` until there are `size` graphemes. Absent or empty `padding` is a
 * space. An absent `text` gives `null`.
 *
 * @throws {RangeError} If `size` is not an integer, or the result would pass 536,870,888 units.
 *
 * @example
 * ```ts
 * import { rightPad } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rightPad("🇩🇪", 3), "🇩🇪  ");
 * ```
 */
export function rightPad<T extends Nullable<string>>(
  text: T,
  size: number,
  padding?: Nullable<string>,
): NullIfAbsent<T>;
export function rightPad(
  text: Nullable<string>,
  size: number,
  padding?: Nullable<string>,
): string | null {
  return pad(text, size, padding, 0);
}

/**
 * Repeats `padding` around `text` until there are `size` graphemes, with the odd one on the right.
 * Absent or empty `padding` is a space. An absent `text` gives `null`.
 *
 * @throws {RangeError} If `size` is not an integer, or the result would pass 536,870,888 units.
 *
 * @example
 * ```ts
 * import { center } from "@commons-ts/lang/strings/graphemes";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(center("🇩🇪", 4, "*"), "*🇩🇪**");
 * ```
 */
export function center<T extends Nullable<string>>(
  text: T,
  size: number,
  padding?: Nullable<string>,
): NullIfAbsent<T>;
export function center(
  text: Nullable<string>,
  size: number,
  padding?: Nullable<string>,
): string | null {
  return pad(text, size, padding, 0.5);
}

function pad(
  text: Nullable<string>,
  size: number,
  padding: Nullable<string>,
  leftShare: number,
): string | null {
  checkInteger(size, "size");
  text = checkText(text);
  if (text === null) return null;
  const missing = size - segment(text, size).length;
  if (missing <= 0) return text;
  const unit = checkText(padding) || " ";
  const pieces = segment(unit);
  checkStringLength(text.length + Math.ceil(missing / pieces.length) * unit.length);
  const fill = (count: number): string =>
    unit.repeat(Math.floor(count / pieces.length)) +
    pieces.slice(0, count % pieces.length).join("");
  const left = Math.floor(missing * leftShare);
  return fill(left) + text + fill(missing - left);
}
