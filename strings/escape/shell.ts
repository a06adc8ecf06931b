import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { replaceMatches } from "../_pieces.ts";

const SPECIAL = /\r?\n|[\t "#$%&'()*;<=>?[\\`|~]/g;

/**
 * Puts a backslash before each character that is special to the POSIX (XSI) shell, and **removes**
 * line breaks. Like Java, it leaves `!`, `{` and `}`, which Bash expands; where you can, pass a
 * program its arguments as an array instead. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { escapeXSI } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeXSI("a b;$c"), String.raw`a\ b\;\$c`);
 * ```
 */
export function escapeXSI<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeXSI(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && replaceMatches(text, SPECIAL, (found) => found.endsWith("\n") ? "" : `\\${found}`);
}

/**
 * Drops each backslash and keeps the character after it. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { unescapeXSI } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeXSI(String.raw`a\ b\\`), "a b\\");
 * ```
 */
export function unescapeXSI<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function unescapeXSI(text: Nullable<string>): string | null {
  text = checkText(text);
  return text && replaceMatches(text, /\\.?/gs, (escape) => escape.slice(1));
}
