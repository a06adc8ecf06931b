import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkText } from "../_arguments.ts";
import { replaceMatches } from "../_pieces.ts";

/** Options for {@linkcode escapeCsv} and {@linkcode unescapeCsv}. */
export interface CsvOptions {
  /**
   * Keeps a spreadsheet from running the field as a formula, by putting `'` before one that starts
   * with `=`, `+`, `-`, `@`, a tab or a line break. A plain negative number stays a number. Off by
   * default, as in Java.
   */
  readonly escapeFormulas?: boolean | undefined;
}

// Spreadsheets skip leading spaces, and some read the full-width signs as ASCII. A field that looks
// marked already is marked again, so that removing one mark always restores the text.
const FORMULA = /^(?!-\d+(?:\.\d+)?$)'*(?:[\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;

/**
 * Returns `text` as one CSV field: in quotes, with its quotes doubled, if it holds a comma, a quote
 * or a line break. A missing `text` gives `null`.
 *
 * As in Java, `=1+1` passes unchanged and **a spreadsheet will run it**. Set `escapeFormulas` for
 * text that users wrote.
 *
 * @example
 * ```ts
 * import { escapeCsv } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeCsv('say "hi", Bo'), '"say ""hi"", Bo"');
 * assertEquals(escapeCsv("=1+1"), "=1+1");
 * assertEquals(escapeCsv("=1+1", { escapeFormulas: true }), `"'=1+1"`);
 * ```
 */
export function escapeCsv<T extends Nullable<string>>(
  text: T,
  options?: CsvOptions,
): NullIfAbsent<T>;
/** Takes the text alone, so that `fields.map(escapeCsv)` type-checks. */
export function escapeCsv(text: string): string;
export function escapeCsv(text: Nullable<string>, options?: CsvOptions): string | null {
  text = checkText(text);
  if (text === null) return null;
  if (!options?.escapeFormulas) return /[",\r\n]/.test(text) ? enclose(text) : text;
  if (FORMULA.test(text)) return enclose(`'${text}`);
  // Many locales split at a semicolon or a tab, after which a formula could start.
  return /[",;\t\r\n]/.test(text) ? enclose(text) : text;
}

/**
 * Returns the content of one CSV field: without its surrounding quotes, and with doubled quotes
 * made single. A field that is not in quotes stays as it is. With `escapeFormulas`, it also removes
 * the mark that `escapeCsv` added. A missing `text` gives `null`.
 *
 * @example
 * ```ts
 * import { unescapeCsv } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeCsv('"say ""hi"", Bo"'), 'say "hi", Bo');
 * assertEquals(unescapeCsv(`"'=1+1"`, { escapeFormulas: true }), "=1+1");
 * ```
 */
export function unescapeCsv<T extends Nullable<string>>(
  text: T,
  options?: CsvOptions,
): NullIfAbsent<T>;
/** Takes the text alone, so that `fields.map(unescapeCsv)` type-checks. */
export function unescapeCsv(text: string): string;
export function unescapeCsv(text: Nullable<string>, options?: CsvOptions): string | null {
  text = checkText(text);
  if (text === null) return null;
  const quoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  const content = quoted ? replaceMatches(text.slice(1, -1), /""/g, '"') : text;
  const marked = options?.escapeFormulas && content.startsWith("'") &&
    FORMULA.test(content.slice(1));
  return marked ? content.slice(1) : content;
}

function enclose(text: string): string {
  return `"${replaceMatches(text, /"/g, '""')}"`;
}
