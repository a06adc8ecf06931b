/**
 * Turns what a parser read into what the public methods return.
 *
 * @module
 */
import { checkString } from "../../../internal/checks.ts";
import { ParseError } from "../../../internal/parse_error.ts";
import { quote } from "../../../internal/quote.ts";
import { newDate } from "../../_new_date.ts";
import type { Parser } from "./parser.ts";

/** Where parsing starts in a text, and where it got to. */
export interface ParsePosition {
  /** The index to read from. A success moves it past the date; a failure leaves it. */
  index: number;
  /** Set to the index of a failure. A success leaves it. */
  errorIndex?: number;
}

/** Returns the epoch milliseconds at the start of `text`, or throws a `ParseError`. */
export function parseOrThrow(parser: Parser, text: string, toEnd: boolean): number {
  const epochMillis = read(parser, text, 0, toEnd);
  if (!Number.isNaN(epochMillis)) return epochMillis;
  const message = `Cannot parse date ${quote(text)}: ${parser.explain(text)}`;
  throw new ParseError(message, parser.errorIndex);
}

/** Returns the date at the start of `text`, or `null`. */
export function parseOrNull(parser: Parser, text: string, toEnd: boolean): Date | null {
  return toDate(read(parser, text, 0, toEnd));
}

/** Returns the date at a position and moves past it, or sets the error index and returns `null`. */
export function parseAt(parser: Parser, text: string, position: ParsePosition): Date | null {
  const { index } = position;
  if (!(Number.isInteger(index) && index >= 0)) {
    throw new RangeError(`Cannot use ${index} as position.index: expected an integer from 0 up`);
  }
  const date = toDate(read(parser, text, index, false));
  if (date === null) position.errorIndex = parser.errorIndex;
  else position.index = parser.end;
  return date;
}

function read(parser: Parser, text: string, index: number, toEnd: boolean): number {
  checkString(text, "the text of a date");
  return parser.read(text, index, toEnd);
}

function toDate(epochMillis: number): Date | null {
  return Number.isNaN(epochMillis) ? null : newDate(epochMillis);
}
