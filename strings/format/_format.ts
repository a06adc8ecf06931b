import { ownKey, remember } from "../../internal/bounded_cache.ts";
import { checkString } from "../../internal/checks.ts";
import { symbolsOf } from "../../internal/decimal_format/symbols.ts";
import { type Dialect, type Formatter, formatterFor } from "../../internal/java_format.ts";
import { isObject } from "../../internal/kind.ts";
import { languageTag } from "../../internal/language_tag.ts";
import { checkOptions } from "../../internal/options.ts";
import { replaceMatches } from "../_pieces.ts";
import { upperCase } from "../case.ts";
import type { CaseLocale } from "../types.ts";
import { DATE_FIELDS, writeDate } from "./_date.ts";
import { writeHash, writeHexFloat } from "./_hex.ts";

/** What stands in the place of Java's `Locale` argument to {@linkcode format}. */
export interface FormatOptions {
  /**
   * Chooses digits, separators, the names of months and days, and upper case: a BCP 47 tag, Java's
   * `"de_DE"` or an `Intl.Locale`. The default is `"en-US"` on every host.
   */
  readonly locale?: CaseLocale | null | undefined;
  /** The zone of `%t`: an IANA name, or an offset such as `"+05:30"`. The default is the host's. */
  readonly timeZone?: string | null | undefined;
}

const DEFAULT_LOCALE = "en-US";

let formatters: Map<string, Formatter> | undefined;

/**
 * Fills in `template` as Java's `String.format` does. It knows every conversion, flag, width,
 * precision and argument index. `%s` gives `String(value)`, `%n` is always `\n`, and an absent
 * value is written as `null`. Spare arguments are ignored.
 *
 * @throws {RangeError} If a specifier is malformed, has no argument or does not fit it, or if
 * widths and precisions add up to more than 10,000,000.
 *
 * @example
 * ```ts
 * import { format } from "@commons-ts/lang/strings";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(format("%-5s|%05d|%,.2f", "ab", 42, 1234.5), "ab   |00042|1,234.50");
 * assertEquals(format({ locale: "de-DE" }, "%,.2f", 1234.5), "1.234,50");
 * assertEquals(format({ timeZone: "UTC" }, "%tF %<tT", new Date(0)), "1970-01-01 00:00:00");
 * ```
 */
export function format(template: string, ...args: unknown[]): string;
/** The same, in a locale and a time zone. */
export function format(options: FormatOptions, template: string, ...args: unknown[]): string;
export function format(...args: unknown[]): string {
  const options = isObject(args[0]) ? args.shift() as FormatOptions : null;
  const template = args.shift() as string;
  checkString(template, "template");
  // An `Intl.Locale` where Java has its `Locale` would otherwise pass for empty options.
  const { locale, timeZone } = options instanceof Intl.Locale
    ? { locale: options, timeZone: null }
    : checkOptions(options, ["locale", "timeZone"]);
  const tag = locale ? languageTag(String(locale)) : DEFAULT_LOCALE;
  const key = timeZone == null ? tag : `${tag} ${timeZone}`;
  const formatter = (formatters ??= new Map()).get(key) ??
    remember(formatters, 16, key, formatterFor(dialectOf(tag, ownKey(timeZone ?? undefined))));
  return formatter(template, args);
}

function dialectOf(locale: string, timeZone: string | undefined): Dialect {
  const localize = (number: string): string => withSymbols(number, locale);
  const setting = { locale, timeZone, localize };
  return {
    conversions: {
      h: { allows: "-<.", write: writeHash },
      a: { allows: "-<#+ 0.", write: writeHexFloat },
      t: {
        allows: "-<",
        suffixes: DATE_FIELDS,
        write: (specifier, value) => writeDate(specifier, value, setting),
      },
    },
    localize: locale === DEFAULT_LOCALE ? undefined : localize,
    upperCase: (text) => upperCase(text, locale),
  };
}

function withSymbols(number: string, locale: string): string {
  const { zero, group, decimal } = symbolsOf(locale);
  return replaceMatches(
    number,
    /[\d,.]/g,
    (char) =>
      char === "," ? group : char === "." ? decimal : String.fromCharCode(zero + Number(char)),
  );
}
