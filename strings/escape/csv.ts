import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { checkCallbackOptions } from "../../internal/options.ts";
import { checkText } from "../_arguments.ts";
import { replaceMatches } from "../_pieces.ts";

/** Options for {@linkcode escapeCsv} and {@linkcode unescapeCsv}. */
export interface CsvOptions {
  /**
   * Keeps a spreadsheet from running the field as a formula, by putting `'` before one that starts
   * with `=`, `+`, `-`, `@`, a tab or a line break. One of those signs after a comma, a semicolon,
   * a tab or a line break gets a `'` too, since a spreadsheet may start a cell there. A field that
   * is a plain negative number stays a number. Off by default, as in Java.
   */
  readonly escapeFormulas?: boolean | undefined;
}

// Spreadsheets skip leading spaces, and some read the full-width signs as ASCII. A field that looks
// marked already is marked again, so that removing one mark always restores the text.
const FORMULA = /^(?!-\d+(?:\.\d+)?$)'*(?:[\t\r\n]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;

// A spreadsheet that expects another separator sees our quotes in the middle of a cell and ignores
// them, so a cell can also start after any separator inside the field.
const INNER_FORMULA =
  /[,;\t\r\n]'?(?='*["\v\f \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]*[=+\-@\uff1d\uff0b\uff0d\uff20])/g;

/**
 * Returns `text` as one CSV field: in quotes, with its quotes doubled, if it holds a comma, a quote
 * or a line break. An absent `text` gives `null`.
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
  if (!escapesFormulas(options)) return /[",\r\n]/.test(text) ? enclose(text) : text;
  const mark = FORMULA.test(text) ? "'" : "";
  if (!mark && !/[",;\t\r\n]/.test(text)) return text;
  return enclose(mark + replaceMatches(text, INNER_FORMULA, (before) => `${before}'`));
}

/**
 * Returns the content of one CSV field: without its surrounding quotes, and with doubled quotes
 * made single. A field that is not in quotes stays as it is. With `escapeFormulas`, it also removes
 * the marks that `escapeCsv` added. An absent `text` gives `null`.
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
  if (!escapesFormulas(options)) return content;
  const plain = replaceMatches(content, INNER_FORMULA, (before) => before[0]);
  return plain.startsWith("'") && FORMULA.test(plain.slice(1)) ? plain.slice(1) : plain;
}

function escapesFormulas(options: CsvOptions | undefined): boolean {
  return !!checkCallbackOptions(options, ["escapeFormulas"]).escapeFormulas;
}

function enclose(text: string): string {
  return `"${replaceMatches(text, /"/g, '""')}"`;
}
