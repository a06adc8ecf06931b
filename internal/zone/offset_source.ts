/**
 * The two ways to ask the host for a zone's offset. Temporal is preferred, because the first
 * `Intl.DateTimeFormat` of a process loads locale data, which takes longer than the rest of a cold
 * start.
 *
 * @module
 */
import { MILLIS_PER_SECOND } from "../millis.ts";

/** The host's rules for one named zone. */
export interface OffsetSource {
  /** A name of the zone, spelled as the host spells it. */
  readonly name: string;
  /** Returns the name that `Intl` resolves it to: on V8, `"Asia/Calcutta"` for `"Asia/Kolkata"`. */
  intlName(): string;
  /** Returns the offset from UTC, in milliseconds, at an instant that a `Date` can hold. */
  offsetAt(epochMillis: number): number;
}

/** What is used of Temporal, which the host and its type declarations may both lack. */
interface HostTemporal {
  Now: { timeZoneId(): string };
  ZonedDateTime: new (
    epochNanoseconds: bigint,
    timeZone: string,
  ) => { timeZoneId: string; offsetNanoseconds: number };
}

/** Returns the engine's own Temporal. A polyfill is no quicker than `Intl`, and some are wrong. */
function hostTemporal(): HostTemporal | undefined {
  const { Temporal } = globalThis as { Temporal?: HostTemporal };
  const type = Temporal?.ZonedDateTime;
  const source = typeof type === "function" ? Function.prototype.toString.call(type) : "";
  // A bound function and a proxy also show native code, but no name.
  const isNative = source.startsWith("function ZonedDateTime(") && source.includes("[native code]");
  return isNative ? Temporal : undefined;
}

/**
 * Returns a zone's rules from Temporal, or `null` unless the host has Temporal and that knows the
 * name exactly as it is spelled. All other names are left to `Intl`, so that ids and errors do not
 * depend on the source.
 */
export function temporalSource(name: string): OffsetSource | null {
  const ZonedDateTime = hostTemporal()?.ZonedDateTime;
  try {
    if (!ZonedDateTime || new ZonedDateTime(0n, name).timeZoneId !== name) return null;
  } catch {
    return null;
  }
  let intlName: string | undefined;
  return {
    name,
    intlName: () => intlName ??= intlSource(name).name,
    offsetAt: (epochMillis) =>
      new ZonedDateTime(BigInt(epochMillis) * 1_000_000n, name).offsetNanoseconds / 1e6,
  };
}

/** Returns Temporal's name for the host's zone, if there is one and it can be trusted. */
export function temporalHostName(): string | undefined {
  const name = hostTemporal()?.Now.timeZoneId();
  // Temporal calls a zone that has no name, such as TZ=JST-9, UTC.
  const isWrong = name === "Etc/Unknown" || name === "UTC" && new Date(0).getTimezoneOffset() !== 0;
  return isWrong ? undefined : name;
}

/** Returns the rules of a zone, or of the host's, from `Intl`. An unknown name is a `RangeError`. */
export function intlSource(timeZone: string | undefined): OffsetSource {
  // Without a field of its own, the format would spend time on a whole date.
  const format = new Intl.DateTimeFormat("en-US", {
    timeZone,
    timeZoneName: "longOffset",
    weekday: "narrow",
  });
  const name = format.resolvedOptions().timeZone;
  return {
    name,
    intlName: () => name,
    offsetAt(epochMillis): number {
      // The text ends in "GMT-04:56:02", "GMT+05:30" or a bare "GMT".
      const match = /(.)(\d\d):(\d\d):?(\d*)/.exec(format.format(epochMillis));
      return match ? offsetFromMatch(match) : 0;
    },
  };
}

/** Returns the milliseconds of an offset matched as sign, hours, minutes and seconds. */
export function offsetFromMatch([, sign, hours, minutes = "", seconds = ""]: string[]): number {
  const millis = ((+hours * 60 + +minutes) * 60 + +seconds) * MILLIS_PER_SECOND;
  return (sign === "+" ? millis : -millis) | 0;
}
