import { wrongType } from "./checks.ts";
import { tagOf } from "./kind.ts";

/** The Unicode encodings that leading bytes can reveal, by their `TextDecoder` labels. */
export type UnicodeEncoding = "utf-8" | "utf-16le" | "utf-16be";

/** How many bytes {@linkcode detectUnicode} needs, unless the input is shorter. */
export const DETECTION_LENGTH = 4;

/**
 * Recognizes an encoding by its byte-order mark, or UTF-16 without one by the zero half of a first
 * character that is Latin. Other bytes give `null`. `TextDecoder` drops the mark itself.
 *
 * Throws a `RangeError` for UTF-32, which no `TextDecoder` reads and which would pass for UTF-16.
 */
export function detectUnicode(bytes: Uint8Array): UnicodeEncoding | null {
  if (bytes.length < 2) return null;
  const first = bytes[0] << 8 | bytes[1];
  const second = bytes.length < DETECTION_LENGTH ? null : bytes[2] << 8 | bytes[3];
  if (first === 0xefbb && bytes[2] === 0xbf) return "utf-8";
  const encoding = utf16Order(first);
  if (encoding === "utf-16le" && second === 0 || first === 0 && utf16Order(second) === "utf-16be") {
    throw new RangeError("Cannot read text in UTF-32: save it as UTF-8 or UTF-16");
  }
  return encoding;
}

/** Tells which byte order makes two bytes a byte-order mark or a Latin character. */
function utf16Order(pair: number | null): UnicodeEncoding | null {
  if (!pair) return null;
  if (pair === 0xfeff || pair >> 8 === 0) return "utf-16be";
  return pair === 0xfffe || (pair & 0xff) === 0 ? "utf-16le" : null;
}

/** Drops the byte-order mark that a reader such as `readFile(path, "utf8")` leaves in text. */
export function stripByteOrderMark(text: string): string {
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

/** A byte-order mark as UTF-8 or Latin-1 reads it, or a Latin character, and then another one. */
const MISREAD_UTF16 =
  /^(?:(?:[\ufffd\xfe\xff]{2}|[^\0]\0)[^\0]\0|(?:[\ufffd\xfe\xff]{2}|\0[^\0])\0[^\0])/;

/** Throws a `RangeError` if `text` starts as a UTF-16 file does that was read in another encoding. */
export function checkNotMisread(text: string): void {
  if (!MISREAD_UTF16.test(text.slice(0, DETECTION_LENGTH))) return;
  throw new RangeError("Cannot use text from a UTF-16 file that was read as UTF-8: pass the bytes");
}

/** Decodes ISO-8859-1 as Java does. `TextDecoder` takes that name to mean windows-1252. */
export function decodeLatin1(bytes: Uint8Array): string {
  // Batches stay far below the limit on a call's arguments.
  const batch = 8192;
  let text = "";
  for (let start = 0; start < bytes.length; start += batch) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + batch));
  }
  return text;
}

/** Views the content of a file that is not text as bytes, or throws a `TypeError` that has `name`. */
export function toBytes(content: Uint8Array | ArrayBuffer, name: string): Uint8Array {
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  if (tagOf(content) === "ArrayBuffer") return new Uint8Array(content);
  throw wrongType(content, name, "a string or a Uint8Array");
}
