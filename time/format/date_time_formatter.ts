/**
 * `DateTimeFormatter` without the rest of `time`, for a quick start where no bundler drops that.
 *
 * @example
 * ```ts
 * import { DateTimeFormatter, ParseError } from "@commons-ts/lang/time/date-time-formatter";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(DateTimeFormatter.ISO_INSTANT.format(0), "1970-01-01T00:00:00Z");
 * assertThrows(() => DateTimeFormatter.ISO_INSTANT.parse("soon"), ParseError);
 * ```
 *
 * @module
 */
import { bindMethods } from "../../internal/bind.ts";
import { hashString } from "../../internal/java_hash.ts";
import { isObject } from "../../internal/kind.ts";
import { languageTag, localeSetting } from "../../internal/language_tag.ts";
import { checkOptions } from "../../internal/options.ts";
import { sharedState, STATE, stateful } from "../../internal/state.ts";
import { choose } from "../_choice.ts";
import { newDate } from "../_new_date.ts";
import type { DateInput, TimeZoneOptions } from "../date_input.ts";
import { bindQuickly } from "./_bind.ts";
import { NANOS_PER_MILLI } from "./_java_time/fields.ts";
import { JavaTimeParser } from "./_java_time/parser.ts";
import { compilePattern } from "./_java_time/pattern.ts";
import { JavaTimePrinter } from "./_java_time/printer.ts";
import type { ResolverStyle } from "./_java_time/resolver.ts";
import type { JavaTimeSettings } from "./_java_time/settings.ts";
import { type StandardName, STANDARDS } from "./_java_time/standards.ts";
import { TemporalParser } from "./_java_time/temporal_parser.ts";
import { zoneIdOf } from "./_java_time/zone_ids.ts";
import { checkStyle, type FormatStyle, stylePattern } from "./_locale/styles.ts";
import { parseAt, parseOrNull, parseOrThrow, type ParsePosition } from "./_parse/results.ts";
import { PatternCache } from "./_pattern/cache.ts";
import { dateSetting } from "./_settings.ts";
import type { LocaleOptions } from "./fast_date_format.ts";

export { ParseError } from "../../internal/parse_error.ts";
export type {
  DateInput,
  FormatStyle,
  LocaleOptions,
  ParsePosition,
  ResolverStyle,
  TimeZoneOptions,
};

/** The settings of a {@linkcode DateTimeFormatter}. */
export interface DateTimeFormatterOptions extends TimeZoneOptions, LocaleOptions {
  /** What becomes of a value outside its field's range. The default is `"smart"`, as in Java. */
  readonly resolverStyle?: ResolverStyle | null | undefined;
  /**
   * Makes a run of `S` read a fraction of one digit or more, whatever its own length. Digits beyond
   * the ninth are dropped. It does not change what is printed. The default is `false`.
   */
  readonly anyFractionWidth?: boolean | null | undefined;
  /**
   * Makes parsing take names, zones and literal text in any case, as Java's `parseCaseInsensitive`
   * does. The default is `false`.
   */
  readonly caseInsensitive?: boolean | null | undefined;
  /**
   * Completes a text that has no year with the year that puts it nearest to this date, and one
   * that has no date at all with the nearest day. Without it, the first is an error and the second
   * is on 1970-01-01.
   */
  readonly referenceDate?: DateInput | null | undefined;
}

/** One of Temporal's values that have no zone, whether the host's or a polyfill's. */
export interface PlainTemporal {
  /** The name of its type. */
  readonly [Symbol.toStringTag]:
    | "Temporal.PlainDateTime"
    | "Temporal.PlainDate"
    | "Temporal.PlainTime"
    | "Temporal.PlainYearMonth"
    | "Temporal.PlainMonthDay";
}

/** What a {@linkcode DateTimeFormatter} prints: an instant, to the nanosecond, or a plain value. */
export type DateTimeInput = DateInput | { readonly epochNanoseconds: bigint } | PlainTemporal;

