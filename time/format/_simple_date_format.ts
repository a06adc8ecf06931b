import { bindMethods } from "../../internal/bind.ts";
import { hashString } from "../../internal/java_hash.ts";
import { isObject } from "../../internal/kind.ts";
import { languageTag } from "../../internal/language_tag.ts";
import { checkOptions } from "../../internal/options.ts";
import { ParseError } from "../../internal/parse_error.ts";
import { STATE, stateful } from "../../internal/state.ts";
import { getZone } from "../../internal/zone/zone.ts";
import { newDate } from "../_new_date.ts";
import { type DateInput, type TimeZoneOptions, toEpochMillis } from "../date_input.ts";
import { bindQuickly } from "./_bind.ts";
import { type CompiledText, compileText } from "./_java_text/compiled.ts";
import { parseAt, parseOrNull, parseOrThrow, type ParsePosition } from "./_parse/results.ts";
import type { LocaleOptions } from "./fast_date_format.ts";

/** The settings of a {@linkcode SimpleDateFormat}. */
export interface SimpleDateFormatOptions extends TimeZoneOptions, LocaleOptions {
  /**
   * `false` is Java's `setLenient(false)`: parsing then rejects impossible dates, fields that
   * contradict each other and local times that the zone skips. Text may still follow the date. The
   * default is `true`.
   */
  readonly lenient?: boolean | null | undefined;
  /**
   * Java's `set2DigitYearStart`: the first instant of the 100 years that `y` and `yy` read two
   * digits as. The default is 80 years before each parse.
   */
  readonly centuryStart?: DateInput | null | undefined;
}

const OPTIONS = ["timeZone", "locale", "lenient", "centuryStart"] as const;

/**
 * Formats and parses dates as `java.text.SimpleDateFormat` does, for code that is ported from it.
 * Java's setters are options here, so an instance is immutable and one can serve a whole program.
 * `format`, `parse`, `parseMillis` and `tryParse` work as callbacks.
 *
 * @example
 * ```ts
 * import { SimpleDateFormat } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { timeZone: "Europe/Berlin", locale: "en-US", lenient: false };
 * const format = new SimpleDateFormat("yyyy-MM-dd HH:mmZZ", options);
 * assertEquals(format.format(1720000000000), "2024-07-03 11:46+0200");
 * assertEquals(format.parse("2024-07-03 11:46GMT or so"), new Date("2024-07-03T11:46Z"));
 * assertEquals(format.tryParse("2023-02-30 11:46+0200"), null);
 * ```
 */
export class SimpleDateFormat {
  /** @ignore */
  declare readonly [STATE]: CompiledText;
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Creates the format for `pattern`. An empty pattern prints nothing.
   *
   * @throws {TypeError} If `pattern` is absent, or an option is misspelt.
   * @throws {RangeError} For an unknown letter, an unclosed quote, an unknown zone or a malformed
   * locale.
   */
  constructor(pattern: string, options?: SimpleDateFormatOptions | null) {
    const given = checkOptions(options, OPTIONS);
    this[STATE] = compileText(pattern, given, Boolean(given.lenient ?? true));
    bindMethods<SimpleDateFormat>(this, ["format", "parse", "parseMillis", "tryParse"]);
    if (new.target === SimpleDateFormat) bindQuickly(this);
  }

  /**
   * Returns the text of `date`, in the locale's own digits.
   *
   * @throws {TypeError} If `date` is absent.
   * @throws {RangeError} If it is an invalid `Date`, or a number that no `Date` holds.
   */
  format(date: DateInput): string {
    return this[STATE].printer().print(toEpochMillis(date), 0);
  }

  /**
   * Reads the date at `position.index` and moves the index past it, or sets `position.errorIndex`
   * and returns `null`.
   *
   * @throws {TypeError} If `text` is absent.
   * @throws {RangeError} If the index is not a whole number from 0 up.
   */
  parse(text: string, position: ParsePosition): Date | null;
  /**
   * Reads the date at the start of `text`, and ignores what follows it. Fields that the pattern
   * lacks are those of 1970-01-01 00:00 in the format's zone.
   *
   * @throws {ParseError} If the text does not fit, or the pattern is empty. It says what was
   * expected and where.
   * @throws {TypeError} If `text` is absent.
   */
  parse(text: string): Date;
  parse(text: string, position?: ParsePosition): Date | null {
    // As a callback of `map`, it gets an index here.
    if (isObject(position)) return parseAt(this[STATE].parser(), text, position);
    return newDate(this.parseMillis(text));
  }

  /**
   * Like {@linkcode SimpleDateFormat.parse}, but returns epoch milliseconds, which is quicker.
   *
   * @throws {ParseError} If the text does not fit, or the pattern is empty.
   * @throws {TypeError} If `text` is absent.
   */
  parseMillis(text: string): number {
    const { settings, parser } = this[STATE];
    const epochMillis = parseOrThrow(parser(), text, false);
    if (settings.pattern === "") {
      throw new ParseError("Cannot parse date: the pattern is empty", -1);
    }
    return epochMillis;
  }

  /**
   * Like {@linkcode SimpleDateFormat.parse}, but returns `null` for a text that is absent or is not
   * a date, and creates no error on the way.
   */
  tryParse(text: string | null | undefined): Date | null {
    const { settings, parser } = this[STATE];
    return text == null || settings.pattern === "" ? null : parseOrNull(parser(), text, false);
  }

  /** Returns the pattern. */
  toPattern(): string {
    return this[STATE].settings.pattern;
  }

  /** Returns the zone's name, such as `"Europe/Berlin"` or `"GMT+05:30"`. */
  getTimeZone(): string {
    return getZone(this[STATE].settings.timeZone).id;
  }

  /** Returns whether values that are out of range roll over. */
  isLenient(): boolean {
    return this[STATE].settings.lenient;
  }

  /** Returns whether `other` is a format with the same pattern, zone name, locale and options. */
  equals(other: unknown): boolean {
    if (!(other instanceof SimpleDateFormat)) return false;
    const [a, b] = [this[STATE].settings, other[STATE].settings];
    return a.pattern === b.pattern && this.getTimeZone() === other.getTimeZone() &&
      languageTag(a.locale) === languageTag(b.locale) && a.lenient === b.lenient &&
      a.centuryStart === b.centuryStart;
  }

  /** Returns Java's hash, which is that of the pattern. */
  hashCode(): number {
    return hashString(this.toPattern());
  }

  /** @ignore */
  get "~shared"(): true {
    return true;
  }
}
