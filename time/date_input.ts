import { wrongType } from "../internal/checks.ts";
import { MAX_EPOCH_MILLIS } from "./_civil.ts";

/**
 * An instant: a `Date`, whole milliseconds since 1970-01-01T00:00Z, or anything with
 * `epochMilliseconds`, such as a `Temporal.Instant` or a `Temporal.ZonedDateTime`. Only the instant
 * is read, never a zone that the value carries.
 */
export type DateInput = Date | number | { readonly epochMilliseconds: number };

/** Chooses the zone whose calendar and clock an operation uses. */
export interface TimeZoneOptions {
  /**
   * An IANA name (`"Europe/Berlin"`), one of Java's short ids (`"PST"`) or an offset (`"+05:30"`,
   * `"GMT-8"`). The default is the host's zone. An unknown zone is a `RangeError`.
   */
  readonly timeZone?: string | null | undefined;
}

/**
 * Returns the epoch milliseconds of `input`.
 *
 * @throws {RangeError} If it is an invalid `Date`, a fraction, or beyond what a `Date` holds.
 * @throws {TypeError} If it is absent or not a {@linkcode DateInput}.
 */
export function toEpochMillis(input: DateInput): number {
  const millis = typeof input === "number"
    ? input
    : input instanceof Date
    ? input.getTime()
    : readOtherInput(input);
  if (Math.abs(millis) <= MAX_EPOCH_MILLIS && Math.floor(millis) === millis) return millis;
  throw invalidInstant(input, millis);
}

function readOtherInput(input: { readonly epochMilliseconds: number }): number {
  const millis = input?.epochMilliseconds;
  if (typeof millis === "number") return millis;
  try {
    // A Date from another realm (an iframe, node:vm) fails instanceof.
    return Date.prototype.getTime.call(input);
  } catch {
    throw wrongType(input, "a date", "a Date, a number or an object with epochMilliseconds");
  }
}

function invalidInstant(input: DateInput, millis: number): RangeError {
  return new RangeError(
    input instanceof Date
      ? "Cannot use an invalid Date: its time is NaN"
      : `Cannot use ${millis} as a date: expected whole milliseconds from -8.64e15 to 8.64e15`,
  );
}
