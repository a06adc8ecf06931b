import { digitValue } from "../../internal/character.ts";
import type { Nullable, NullIfAbsent } from "../../internal/nullable.ts";
import { quote } from "../../internal/quote.ts";
import { checkText } from "../_arguments.ts";
import { Pieces, replaceMatches } from "../_pieces.ts";

const JAVA_SPECIAL = /["\\]|[^ -\x7f]/g;
const ECMASCRIPT_SPECIAL = /["'/\\]|[^ -\x7f]/g;
const TEMPLATE_SPECIAL = /["'/\\`]|\$(?=\{|$)|[^ -\x7f]/g;
const JSON_SPECIAL = /["/\\]|[^ -~]/g;

const CONTROLS = "\b\t\n\f\r";
const CONTROL_LETTERS = "btnfr";

/**
 * Escapes `text` for a Java string literal: `"`, `\`, control characters and everything beyond
 * ASCII. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { escapeJava } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeJava('"é"\n'), String.raw`\"\u00E9\"\n`);
 * ```
 */
export function escapeJava<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeJava(text: Nullable<string>): string | null {
  return escapeUnits(text, JAVA_SPECIAL);
}

/**
 * Escapes `text` for a JavaScript string literal in `'` or `"`: what {@linkcode escapeJava} does,
 * and `'` and `/`. It is not enough for a script inside HTML. An absent `text` gives `null`.
 *
 * This is Commons Text's function, which leaves backticks and `${`, so the result is **not safe in
 * a template literal**. Commons Lang 3.22's escapes them: port it to
 * {@linkcode escapeTemplateLiteral}.
 *
 * @example
 * ```ts
 * import { escapeEcmaScript } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeEcmaScript("it's 1/2"), String.raw`it\'s 1\/2`);
 * ```
 */
export function escapeEcmaScript<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeEcmaScript(text: Nullable<string>): string | null {
  return escapeUnits(text, ECMASCRIPT_SPECIAL);
}

/**
 * Escapes `text` for any JavaScript string literal, a template literal included: what
 * {@linkcode escapeEcmaScript} does, and backticks, `${` and a final `$`, which a `{` could follow.
 * {@linkcode unescapeEcmaScript} undoes it. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { escapeTemplateLiteral } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeTemplateLiteral("`${x}` costs $5"), "\\`\\${x}\\` costs $5");
 * ```
 */
export function escapeTemplateLiteral<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeTemplateLiteral(text: Nullable<string>): string | null {
  return escapeUnits(text, TEMPLATE_SPECIAL);
}

/**
 * Escapes `text` for a JSON string, without the surrounding quotes. Unlike `JSON.stringify`, it
 * also escapes `/` and gives pure ASCII. An absent `text` gives `null`.
 *
 * @example
 * ```ts
 * import { escapeJson } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeJson('"é"/'), String.raw`\"\u00E9\"\/`);
 * ```
 */
export function escapeJson<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function escapeJson(text: Nullable<string>): string | null {
  return escapeUnits(text, JSON_SPECIAL);
}

/**
 * Decodes `\b`, `\t`, `\n`, `\f`, `\r`, octal escapes and `\uXXXX`. Any other backslash is dropped
 * and the character after it kept. An absent `text` gives `null`.
 *
 * @throws {RangeError} If four hexadecimal digits do not follow `\u`.
 *
 * @example
 * ```ts
 * import { unescapeJava } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeJava(String.raw`\u00e9\101\t\\`), "éA\t\\");
 * ```
 */
export function unescapeJava<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function unescapeJava(text: Nullable<string>): string | null {
  text = checkText(text);
  if (text === null) return null;
  const output = new Pieces();
  let copied = 0;
  for (let start; (start = text.indexOf("\\", copied)) >= 0;) {
    const [decoded, end] = readEscape(text, start);
    output.add(text.slice(copied, start) + decoded);
    copied = end;
  }
  return output.finish(text.slice(copied));
}

/**
 * Undoes {@linkcode escapeEcmaScript}, by the rules of {@linkcode unescapeJava}. As in Java, `\v`,
 * `\x41` and `\u{41}` are not among them. An absent `text` gives `null`.
 *
 * @throws {RangeError} If four hexadecimal digits do not follow `\u`.
 *
 * @example
 * ```ts
 * import { unescapeEcmaScript } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeEcmaScript(String.raw`it\'s`), "it's");
 * ```
 */
export function unescapeEcmaScript<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function unescapeEcmaScript(text: Nullable<string>): string | null {
  return unescapeJava(text);
}

/**
 * Decodes the content of a JSON string, by the lenient rules of {@linkcode unescapeJava}. An absent
 * `text` gives `null`.
 *
 * @throws {RangeError} If four hexadecimal digits do not follow `\u`.
 *
 * @example
 * ```ts
 * import { unescapeJson } from "@commons-ts/lang/strings/escape";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescapeJson(String.raw`\"a\/b\"`), '"a/b"');
 * ```
 */
export function unescapeJson<T extends Nullable<string>>(text: T): NullIfAbsent<T>;
export function unescapeJson(text: Nullable<string>): string | null {
  return unescapeJava(text);
}

function escapeUnits(text: Nullable<string>, special: RegExp): string | null {
  text = checkText(text);
  return text && replaceMatches(text, special, escapeUnit);
}

function escapeUnit(char: string): string {
  const code = char.charCodeAt(0);
  if (code >= 0x20 && code < 0x7f) return `\\${char}`;
  const letter = code < 0x20 && CONTROL_LETTERS[CONTROLS.indexOf(char)];
  return letter ? `\\${letter}` : `\\u${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Decodes the escape whose backslash is at `start`. */
function readEscape(text: string, start: number): [decoded: string, end: number] {
  const char = text.charAt(start + 1);
  if (char === "u") return readUnicodeEscape(text, start);
  if (!isOctal(char)) {
    return [char && (CONTROLS[CONTROL_LETTERS.indexOf(char)] ?? char), start + 2];
  }
  // An octal escape ends before it would pass 0o377.
  const limit = start + (char <= "3" ? 4 : 3);
  let end = start + 2;
  while (end < limit && isOctal(text.charAt(end))) end++;
  return [String.fromCharCode(parseInt(text.slice(start + 1, end), 8)), end];
}

/** Java allows repeated `u` and a `+`, and reads four units as `Integer.parseInt` would. */
function readUnicodeEscape(text: string, start: number): [decoded: string, end: number] {
  let first = start + 2;
  while (text[first] === "u") first++;
  if (text[first] === "+") first++;
  const end = first + 4;
  const sign = text[first];
  let code = 0;
  for (let i = sign === "+" || sign === "-" ? first + 1 : first; i < end; i++) {
    const digit = i < text.length ? digitValue(text.charCodeAt(i), 16) : -1;
    if (digit < 0) {
      throw new RangeError(
        `Cannot unescape ${quote(text)}: expected a hexadecimal digit at index ${i}`,
      );
    }
    code = code * 16 + digit;
  }
  return [String.fromCharCode(sign === "-" ? -code : code), end];
}

function isOctal(char: string): boolean {
  return char >= "0" && char <= "7";
}
