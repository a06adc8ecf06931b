/**
 * The members of Java's `CharSetUtils`.
 *
 * @module
 */
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { Pieces } from "../_pieces.ts";
import type { TextList } from "../types.ts";
import { holds, parseItems, toEdges } from "./_sets.ts";

export type { Nullable, NullIfAbsent, TextList };
export { deleteChars as delete };

/**
 * Returns whether any character of `text` is in `set`. An absent `text` gives `false`.
 *
 * @example
 * ```ts
 * import { containsAny } from "@commons-ts/lang/strings/char-set-utils";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(containsAny("hello", "k-p"), true);
 * assertEquals(containsAny("hello", "a-d"), false);
 * ```
 */
export function containsAny(text: Nullable<string>, ...set: TextList): boolean {
  text = checkText(text);
  if (text === null) return false;
  const has = memberTest(set);
  for (let i = 0; i < text.length; i++) if (has(text.charCodeAt(i))) return true;
  return false;
}

/**
 * Returns how many characters of `text` are in `set`. An absent `text` gives 0.
 *
 * @example
 * ```ts
 * import { count } from "@commons-ts/lang/strings/char-set-utils";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(count("hello", "k-p"), 3);
 * ```
 */
export function count(text: Nullable<string>, ...set: TextList): number {
  text = checkText(text);
  if (text === null) return 0;
  const has = memberTest(set);
  let total = 0;
  for (let i = 0; i < text.length; i++) if (has(text.charCodeAt(i))) total++;
  return total;
}

/**
 * Removes the characters in `set`. This is also exported under Java's name, `delete`, which cannot
 * be imported as it is. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { deleteChars } from "@commons-ts/lang/strings/char-set-utils";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deleteChars("hello", "hl"), "eo");
 * ```
 */
export function deleteChars<T extends Nullable<string>>(
  text: T,
  ...set: TextList
): NullIfAbsent<T>;
/** Also exported as `delete`, the name that Java gives it. */
export function deleteChars(text: Nullable<string>, ...set: TextList): string | null {
  const has = memberTest(set);
  return removeUnits(text, has);
}

/**
 * Removes the characters that are not in `set`. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { keep } from "@commons-ts/lang/strings/char-set-utils";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keep("hello", "hl"), "hll");
 * ```
 */
export function keep<T extends Nullable<string>>(
  text: T,
  ...set: TextList
): NullIfAbsent<T>;
export function keep(text: Nullable<string>, ...set: TextList): string | null {
  const has = memberTest(set);
  return removeUnits(text, (code) => !has(code));
}

/**
 * Shortens each run of one character in `set` to a single one. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { squeeze } from "@commons-ts/lang/strings/char-set-utils";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(squeeze("a//b  cc", "/ "), "a/b cc");
 * ```
 */
export function squeeze<T extends Nullable<string>>(
  text: T,
  ...set: TextList
): NullIfAbsent<T>;
export function squeeze(text: Nullable<string>, ...set: TextList): string | null {
  const has = memberTest(set);
  return removeUnits(text, (code, previous) => code === previous && has(code));
}

function memberTest(set: TextList): (code: number) => boolean {
  const edges = toEdges(parseItems(set));
  return (code) => holds(edges, code);
}

function removeUnits(
  text: Nullable<string>,
  removes: (code: number, previous: number) => boolean,
): string | null {
  text = checkText(text);
  if (text === null) return null;
  const output = new Pieces();
  let copied = 0;
  for (let i = 0, previous = -1; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (removes(code, previous)) {
      output.add(text.slice(copied, i));
      copied = i + 1;
    }
    previous = code;
  }
  return output.finish(text.slice(copied));
}