/** What a formatter is made from: a pattern, the name of a constant, or the styles of a locale. */
type Source = Partial<Pick<JavaTimeSettings, "pattern" | "isStandard" | "dateStyle" | "timeStyle">>;

const OPTIONS = [
  "timeZone",
  "locale",
  "resolverStyle",
  "anyFractionWidth",
  "caseInsensitive",
  "referenceDate",
] as const;

const RESOLVER_STYLES = { strict: "strict", smart: "smart", lenient: "lenient" } as const;

const formatters = /* @__PURE__ */ new PatternCache<JavaTimeSettings, DateTimeFormatter>();
/** The constants stay the same objects when the cache is emptied. */
const constants = /* @__PURE__ */ new Map<StandardName, DateTimeFormatter>();

/**
 * Formats and parses dates by a `java.time` pattern, to the nanosecond, in any time zone and
 * locale. These are the patterns of Spring, Jackson, Logback and Spark. Instances are immutable,
 * and `format` and the parsing methods work as callbacks.
 *
 * @example
 * ```ts
 * import { DateTimeFormatter } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const formatter = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS[XXX]", {
 *   timeZone: "Europe/Berlin",
 * });
 * assertEquals(formatter.format(1720000000123), "2024-07-03 11:46:40.123000+02:00");
 * assertEquals(formatter.parseNanos("2024-07-03 11:46:40.123456"), 1720000000123456000n);
 * assertEquals(formatter.tryParse("2024-07-03 11:46"), null);
 * ```
 */
export class DateTimeFormatter {
  /** @ignore */
  declare readonly [STATE]: {
    readonly settings: JavaTimeSettings;
    printer(): JavaTimePrinter;
    parser(): JavaTimeParser;
    temporalParser(): TemporalParser;
  };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  private constructor(settings: JavaTimeSettings) {
    const { pattern, isStandard } = Object.freeze(settings);
    const layout = isStandard ? STANDARDS[pattern as StandardName]() : compilePattern(pattern);
    this[STATE] = sharedState({ settings }, {
      printer: () => new JavaTimePrinter(layout, settings),
      parser: () => new JavaTimeParser(layout, settings),
      temporalParser: () => new TemporalParser(layout, settings),
    });
    bindMethods<DateTimeFormatter>(this, [
      "format",
      "parse",
      "parseAs",
      "parseMillis",
      "parseNanos",
      "tryParse",
    ]);
    if (new.target === DateTimeFormatter) bindQuickly(this);
    Object.freeze(this);
  }

  /**
   * Returns the formatter for `pattern`, from a bounded cache. An empty pattern prints nothing.
   *
   * @throws {TypeError} If `pattern` is absent, or an option is misspelt.
   * @throws {RangeError} For an invalid pattern, zone, locale or resolver style. A pattern may have
   * 100,000 characters, and optional sections that nest 100 deep.
   */
  static ofPattern(pattern: string, options?: DateTimeFormatterOptions | null): DateTimeFormatter {
    return DateTimeFormatter.of({ pattern }, checkOptions(options, OPTIONS));
  }

  /**
   * Returns the locale's formatter for a date. In another locale, it has that one's pattern.
   *
   * @throws {RangeError} If the style is absent or unknown, or an option is invalid.
   */
  static ofLocalizedDate(
    style: FormatStyle,
    options?: DateTimeFormatterOptions | null,
  ): DateTimeFormatter {
    return DateTimeFormatter.of({ dateStyle: checkStyle(style) }, checkOptions(options, OPTIONS));
  }

  /**
   * Returns the locale's formatter for a time of day. The full and long styles show a zone.
   *
   * @throws {RangeError} If the style is absent or unknown, or an option is invalid.
   */
  static ofLocalizedTime(
    style: FormatStyle,
    options?: DateTimeFormatterOptions | null,
  ): DateTimeFormatter {
    return DateTimeFormatter.of({ timeStyle: checkStyle(style) }, checkOptions(options, OPTIONS));
  }

