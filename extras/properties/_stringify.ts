import { checkString, wrongType } from "../../internal/checks.ts";
import { lazyRegExp } from "../../internal/lazy_regexp.ts";
import { pairsOf } from "../../internal/named_values.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { quote } from "../../internal/quote.ts";

/** The options of {@linkcode stringifyProperties}. */
export interface StringifyOptions {
  /** Text for the head of the file, of any number of lines. */
  comments?: Nullable<string>;
  /**
   * Whether all but ASCII is written as `\uXXXX`, which every Java reader takes. The default is
   * `true`; turn it off for a file that will be read as UTF-8.
   */
  escapeUnicode?: Nullable<boolean>;
}

/** Keys with their values: a `Map`, any other list of pairs, or a record. */
export type PropertyEntries =
  | Iterable<readonly [string, string]>
  | Readonly<Record<string, string>>;

const ESCAPES: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\f": "\\f" };

const BEYOND_ASCII = /[^ -~]/g;
/** Controls, halves of pairs and the byte-order mark would not survive a trip through a file. */
const UNSAFE_IN_UTF8 = /* @__PURE__ */ lazyRegExp("[\\p{Cc}\\p{Cs}\\ufeff]", "gu");

/**
 * Writes a `.properties` file as `Properties.store` does, but in the order given and with no date.
 *
 * @example
 * ```ts
 * import { stringifyProperties } from "@commons-ts/lang/extras/properties";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stringifyProperties({ name: "Café" }), "name=Caf\\u00E9\n");
 * assertEquals(stringifyProperties({ name: "Café" }, { escapeUnicode: false }), "name=Café\n");
 * ```
 *
 * @throws {TypeError} If a key or a value is not a string.
 */
export function stringifyProperties(
  properties: PropertyEntries,
  options?: Nullable<StringifyOptions>,
): string {
  const { comments, escapeUnicode } = checkOptions(options, ["comments", "escapeUnicode"]);
  const unsafe = escapeUnicode ?? true ? BEYOND_ASCII : UNSAFE_IN_UTF8();
  const escape = (text: string, special: RegExp): string =>
    text.replace(special, "\\$&").replace(unsafe, escapeCodeUnit);

  let text = "";
  for (const line of toCommentLines(comments)) text += `${line.replace(unsafe, escapeCodeUnit)}\n`;
  for (const [key, value] of entriesOf(properties)) {
    text += `${escape(key, /[\\=:#! ]/g)}=${escape(value, /[\\=:#!]|^ /g)}\n`;
  }
  return text;
}

/** Yields the pairs, after checking that they hold strings. */
export function* entriesOf(properties: PropertyEntries): Generator<readonly [string, string]> {
  for (const entry of pairsOf(properties, "properties")) {
    if (!Array.isArray(entry)) throw wrongType(entry, "an entry", "a key and a value");
    const [key, value] = entry;
    checkString(key, "a key");
    if (typeof value !== "string") throw wrongType(value, `the value of ${quote(key)}`, "a string");
    yield [key, value];
  }
}

/** Puts `#` before each line, so that none can be read as an entry. */
export function toCommentLines(comments: Nullable<string>): string[] {
  if (comments == null) return [];
  checkString(comments, "comments");
  return comments.split(/\r\n?|\n/).map((line) => line[0] === "#" ? line : `#${line}`);
}

function escapeCodeUnit(unit: string): string {
  return ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
