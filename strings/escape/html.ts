import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { html3Entities, html4Entities } from "./_entities.ts";
import { escapeMarkup } from "./_markup.ts";
import { decodeReferences } from "./_references.ts";
import { replaceUnits } from "./_replace.ts";

const HTML3_CANDIDATES = /["&<>\xa0-\xff]/g;
const HTML4_CANDIDATES = /["&<>\xa0-\u03d6\u2002-\u2666]/g;

/**
 * Escapes `&`, `<`, `>`, `"` and `'`, which makes `text` safe in HTML text and in attribute values
 * with either kind of quotes. It does not make it safe in an unquoted attribute, a script, a style
 * or as a URL. {@linkcode unescapeHtml4} undoes it. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { escapeHtml } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeHtml(`<a title='é'>`), "&lt;a title=&#39;é&#39;&gt;");
 * ```
 */
export function escapeHtml<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeHtml(text: Nullable<string>): string | null {
  text = checkText(text);
  return text === null ? null : escapeMarkup(text, "&#39;");
}

/**
 * Escapes every character that has a name in HTML 4. An absent `text` gives `null`.
 *
 * This is Commons Text's function, which leaves `'`, so the result is **not safe in a single-quoted
 * attribute**. Commons Lang 3.22's escapes it: port that to {@linkcode escapeHtml}.
 *
 * @example
 * ```ts
 * import { escapeHtml4 } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeHtml4("l'été < 5 €"), "l'&eacute;t&eacute; &lt; 5 &euro;");
 * ```
 */
export function escapeHtml4<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeHtml4(text: Nullable<string>): string | null {
  return replaceUnits(text, HTML4_CANDIDATES, html4Entities().references);
}

/**
 * Escapes `&`, `<`, `>`, `"` and the Latin-1 characters, which have names in HTML 3.2. An absent
 * `text` gives `null`.
 *
 * This is Commons Text's function, which leaves `'`, so the result is **not safe in a single-quoted
 * attribute**. Commons Lang 3.22's escapes it: port that to {@linkcode escapeHtml}.
 *
 * @example
 * ```ts
 * import { escapeHtml3 } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeHtml3("été < 5 €"), "&eacute;t&eacute; &lt; 5 €");
 * ```
 */
export function escapeHtml3<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeHtml3(text: Nullable<string>): string | null {
  return replaceUnits(text, HTML3_CANDIDATES, html3Entities().references);
}

/**
 * Decodes numeric references and the named ones of HTML 4, which lacks `&apos;`. Unknown references
 * and those without `;` stay as they are. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { unescapeHtml4 } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeHtml4("&euro;&#53;&#x1F600;&zzz;"), "€5😀&zzz;");
 * ```
 */
export function unescapeHtml4<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function unescapeHtml4(text: Nullable<string>): string | null {
  return decodeReferences(text, html4Entities());
}

/**
 * Decodes numeric references and the named ones of HTML 3.2. Unknown references and those without
 * `;` stay as they are. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { unescapeHtml3 } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeHtml3("&eacute;&euro;"), "é&euro;");
 * ```
 */
export function unescapeHtml3<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function unescapeHtml3(text: Nullable<string>): string | null {
  return decodeReferences(text, html3Entities());
}
