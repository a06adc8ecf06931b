/**
 * Reduces the options of the formats to primitives. `null` stands for the host's
 * zone or locale, which is not looked up until it is needed.
 *
 * @module
 */
import { getZone } from "../../internal/zone/zone.ts";
import { type DateInput, toEpochMillis } from "../date_input.ts";

/** Returns the id of a zone, or `null` if it is absent. */
export function zoneSetting(timeZone: string | null | undefined): string | null {
  return timeZone == null ? null : getZone(timeZone).id;
}

/** Returns the epoch milliseconds of a date, or `null` if it is absent. */
export function dateSetting(date: DateInput | null | undefined): number | null {
  return date == null ? null : toEpochMillis(date);
}
