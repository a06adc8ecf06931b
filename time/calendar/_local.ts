/**
 * What the calendar operations share. Local time is milliseconds since 1970-01-01T00:00 on the
 * zone's wall clock.
 *
 * @module
 */
import { checkOptions } from "../../internal/options.ts";
import { getZone, type Zone } from "../../internal/zone/zone.ts";
import { MAX_EPOCH_MILLIS } from "../_civil.ts";
import { newDate } from "../_new_date.ts";
import type { TimeZoneOptions } from "../date_input.ts";

/** No `Date` lies in a year beyond this one or its negative, and `_civil.ts` is exact that far. */
export const MAX_YEAR = 275_760;

/** Returns the zone of `options`. A bare name or a misspelled key must not mean the host's zone. */
export function zoneOf(options: TimeZoneOptions | undefined): Zone {
  // Options that have a zone cannot lack one, so the usual call skips the check.
  return getZone(options?.timeZone ?? checkOptions(options, ["timeZone"]).timeZone);
}

/** Returns the local time of an instant. */
export function toLocal(zone: Zone, epochMillis: number): number {
  return epochMillis + zone.offsetAt(epochMillis);
}

/** Returns the milliseconds since the last multiple of `unit`, also before 1970. */
export function floorMod(millis: number, unit: number): number {
  return millis - Math.floor(millis / unit) * unit;
}

/** Returns a result as a `Date`, or throws where that would be an invalid one. */
export function toDate(epochMillis: number): Date {
  if (Math.abs(epochMillis) <= MAX_EPOCH_MILLIS) return newDate(epochMillis);
  throw outOfRange();
}

/** Returns the error for a result that no `Date` can hold. */
export function outOfRange(): RangeError {
  return new RangeError("Cannot return the result: a Date holds 8.64e15 ms either side of 1970");
}
