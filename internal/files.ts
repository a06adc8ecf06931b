import { wrongType } from "./checks.ts";
import { decodeLatin1, detectUnicode, stripByteOrderMark } from "./encoding.ts";
import { isObject } from "./kind.ts";
import type { Nullable } from "./nullable.ts";

/** What a file holds: its text, or its bytes in UTF-8, UTF-16 or else Latin-1. */
export type FileContent = string | Uint8Array | ArrayBuffer;

/** Values by name: a record, a `Map`, or a function whose result is absent for an unknown name. */
export type Lookup<T> =
  | Readonly<Record<string, Nullable<T>>>
  | ReadonlyMap<string, T>
  | ((name: string) => Nullable<T>);

/** The contents of files by their names. */
export type Files = Lookup<FileContent>;

/** Returns the value for `name`, or `null`. `label` is what an error calls `source`. */
export function lookUp<T>(source: Lookup<T>, name: string, label: string): T | null {
  if (typeof source === "function") return source(name) ?? null;
  if (!isObject(source)) throw wrongType(source, label, "a record, a Map or a function");
  if (Symbol.iterator in source) return source.get(name) ?? null;
  return Object.hasOwn(source, name) ? source[name] ?? null : null;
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
    throw new RangeError(`Cannot decode the file: it starts as ${name} and is not`, { cause });
  }
}
