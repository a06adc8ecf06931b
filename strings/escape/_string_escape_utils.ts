/**
 * The members of Java's `StringEscapeUtils`.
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
  escapeTemplateLiteral,
  unescapeEcmaScript,
  unescapeJava,
  unescapeJson,
} from "./literals.ts";
export { escapeXSI, unescapeXSI } from "./shell.ts";
export { escapeXml, escapeXml10, escapeXml11, unescapeXml } from "./xml.ts";
