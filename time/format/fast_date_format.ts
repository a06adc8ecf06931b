import { checkString } from "../../internal/checks.ts";
import { hashString } from "../../internal/java_hash.ts";
import { ParseError } from "../../internal/parse_error.ts";
import { quote } from "../../internal/quote.ts";
import { newDate } from "../_new_date.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { getZone, type Zone } from "../zone/zone.ts";
import { checkOptions } from "./_arguments.ts";
import { tokenize } from "./_lexer.ts";
import { languageTag } from "./_locale.ts";
import { Parser } from "./_parser.ts";
import { Printer } from "./_printer.ts";
import { checkStyle, type FormatStyle, stylePattern } from "./_styles.ts";

export type { FormatStyle };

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
}

/** Where {@linkcode FastDateFormat.parse} starts in a text, and where it got to. */
export interface ParsePosition {
  /** The index to read from. A success moves it past the date; a failure leaves it. */
  index: number;
  /** Set to the index of a failure. A success leaves it. */
  errorIndex?: number;
}

const MAX_CACHED_FORMATS = 1024;

/** By pattern. Comparing settings is quicker than building a key from them. */
const formats = /* @__PURE__ */ new Map<string, FastDateFormat[]>();
let cachedCount = 0;

/**
 * Formats and parses dates by a Java `SimpleDateFormat` pattern, in any time zone and locale.
 * Instances are immutable, so one can serve a whole program.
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
  readonly #pattern: string;
  readonly #isStrict: boolean;
  readonly #centuryStart: number | undefined;
  /** Absent for the host's, which is not looked up until it is needed. */
  readonly #zone: Zone | undefined;
  readonly #locale: string | undefined;
  #printer: Printer | undefined;
  #parser: Parser | undefined;

  /** For subclasses. It leaves the pattern unchecked until its first use. */
  protected constructor(pattern: string, options?: FastDateFormatOptions | null) {
    const { timeZone, locale, strict, centuryStart } = checkOptions(options);
    this.#pattern = pattern;
    this.#isStrict = !!strict;
    this.#centuryStart = centuryStart == null ? undefined : toEpochMillis(centuryStart);
    this.#zone = timeZone == null ? undefined : getZone(timeZone);
    this.#locale = locale == null ? undefined : languageTag(locale);
    Object.freeze(this);
  }

  /** Returns the format for a short date and a short time in the host's zone and locale. */
  static getInstance(): FastDateFormat;
  /**
   * Returns the format for `pattern`, from a bounded cache. An empty pattern prints nothing.
   *
   * Throws a `TypeError` if `pattern` is absent, and a `RangeError` for an unknown letter, an
   * unclosed quote, an unknown zone or a malformed locale.
   */
  static getInstance(pattern: string, options?: FastDateFormatOptions | null): FastDateFormat;
  static getInstance(pattern?: string, options?: FastDateFormatOptions | null): FastDateFormat {
    if (arguments.length === 0) return FastDateFormat.getDateTimeInstance("short", "short");
    const wanted = new FastDateFormat(pattern!, options);
    const known = formats.get(pattern!)?.find((format) => wanted.#hasSettingsOf(format));
    if (known) return known;
    tokenize(pattern!);
    // A long pattern counts as several.
    cachedCount += 1 + (pattern!.length >> 6);
    if (cachedCount > MAX_CACHED_FORMATS) {
      formats.clear();
      cachedCount = 0;
    } else {
      formats.set(pattern!, [...formats.get(pattern!) ?? [], wanted]);
    }
    return wanted;
  }

  /** Returns the locale's format for a date. An absent or unknown style is a `RangeError`. */
  static getDateInstance(
    style: FormatStyle,
    options?: FastDateFormatOptions | null,
  ): FastDateFormat {
    return styled(options, checkStyle(style));
  }

  /** Returns the locale's format for a time of day. An absent or unknown style is a `RangeError`. */
  static getTimeInstance(
    style: FormatStyle,
    options?: FastDateFormatOptions | null,
  ): FastDateFormat {
    return styled(options, undefined, checkStyle(style));
  }

  /** Returns the locale's format for a date and a time. An absent or unknown style is a `RangeError`. */
  static getDateTimeInstance(
    dateStyle: FormatStyle,
    timeStyle: FormatStyle,
    options?: FastDateFormatOptions | null,
  ): FastDateFormat {
    return styled(options, checkStyle(dateStyle), checkStyle(timeStyle));
  }

  /**
   * Returns the text of `date`. Throws a `TypeError` if it is absent, and a `RangeError` if it is
   * an invalid `Date` or a number that no `Date` holds.
   */
  format(date: DateInput): string {
    return this.#getPrinter().print(toEpochMillis(date));
  }

  /**
   * Reads the date at the start of `text`. Unless the format is `strict`, values roll over
   * (30 February is in March) and trailing text is ignored. Missing fields are those of
   * 1970-01-01 00:00 in the format's zone.
   *
   * Throws a `ParseError` that says what was expected and where, or a `TypeError` if `text` is
   * absent.
   */
  parse(text: string): Date;
  /**
   * Reads the date at `position.index` and moves the index past it, or sets `position.errorIndex`
   * and returns `null`. Text may follow the date even if the format is `strict`.
   *
   * Throws a `TypeError` if `text` is absent, and a `RangeError` if the index is not a whole number
   * from 0 up.
   */
  parse(text: string, position: ParsePosition): Date | null;
  parse(text: string, position?: ParsePosition): Date | null {
    if (position == null) return newDate(this.parseMillis(text));
    const parser = this.#parserFor(text);
    const { index } = position;
    if (!(Number.isInteger(index) && index >= 0)) {
      throw new RangeError(`Cannot use ${index} as position.index: expected an integer from 0 up`);
    }
    const date = toDate(parser.read(text, index, false));
    position[date ? "index" : "errorIndex"] = parser.end;
    return date;
  }

  /**
   * Like {@linkcode FastDateFormat.parse}, but returns epoch milliseconds. On recent versions of V8,
   * making a `Date` takes longer than the parsing.
   */
  parseMillis(text: string): number {
    const parser = this.#parserFor(text);
    const epochMillis = parser.read(text, 0, this.#isStrict);
    if (!Number.isNaN(epochMillis)) return epochMillis;
    throw new ParseError(
      `Cannot parse date ${quote(text)}: ${parser.describeFailure()}`,
      parser.end,
    );
  }

  /**
   * Like {@linkcode FastDateFormat.parse}, but returns `null` for a text that is absent or is not
   * a date, and creates no error on the way.
   */
  tryParse(text: string | null | undefined): Date | null {
    return text == null ? null : toDate(this.#parserFor(text).read(text, 0, this.#isStrict));
  }

  /** Returns the pattern; for a style, the one that the locale has for it. */
  getPattern(): string {
    return this.#pattern;
  }

  /** Returns the zone's name, such as `"Europe/Berlin"` or `"GMT+05:30"`. */
  getTimeZone(): string {
    return this.#getZone().id;
  }

  /** Returns the locale as a BCP 47 tag, such as `"de-DE"`. */
  getLocale(): string {
    return this.#locale ?? languageTag(null);
  }

  /** Returns Java's estimate of the longest output. It is no limit: a year can exceed it. */
  getMaxLengthEstimate(): number {
    return this.#getPrinter().maxLength;
  }

  /** Returns whether `other` is a format with the same pattern, zone name, locale and options. */
  equals(other: unknown): boolean {
    return other instanceof FastDateFormat && `${this}` === `${other}` &&
      this.getLocale() === other.getLocale() && this.#isStrict === other.#isStrict &&
      this.#centuryStart === other.#centuryStart;
  }

  /** Returns a 32-bit hash of the pattern, locale and zone name, the same for equal formats. */
  hashCode(): number {
    return hashString(`${this}`);
  }

  /** Returns Java's description: `FastDateFormat[yyyy-MM-dd,de_DE,Europe/Berlin]`. */
  toString(): string {
    const locale = this.getLocale().replace(/-([A-Z][a-z]{3})(?:-([A-Z\d]+))?$/, "_$2_#$1")
      .replace("-", "_");
    return `FastDateFormat[${this.#pattern},${locale},${this.getTimeZone()}]`;
  }

  #hasSettingsOf(other: FastDateFormat): boolean {
    return this.#zone === other.#zone && this.#locale === other.#locale &&
      this.#isStrict === other.#isStrict && this.#centuryStart === other.#centuryStart;
  }

  #getZone(): Zone {
    return this.#zone ?? getZone(null);
  }

  #getPrinter(): Printer {
    return this.#printer ??= new Printer(
      tokenize(this.#pattern),
      this.#getZone(),
      () => this.getLocale(),
    );
  }

  #parserFor(text: string): Parser {
    checkString(text, "the text of a date");
    return this.#parser ??= new Parser(
      tokenize(this.#pattern),
      this.#getZone(),
      () => this.getLocale(),
      this.#isStrict,
      this.#centuryStart,
    );
  }
}

function styled(
  options: FastDateFormatOptions | null | undefined,
  dateStyle?: FormatStyle,
  timeStyle?: FormatStyle,
): FastDateFormat {
  const pattern = stylePattern(languageTag(options?.locale), dateStyle, timeStyle);
  return FastDateFormat.getInstance(pattern, options);
}

function toDate(epochMillis: number): Date | null {
  return Number.isNaN(epochMillis) ? null : newDate(epochMillis);
}
