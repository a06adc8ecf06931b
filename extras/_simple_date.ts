import { symbolsOf } from "../internal/decimal_format/symbols.ts";
import type { DateInput } from "../time/date_input.ts";
import { FastDateFormat } from "../time/format/fast_date_format.ts";

/** A run of one letter, quoted text, or any other character. */
export const TOKENS = /([A-Za-z])\1*|''|'(?:[^']|'')*'|[^]/g;
/** The tokens that stand for a number. */
export const NUMERIC = /^(?:[yYwWDdFuHkKhmsS]|[ML]{1,2}$)/;
/** A noncharacter, which stands on both sides of a field whose digits are to be replaced. */
const MARK = "\uffff";
const ASCII_ZERO = 0x30;

/**
 * Returns a function that prints as `SimpleDateFormat` does. Unlike `FastDateFormat`, that has one
 * form of `Z`, and writes numbers in the locale's own digits.
 */
export function simpleDateFormat(
  pattern: string,
  options: { locale: string; timeZone: string | null },
): (date: DateInput) => string {
  const { zero } = symbolsOf(options.locale);
  const mark = zero === ASCII_ZERO ? "" : MARK;
  const fastPattern = pattern.replace(TOKENS, (token) => {
    if (token[0] === "Z") return "Z";
    return NUMERIC.test(token) ? mark + token + mark : token;
  });
  const { format } = FastDateFormat.getInstance(fastPattern, options);
  if (!mark) return format;
  const localize = (digits: string): string =>
    digits.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
  return (date) =>
    format(date).split(MARK).map((part, i) => i % 2 ? localize(part) : part).join("");
}