  /**
   * Returns the locale's formatter for a date and a time.
   *
   * @throws {RangeError} If a style is absent or unknown, or an option is invalid.
   */
  static ofLocalizedDateTime(
    dateStyle: FormatStyle,
    timeStyle: FormatStyle,
    options?: DateTimeFormatterOptions | null,
  ): DateTimeFormatter;
  /** The same, with one style for both. */
  static ofLocalizedDateTime(
    style: FormatStyle,
    options?: DateTimeFormatterOptions | null,
  ): DateTimeFormatter;
  static ofLocalizedDateTime(
    dateStyle: FormatStyle,
    second?: FormatStyle | DateTimeFormatterOptions | null,
    third?: DateTimeFormatterOptions | null,
  ): DateTimeFormatter {
    const [timeStyle, options] = typeof second === "string" || third != null
      ? [second as FormatStyle, third]
      : [dateStyle, second];
    return DateTimeFormatter.of(
      { dateStyle: checkStyle(dateStyle), timeStyle: checkStyle(timeStyle) },
      checkOptions(options, OPTIONS),
    );
  }

  /** A date without separators, and any offset: `20240703+0200`. */
  static get BASIC_ISO_DATE(): DateTimeFormatter {
    return DateTimeFormatter.standard("BASIC_ISO_DATE");
  }

  /** A date: `2024-07-03`. */
  static get ISO_LOCAL_DATE(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_LOCAL_DATE");
  }

  /** A date and an offset: `2024-07-03+02:00`. */
  static get ISO_OFFSET_DATE(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_OFFSET_DATE");
  }

  /** A date, with or without an offset: `2024-07-03+02:00`. */
  static get ISO_DATE(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_DATE");
  }

