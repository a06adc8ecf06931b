/**
 * Reads dates as Java's `SimpleDateFormat` does when it is not lenient. That splits a text into
 * fields by other rules than `FastDateFormat`, so the splitting is done here, and the fields are
 * then handed to a strict `FastDateFormat` in a form that leaves no doubt.
 *
 * @module
 */
import { parseNumber } from "../../../internal/decimal_format/parse.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkOptions } from "../../../internal/options.ts";
import { FastDateFormat } from "../../../time/mod.ts";
import { isText } from "../_arguments.ts";
import { formatOf } from "./_read_number.ts";
import type { FormatOptions } from "./format_validator.ts";

/** A field as `FastDateFormat` is to see it, and where it ended in the user's text. */
type Field = [letters: string, text: string, end: number];

/** A run of one letter, quoted text, or any other character. */
const TOKENS = /([A-Za-z])\1*|''|'(?:[^']|'')*'|[^]/g;
const NUMERIC = /^(?:[yYwWDdFuHkKhmsS]|[ML]{1,2}$)/;
const GENERAL_OFFSET = /GMT([+-])(\d\d?):(\d\d)|([+-])(\d\d)(\d\d)/iy;
const ISO_OFFSETS = [/([+-])(\d\d)/y, /([+-])(\d\d)(\d\d)/y, /([+-])(\d\d):(\d\d)/y];
const MAX_FIELD = 999_999;

/**
 * Reads the date at the start of `text`, or gives `null`. With `whole`, nothing may follow it.
 * Throws a `RangeError` for a malformed pattern or locale, or an unknown zone.
 */
export function readDate(
  text: string,
  pattern: string,
  { locale, timeZone }: FormatOptions,
  whole: boolean,
): Date | null {
  const options = { locale, timeZone, strict: true };
  // This reports a fault in the settings whatever the text is.
  FastDateFormat.getInstance(pattern, options);
  const tokens: string[] = pattern.match(TOKENS) ?? [];
  let letters = "";
  let fields = "";
  let index = 0;
  for (const [i, token] of tokens.entries()) {
    if (!/^[a-z]/i.test(token)) {
      const literal = token.replace(/'('?)/g, "$1");
      if (!text.startsWith(literal, index)) return null;
      index += literal.length;
      continue;
    }
    // A number that touches the next one has exactly as many characters as it has letters.
    const limit = NUMERIC.test(tokens[i + 1] ?? "") ? index + token.length : text.length;
    while (text[index] === " " || text[index] === "\t") index++;
    const field = NUMERIC.test(token)
      ? limit <= text.length && readNumber(token, text.slice(0, limit), index, options)
      : readName(token, text, index, options);
    if (!field) return null;
    letters += `${field[0]}|`;
    fields += `${field[1]}|`;
    index = field[2];
  }
  if (index === 0 || (whole && index < text.length)) return null;
  return FastDateFormat.getInstance(`|${letters}`, options).tryParse(`|${fields}`);
}

/** Reads by the rules of the generic validators, where `strict` asks for the pattern's length. */
export function readDateOfPattern(
  text: Nullable<string>,
  pattern: Nullable<string>,
  strict: boolean = false,
  options: Nullable<FormatOptions>,
): Date | null {
  if (!isText(text) || !pattern) return null;
  const date = readDate(text, pattern, checkOptions(options, ["locale", "timeZone"]), strict);
  return strict && text.length !== pattern.length ? null : date;
}

/** Returns the pattern by which `FastDateFormat` prints what `SimpleDateFormat` prints. */
export function printablePattern(pattern: string): string {
  return pattern.replace(TOKENS, (token) => token[0] === "Z" ? "Z" : token);
}

function readNumber(
  token: string,
  text: string,
  start: number,
  { locale }: FormatOptions,
): Field | null {
  const position = { index: start };
  const value = parseNumber(formatOf({ pattern: "0", locale }, "number", false), text, position);
  if (typeof value !== "number" || !(value >= 0 && value <= MAX_FIELD)) return null;
  // Only a year of exactly two digits under one or two letters is given a century.
  const isShortYear = token.length <= 2 && position.index - start === 2;
  const width = /y/i.test(token) ? isShortYear ? 2 : 4 : 1;
  return [token[0].repeat(width), `${value}`.padStart(width, "0"), position.index];
}

function readName(
  token: string,
  text: string,
  start: number,
  options: FormatOptions,
): Field | null {
  const isIso = token[0] === "X";
  if (isIso && text[start] === "Z") return ["XXX", "Z", start + 1];
  const isZone = isIso || /z/i.test(token);
  if (isZone) {
    const form = isIso ? ISO_OFFSETS[token.length - 1] : GENERAL_OFFSET;
    form.lastIndex = start;
    const [, sign, hours, minutes = "00"] = form.exec(text)?.filter(Boolean) ?? [];
    if (sign) return ["XXX", `${sign}${hours.padStart(2, "0")}:${minutes}`, form.lastIndex];
    if (isIso || /^(?:GMT)?[+-]/i.test(text.slice(start, start + 4))) return null;
  }
  const letters = isZone ? "z" : token;
  const position = { index: start };
  const { locale, timeZone } = options;
  return FastDateFormat.getInstance(letters, { locale, timeZone }).parse(text, position) &&
    [letters, text.slice(start, position.index), position.index];
}
