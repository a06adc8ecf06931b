/**
 * `FastDateFormat` without the rest of `time`, for a quick start where no bundler drops that.
 *
 * @example
 * ```ts
 * import { FastDateFormat, ParseError } from "@commons-ts/lang/time/fast-date-format";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const format = FastDateFormat.getInstance("yyyy-MM-dd HH:mm", { timeZone: "Asia/Tokyo" });
 * assertEquals(format.format(0), "1970-01-01 09:00");
 * assertThrows(() => format.parse("soon"), ParseError);
 * ```
 *
 * @module
 */
import { bindMethods } from "../../internal/bind.ts";
import { hashString } from "../../internal/java_hash.ts";
import { isObject } from "../../internal/kind.ts";
import { languageTag, localeSetting } from "../../internal/language_tag.ts";
import { sharedState, STATE, stateful } from "../../internal/state.ts";
import { getZone } from "../../internal/zone/zone.ts";
import { newDate } from "../_new_date.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { bindQuickly } from "./_bind.ts";
import { checkStyle, type FormatStyle, stylePattern } from "./_locale/styles.ts";
import { parseAt, parseOrNull, parseOrThrow, type ParsePosition } from "./_parse/results.ts";
import { PatternCache } from "./_pattern/cache.ts";
import type { Printer } from "./_print/printer.ts";
import { simpleTokens } from "./_simple/letters.ts";
import { SimpleParser } from "./_simple/parser.ts";
import { createSimplePrinter, estimateMaxLength } from "./_simple/printer.ts";
import { settingsOf, type SimpleSettings } from "./_simple/settings.ts";

export { ParseError } from "../../internal/parse_error.ts";
export type { DateInput, FormatStyle, ParsePosition, TimeZoneOptions };

/** Chooses the language of names and the rules for numbering weeks. */
export interface LocaleOptions {
  /**
   * A BCP 47 tag (`"de-DE"`), Java's spelling (`"de_DE"`) or an `Intl.Locale`. The default is the
   * host's. A malformed tag is a `RangeError`.
   */
  readonly locale?: string | Intl.Locale | null | undefined;
}

/** The settings of a {@linkcode FastDateFormat}. */
export interface FastDateFormatOptions extends TimeZoneOptions, LocaleOptions {
  /**
   * Makes parsing reject impossible dates, fields that contradict each other (a wrong weekday),
   * local times that the zone skips, and trailing text. The default is `false`, as in Java.
   */
  readonly strict?: boolean | null | undefined;
  /**
   * An instant in the first of the 100 years that `y` and `yy` read two digits as. The default is
   * 80 years ago.
   */
  readonly centuryStart?: DateInput | null | undefined;
  /**
   * Completes a text that has no year with the year that puts it nearest to this date, and one
   * that has no date at all with the nearest day. The default is none: such texts are in 1970.
   */
  readonly referenceDate?: DateInput | null | undefined;
}

const formats = /* @__PURE__ */ new PatternCache<SimpleSettings, FastDateFormat>();

/**
 * Formats and parses dates by a Java `SimpleDateFormat` pattern, in any time zone and locale.
 * Instances are immutable, so one can serve a whole program, and `format`, `parse`, `parseMillis`
 * and `tryParse` work as callbacks. For the patterns of `java.time`, and for fractions of a second
 * that are not three digits long, use `DateTimeFormatter`.
 *
 * @example
 * ```ts
 * import { FastDateFormat } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const format = FastDateFormat.getInstance("EEE, d MMM yyyy HH:mm z", {
 *   timeZone: "Europe/Berlin",
 *   locale: "en-US",
 * });
 * assertEquals(format.format(1720000000000), "Wed, 3 Jul 2024 11:46 CEST");
 * assertEquals(format.parse("wed, 3 july 2024 11:46 JST"), new Date("2024-07-03T02:46Z"));
 * assertEquals(format.tryParse("tomorrow"), null);
 * ```
 */
export class FastDateFormat {
  /** @ignore */
  declare readonly [STATE]: {
    readonly settings: SimpleSettings;
    printer(): Printer;
    parser(): SimpleParser;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);
  /** @ignore */
  static readonly "~unhashed" = true;

  /** For subclasses. It leaves the pattern unchecked until its first use. */
  protected constructor(pattern: string, options?: FastDateFormatOptions | null) {
    const settings = Object.freeze(settingsOf(pattern, options));
    this[STATE] = sharedState({ settings }, {
      printer: () => createSimplePrinter(settings),
      parser: () => new SimpleParser(settings),
    });
    bindMethods<FastDateFormat>(this, ["format", "parse", "parseMillis", "tryParse"]);
    if (new.target === FastDateFormat) bindQuickly(this);
    Object.freeze(this);
  }

  /** Returns the format for a short date and a short time in the host's zone and locale. */
  static getInstance(): FastDateFormat;
  /**
   * Returns the format for `pattern`, from a bounded cache. An empty pattern prints nothing.
   *
   * @throws {TypeError} If `pattern` is absent, or an option is misspelt.
   * @throws {RangeError} For an unknown letter, an unclosed quote, an unknown zone or a malformed
   * locale.
   */
  static getInstance(pattern: string, options?: FastDateFormatOptions | null): FastDateFormat;
  static getInstance(pattern?: string, options?: FastDateFormatOptions | null): FastDateFormat {
    if (arguments.length === 0) return FastDateFormat.getDateTimeInstance("short", "short");
    return formats.get(settingsOf(pattern!, options), (settings) => {
      simpleTokens(settings.pattern);
      return new FastDateFormat(settings.pattern, settings);
    });
  }