  /** A time, whose seconds and fraction are optional in a text: `11:46:40.5`. */
  static get ISO_LOCAL_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_LOCAL_TIME");
  }

  /** A time and an offset: `11:46:40+02:00`. */
  static get ISO_OFFSET_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_OFFSET_TIME");
  }

  /** A time, with or without an offset: `11:46:40+02:00`. */
  static get ISO_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_TIME");
  }

  /** A date and a time: `2024-07-03T11:46:40`. */
  static get ISO_LOCAL_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_LOCAL_DATE_TIME");
  }

  /** A date, a time and an offset: `2024-07-03T11:46:40+02:00`. */
  static get ISO_OFFSET_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_OFFSET_DATE_TIME");
  }

  /** With an offset and any zone id: `2024-07-03T11:46:40+02:00[Europe/Berlin]`. */
  static get ISO_ZONED_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_ZONED_DATE_TIME");
  }

  /** Like `ISO_ZONED_DATE_TIME`, but a text may also lack the offset. */
  static get ISO_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_DATE_TIME");
  }

  /** A year and its day, with or without an offset: `2024-185+02:00`. */
  static get ISO_ORDINAL_DATE(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_ORDINAL_DATE");
  }

  /** An ISO week and its day, with or without an offset: `2024-W27-3+02:00`. */
  static get ISO_WEEK_DATE(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_WEEK_DATE");
  }

  /** An instant, printed in UTC and read with any offset: `2024-07-03T09:46:40.500Z`. */
  static get ISO_INSTANT(): DateTimeFormatter {
    return DateTimeFormatter.standard("ISO_INSTANT");
  }

  /** The date of a mail or HTTP header, always in English: `Wed, 3 Jul 2024 09:46:40 GMT`. */
  static get RFC_1123_DATE_TIME(): DateTimeFormatter {
    return DateTimeFormatter.standard("RFC_1123_DATE_TIME");
  }

  /**
   * Returns the text of an instant, or of one of Temporal's plain dates and times. An instant is
   * shown in the formatter's zone; without one, in its own if it is a `ZonedDateTime`, or else in
   * the host's. An optional section is left out if the value lacks one of its fields.
   *
   * @throws {TypeError} If `value` is absent.
   * @throws {RangeError} If it is an invalid `Date`, lacks a field of the pattern, or has a value
   * that its field has no room for.
   */
  format(value: DateTimeInput): string {
    return this[STATE].printer().print(value);
  }

  /**
   * Reads the date at `position.index` and moves the index past it, or sets `position.errorIndex`
   * and returns `null`. Text may follow the date.
   *
   * @throws {TypeError} If `text` is absent.
   * @throws {RangeError} If the index is not a whole number from 0 up.
   */
  parse(text: string, position: ParsePosition): Date | null;
  /**
   * Reads the whole of `text`, to the millisecond. With no time it is midnight, with no day the
   * first of its month, year or week, and with no zone or offset in the formatter's zone. A local
   * time that occurs twice is the earlier instant.
   *
   * @throws {ParseError} If the text does not fit, or its fields make no date. It says what was
   * expected and where.
   * @throws {TypeError} If `text` is absent.
   */
  parse(text: string): Date;
  parse(text: string, position?: ParsePosition): Date | null {
    // As a callback of `map`, it gets an index here.
    if (isObject(position)) return parseAt(this[STATE].parser(), text, position);
    return newDate(parseOrThrow(this[STATE].parser(), text, true));
  }

  /**
   * Reads the whole of `text` as one of Temporal's plain types, a `ZonedDateTime` or an `Instant`.
   * The class may be the host's or a polyfill's. The text must have every field of the type, except
   * that the formatter's `timeZone` and `referenceDate` may supply theirs. The host's zone never does.
   *
   * @throws {ParseError} If the text does not fit, or its fields make no value of the type.
   * @throws {TypeError} If `text` is absent, or `type` is none of those classes.
   *
   * @example
   * ```ts
   * import { DateTimeFormatter } from "@commons-ts/lang/time";
   * import { assertEquals } from "@std/assert";
   *
   * const day = DateTimeFormatter.ofPattern("d.M.uuuu").parseAs("3.7.2024", Temporal.PlainDate);
   * assertEquals(day.dayOfWeek, 3);
   * ```
   */
  parseAs<
    T extends PlainTemporal | {
      readonly [Symbol.toStringTag]: "Temporal.ZonedDateTime" | "Temporal.Instant";
    },
  >(text: string, type: new (...fields: never[]) => T): T {
    return this[STATE].temporalParser().readAs(text, type);
  }

  /**
   * Like {@linkcode DateTimeFormatter.parse}, but returns epoch milliseconds, which is quicker.
   *
   * @throws {ParseError} If the text does not fit, or its fields make no date.
   * @throws {TypeError} If `text` is absent.
   */
  parseMillis(text: string): number {
    return parseOrThrow(this[STATE].parser(), text, true);
  }

  /**
   * Like {@linkcode DateTimeFormatter.parse}, but returns epoch nanoseconds, as
   * `Temporal.Instant.fromEpochNanoseconds` takes them.
   *
   * @throws {ParseError} If the text does not fit, or its fields make no date.
   * @throws {TypeError} If `text` is absent.
   */
  parseNanos(text: string): bigint {
    const parser = this[STATE].parser();
    const epochMillis = parseOrThrow(parser, text, true);
    return BigInt(epochMillis) * BigInt(NANOS_PER_MILLI) + BigInt(parser.nanos % NANOS_PER_MILLI);
  }

  /**
   * Like {@linkcode DateTimeFormatter.parse}, but returns `null` for a text that is absent or is
   * not a date, and creates no error on the way.
   */
  tryParse(text: string | null | undefined): Date | null {
    return text == null ? null : parseOrNull(this[STATE].parser(), text, true);
  }

  /**
   * Returns this formatter in another zone, or with none if `timeZone` is absent.
   *
   * @throws {RangeError} If the zone is unknown.
   */
  withZone(timeZone: string | null | undefined): DateTimeFormatter {
    return DateTimeFormatter.with(this, { timeZone });
  }

  /**
   * Returns this formatter in another locale, or in the host's if `locale` is absent.
   *
   * @throws {RangeError} If the locale is malformed.
   */
  withLocale(locale: string | Intl.Locale | null | undefined): DateTimeFormatter {
    return DateTimeFormatter.with(this, { locale });
  }

  /**
   * Returns this formatter with another resolver style.
   *
   * @throws {RangeError} If the style is unknown.
   */
  withResolverStyle(resolverStyle: ResolverStyle): DateTimeFormatter {
    return DateTimeFormatter.with(this, { resolverStyle: checkResolverStyle(resolverStyle) });
  }

  /**
   * Returns this formatter with another `referenceDate`, or with none if it is absent.
   *
   * @throws {RangeError} If it is an invalid `Date`.
   */
  withReferenceDate(referenceDate: DateInput | null | undefined): DateTimeFormatter {
    return DateTimeFormatter.with(this, { referenceDate });
  }

  /** Returns the pattern, which for a style is the locale's, or `null` for an ISO or RFC formatter. */
  getPattern(): string | null {
    return this[STATE].settings.isStandard ? null : this[STATE].settings.pattern;
  }

  /** Returns the zone's id, such as `"Europe/Berlin"` or `"+05:30"`, or `null` if it has none. */
  getZone(): string | null {
    return this[STATE].settings.timeZone;
  }

  /** Returns the locale as a BCP 47 tag, such as `"de-DE"`. */
  getLocale(): string {
    return languageTag(this[STATE].settings.locale);
  }

  /** Returns the resolver style. That of the ISO formatters is `"strict"`. */
  getResolverStyle(): ResolverStyle {
    return this[STATE].settings.resolverStyle;
  }

  /** Returns whether `other` is a formatter with the same pattern and options. */
  equals(other: unknown): boolean {
    return other instanceof DateTimeFormatter &&
      JSON.stringify(this[STATE].settings) === JSON.stringify(other[STATE].settings);
  }

  /** Returns a 32-bit hash of the pattern, the same for equal formatters. */
  hashCode(): number {
    return hashString(this[STATE].settings.pattern);
  }

  /** Returns a description such as `DateTimeFormatter[uuuu-MM-dd]` or `DateTimeFormatter[ISO_DATE]`. */
  toString(): string {
    return `DateTimeFormatter[${this[STATE].settings.pattern}]`;
  }

  /** Checks the options, and looks the formatter up or makes it. */
  private static of(
    { pattern, isStandard = false, dateStyle, timeStyle }: Source,
    options: DateTimeFormatterOptions,
  ): DateTimeFormatter {
    const locale = localeSetting(options.locale);
    return formatters.get({
      pattern: dateStyle || timeStyle
        ? stylePattern(languageTag(locale), dateStyle, timeStyle)
        : pattern!,
      isStandard,
      dateStyle,
      timeStyle,
      timeZone: options.timeZone == null ? null : zoneIdOf(options.timeZone),
      locale,
      resolverStyle: checkResolverStyle(options.resolverStyle ?? "smart"),
      anyFractionWidth: Boolean(options.anyFractionWidth),
      caseInsensitive: Boolean(options.caseInsensitive),
      referenceDate: dateSetting(options.referenceDate),
    }, (settings) => new DateTimeFormatter(settings));
  }

  /** Returns the constant with a name. */
  private static standard(name: StandardName): DateTimeFormatter {
    if (!constants.has(name)) {
      const resolverStyle = name === "RFC_1123_DATE_TIME" ? "smart" : "strict";
      constants.set(
        name,
        DateTimeFormatter.of({ pattern: name, isStandard: true }, { resolverStyle }),
      );
    }
    return constants.get(name)!;
  }

  /** Returns `formatter` with some options changed. */
  private static with(
    formatter: DateTimeFormatter,
    changes: DateTimeFormatterOptions,
  ): DateTimeFormatter {
    const { settings } = formatter[STATE];
    return DateTimeFormatter.of(settings, { ...settings, ...changes });
  }
}

function checkResolverStyle(style: ResolverStyle): ResolverStyle {
  return choose(RESOLVER_STYLES, style, "a resolver style");
}
