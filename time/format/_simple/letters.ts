/**
 * The pattern language of `SimpleDateFormat`, as Commons Lang's `FastDateFormat` speaks it.
 *
 * @module
 */
import type { NameKind } from "../_locale/names.ts";
import * as Slot from "../_pattern/slots.ts";
import { invalidPattern, type Syntax, type Token, tokenize } from "../_pattern/tokens.ts";

/** The slot that each letter prints, but for the zone letters `z`, `Z` and `X`. */
export const SLOT_OF_LETTER: Readonly<Record<string, number>> = {
  G: Slot.ERA,
  y: Slot.YEAR_OF_ERA,
  Y: Slot.WEEK_YEAR,
  M: Slot.MONTH,
  L: Slot.MONTH,
  w: Slot.WEEK_OF_YEAR,
  W: Slot.WEEK_OF_MONTH,
  D: Slot.DAY_OF_YEAR,
  d: Slot.DAY,
  F: Slot.WEEKDAY_IN_MONTH,
  E: Slot.WEEKDAY,
  u: Slot.WEEKDAY,
  a: Slot.AM_PM,
  H: Slot.HOUR,
  k: Slot.CLOCK_HOUR,
  K: Slot.HOUR_OF_HALF,
  h: Slot.CLOCK_HOUR_OF_HALF,
  m: Slot.MINUTE,
  s: Slot.SECOND,
  S: Slot.MILLISECOND,
};

const NAMES_OF_LETTER: Readonly<Record<string, NameKind>> = {
  G: "era",
  M: "month",
  L: "monthAlone",
  E: "weekday",
  a: "amPm",
};

const SYNTAX: Syntax = {
  letters: "GyYMLwWDdFEuaHkKhmsSzZX",
  symbols: "",
  prefersQuotedText: false,
};

/** Returns the tokens of a pattern, or throws a `RangeError` that says what is wrong with it. */
export function simpleTokens(pattern: string): Token[] {
  const tokens = tokenize(pattern, SYNTAX);
  const tooWide = tokens.find(({ letter, width }) => letter === "X" && width > 3);
  if (tooWide) throw invalidPattern(pattern, "more than three X", tooWide.index);
  return tokens;
}

/** Returns the names that a token is written in, or `undefined` if it is a number or a zone. */
export function nameKindOf({ letter, width }: Token): NameKind | undefined {
  return SLOT_OF_LETTER[letter] === Slot.MONTH && width < 3 ? undefined : NAMES_OF_LETTER[letter];
}

/** Returns whether a token is written as a number. */
export function isNumeric(token: Token): boolean {
  return token.letter in SLOT_OF_LETTER && nameKindOf(token) === undefined;
}

/** Returns whether a pattern has just one field. A month then has the form that it has alone. */
export function hasOneField(tokens: Token[]): boolean {
  return tokens.filter(({ letter }) => letter).length === 1;
}
