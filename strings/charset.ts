import { wrongType } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import { quote } from "../internal/quote.ts";
import { checkText } from "./_arguments.ts";
import { buildText, LONE_SURROGATE, splitsPair } from "./_code_points.ts";
import { replaceMatches } from "./_pieces.ts";

/** The six charsets that every Java runtime has, with the other names that Java accepts. */
const ALIASES = {
  "UTF-8": "utf8 unicode-1-1-utf-8",
  "UTF-16": "utf16 utf_16 unicode unicodebig",
  "UTF-16BE": "utf_16be x-utf-16be unicodebigunmarked iso-10646-ucs-2",
  "UTF-16LE": "utf_16le x-utf-16le unicodelittleunmarked",
  "ISO-8859-1":
    "latin1 l1 819 8859_1 cp819 ibm819 ibm-819 iso8859-1 iso8859_1 iso_8859-1 iso_8859_1 iso_8859-1:1987 iso-ir-100 csisolatin1",
  "US-ASCII":
    "ascii ascii7 us 646 cp367 ibm367 csascii iso646-us iso-ir-6 iso_646.irv:1983 iso_646.irv:1991 ansi_x3.4-1968 ansi_x3.4-1986",
};

type Charset = keyof typeof ALIASES;

const REPLACEMENT = 0xfffd;

/**
 * Encodes `text` in UTF-8, or in `charset`: `US-ASCII`, `ISO-8859-1`, `UTF-8`, `UTF-16BE`,
 * `UTF-16LE`, or `UTF-16`, which is big-endian after a byte order mark. What the charset cannot
 * hold becomes `?`, or U+FFFD in UTF-16. Absent text gives no bytes.
 *
 * @throws {RangeError} If the charset is none of these or their Java aliases.
 *
 * @example
 * ```ts
 * import { getBytes } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getBytes("é"), Uint8Array.of(0xc3, 0xa9));
 * assertEquals(getBytes("é€", "ISO-8859-1"), Uint8Array.of(0xe9, 0x3f));
 * ```
 */
export function getBytes(
  text: Nullable<string>,
  charset?: Nullable<string>,
): Uint8Array<ArrayBuffer> {
  text = checkText(text);
  if (text === null) return new Uint8Array(0);
  const name = findCharset(charset);
  if (name === "UTF-8") return new TextEncoder().encode(replaceMatches(text, LONE_SURROGATE, "?"));
  if (name === "US-ASCII") return encodeBytes(replaceMatches(text, /[\x80-\u{10ffff}]/gu, "?"));
  if (name === "ISO-8859-1") return encodeBytes(replaceMatches(text, /[\u0100-\u{10ffff}]/gu, "?"));
  const mark = name === "UTF-16" && text ? "\ufeff" : "";
  return encodeUtf16(mark + replaceMatches(text, LONE_SURROGATE, "\ufffd"), name === "UTF-16LE");
}

/**
 * Decodes `bytes`, signed or unsigned, as UTF-8 or as one of the charsets of {@linkcode getBytes}.
 * Malformed input becomes U+FFFD. Only `UTF-16` consumes a byte order mark, and `ISO-8859-1` is not
 * windows-1252 as it is for `TextDecoder`.
 *
 * @throws {TypeError} If `bytes` is absent.
 *
 * @throws {RangeError} If the charset is unknown, or an element is not a byte.
 *
 * @example
 * ```ts
 * import { toEncodedString } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toEncodedString(Uint8Array.of(0xc3, 0xa9)), "é");
 * assertEquals(toEncodedString([-128], "ISO-8859-1"), "\u0080");
 * ```
 */
export function toEncodedString(
  bytes: ArrayLike<number> | ArrayBuffer,
  charset?: Nullable<string>,
): string {
  const data = checkBytes(bytes);
  const name = findCharset(charset);
  if (name === "UTF-8") return decodeUtf8(data);
  if (name === "ISO-8859-1") return buildText(data.length, (i) => data[i]);
  if (name === "US-ASCII") {
    return buildText(data.length, (i) => data[i] < 0x80 ? data[i] : REPLACEMENT);
  }
  const mark = name === "UTF-16" ? data[0] << 8 | data[1] : 0;
  const hasMark = mark === 0xfeff || mark === 0xfffe;
  return decodeUtf16(data.subarray(hasMark ? 2 : 0), name === "UTF-16LE" || mark === 0xfffe);
}

/**
 * Java's older name for {@linkcode toEncodedString}.
 *
 * @example
 * ```ts
 * import { toString } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toString([104, 105], "US-ASCII"), "hi");
 * ```
 */
export function toString(
  bytes: ArrayLike<number> | ArrayBuffer,
  charset?: Nullable<string>,
): string {
  return toEncodedString(bytes, charset);
}

function findCharset(charset: Nullable<string>): Charset {
  const given = checkText(charset) ?? "UTF-8";
  const names = Object.keys(ALIASES) as Charset[];
  const name = names.find((name) => name === given.toUpperCase()) ??
    names.find((name) => ALIASES[name].split(" ").includes(given.toLowerCase()));
  if (name) return name;
  throw new RangeError(
    `Cannot use ${quote(given)} as charset: expected one of ${names.join(", ")}`,
  );
}

function checkBytes(bytes: ArrayLike<number> | ArrayBuffer): Uint8Array {
  if (bytes instanceof Uint8Array) return bytes;
  if (isBuffer(bytes)) return new Uint8Array(bytes);
  if (typeof bytes !== "object" || typeof bytes?.length !== "number") {
    throw wrongType(bytes, "bytes", "an array or an ArrayBuffer");
  }
  const data = new Uint8Array(bytes.length);
  for (let i = 0; i < data.length; i++) {
    const byte = bytes[i];
    if (!Number.isInteger(byte) || byte < -128 || byte > 255) {
      throw new RangeError(`Cannot use ${String(byte)} as a byte: expected -128 to 255`);
    }
    data[i] = byte;
  }
  return data;
}

/** Recognizes an `ArrayBuffer` of any realm. */
function isBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === "[object ArrayBuffer]";
}

function encodeBytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** `TextDecoder` gives a U+FFFD for each byte of an encoded surrogate; Java gives one for all. */
function decodeUtf8(bytes: Uint8Array): string {
  let repaired: Uint8Array | undefined;
  let length = 0;
  let copied = 0;
  for (let i = bytes.indexOf(0xed); i >= 0; i = bytes.indexOf(0xed, i + 1)) {
    if (bytes[i + 1] >> 5 !== 0b101) continue;
    repaired ??= new Uint8Array(bytes.length);
    while (copied < i) repaired[length++] = bytes[copied++];
    // This byte is never valid, so it decodes to exactly one U+FFFD.
    repaired[length++] = 0xff;
    copied = i + (bytes[i + 2] >> 6 === 0b10 ? 3 : 2);
  }
  repaired?.set(bytes.subarray(copied), length);
  const input = repaired?.subarray(0, length + bytes.length - copied) ?? bytes;
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(input);
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = buildText(bytes.length >> 1, (i) => view.getUint16(2 * i, littleEndian));
  const strayByte = bytes.length % 2 === 0 ? "" : "\ufffd";
  // In Java a first half takes the next unit with it, whether or not that completes a pair.
  return replaceMatches(
    units + strayByte,
    /[\ud800-\udbff][^]?|[\udc00-\udfff]/g,
    (sequence) => splitsPair(sequence, 1) ? sequence : "\ufffd",
  );
}
