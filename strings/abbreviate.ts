import { checkAtLeast, checkInteger } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkText } from "./_arguments.ts";
import { sliceWhole } from "./_code_points.ts";

/**
 * Shortens `text` to at most `maxWidth` units, marking each cut with `marker` (`"..."` unless
 * given; an absent one is empty). With an `offset`, the result shows the text at that index and may
 * be cut on both sides. No surrogate pair is split. Absent text gives `null`, and empty text stays
 * empty.
 *
 * @throws {RangeError} If `maxWidth` leaves no room for a character beside the markers.
 *
 * @example
 * ```ts
 * import { abbreviate } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(abbreviate("Now is the time", 9), "Now is...");
 * assertEquals(abbreviate("Now is the time", "…", 7), "Now is…");
 * assertEquals(abbreviate("Now is the time for all", 7, 9), "...the...");
 * ```
 */
export function abbreviate<T extends Nullable<string>>(
  text: T,
  ...options:
    | [maxWidth: number]
    | [offset: number, maxWidth: number]
    | [marker: Nullable<string>, maxWidth: number]
    | [marker: Nullable<string>, offset: number, maxWidth: number]
): NullIfAbsent<T>;
export function abbreviate(
  text: Nullable<string>,
  ...options: Nullable<string | number>[]
): string | null {
  const maxWidth = options.pop() as number;
  const marker = typeof options[0] === "number" || options.length === 0
    ? "..."
    : checkText(options.shift() as Nullable<string>) ?? "";
  const [offset = 0] = options as number[];
  checkInteger(offset, "offset");
  text = checkText(text);
  checkAtLeast(maxWidth, text ? marker.length + 1 : -Infinity, "maxWidth");
  if (!text || text.length <= maxWidth) return text;

  const room = maxWidth - marker.length;
  const lastStart = text.length - room;
  if (offset < lastStart && offset <= marker.length + 1) return sliceWhole(text, 0, room) + marker;
  const tail = sliceWhole(text, Math.min(offset, lastStart), text.length);
  if (offset < lastStart) checkAtLeast(maxWidth, 2 * marker.length + 1, "maxWidth");
  if (tail.length <= room) return marker + tail;
  return marker + sliceWhole(tail, 0, room - marker.length) + marker;
}

/**
 * Shortens `text` to at most `length` units by putting `middle` in place of its middle. No
 * surrogate pair is split. The text stays as it is if `middle` is absent or empty, or leaves no
 * room for a unit on each side. Absent text gives `null`.
 *
 * @example
 * ```ts
 * import { abbreviateMiddle } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(abbreviateMiddle("/usr/local/share/doc", "…", 11), "/usr/…e/doc");
 * ```
 */
export function abbreviateMiddle<T extends Nullable<string>>(
  text: T,
  middle: Nullable<string>,
  length: number,
): NullIfAbsent<T>;
export function abbreviateMiddle(
  text: Nullable<string>,
  middle: Nullable<string>,
  length: number,
): string | null {
  checkInteger(length, "length");
  text = checkText(text);
  middle = checkText(middle);
  if (!text || !middle || length >= text.length || length < middle.length + 2) return text;
  const room = length - middle.length;
  return sliceWhole(text, 0, Math.ceil(room / 2)) + middle +
    sliceWhole(text, text.length - Math.floor(room / 2), text.length);
}

/**
 * Returns at most `maxWidth` units, from `offset` if one is given, with no marker. No surrogate
 * pair is split. Absent text gives `null`.
 *
 * @throws {RangeError} If `offset` or `maxWidth` is negative.
 *
 * @example
 * ```ts
 * import { truncate } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(truncate("abcdefg", 4), "abcd");
 * assertEquals(truncate("abcdefg", 2, 4), "cdef");
 * ```
 */
export function truncate<T extends Nullable<string>>(
  text: T,
  ...range: [maxWidth: number] | [offset: number, maxWidth: number]
): NullIfAbsent<T>;
export function truncate(
  text: Nullable<string>,
  ...range: [maxWidth: number] | [offset: number, maxWidth: number]
): string | null {
  const [offset, maxWidth] = range.length === 2 ? range : [0, range[0]];
  checkAtLeast(offset, 0, "offset");
  checkAtLeast(maxWidth, 0, "maxWidth");
  text = checkText(text);
  return text && sliceWhole(text, offset, offset + maxWidth);
}
