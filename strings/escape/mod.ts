/**
 * Java's `StringEscapeUtils`: escaping for HTML, XML, CSV, string literals and the shell.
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
export type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
export { builder, type EscapeBuilder } from "./builder.ts";
export { type CsvOptions, escapeCsv, unescapeCsv } from "./csv.ts";
export { escapeHtml, escapeHtml3, escapeHtml4, unescapeHtml3, unescapeHtml4 } from "./html.ts";
export {
  escapeEcmaScript,
  escapeJava,
  escapeJson,
  unescapeEcmaScript,
  unescapeJava,
  unescapeJson,
} from "./literals.ts";
export { escapeXSI, unescapeXSI } from "./shell.ts";
export { escapeXml10, escapeXml11, unescapeXml } from "./xml.ts";
