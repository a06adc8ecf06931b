import { floatToString } from "./java_number.ts";
import { isObject } from "./kind.ts";
import { checkStringLength } from "./string_length.ts";

/** A list that is being written, with the text of its elements before `next`. */
interface OpenList {
  list: readonly unknown[];
  next: number;
  text: string;
}

/**
 * `String(value)` for any value: an object without a `toString` method is `[object Object]`, arrays
 * may nest to any depth, and a `Float32Array` shows the digits that its elements have.
 */
export function toText(value: unknown): string {
  if (!isObject(value)) return String(value);
  if (isOrdinaryArray(value)) return nestedToText(value);
  if (value instanceof Float32Array) return elementsOf(value).join();
  return typeof value.toString === "function" || Symbol.toPrimitive in value
    ? String(value)
    : "[object Object]";
}

/** Returns the elements of `list` as an array, which is `list` itself if that is one. */
export function elementsOf(list: Iterable<unknown>): readonly unknown[] {
  if (Array.isArray(list)) return list;
  // Widening a float to a number makes 0.1 into 0.10000000149011612.
  return list instanceof Float32Array
    ? Array.from(list, (float) => Number(floatToString(float)))
    : Array.from(list);
}

/** `list.join(separator)`, with each element written by {@linkcode toText}. */
export function joinAsText(list: readonly unknown[], separator: string): string {
  if (list.every(isJoinable)) return list.join(separator);
  // As in the built-in `join`, a list is empty where it occurs in itself.
  return list.map((item) => item == null || item === list ? "" : toText(item)).join(separator);
}

function isJoinable(item: unknown): boolean {
  return !isObject(item) && typeof item !== "symbol";
}

function isOrdinaryArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value.toString === Array.prototype.toString;
}

function nestedToText(root: readonly unknown[]): string {
  if (!root.some(isOrdinaryArray)) return joinAsText(root, ",");
  // A list is empty while it is open, which ends cycles, and one that is shared is written once.
  const written = new Map<unknown, string>([[root, ""]]);
  const open: OpenList[] = [{ list: root, next: 0, text: "" }];
  while (open.length > 0) {
    const top = open[open.length - 1];
    const item = top.list[top.next];
    if (top.next === top.list.length) {
      written.set(top.list, top.text);
      open.pop();
    } else if (isOrdinaryArray(item) && !written.has(item)) {
      written.set(item, "");
      open.push({ list: item, next: 0, text: "" });
    } else {
      const piece = (top.next++ > 0 ? "," : "") + (written.get(item) ?? toText(item ?? ""));
      checkStringLength(top.text.length + piece.length);
      top.text += piece;
    }
  }
  return written.get(root)!;
}
