/**
 * Java's `Character` on code points. A lone surrogate is a code point with no class and no case.
 *
 * ASCII is answered by arithmetic and the rest by the host's Unicode data, so there are no tables
 * to ship. `scripts/conformance/characters.ts` compares every code point with Java.
 *
 * @module
 */
import { lazyRegExp } from "./lazy_regexp.ts";

const LETTER = /* @__PURE__ */ lazyRegExp("\\p{L}", "u");
const DIGIT = /* @__PURE__ */ lazyRegExp("\\p{Nd}", "u");
const UPPER_CASE = /* @__PURE__ */ lazyRegExp("\\p{Uppercase}", "u");
const LOWER_CASE = /* @__PURE__ */ lazyRegExp("\\p{Lowercase}", "u");
const TITLE_CASE = /* @__PURE__ */ lazyRegExp("\\p{Lt}", "u");

/** Java's `Character.isWhitespace`: no-break spaces are not whitespace, U+001C to U+001F are. */
export function isWhitespace(code: number): boolean {
  // One bit for each of U+0001 to U+0020, set for U+0009 to U+000D and from U+001C up.
  if (code <= 0x20) return code > 0 && (0xf8001f00 >>> code - 1 & 1) === 1;
  return code >= 0x1680 &&
    (code === 0x1680 || (code >= 0x2000 && code <= 0x200a && code !== 0x2007) ||
      code === 0x2028 || code === 0x2029 || code === 0x205f || code === 0x3000);
}

/** Java's `Character.isLetter`: general category L. */
export function isLetter(code: number): boolean {
  return code < 0x80 ? isLowerCase(code | 0x20) : LETTER().test(String.fromCodePoint(code));
}

/** Java's `Character.isDigit`: a decimal digit of any script. */
export function isDigit(code: number): boolean {
  return code < 0x660 ? code >= 0x30 && code <= 0x39 : DIGIT().test(String.fromCodePoint(code));
}

/** Java's `Character.isLetterOrDigit`. */
export function isLetterOrDigit(code: number): boolean {
  return isLetter(code) || isDigit(code);
}

/** Java's `Character.isUpperCase`, which includes circled letters and Roman numerals. */
export function isUpperCase(code: number): boolean {
  return code < 0x80 ? code >= 0x41 && code <= 0x5a : UPPER_CASE().test(String.fromCodePoint(code));
}

/** Java's `Character.isLowerCase`, which includes modifier letters and ordinal indicators. */
export function isLowerCase(code: number): boolean {
  return code < 0x80 ? code >= 0x61 && code <= 0x7a : LOWER_CASE().test(String.fromCodePoint(code));
}

/** Java's `Character.isTitleCase`: general category Lt, such as U+01C5. */
export function isTitleCase(code: number): boolean {
  return code >= 0x1c5 && TITLE_CASE().test(String.fromCodePoint(code));
}

/** Java's `Character.toUpperCase`: one code point for one, so `ß` stays. */
export function toUpperCase(code: number): number {
  if (code < 0x80) return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  const upper = String.fromCodePoint(code).toUpperCase();
  // No mapping leaves its plane, so a longer result is an expansion into several characters.
  if (upper.length === (code > 0xffff ? 2 : 1)) return upper.codePointAt(0)!;
  // Of the characters that expand, only Greek vowels with an iota subscript have a simple form.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3 ? code + 9 : code;
}

/** Java's `Character.toLowerCase`: one code point for one, so `İ` gives `i`. */
export function toLowerCase(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return String.fromCodePoint(code).toLowerCase().codePointAt(0)!;
}

/** Java's `Character.toTitleCase`: the upper case, except for digraphs and Georgian. */
export function toTitleCase(code: number): number {
  if (code >= 0x1c4) {
    // The digraphs come in runs of three: upper, title, lower.
    if (code <= 0x1cc) return code - (code - 0x1c4) % 3 + 1;
    if (code >= 0x1f1 && code <= 0x1f3) return 0x1f2;
    // Georgian has capitals, but does not start words with them.
    if (code >= 0x10d0 && code <= 0x10ff) return code;
  }
  return toUpperCase(code);
}

/**
 * Java's `Character.digit`: the value of a digit of any script, or of a Latin letter (ASCII or
 * fullwidth) from 10 up; -1 if it has none below `radix`, or `radix` is outside 2 to 36.
 */
export function digitValue(code: number, radix: number = 10): number {
  const ascii = code >= 0xff21 && code <= 0xff5a ? code - 0xfee0 : code;
  let value = -1;
  if (ascii < 0x80) {
    if (isDigit(ascii)) value = ascii - 0x30;
    else if (isLetter(ascii)) value = (ascii | 0x20) - 0x57;
  } else if (isDigit(code)) {
    // Unicode keeps each script's digits together from 0 to 9, and some sets adjoin.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    value = (code - zero) % 10;
  }
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}
