import { bindMethods } from "../../../internal/bind.ts";
import { checkString, checkType } from "../../../internal/checks.ts";
import type { Nullable } from "../../../internal/nullable.ts";
import { checkCallbackOptions } from "../../../internal/options.ts";
import { STATE, stateful } from "../../../internal/state.ts";
import { trimmedText } from "../_arguments.ts";

/** Chooses the form of a number or a date. */
export interface FormatOptions {
  /**
   * A pattern of Java's `DecimalFormat` or `SimpleDateFormat`. An absent or blank one means the
   * locale's own form.
   */
  readonly pattern?: string | null | undefined;
  /** A BCP 47 tag (`"de-DE"`), Java's spelling or an `Intl.Locale`. The default is the host's. */
  readonly locale?: string | Intl.Locale | null | undefined;
  /** For dates: an IANA name or an offset. The default is the host's zone. */
  readonly timeZone?: string | null | undefined;
}

const OPTIONS = ["pattern", "locale", "timeZone"] as const;

/**
 * The base of the validators that read a `Value` from text by a locale or a pattern, and print an
 * `Input`. The text is trimmed, and an absent or blank one is not valid.
 *
 * @example
 * ```ts
 * import { DoubleValidator } from "@commons-ts/lang/extras/validator";
 * import { assertEquals } from "@std/assert";
 *
 * const { validate, format } = DoubleValidator.getInstance();
 * assertEquals(validate("1.234,5", { locale: "de-DE" }), 1234.5);
 * assertEquals(format(1234.5, { pattern: "0.00", locale: "en-US" }), "1234.50");
 * ```
 */
export abstract class AbstractFormatValidator<Value, Input = Value> {
  /** @ignore */
  declare readonly [STATE]: { readonly strict: boolean };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /** Creates a validator. One that is not `strict` ignores text after the value. */
  constructor(strict: boolean = true) {
    this[STATE] = { strict: checkType(strict, "strict", "boolean") };
    bindMethods(this, ["isValid", "validate", "format"]);
  }

  /** Tells whether the whole text must be the value. */
  isStrict(): boolean {
    return this[STATE].strict;
  }

  /** Tells whether {@linkcode AbstractFormatValidator.validate} finds a value. */
  isValid(text: Nullable<string>, options: Nullable<FormatOptions>): boolean;
  /** The same in the host's locale. */
  isValid(text: Nullable<string>): boolean;
  isValid(text: Nullable<string>, options?: Nullable<FormatOptions>): boolean {
    return this.validate(text, options) !== null;
  }

  /**
   * Returns the value of `text`, or `null` if it is not valid.
   *
   * @throws {RangeError} For a malformed pattern or locale, or an unknown zone.
   */
  validate(text: Nullable<string>, options: Nullable<FormatOptions>): Value | null;
  /** The same in the host's locale. */
  validate(text: Nullable<string>): Value | null;
  validate(text: Nullable<string>, options?: Nullable<FormatOptions>): Value | null {
    const checked = formatOptions(options);
    const trimmed = trimmedText(text);
    return trimmed === "" ? null : this.parse(trimmed, checked);
  }

  /**
   * Returns the text of `value`.
   *
   * @throws {TypeError} If `value` is of another type.
   * @throws {RangeError} For a malformed pattern or locale, or an unknown zone.
   */
  format(value: Input, options?: Nullable<FormatOptions>): string;
  /** An absent `value` gives `null`. */
  format(value: Nullable<Input>, options?: Nullable<FormatOptions>): string | null;
  /** As a callback, in the host's locale. */
  format(value: Input): string;
  format(value: Nullable<Input>, options?: Nullable<FormatOptions>): string | null {
    const checked = formatOptions(options);
    return value == null ? null : this.print(value, checked);
  }

  /** Reads a text that is trimmed and not empty. */
  protected abstract parse(text: string, options: FormatOptions): Value | null;

  /** Writes a value. */
  protected abstract print(value: Input, options: FormatOptions): string;
}

/** Checks the options, and drops a blank pattern. */
function formatOptions(options: Nullable<FormatOptions>): FormatOptions {
  const { pattern, locale, timeZone } = checkCallbackOptions(
    options,
    OPTIONS,
  );
  if (pattern != null) checkString(pattern, "pattern");
  return { pattern: trimmedText(pattern) ? pattern : null, locale, timeZone };
}
