import { symbolsOf } from "../../internal/decimal_format/symbols.ts";
import type { DateInput } from "../../time/date_input.ts";
import { FastDateFormat } from "../../time/format/fast_date_format.ts";

/** Quoted text, or a run of one letter. */
const TOKENS = /'[^']*'|([A-Za-z])\1*/g;
const NUMERIC = /^(?:[yYwWDdFuHkKhmsS]|[ML]{1,2}$)/;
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
  const { format } = FastDateFormat.getInstance(
    pattern.replace(
      TOKENS,
      (token) => token[0] === "Z" ? "Z" : NUMERIC.test(token) ? mark + token + mark : token,
    ),
    options,
  );
  if (!mark) return format;
  const localize = (digits: string): string =>
    digits.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
  return (date) =>
    format(date).split(MARK).map((part, i) => i % 2 ? localize(part) : part).join("");
}
