import { checkInteger, wrongType } from "../internal/checks.ts";
import type { Nullable } from "../internal/nullable.ts";
import type { CharsOrList, Search, TextList } from "./types.ts";

/** Returns a string as it is and an absent value as `null`. Anything else is a `TypeError`. */
export function checkText(value: Nullable<string>): string | null {
  if (typeof value === "string") return value;
  if (value == null) return null;
  throw wrongType(value, "text", "a string");
}

/** Returns the texts of a rest parameter, whether they came one by one or as an array. */
export function checkTexts(texts: TextList | CharsOrList): (string | null)[] {
  const list = texts.length === 1 && Array.isArray(texts[0]) ? texts[0] : texts;
  return Array.from(list as Nullable<string>[], checkText);
}

/**
 * Returns the characters of a rest parameter of strings and arrays of them, without absent ones.
 */
export function checkChars(pieces: readonly unknown[]): string {
  return checkTexts(pieces.flat() as TextList).join("");
}

/** Returns what to search for as a string, or `null` if nothing can match it. */
export function checkSearch(search: Search): string | null {
  if (typeof search !== "number") return checkText(search);
  checkInteger(search, "a code point");
  return search >= 0 && search <= 0x10ffff ? String.fromCodePoint(search) : null;
}

/** Returns the text, for the few functions where Java refuses `null` as an illegal argument. */
export function requireText(value: Nullable<string>, name: string): string {
  const text = checkText(value);
  if (text === null) throw new RangeError(`Cannot use ${value} as ${name}: expected a string`);
  return text;
}
