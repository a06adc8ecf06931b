import { wrongType } from "../../internal/checks.ts";
import { decodeLatin1, detectUnicode, stripByteOrderMark } from "../../internal/encoding.ts";
import type { Nullable } from "../../internal/nullable.ts";

/** What a file holds: its text, or its bytes in UTF-8, UTF-16 or else Latin-1. */
export type FileContent = string | Uint8Array | ArrayBuffer;

/** Files by name: a record, a `Map`, or a function whose result is absent for an unknown name. */
export type Files =
  | Readonly<Record<string, Nullable<FileContent>>>
  | ReadonlyMap<string, FileContent>
  | ((name: string) => Nullable<FileContent>);

/** Returns the content of the file `name`, or `null`. */
export function findFile(files: Files, name: string): FileContent | null {
  if (typeof files === "function") return files(name) ?? null;
  if (typeof files !== "object" || files === null) {
    throw wrongType(files, "files", "a record, a Map or a function");
  }
  if (Symbol.iterator in files) return files.get(name) ?? null;
  return Object.hasOwn(files, name) ? files[name] ?? null : null;
}

/** Returns the text of a file without its byte-order mark, and with `\n` for every line break. */
export function readText(content: FileContent): string {
  const text = typeof content === "string" ? stripByteOrderMark(content) : decode(toBytes(content));
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function toBytes(content: Uint8Array | ArrayBuffer): Uint8Array {
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  throw wrongType(content, "the content of a file", "a string or a Uint8Array");
}

function decode(bytes: Uint8Array): string {
  const encoding = detectUnicode(bytes);
  try {
    return new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    if (encoding === null) return decodeLatin1(bytes);
    const name = encoding.toUpperCase();
    throw new RangeError(`Cannot read the file: it starts as ${name} and is not`, { cause });
  }
}
