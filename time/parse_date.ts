/**
 * Parsing by a list of patterns.
 *
 * @module
 */
import { checkString } from "../internal/checks.ts";
import { checkOptions } from "../internal/options.ts";
import { ParseError } from "../internal/parse_error.ts";
import { quote } from "../internal/quote.ts";
import { newDate } from "./_new_date.ts";
import { PatternCache } from "./format/_pattern/cache.ts";
import { SimpleParser } from "./format/_simple/parser.ts";
import { settingsOf, type SimpleSettings } from "./format/_simple/settings.ts";
import type { FastDateFormatOptions } from "./format/fast_date_format.ts";

const parsers = /* @__PURE__ */ new PatternCache<SimpleSettings, SimpleParser>();

const OPTIONS = ["timeZone", "locale", "centuryStart", "referenceDate"] as const;

/** The zone of a text that names none, the language of its names, and its century or year. */
export type ParseDateOptions = Omit<FastDateFormatOptions, "strict">;

/** The patterns to try, one by one or as an array, and then any options. */
export type ParseDateArguments =
  | string[]
  | [...patterns: string[], options: ParseDateOptions | null | undefined]
  | [patterns: readonly string[], options?: ParseDateOptions | null | undefined];

/**
 * Returns the date that the first pattern to fit the whole of `text` reads. Values roll over, so
 * 30 February is in March.
 *
 * @throws {ParseError} If no pattern fits or there is none. As in Java, its `errorOffset` is -1.
 * @throws {TypeError} If `text` is absent, or an option is misspelt.
 * @throws {RangeError} On reaching an invalid pattern.
 *
 * @example
 * ```ts
 * import { parseDate } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const date = parseDate("3.7.2024", "yyyy-MM-dd", "d.M.yyyy", { timeZone: "Europe/Berlin" });
 * assertEquals(date, new Date("2024-07-02T22:00Z"));
 * ```
 */
export function parseDate(text: string, ...patternsAndOptions: ParseDateArguments): Date {
  return parseByAny(text, patternsAndOptions, false);
}

/**
 * Like {@linkcode parseDate}, but a pattern does not fit an impossible date, a wrong weekday, a
 * local time that the zone skips, or a fraction of a second that `S` would misread.
 *
 * @throws {ParseError} If no pattern fits or there is none. As in Java, its `errorOffset` is -1.
 * @throws {TypeError} If `text` is absent, or an option is misspelt.
 * @throws {RangeError} On reaching an invalid pattern.
 *
 * @example
 * ```ts
 * import { parseDateStrictly, ParseError } from "@commons-ts/lang/time";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const date = parseDateStrictly("13/02/2024", ["MM/dd/yyyy", "dd/MM/yyyy"], { timeZone: "UTC" });
 * assertEquals(date, new Date("2024-02-13"));
 * assertThrows(() => parseDateStrictly("2023-02-30", "yyyy-MM-dd"), ParseError);
 * ```
 */
export function parseDateStrictly(text: string, ...patternsAndOptions: ParseDateArguments): Date {
  return parseByAny(text, patternsAndOptions, true);
}

function parseByAny(text: string, args: unknown[], strict: boolean): Date {
  checkString(text, "the text of a date");
  const last = args.at(-1);
  // An absent value on its own stands for a pattern, not for options.
  const hasOptions = last == null
    ? args.length > 1
    : typeof last === "object" && !Array.isArray(last);
  const chosen = checkOptions(hasOptions ? last as ParseDateOptions : null, OPTIONS);
  const options = { ...chosen, strict };
  const given = hasOptions ? args.slice(0, -1) : args;
  // After a list of patterns, a string is a zone or a locale that would be ignored without a word.
  if (Array.isArray(given[0])) checkOptions(given[1] as ParseDateOptions, OPTIONS);
  const patterns = given.flat() as string[];
  let cause = "there is no pattern to try";
  let furthest = -1;
  for (const pattern of patterns) {
    const parser = parsers.get(settingsOf(pattern, options), (each) => new SimpleParser(each));
    const epochMillis = parser.read(text, 0, true);
    if (!Number.isNaN(epochMillis)) return newDate(epochMillis);
    if (parser.errorIndex > furthest) {
      furthest = parser.errorIndex;
      cause = `no pattern fits; the closest, ${quote(pattern)}, ${parser.explain(text)}`;
    }
  }
  throw new ParseError(`Cannot parse date ${quote(text)}: ${cause}`, -1);
}
