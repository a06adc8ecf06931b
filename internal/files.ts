import {
  checkNotMisread,
  decodeLatin1,
  detectUnicode,
  stripByteOrderMark,
  toBytes,
} from "./encoding.ts";
import type { Lookup } from "./named_values.ts";
import { replaceEach } from "./text_buffer.ts";

/** What a file holds: its text, or its bytes in UTF-8, UTF-16 or else Latin-1. */
export type FileContent = string | Uint8Array | ArrayBuffer;

/** The contents of files by their names. */
export type Files = Lookup<FileContent>;

/** Returns the text of a file without its byte-order mark, and with `\n` for every line break. */
export function readText(content: FileContent): string {
  if (typeof content === "string") checkNotMisread(content);
  const text = typeof content === "string"
    ? stripByteOrderMark(content)
    : decode(toBytes(content, "the content of a file"));
  return text.includes("\r") ? replaceEach(text, /\r\n?/g, () => "\n") : text;
}

function decode(bytes: Uint8Array): string {
  const encoding = detectUnicode(bytes);
  try {
    return new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    if (encoding === null) return decodeLatin1(bytes);
    const name = encoding.toUpperCase();
    throw new RangeError(`Cannot decode the file: it starts as ${name} and is not`, { cause });
  }
}
