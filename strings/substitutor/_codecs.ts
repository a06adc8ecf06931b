/**
 * The JDK's `Base64`, `URLEncoder` and `URLDecoder`, as Commons Text's lookups apply them.
 *
 * @module
 */
import { quote } from "../../internal/quote.ts";
import { buildText, LONE_SURROGATE } from "../_code_points.ts";
import { replaceMatches } from "../_pieces.ts";
import { getBytes, toEncodedString } from "../charset.ts";

/** Encodes `text` as ISO-8859-1, in which any other character is `?`, and that as Base64. */
export function encodeBase64(text: string): string {
  const bytes = getBytes(text, "ISO-8859-1");
  return btoa(buildText(bytes.length, (i) => bytes[i]));
}

/** Decodes Base64 as ISO-8859-1, or gives `null` if it is malformed. */
export function decodeBase64(text: string): string | null {
  // `atob` passes over whitespace, which Java refuses.
  if (/\s/.test(text)) return null;
  try {
    return atob(text);
  } catch {
    return null;
  }
}

/** Encodes `text` as a value of an HTML form, in UTF-8. */
export function encodeUrl(text: string): string {
  // Java's encoder makes a lone surrogate into "?", and the web's into U+FFFD.
  const value = replaceMatches(text, LONE_SURROGATE, "?");
  return new URLSearchParams([["", value]]).toString().slice("=".length);
}

/** Undoes {@linkcode encodeUrl}. A `%` without two hexadecimal digits is a `RangeError`. */
export function decodeUrl(text: string): string {
  const stray = text.search(/%(?![\da-f]{2})/i);
  if (stray >= 0) {
    throw new RangeError(
      `Cannot decode ${quote(text)}: expected two hexadecimal digits after the % at index ${stray}`,
    );
  }
  return replaceMatches(text, /\+|(?:%..)+/g, (found) => {
    if (found === "+") return " ";
    const byteAt = (_: number, i: number): number =>
      parseInt(found.slice(i * 3 + 1, i * 3 + 3), 16);
    return toEncodedString(new Uint8Array(found.length / 3).map(byteAt), "UTF-8");
  });
}
