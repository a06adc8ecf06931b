/**
 * Reads dates as Java's `SimpleDateFormat` does when it is not lenient. That splits a text into
 * fields by other rules than `FastDateFormat`, so the splitting is done here, and the fields are
 * then handed to a strict `FastDateFormat` in a form that leaves no doubt.
 *
 * @module
 */
import { parseNumber } from "../../../internal/decimal_format/parse.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkCallbackOptions } from "../../../internal/options.ts";
import {
  FastDateFormat,
  type FastDateFormatOptions,
} from "../../../time/format/fast_date_format.ts";
import { NUMERIC, TOKENS } from "../../_simple_date.ts";
import { isText } from "../_arguments.ts";
import { formatOf } from "./read_number.ts";
import type { FormatOptions } from "./format_validator.ts";

/** A field as `FastDateFormat` is to see it, and where it ended in the user's text. */
type Field = [letters: string, text: string, end: number];

const FIELD = /^[A-Za-z]/;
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
  const isOneField = tokens.filter((token) => FIELD.test(token)).length === 1;
  let letters = "";
  let fields = "";
  let index = 0;
  for (const [i, token] of tokens.entries()) {
    if (!FIELD.test(token)) {
      const literal = token.replace(/'('?)/g, "$1");
      if (!text.startsWith(literal, index)) return null;
      index += literal.length;
      continue;
    }
    // A number that touches the next one has exactly as many characters as it has letters.
    const limit = NUMERIC.test(tokens[i + 1] ?? "") ? index + token.length : text.length;
    let start = index;
    while (text[start] === " " || text[start] === "\t") start++;
    const field = NUMERIC.test(token)
      ? limit <= text.length && readNumber(token, text.slice(0, limit), start, options)
      : /[zZX]/.test(token)
      ? readZone(token, text, start, options)
      : readName(token[0] === "M" && isOneField ? "L" : token[0], text, index, options);
    if (!field) return null;
    letters += `${field[0]}|`;
    fields += `${field[1]}|`;
    index = field[2];
  }
  if (index === 0 || (whole && index < text.length)) return null;
  return resolve(`|${letters}`, `|${fields}`, options);
}

/** Two digits are a year in the century from this day 80 years ago, not from that year's start. */
function resolve(pattern: string, fields: string, options: FastDateFormatOptions): Date | null {
  const date = FastDateFormat.getInstance(pattern, options).tryParse(fields);
  if (!date || !/\|yy\|/i.test(pattern)) return date;
  const start = new Date();
  start.setUTCFullYear(start.getUTCFullYear() - 80);
  if (date >= start) return date;
  const centuryStart = Date.UTC(start.getUTCFullYear() + 1, 6);
  return FastDateFormat.getInstance(pattern, { ...options, centuryStart }).tryParse(fields);
}

/** Reads by the rules of the generic validators, where `strict` asks for the pattern's length. */
export function readDateOfPattern(
  text: Nullable<string>,
  pattern: Nullable<string>,
  strict: boolean = false,
  options: Nullable<FormatOptions>,
): Date | null {
  if (!isText(text) || !pattern) return null;
  const date = readDate(
    text,
    pattern,
    checkCallbackOptions(options, ["locale", "timeZone"]),
    strict,
  );
  return strict && text.length !== pattern.length ? null : date;
}

function readNumber(
  token: string,
  text: string,
  start: number,
  { locale }: FormatOptions,
): Field | null {
  const position = { index: start };
  const value = parseNumber(formatOf({ pattern: "0", locale }, "number", false), text, position);
  const least = /[hk]/.test(token) ? 1 : 0;
  if (typeof value !== "number" || !(value >= least && value <= MAX_FIELD)) return null;
  // Only a year of exactly two digits under one or two letters is given a century.
  const isShortYear = token.length <= 2 && position.index - start === 2 && text[start] !== "-";
  const width = /y/i.test(token) ? isShortYear ? 2 : 4 : 1;
  return [token[0].repeat(width), `${value}`.padStart(width, "0"), position.index];
}

/** Reads a name, or an offset from -13:00 to +14:00. */
function readZone(
  token: string,
  text: string,
  start: number,
  options: FormatOptions,
): Field | null {
  const isIso = token[0] === "X";
  if (isIso && text[start] === "Z") return ["XXX", "Z", start + 1];
  const form = isIso ? ISO_OFFSETS[token.length - 1] : GENERAL_OFFSET;
  form.lastIndex = start;
  const [, sign, hours, minutes = "00"] = form.exec(text)?.filter(Boolean) ?? [];
  if (sign) {
    const isInUse = 60 * Number(hours) + Number(minutes) <= 60 * (sign === "-" ? 13 : 14);
    return isInUse ? ["XXX", `${sign}${hours.padStart(2, "0")}:${minutes}`, form.lastIndex] : null;
  }
  if (isIso || /^(?:GMT)?[+-]/i.test(text.slice(start, start + 4))) return null;
  const position = { index: start };
  return FastDateFormat.getInstance("z", { locale: options.locale }).parse(text, position) &&
    ["z", text.slice(start, position.index), position.index];
}

/** Reads a name as the locale prints it, in any case. `FastDateFormat` also takes shorter ones. */
function readName(
  letter: string,
  text: string,
  start: number,
  { locale }: FormatOptions,
): Field | null {
  const format = (pattern: string): FastDateFormat =>
    FastDateFormat.getInstance(pattern, { locale, timeZone: "UTC" });
  const [short, long] = [letter.repeat(3), letter.repeat(4)];
  const position = { index: start };
  const date = format(long).parse(text, position);
  const name = text.slice(start, position.index);
  // The day makes a month take the form that it has within a date.
  const printed = date && format(`${short}|${long}|d`).format(date).toLowerCase().split("|", 2);
  return printed?.includes(name.toLowerCase()) ? [long, name, position.index] : null;
}
