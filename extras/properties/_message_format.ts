import { bindMethods } from "../../internal/bind.ts";
import { checkString, wrongType } from "../../internal/checks.ts";
import { languageTag } from "../../internal/language_tag.ts";
import type { Nullable } from "../../internal/nullable.ts";
import { checkOptions } from "../../internal/options.ts";
import { sharedState, STATE, stateful } from "../../internal/state.ts";
import { getZone } from "../../internal/zone/zone.ts";
import { compileMessage, type Place, type Printer } from "./_message_printer.ts";

/** Where a message is read. Both default to the host's. */
export interface MessageFormatOptions {
  /** A BCP 47 tag, or Java's `"de_CH"`. */
  readonly locale?: Nullable<string | Intl.Locale>;
  /** The zone of dates and times. */
  readonly timeZone?: Nullable<string>;
}

/**
 * Java's `MessageFormat`: text with `{0}`, `{1,number,percent}`, `{2,date,long}`, `{2,time}`,
 * `{3,choice,0#none|1#one|1<many}` and `{4,list}`. `'` starts and ends plain text, and `''` is an
 * apostrophe.
 *
 * @example
 * ```ts
 * import { MessageFormat } from "@commons-ts/lang/extras/properties";
 * import { assertEquals } from "@std/assert";
 *
 * const pattern = "{0} hat {1,choice,0#keine Datei|1#eine Datei|1<{1} Dateien}.";
 * const message = new MessageFormat(pattern, { locale: "de-DE" });
 * assertEquals(message.format(["C:", 1200]), "C: hat 1.200 Dateien.");
 * ```
 */
export class MessageFormat {
  /** @ignore */
  declare readonly [STATE]: { readonly pattern: string; readonly place: Place; printer(): Printer };
  /** @ignore */
  static readonly "~stateful": true = /* @__PURE__ */ stateful(this);

  /**
   * Compiles `pattern`.
   *
   * @throws {RangeError} If the pattern is malformed, or the locale or the zone is unknown.
   */
  constructor(pattern: string, options?: Nullable<MessageFormatOptions>) {
    checkString(pattern, "pattern");
    const place = toPlace(options);
    const print = compileMessage(pattern, place);
    this[STATE] = sharedState({ pattern, place }, { printer: () => print });
    bindMethods(this, ["format"]);
    Object.freeze(this);
  }

  /** Formats `values` once, in the host's locale and zone. */
  static format(pattern: string, ...values: unknown[]): string {
    return new MessageFormat(pattern).format(values);
  }

  /**
   * Fills in `values`, which stay text whatever they hold. An absent one prints as `null`, and a
   * placeholder past the end of the list stays as it is.
   *
   * @throws {TypeError} If a value is not of its placeholder's type.
   * @throws {RangeError} If the text of the choice that applies is a malformed pattern.
   */
  format(values?: Nullable<readonly unknown[]>): string {
    if (values != null && !Array.isArray(values)) throw wrongType(values, "values", "an array");
    return this[STATE].printer()(values ?? []);
  }

  /** Returns the pattern as it was given. */
  toPattern(): string {
    return this[STATE].pattern;
  }

  /** Returns the locale as a BCP 47 tag. */
  getLocale(): string {
    return this[STATE].place.locale;
  }
}

/** Checks the options and fills in the host's locale. */
export function toPlace(options: Nullable<MessageFormatOptions>): Place {
  const { locale, timeZone = null } = checkOptions(options, ["locale", "timeZone"]);
  if (timeZone !== null) getZone(timeZone);
  return { locale: languageTag(locale == null ? null : `${locale}`), timeZone };
}
