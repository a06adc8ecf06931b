/**
 * The steps that a pattern is compiled to for parsing.
 *
 * @module
 */
import type { Parser } from "./parser.ts";

/** What a step returns in place of an index when the text does not fit. */
export const FAILED = -1;

/** More digits could overflow the 32 bits in which the parser adds them up. */
export const MAX_PLAIN_DIGITS = 9;

/** Reads one field or literal at `index`. Returns the index after it, or `parser.fail(...)`. */
export type Read = (text: string, index: number, parser: Parser) => number;

/** The usual form of a number: ASCII digits alone. The parser reads that without calling the step. */
export interface PlainNumber {
  readonly slot: number;
  readonly minDigits: number;
  /** At most `MAX_PLAIN_DIGITS`. */
  readonly maxDigits: number;
  /** Whether the number ends after `maxDigits` even if a digit follows. */
  readonly isFixed: boolean;
  /** What the digits are multiplied by. The default is 1. */
  readonly scale?: number;
}

/** One field or literal of a pattern. */
export interface Step {
  readonly read: Read;
  /** It must give what `read` gives wherever it applies. */
  readonly plain?: PlainNumber | undefined;
  /** Set if the step is a literal that this text fits. */
  readonly literal?: string;
}

/** Returns the value of the ASCII digit at `index`, or -1. */
export function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - 0x30 : -1;
  return digit >= 0 && digit <= 9 ? digit : -1;
}

/** Returns the value of the two ASCII digits at `index` if it is below `limit`, or else -1. */
export function twoDigitsAt(text: string, index: number, limit: number): number {
  const tens = digitAt(text, index);
  const ones = digitAt(text, index + 1);
  return tens >= 0 && ones >= 0 && tens * 10 + ones < limit ? tens * 10 + ones : -1;
}
