/**
 * Puts thrown values into words, without ever throwing.
 *
 * @module
 */
import { hasIdentity, tagOf } from "../internal/kind.ts";
import { typeName } from "../internal/type_name.ts";
import { arrayLength, attempt, isBuiltInName, isError, read } from "./_inspect.ts";
import { redacted } from "./_redaction.ts";

const MAX_SHOWN_BYTES = 1024;
const PREVIEW_DEPTH = 3;
const PREVIEW_MEMBERS = 20;
const PREVIEW_STRING_LENGTH = 1000;
const PREVIEW_LENGTH = 10_000;

/** Tells whether `value` is an error, or an object with a message as if it were one. */
export function isErrorLike(value: unknown): boolean {
  return isError(value) || typeof read(value, "message") === "string";
}

/** Returns the `name` of an error, or the name of the value's class where that says more. */
export function nameOf(value: unknown): string {
  const name = isErrorLike(value) && read(value, "name");
  if (typeof name !== "string" || !name) return typeName(value);
  // `class HttpError extends Error {}` inherits the name "Error".
  const isInherited = isBuiltInName(name) && !attempt(() => Object.hasOwn(value as object, "name"));
  return isInherited && isError(value) ? typeName(value) : name;
}

/** Returns the message of an error, and the text of any other value. */
export function messageOf(value: unknown): string {
  const message = isErrorLike(value) ? read(value, "message") ?? "" : value;
  return attempt(() => textOf(message)) ?? preview(message, PREVIEW_DEPTH);
}

/** Returns the first line of a trace: `Name: message`, or `Name` when there is no message. */
export function headlineOf(value: unknown): string {
  if (value == null) return String(value);
  const message = messageOf(value);
  return message ? `${nameOf(value)}: ${message}` : nameOf(value);
}

/** Returns the text that stands for large binary data, and `undefined` for any other value. */
export function binaryPlaceholder(value: unknown): string | undefined {
  const isBinary = ArrayBuffer.isView(value) ||
    attempt(() => /^(Shared)?ArrayBuffer$/.test(tagOf(value)));
  const bytes = isBinary ? Number(read(value, "byteLength")) : 0;
  return bytes > MAX_SHOWN_BYTES ? `[${typeName(value)} of ${bytes} bytes]` : undefined;
}

/**
 * Returns `String(value)`, or a short preview in the manner of JSON for an array and for an object
 * with no text of its own. It throws only what the value's `toString` throws.
 */
export function textOf(value: unknown): string {
  return ownText(value) ?? preview(value, PREVIEW_DEPTH);
}

function ownText(value: unknown): string | undefined {
  if (!hasIdentity(value)) return String(value);
  if (typeof value === "function") return `[Function ${functionName(value)}]`;
  const placeholder = binaryPlaceholder(value);
  if (placeholder) return placeholder;
  if (arrayLength(value) !== undefined || typeof read(value, "toString") !== "function") {
    return undefined;
  }
  const text = String(value);
  return /^\[object \w+]$/.test(text) ? undefined : text;
}

function shorten(text: string | undefined): string | undefined {
  const isLong = text !== undefined && text.length > PREVIEW_STRING_LENGTH;
  return isLong ? `${text.slice(0, PREVIEW_STRING_LENGTH)}...` : text;
}

function functionName(value: unknown): string {
  const name = read(value, "name");
  return typeof name === "string" && name ? name : "anonymous";
}

/** Lists one more member of a `Map` or a `Set` than a preview shows. Any other value has none. */
function firstMembers(value: unknown): unknown[] | undefined {
  const tag = tagOf(value);
  if (tag !== "Map" && tag !== "Set") return undefined;
  const members = [];
  for (const member of value as Iterable<unknown>) {
    const [key, item] = tag === "Map" ? member as unknown[] : [];
    if (members.push(tag === "Map" ? [key, redacted(key, item)] : member) > PREVIEW_MEMBERS) break;
  }
  return members;
}

function preview(value: unknown, depth: number): string {
  const collection = attempt(() => firstMembers(value));
  if (collection) return `${typeName(value)} ${preview(collection, depth)}`;
  const length = arrayLength(value);
  const keys = length === undefined ? attempt(() => Object.keys(value as object)) ?? [] : [];
  const size = length ?? keys.length;
  if (size === 0 && length === undefined && typeName(value) !== "Object") {
    return `[${typeName(value)}]`;
  }
  const members: string[] = [];
  for (let i = 0, total = 0; i < Math.min(size, depth > 0 ? PREVIEW_MEMBERS : 0); i++) {
    const member = redacted(keys[i], read(value, keys[i] ?? i));
    const text = typeof member === "string"
      ? JSON.stringify(shorten(member))
      : attempt(() => shorten(ownText(member))) ?? preview(member, depth - 1);
    members.push(length === undefined ? `${JSON.stringify(shorten(keys[i]))}:${text}` : text);
    if ((total += members[i].length) > PREVIEW_LENGTH) break;
  }
  if (members.length < size) members.push("...");
  return length === undefined ? `{${members}}` : `[${members}]`;
}
