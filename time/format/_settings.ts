/**
 * Checks the options of the formats and reduces them to primitives. `null` stands for the host's
 * zone or locale, which is not looked up until it is needed.
 *
 * @module
 */
import { wrongType } from "../../internal/checks.ts";
import { checkOptions } from "../../internal/options.ts";
import { type DateInput, toEpochMillis } from "../date_input.ts";
import { getZone } from "../zone/zone.ts";

/**
 * Like `checkOptions`, but also refuses an `Intl.Locale`: Java passes a locale in this place, and
 * it would be ignored without a word.
 */
export function checkFormatOptions<T extends object>(
  options: T | null | undefined,
  names: readonly (keyof T & string)[],
): Partial<T> {
  // `instanceof` would make the host load Intl.
  if ((options as { [Symbol.toStringTag]?: string })?.[Symbol.toStringTag] === "Intl.Locale") {
    throw wrongType(options, "options", `{ ${names.join(", ")} }`);
  }
  return checkOptions(options, names);
}

/** Returns the id of a zone, or `null` if it is absent. */
export function zoneSetting(timeZone: string | null | undefined): string | null {
  return timeZone == null ? null : getZone(timeZone).id;
}

/** Returns the epoch milliseconds of a date, or `null` if it is absent. */
export function dateSetting(date: DateInput | null | undefined): number | null {
  return date == null ? null : toEpochMillis(date);
}
