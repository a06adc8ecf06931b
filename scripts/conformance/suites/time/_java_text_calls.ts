/**
 * Our side of the `SimpleDateFormat` checks, which the listed differences also call.
 *
 * @module
 */
import { SimpleDateFormat } from "@commons-ts/lang/time";

export type Setting = [pattern: string, zone: string, locale: string, lenient: boolean];

export type Read = [date: number | null, index: number, errorIndex: number];

/** Fixed, so that a recording does not age. */
export const CENTURY_START: number = Date.UTC(1950, 5);

export function ourFormat([pattern, timeZone, locale, lenient]: Setting): SimpleDateFormat {
  return new SimpleDateFormat(pattern, { timeZone, locale, lenient, centuryStart: CENTURY_START });
}

/** Answers as `JavaText.read` does. */
export function readOurs(setting: Setting, text: string, index: number): Read {
  const position = { index, errorIndex: -1 };
  const date = ourFormat(setting).parse(text, position);
  return [date?.getTime() ?? null, position.index, position.errorIndex];
}
