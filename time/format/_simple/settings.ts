/**
 * The checked options of a `FastDateFormat`.
 *
 * @module
 */
import { localeSetting } from "../../../internal/language_tag.ts";
import { checkOptions } from "../../../internal/options.ts";
import type { DateInput, TimeZoneOptions } from "../../date_input.ts";
import { dateSetting, zoneSetting } from "../_settings.ts";

/** What decides the text of an instant. `null` stands for the host's zone or locale. */
export interface PrintSettings {
  readonly pattern: string;
  readonly timeZone: string | null;
  readonly locale: string | null;
}

/** What decides the instant of a text. Dates are epoch milliseconds. */
export interface SimpleSettings extends PrintSettings {
  readonly strict: boolean;
  readonly centuryStart: number | null;
  readonly referenceDate: number | null;
}

interface Options extends TimeZoneOptions {
  readonly locale?: string | Intl.Locale | null | undefined;
  readonly strict?: boolean | null | undefined;
  readonly centuryStart?: DateInput | null | undefined;
  readonly referenceDate?: DateInput | null | undefined;
}

const OPTIONS = ["timeZone", "locale", "strict", "centuryStart", "referenceDate"] as const;

/** Checks the options, but not the pattern. */
export function settingsOf(pattern: string, options: Options | null | undefined): SimpleSettings {
  const given = checkOptions(options, OPTIONS);
  return {
    pattern,
    timeZone: zoneSetting(given.timeZone),
    locale: localeSetting(given.locale),
    strict: Boolean(given.strict),
    centuryStart: dateSetting(given.centuryStart),
    referenceDate: dateSetting(given.referenceDate),
  };
}
