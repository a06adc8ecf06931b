/**
 * Lets `JSON.stringify` print the small plain records of a JSON style, several times as fast as
 * the printer, wherever it gives the same text.
 *
 * @module
 */
import { isObject } from "../../internal/kind.ts";
import type { Fields } from "../../internal/structure/kinds.ts";
import type { ToStringSettings } from "../to_string_style.ts";
import { escapeUnit } from "./output.ts";
import type { Session } from "./session.ts";

/** The most values in one record. It ends cycles, and bounds the work that a refusal wastes. */
const MAX_VALUES = 64;
const MAX_STRING_LENGTH = 1000;

/** What only Java escapes. */
const UNESCAPED = /[/\x80-\uffff]/g;

/** Tells whether a style lays out plain data as `JSON.stringify` does. */
export function isNativeLayout(settings: ToStringSettings): boolean {
  return settings.json && settings.arrayContentDetail && !settings.recursive && !settings.indent &&
    !settings.formatValue && settings.maxOutputLength <= 0;
}

/** Returns the text of `value`, or `undefined` if the printer has to write it. */
export function nativeJson(value: object, session: Session): string | undefined {
  const room = roomAfter(value, MAX_VALUES, session);
  if (room < 0) return undefined;
  const text = JSON.stringify(value);
  // Java writes these escapes in upper case.
  if (text.includes("\\u")) return undefined;
  session.charge(MAX_VALUES - room);
  return text.replace(UNESCAPED, escapeUnit);
}

/** Returns `room` less the values in `value`. It is negative if one of them is not native. */
function roomAfter(value: unknown, room: number, session: Session): number {
  if (!isObject(value)) return isNativePrimitive(value) ? room - 1 : -1;
  if (room-- <= 0 || session.isOpen(value)) return -1;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return Number.isNaN(Number(value)) ? -1 : room;
  if ((value as Fields).toJSON !== undefined) return -1;
  if (prototype === Array.prototype) {
    const items = value as unknown[];
    for (let i = 0; i < items.length && room >= 0; i++) room = roomAfter(items[i], room, session);
    return room;
  }
  if (prototype !== Object.prototype || value.toString !== Object.prototype.toString) return -1;
  const roomBefore = room;
  for (const key in value) {
    if ((room = roomAfter((value as Fields)[key], room, session)) < 0) return room;
  }
  // An object with no string keys prints its symbols, or its identity.
  return room < roomBefore || Reflect.ownKeys(value).length === 0 ? room : -1;
}

function isNativePrimitive(value: unknown): boolean {
  if (typeof value === "string") return value.length <= MAX_STRING_LENGTH;
  if (typeof value !== "number") return value === null || typeof value === "boolean";
  // Outside this span Java writes a fraction with an exponent.
  const size = Math.abs(value);
  return (size >= 1e-3 && size < 1e7) || (Number.isSafeInteger(value) && !Object.is(value, -0));
}