  /**
   * Returns the locale's format for a date.
   *
   * @throws {RangeError} If a style is absent or unknown.
   */
  static getDateInstance(
    style: FormatStyle,
    options?: FastDateFormatOptions | null,
  ): FastDateFormat {
    return styled(options, checkStyle(style));
  }

  /**
   * Returns the locale's format for a time of day.
   *
   * @throws {RangeError} If a style is absent or unknown.
   */
  static getTimeInstance(
    style: FormatStyle,
    options?: FastDateFormatOptions | null,
  ): FastDateFormat {
    return styled(options, undefined, checkStyle(style));
  }

  /**
   * Returns the locale's format for a date and a time.
   *
   * @throws {RangeError} If a style is absent or unknown.
   */
  static getDateTimeInstance(
    dateStyle: FormatStyle,
    timeStyle: FormatStyle,
    options?: FastDateFormatOptions | null,
  ): FastDateFormat {
    return styled(options, checkStyle(dateStyle), checkStyle(timeStyle));
  }

  /**
   * Returns the text of `date`.
   *
   * @throws {TypeError} If `date` is absent.
   * @throws {RangeError} If it is an invalid `Date`, or a number that no `Date` holds.
   */
  format(date: DateInput): string {
    return this[STATE].printer().print(toEpochMillis(date), 0);
  }

  /**
   * Reads the date at `position.index` and moves the index past it, or sets `position.errorIndex`
   * and returns `null`. Text may follow the date even if the format is `strict`.
   *
   * @throws {TypeError} If `text` is absent.
   * @throws {RangeError} If the index is not a whole number from 0 up.
   */
  parse(text: string, position: ParsePosition): Date | null;
  /**
   * Reads the date at the start of `text`. Unless the format is `strict`, values roll over
   * (30 February is in March) and trailing text is ignored. Fields that the pattern lacks are those
   * of 1970-01-01 00:00 in the format's zone, unless there is a `referenceDate`.
   *
   * @throws {ParseError} If the text does not fit. It says what was expected and where.
   * @throws {TypeError} If `text` is absent.
   */
  parse(text: string): Date;
  parse(text: string, position?: ParsePosition): Date | null {
    // As a callback of `map`, it gets an index here.
    if (isObject(position)) return parseAt(this[STATE].parser(), text, position);
    return newDate(this.parseMillis(text));
  }

  /**
   * Like {@linkcode FastDateFormat.parse}, but returns epoch milliseconds. On recent versions of V8,
   * making a `Date` takes longer than the parsing.
   *
   * @throws {ParseError} If the text does not fit.
   * @throws {TypeError} If `text` is absent.
   */
  parseMillis(text: string): number {
    return parseOrThrow(this[STATE].parser(), text, this[STATE].settings.strict);
  }

  /**
   * Like {@linkcode FastDateFormat.parse}, but returns `null` for a text that is absent or is not
   * a date, and creates no error on the way.
   */
  tryParse(text: string | null | undefined): Date | null {
    return text == null
      ? null
      : parseOrNull(this[STATE].parser(), text, this[STATE].settings.strict);
  }

  /** Returns the pattern; for a style, the one that the locale has for it. */
  getPattern(): string {
    return this[STATE].settings.pattern;
  }

  /** Returns the zone's name, such as `"Europe/Berlin"` or `"GMT+05:30"`. */
  getTimeZone(): string {
    return getZone(this[STATE].settings.timeZone).id;
  }

  /** Returns the locale as a BCP 47 tag, such as `"de-DE"`. */
  getLocale(): string {
    return languageTag(this[STATE].settings.locale);
  }

  /** Returns Java's estimate of the longest output. It is no limit: a year can exceed it. */
  getMaxLengthEstimate(): number {
    return estimateMaxLength(this[STATE].settings);
  }

  /** Returns whether `other` is a format with the same pattern, zone name, locale and options. */
  equals(other: unknown): boolean {
    if (!(other instanceof FastDateFormat)) return false;
    const [a, b] = [this[STATE].settings, other[STATE].settings];
    return `${this}` === `${other}` && this.getLocale() === other.getLocale() &&
      a.strict === b.strict && a.centuryStart === b.centuryStart &&
      a.referenceDate === b.referenceDate;
  }

  /** Returns a 32-bit hash of the pattern, locale and zone name, the same for equal formats. */
  hashCode(): number {
    return hashString(`${this}`);
  }

  /** Returns Java's description: `FastDateFormat[yyyy-MM-dd,de_DE,Europe/Berlin]`. */
  toString(): string {
    const locale = this.getLocale().replace(/-([A-Z][a-z]{3})(?:-([A-Z\d]+))?$/, "_$2_#$1")
      .replace("-", "_");
    return `FastDateFormat[${this.getPattern()},${locale},${this.getTimeZone()}]`;
  }
}

function styled(
  options: FastDateFormatOptions | null | undefined,
  dateStyle?: FormatStyle,
  timeStyle?: FormatStyle,
): FastDateFormat {
  const tag = languageTag(localeSetting(options?.locale));
  return FastDateFormat.getInstance(stylePattern(tag, dateStyle, timeStyle), options);
}
