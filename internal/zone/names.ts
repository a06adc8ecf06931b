/**
 * The names of a zone. Like Java, it gives a zone one standard and one daylight name for all time:
 * those that it had on `NAMING_DAY`. An offset that the zone takes only later is named as an offset.
 *
 * @module
 */

import { remember } from "../bounded_cache.ts";
import { lazyRegExp } from "../lazy_regexp.ts";
import { namingTag, partReader } from "../locale/intl.ts";
import { memo } from "../locale/memo.ts";
import { MILLIS_PER_MINUTE } from "../millis.ts";
import { DAYLIGHT, Daylight, HALF_YEAR, NAMING_DAY } from "./daylight.ts";
import type { Zone } from "./zone.ts";

const PLUS_ONE_HOUR = /* @__PURE__ */ lazyRegExp("\\s*\\p{Cf}*\\+0?1\\D?00\\p{Cf}*\\s*", "u");

/** What `Intl` prints when it has no name. */
export const IS_OFFSET = /\d|^(GMT|UTC|)$/;

/** A name, and the offset in minutes that it stands for. */
export interface ZoneName {
  readonly name: string;
  readonly minutes: number;
}

export type ZoneNameWidth = "short" | "long";

/** A zone's samples take up to 150 kB. */
const MAX_CACHED_ZONES = 512;

const daylights = /* @__PURE__ */ new Map<Zone, Daylight>();

/** Returns what tells which of its names a zone has at an instant. */
export function getDaylight(zone: Zone): Daylight {
  return daylights.get(zone) ?? remember(
    daylights,
    MAX_CACHED_ZONES,
    zone,
    new Daylight(zone, nameReader(zone, "en-US", "long")),
  );
}

/**
 * Returns the names of a zone, in the order of its `Daylight.offsets`. A zone that has given up
 * daylight time gets the name that it last had.
 */
export function zoneNames(zone: Zone, tag: string, width: ZoneNameWidth): readonly ZoneName[] {
  return memo(["zone", width, zone.id, tag], () => readNames(zone, tag, width, true));
}

/** Like {@linkcode zoneNames}, but has only the names that are in use, which are quicker to find. */
export function presentZoneNames(zone: Zone, tag: string, width: ZoneNameWidth): ZoneName[] {
  return readNames(zone, tag, width, false).slice(0, getDaylight(zone).instants.length);
}

/** Returns whether a locale has the abbreviations of American English. */
function isPlainEnglish(tag: string): boolean {
  return /^en(-US|-u-|$)/.test(namingTag(tag));
}

function readNames(
  zone: Zone,
  tag: string,
  width: ZoneNameWidth,
  searchesPast: boolean,
): ZoneName[] {
  const daylight = getDaylight(zone);
  const { offsets, abbreviations } = daylight;
  if (zone.intlId === null) return offsets.map((minutes) => ({ name: zone.id, minutes }));
  const instants = width === "short" && isPlainEnglish(tag) ? [] : [...daylight.instants];
  if (searchesPast && instants.length === 1) instants.push(...lastDaylightInstant(zone, daylight));
  const nameAt = isPlainEnglish(tag) ? daylight.englishName : nameReader(zone, tag, width);
  const abbreviates = width === "short" && hasAbbreviations(zone, tag);
  return offsets.map((minutes, i) => {
    const name = i < instants.length ? nameAt(instants[i]) : "";
    return IS_OFFSET.test(name)
      ? { name: (abbreviates && abbreviations[i]) || offsetName(tag, minutes), minutes }
      : { name, minutes: zone.offsetAt(instants[i]) / MILLIS_PER_MINUTE };
  });
}

/** Returns the last January or July of daylight time since 1970, if there is one. */
function lastDaylightInstant(zone: Zone, daylight: Daylight): number[] {
  for (let past = NAMING_DAY; past > 0; past -= HALF_YEAR) {
    if (daylight.nameAt(past, zone.offsetAt(past)) === DAYLIGHT) return [past];
  }
  return [];
}

/** The English of other regions has none of the abbreviations that `Intl` knows in American English. */
function hasAbbreviations(zone: Zone, tag: string): boolean {
  return isPlainEnglish(tag) || !tag.startsWith("en-") ||
    IS_OFFSET.test(nameReader(zone, "en-US", "short")(NAMING_DAY));
}

/** Returns a function that gives the name that `Intl` has for a zone at an instant. */
export function nameReader(
  zone: Zone,
  tag: string,
  timeZoneName: Intl.DateTimeFormatOptions["timeZoneName"],
): (epochMillis: number) => string {
  // Intl takes GMT for another name of UTC.
  const timeZone = /(GMT.?0?|Greenwich)$/.test(zone.id) ? "Africa/Abidjan" : zone.intlId ?? "UTC";
  return partReader(tag, "timeZoneName", { timeZone, timeZoneName });
}

/** Writes an offset as the locale does: `GMT-03:00`, `UTC+5.30`, or a bare `GMT`. */
export function offsetName(tag: string, minutes: number): string {
  // The signs of the Etc zones are reversed.
  const timeZone = minutes < 0 ? "Etc/GMT+1" : "Etc/GMT-1";
  const oneHour = memo(
    ["offset", timeZone, tag],
    () => partReader(tag, "timeZoneName", { timeZone, timeZoneName: "longOffset" })(0),
  );
  if (minutes === 0) return oneHour.replace(PLUS_ONE_HOUR(), "");
  const size = Math.abs(minutes);
  return oneHour.replace(
    /(0?1)(\D?)00/,
    (_, hours, separator) =>
      `${Math.floor(size / 60)}`.padStart(hours.length, "0") + separator +
      `${size % 60}`.padStart(2, "0"),
  );
}
