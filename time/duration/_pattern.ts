/**
 * Compiles a duration pattern into tokens, and prints amounts with them.
 *
 * @module
 */
import { ownKey, remember } from "../../internal/bounded_cache.ts";
import { checkString } from "../../internal/checks.ts";
import { quote } from "../../internal/quote.ts";
import {
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
} from "../_civil.ts";

/** The pattern letters. A unit is an index into this text, and into a list of amounts. */
export const LETTERS = "yMdHmsS";
export const YEARS = 0;
export const MONTHS = 1;
export const DAYS = 2;
const SECONDS = 5;
const MILLISECONDS = 6;
/** In place of a unit: a token is literal text, or is not optional. */
export const NONE = -1;

/** The length of each unit. Years and months have none of their own. */
export const UNIT_MILLIS: readonly number[] = [
  0,
  0,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_SECOND,
  1,
];

const MAX_CACHED_PATTERNS = 256;
const MAX_CACHED_LENGTH = 256;

/** A field, or a run of literal text. */
export interface Token {
  readonly unit: number;
  /** The literal text, or the field's letters. */
  text: string;
  /** The unit whose amount must not be zero for the token to be printed. */
  guard: number;
}

/** A compiled pattern. */
export interface DurationPattern {
  readonly tokens: readonly Token[];
  /** Whether the pattern has a field, by unit. */
  readonly has: readonly boolean[];
}

const patterns = /* @__PURE__ */ new Map<string, DurationPattern>();

/** Returns the compiled pattern. Unbalanced quotes or brackets are a `RangeError`. */
export function compilePattern(pattern: string): DurationPattern {
  const cached = patterns.get(pattern);
  if (cached) return cached;
  checkString(pattern, "a duration pattern");
  const tokens = readTokens(ownKey(pattern));
  const compiled = {
    tokens,
    has: UNIT_MILLIS.map((_, unit) => tokens.some((token) => token.unit === unit)),
  };
  return pattern.length > MAX_CACHED_LENGTH
    ? compiled
    : remember(patterns, MAX_CACHED_PATTERNS, pattern, compiled);
}

function readTokens(pattern: string): Token[] {
  const tokens: Token[] = [];
  /** The token that the next character may extend. */
  let open: Token | undefined;
  let quoteIndex = NONE;
  let blockIndex = NONE;
  let firstInBlock = 0;
  for (let i = 0; i < pattern.length; i++) {
    const char = pattern[i];
    if (char === "'" && pattern[i + 1] !== "'") {
      quoteIndex = quoteIndex === NONE ? i : NONE;
      open = undefined;
    } else if (char === "[" && quoteIndex === NONE) {
      if (blockIndex !== NONE) throw badPattern(pattern, "[", i, "is inside another block");
      blockIndex = i;
      firstInBlock = tokens.length;
      open = undefined;
    } else if (char === "]" && quoteIndex === NONE) {
      if (blockIndex === NONE) throw badPattern(pattern, "]", i, "closes no block");
      guardBlock(tokens.slice(firstInBlock));
      blockIndex = NONE;
      open = undefined;
    } else {
      // Two quotes stand for one.
      if (char === "'") i++;
      const unit = quoteIndex === NONE ? LETTERS.indexOf(char) : NONE;
      if (open?.unit === unit) open.text += char;
      else tokens.push(open = { unit, text: char, guard: NONE });
    }
  }
  if (quoteIndex !== NONE) throw badPattern(pattern, "quote", quoteIndex, "is never closed");
  if (blockIndex !== NONE) throw badPattern(pattern, "[", blockIndex, "is never closed");
  return tokens;
}

/** Ties each literal to the field before it or, at the start of the block, to the first field. */
function guardBlock(block: Token[]): void {
  let guard = block.find(({ unit }) => unit !== NONE)?.unit ?? NONE;
  for (const token of block) token.guard = guard = token.unit === NONE ? guard : token.unit;
}

function badPattern(pattern: string, what: string, index: number, fault: string): RangeError {
  return new RangeError(
    `Cannot use duration pattern ${quote(pattern)}: the ${what} at index ${index} ${fault}`,
  );
}

/**
 * Shares `days` and `millis` out among the pattern's fields from days down, and drops what is left.
 * The days come apart because the sum may be too large to be exact.
 */
export function splitMillis({ has }: DurationPattern, millis: number, days = 0): number[] {
  const amounts = [0, 0, 0, 0, 0, 0, 0];
  for (let unit = DAYS; unit <= MILLISECONDS; unit++) {
    if (!has[unit]) continue;
    const whole = Math.floor(millis / UNIT_MILLIS[unit]);
    amounts[unit] = whole + days * (MILLIS_PER_DAY / UNIT_MILLIS[unit]);
    millis -= whole * UNIT_MILLIS[unit];
    days = 0;
  }
  if (amounts[MILLISECONDS] > Number.MAX_SAFE_INTEGER) {
    throw new RangeError("Cannot format 2^53 or more milliseconds exactly: add a larger field");
  }
  return amounts;
}

/** Returns whether a field is a decimal fraction, which always has at least three digits. */
export function isFraction(unit: number, previousUnit: number): boolean {
  return unit === MILLISECONDS && previousUnit === SECONDS;
}

/** Returns the text of the pattern for `amounts`, which are by unit. */
export function printAmounts(
  { tokens }: DurationPattern,
  amounts: number[],
  padWithZeros: boolean,
): string {
  let result = "";
  let previousUnit = NONE;
  for (const { unit, text, guard } of tokens) {
    const isPrinted = guard === NONE || amounts[guard] !== 0;
    if (unit === NONE) {
      if (isPrinted) result += text;
      continue;
    }
    if (isPrinted) {
      const width = Math.max(
        padWithZeros ? text.length : 1,
        isFraction(unit, previousUnit) ? 3 : 1,
      );
      const digits = `${amounts[unit]}`;
      result += digits.length < width ? digits.padStart(width, "0") : digits;
    }
    previousUnit = unit;
  }
  return result;
}
