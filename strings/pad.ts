import { checkInteger } from "../internal/checks.ts";
import type { Nullable, NullIfAbsent } from "../internal/nullable.ts";
import { checkStringLength } from "../internal/string_length.ts";
import { checkText } from "./_arguments.ts";
import { sliceWhole } from "./_code_points.ts";

/**
 * Pads `text` on the left to `size` units with repeats of `pad`, which is a space if absent or
 * empty. The result is one unit short where the padding would end in half a surrogate pair. Absent
 * text gives `null`.
 *
 * @throws {RangeError} If `size` is above 536,870,888.
 *
 * @example
 * ```ts
 * import { leftPad } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(leftPad("7", 3, "0"), "007");
 * assertEquals(leftPad("long", 3), "long");
 * ```
 */
export function leftPad<T extends Nullable<string>>(
  text: T,
  size: number,
  pad?: Nullable<string>,
): NullIfAbsent<T>;
export function leftPad(
  text: Nullable<string>,
  size: number,
  pad?: Nullable<string>,
): string | null {
  text = checkPadded(text, size);
  return text === null ? null : padding(pad, size - text.length) + text;
}

/**
 * Like {@linkcode leftPad}, on the right.
 *
 * @example
 * ```ts
 * import { rightPad } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rightPad("ab", 5, ".-"), "ab.-.");
 * ```
 */
export function rightPad<T extends Nullable<string>>(
  text: T,
  size: number,
  pad?: Nullable<string>,
): NullIfAbsent<T>;
export function rightPad(
  text: Nullable<string>,
  size: number,
  pad?: Nullable<string>,
): string | null {
  text = checkPadded(text, size);
  return text === null ? null : text + padding(pad, size - text.length);
}

/**
 * Like {@linkcode leftPad}, on both sides. An odd unit goes on the right.
 *
 * @example
 * ```ts
 * import { center } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(center("ab", 5, "*"), "*ab**");
 * ```
 */
export function center<T extends Nullable<string>>(
  text: T,
  size: number,
  pad?: Nullable<string>,
): NullIfAbsent<T>;
export function center(
  text: Nullable<string>,
  size: number,
  pad?: Nullable<string>,
): string | null {
  text = checkPadded(text, size);
  if (text === null) return null;
  const before = padding(pad, Math.floor((size - text.length) / 2));
  return before + text + padding(pad, size - text.length - before.length);
}

/**
 * Repeats `text`, with `separator` between the repeats if one is given. Absent text gives `null`,
 * and a `count` below 1 gives `""`.
 *
 * @throws {RangeError} If the result would be longer than 536,870,888 units.
 *
 * @example
 * ```ts
 * import { repeat } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(repeat("ab", 2), "abab");
 * assertEquals(repeat("?", ", ", 3), "?, ?, ?");
 * ```
 */
export function repeat<T extends Nullable<string>>(
  text: T,
  ...options: [count: number] | [separator: Nullable<string>, count: number]
): NullIfAbsent<T>;
export function repeat(
  text: Nullable<string>,
  ...options: [count: number] | [separator: Nullable<string>, count: number]
): string | null {
  const [separator, count] = options.length === 2 ? options : ["", options[0]];
  checkInteger(count, "count");
  text = checkText(text);
  if (text === null) return null;
  if (count <= 0) return "";
  const round = (checkText(separator) ?? "") + text;
  checkStringLength(text.length + round.length * (count - 1));
  return text + round.repeat(count - 1);
}

function checkPadded(text: Nullable<string>, size: number): string | null {
  checkInteger(size, "size");
  if (text != null) checkStringLength(size);
  return checkText(text);
}

function padding(pad: Nullable<string>, length: number): string {
  pad = checkText(pad) || " ";
  if (length <= 0) return "";
  if (pad.length === 1) return pad.repeat(length);
  return pad.repeat(Math.floor(length / pad.length)) + sliceWhole(pad, 0, length % pad.length);
}
