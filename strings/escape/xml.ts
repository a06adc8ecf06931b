// deno-lint-ignore-file no-control-regex
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { splitsPair } from "../_code_points.ts";
import { xmlEntities } from "./_entities.ts";
import { escapeMarkup } from "./_markup.ts";
import { decodeReferences } from "./_references.ts";
import { type Replacements, replaceUnits } from "./_replace.ts";

const SPECIAL = /["&'<>\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]/g;

let xml10: Replacements | undefined;
let xml11: Replacements | undefined;

/**
 * Escapes `&`, `<`, `>`, `"` and `'`, as Commons Lang's `escapeXml` does. It keeps control
 * characters, which an XML parser refuses: {@linkcode escapeXml10} removes them. An absent `text`
 * gives `null`.
 *
 * @example
 * ```ts
 * import { escapeXml } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeXml("<a b='é'>"), "&lt;a b=&apos;é&apos;&gt;");
 * ```
 */
export function escapeXml<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeXml(text: Nullable<string>): string | null {
  text = checkText(text);
  return text === null ? null : escapeMarkup(text, "&apos;");
}

/**
 * Escapes `text` for XML 1.0 text and attributes. It **removes** what XML 1.0 cannot hold: control
 * characters below U+0020 other than tab and line breaks, unpaired surrogates, U+FFFE and U+FFFF.
 * An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { escapeXml10 } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeXml10("<a b='c'>\x01"), "&lt;a b=&apos;c&apos;&gt;");
 * ```
 */
export function escapeXml10<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeXml10(text: Nullable<string>): string | null {
  return replaceUnits(text, SPECIAL, xml10 ??= replacementsFrom(0x20), dropNonCharacter);
}

/**
 * Escapes `text` for XML 1.1 text and attributes, with control characters as numeric references. It
 * **removes** what XML 1.1 cannot hold: U+0000, unpaired surrogates, U+FFFE and U+FFFF. An absent
 * `text` gives `null`.
 *
 * @example
 * ```ts
 * import { escapeXml11 } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeXml11("a&\x01\0"), "a&amp;&#1;");
 * ```
 */
export function escapeXml11<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeXml11(text: Nullable<string>): string | null {
  return replaceUnits(text, SPECIAL, xml11 ??= replacementsFrom(1), dropNonCharacter);
}

/**
 * Decodes numeric references and the five that XML predefines. Unknown references and those without
 * `;` stay as they are. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { unescapeXml } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeXml("&lt;&apos;&#65;&nbsp;"), "<'A&nbsp;");
 * ```
 */
export function unescapeXml<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function unescapeXml(text: Nullable<string>): string | null {
  return decodeReferences(text, xmlEntities());
}

/** Gives `""` for U+FFFE, U+FFFF and half a pair that lacks the other half. */
function dropNonCharacter(text: string, index: number): "" | undefined {
  const unit = text.charCodeAt(index);
  if (unit < 0xd800 || unit > 0xdfff) return unit < 0xfffe ? undefined : "";
  return splitsPair(text, index) || splitsPair(text, index + 1) ? undefined : "";
}

/** Returns the table for a version of XML in which control characters start at `lowestAllowed`. */
function replacementsFrom(lowestAllowed: number): Replacements {
  const { references } = xmlEntities();
  return Array.from({ length: 0xa0 }, (_, code) => {
    if (String.fromCharCode(code).search(SPECIAL) < 0) return undefined;
    return references[code] ?? (code < lowestAllowed ? "" : `&#${code};`);
  });
}
