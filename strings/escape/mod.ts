/**
 * Java's `StringEscapeUtils`: escaping for HTML, XML, CSV, string literals and the shell.
 *
 * The results are those of Commons Text. Commons Lang 3.22 escapes more in two places: port its
 * `escapeHtml3` and `escapeHtml4` to `escapeHtml`, and its `escapeEcmaScript` to
 * `escapeTemplateLiteral`.
 *
 * There is no `escapeSql`, because no escaping makes SQL safe. Use your driver's bound parameters.
 *
 * @example
 * ```ts
 * import { escapeHtml, unescapeHtml4 } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeHtml("Tom & Jerry's"), "Tom &amp; Jerry&#39;s");
 * assertEquals(unescapeHtml4("5&nbsp;&euro;"), "5\u00a0€");
 * ```
 *
 * @module
 */
export * from "./_string_escape_utils.ts";
export * as StringEscapeUtils from "./_string_escape_utils.ts";
