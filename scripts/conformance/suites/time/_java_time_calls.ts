/**
 * Our side of the `DateTimeFormatter` checks, which the listed differences also call.
 *
 * @module
 */
import {
  DateTimeFormatter,
  type DateTimeInput,
  ParseError,
  type ResolverStyle,
} from "@commons-ts/lang/time";

/** `pattern` may be the name of a constant. */
export type Setting = [
  pattern: string,
  zone: string | null,
  locale: string,
  style: ResolverStyle,
  caseInsensitive?: boolean,
];

export const STANDARD_NAMES: string[] = Object.getOwnPropertyNames(DateTimeFormatter)
  .filter((name) => /^[A-Z]/.test(name));

export function ourFormatter(
  [pattern, zone, locale, style, caseInsensitive]: Setting,
): DateTimeFormatter {
  const formatter: DateTimeFormatter = STANDARD_NAMES.includes(pattern)
    ? Reflect.get(DateTimeFormatter, pattern)
    : DateTimeFormatter.ofPattern(pattern, { caseInsensitive });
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

/** Answers as `JavaTime.readAs` does, by a stand-in for the class, which not every runtime has. */
export function readOursAs(setting: Setting, text: string, type: string): unknown[] {
  class StandIn {
    readonly fields: unknown[];
    constructor(...fields: unknown[]) {
      this.fields = fields.map((field) => typeof field === "bigint" ? `${field}` : field);
    }
    get [Symbol.toStringTag](): "Temporal.Instant" {
      return `Temporal.${type as "Instant"}`;
    }
  }
  return ourFormatter(setting).parseAs(text, StandIn).fields;
}

/** Stands in for a Temporal value, which not every runtime has. */
export function plainValue(type: string, millis: number, nanos: number): DateTimeInput {
  const date = new Date(millis);
  return {
    [Symbol.toStringTag]: `Temporal.${type}`,
    year: date.getUTCFullYear(),
    monthCode: `M${date.getUTCMonth() + 1}`,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
    microsecond: Math.floor(nanos / 1000),
    nanosecond: nanos % 1000,
  } as unknown as DateTimeInput;
}
