/**
 * Recovers a locale's date and time patterns from what `Intl` prints for a telling instant.
 *
 * @module
 */
import { lazyRegExp } from "../../../internal/lazy_regexp.ts";
import { intlFormat } from "../../../internal/locale/intl.ts";
import { memo } from "../../../internal/locale/memo.ts";
import { quote } from "../../../internal/quote.ts";
import { fieldNames } from "./names.ts";

const NARROW_SPACE_SCRIPT = /* @__PURE__ */ lazyRegExp(
  "^[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}]",
  "u",
);

/** How much detail a locale's own date or time pattern has. */
export type FormatStyle = "full" | "long" | "medium" | "short";

/** 2003-09-04T05:06:07Z. Each field has one digit, so that padding shows. */
const PROBE = 1_062_651_967_000;

/** What Java's patterns put in quotes: from the first Latin or Cyrillic letter to the last. */
const WORDS = /[a-z\u0430-\u044f](.*[a-z\u0430-\u044f])?/i;

/** A space before AM or PM, or before the Cyrillic abbreviation of "year", with the letter before it. */
const NARROW_SPACE_PLACES = /([ms](?= a)|y(?= '[\u0433\u0440]')) /;

/** Throws a `RangeError` unless `style` is a {@linkcode FormatStyle}, and returns it. */
export function checkStyle(style: FormatStyle): FormatStyle {
  if (/^(full|long|medium|short)$/.test(style)) return style;
  throw new RangeError(
    `Cannot use ${quote(`${style}`)} as a style: expected full, long, medium or short`,
  );
}

/** Returns the pattern of a locale for a date, a time or both. */
export function stylePattern(
  tag: string,
  dateStyle?: FormatStyle,
  timeStyle?: FormatStyle,
): string {
  return memo(
    ["pattern", dateStyle, timeStyle, tag],
    () =>
      dateStyle && timeStyle
        ? joinedPattern(tag, dateStyle, timeStyle)
        : readPattern(tag, dateStyle, timeStyle),
  );
}

/**
 * Java joins a date and a time with a space or a comma, where `Intl` often says "at". The comma
 * counts if `Intl` has it both in a range, which never says "at", and for the shorter of the styles.
 */
function joinedPattern(tag: string, dateStyle: FormatStyle, timeStyle: FormatStyle): string {
  const date = stylePattern(tag, dateStyle);
  const time = stylePattern(tag, undefined, timeStyle);
  const format = intlFormat(tag, {
    dateStyle: dateStyle === "short" || timeStyle === "short" ? "short" : "medium",
    timeStyle: "short",
  });
  const [inRange, alone] = [format.formatRangeToParts(0, 1e7), format.formatToParts(0)]
    .map((parts) => parts[parts.findIndex(({ type }) => /hour|Period/.test(type)) - 1]?.value);
  if (!alone) return `${time} ${date}`;
  return `${date}${/[,\u060c]/.test(inRange) && alone.match(/[,\u060c]/) || ""} ${time}`;
}

function readPattern(tag: string, dateStyle?: FormatStyle, timeStyle?: FormatStyle): string {
  const format = intlFormat(tag, { dateStyle, timeStyle });
  const pattern = format.formatToParts(PROBE).map(({ type, value }) => {
    if (type === "literal") return value.replaceAll("'", "''").replace(WORDS, "'$&'");
    const digits = (letter: string): string => letter.repeat(value.length);
    return {
      era: "G",
      year: value.length === 2 ? "yy" : "y",
      month: /\D/.test(value) ? dateStyle === "medium" ? "MMM" : "MMMM" : digits("M"),
      weekday: "EEEE",
      dayPeriod: "a",
      day: digits("d"),
      hour: digits(format.resolvedOptions().hour12 ? "h" : "H"),
      minute: digits("m"),
      second: digits("s"),
      timeZoneName: timeStyle === "full" ? "zzzz" : "z",
    }[type as string] ?? "";
  }).join("");
  return hasNarrowSpaces(tag) ? pattern.replace(NARROW_SPACE_PLACES, "$1\u202f") : pattern;
}

/** CLDR has narrow no-break spaces in Latin, Greek and Cyrillic scripts. V8 prints plain ones. */
function hasNarrowSpaces(tag: string): boolean {
  return NARROW_SPACE_SCRIPT().test(fieldNames(tag, "month", "long")[1]);
}
