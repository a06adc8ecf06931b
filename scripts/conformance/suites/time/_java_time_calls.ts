/**
 * Our side of the `DateTimeFormatter` checks, which the listed differences also call.
 *
 * @module
 */
import { DateTimeFormatter, ParseError, type ResolverStyle } from "@commons-ts/lang/time";

/** `pattern` may be the name of a constant. */
export type Setting = [pattern: string, zone: string | null, locale: string, style: ResolverStyle];

export const STANDARD_NAMES: string[] = Object.getOwnPropertyNames(DateTimeFormatter)
  .filter((name) => /^[A-Z]/.test(name));

export function ourFormatter([pattern, zone, locale, style]: Setting): DateTimeFormatter {
  const formatter: DateTimeFormatter = STANDARD_NAMES.includes(pattern)
    ? Reflect.get(DateTimeFormatter, pattern)
    : DateTimeFormatter.ofPattern(pattern);
  return formatter.withZone(zone).withLocale(locale).withResolverStyle(style);
}

/** Answers as `JavaTime.read` does: epoch milliseconds, the nanoseconds beyond them, and the end. */
export function readOurs(setting: Setting, text: string, index: number | null): number[] {
  const formatter = ourFormatter(setting);
  if (index === null) {
    const millis = formatter.parse(text).getTime();
    return [millis, Number(formatter.parseNanos(text) - BigInt(millis) * 1_000_000n), text.length];
  }
  const position = { index, errorIndex: -1 };
  const date = formatter.parse(text, position);
  if (date === null) throw new ParseError("Cannot parse date", position.errorIndex);
  return [date.getTime(), 0, position.index];
}
