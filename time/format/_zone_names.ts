/**
 * The names of a zone. Like Java, it gives a zone one standard and one daylight name for all time:
 * those that it had on `NAMING_DAY`. An offset that the zone takes only later is named as an offset.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { MILLIS_PER_MINUTE } from "../_civil.ts";
import type { Zone } from "../zone/zone.ts";
import { createDaylight, type Daylight, HALF_YEAR, NAMING_DAY } from "./_daylight.ts";
import { partReader } from "./_locale.ts";
import { memo } from "./_memo.ts";

/** What `Intl` prints when it has no name. */
const IS_OFFSET = /\d|^(GMT|UTC)$/;

/** A name, and the offset in minutes that it stands for. */
export type NamedOffset = [name: string, minutes: number];

const MAX_CACHED_ZONES = 1024;

const daylights = /* @__PURE__ */ new Map<Zone, Daylight>();

/** Returns what tells which of its names a zone has at an instant. */
export function getDaylight(zone: Zone): Daylight {
  return daylights.get(zone) ??
    remember(
      daylights,
      MAX_CACHED_ZONES,
      zone,
      createDaylight(zone, nameReader(zone, "en-US", true)),
    );
}

/**
 * Returns the short or the long names of a zone, in the order of its `Daylight.offsets`. With
 * `searchesPast`, a zone that has given up daylight time gets the name that it last had; without,
 * it gets none.
 */
export function zoneNames(
  zone: Zone,
  tag: string,
  isLong: boolean,
  searchesPast = true,
): NamedOffset[] {
  const { englishName, instants: [...instants], offsets, names, at } = getDaylight(zone);
  if (zone.intlId === null) return offsets.map((minutes) => [zone.id, minutes]);
  const isPlainEnglish = /^en(-US|-u-|$)/.test(tag);
  const localName = isPlainEnglish ? isLong && englishName : nameReader(zone, tag, isLong);
  if (localName && searchesPast && !instants[1]) {
    let past = NAMING_DAY;
    while (past > 0 && !at(past, zone.offsetAt(past))) past -= HALF_YEAR;
    instants[1] = past;
  }
  // The English of other regions has none of the abbreviations that Intl knows in American English.
  const abbreviates = !isLong &&
    (isPlainEnglish || !/^en-/.test(tag) ||
      IS_OFFSET.test(nameReader(zone, "en-US", false)(NAMING_DAY)));
  return offsets.map((minutes, i): NamedOffset => {
    const name = localName && instants[i] > 0 && localName(instants[i]);
    return name && !IS_OFFSET.test(name)
      ? [name, zone.offsetAt(instants[i]) / MILLIS_PER_MINUTE]
      : [(abbreviates && names[i]) || offsetName(tag, minutes), minutes];
  }).filter((_, i) => searchesPast || instants[i]);
}

function nameReader(zone: Zone, tag: string, isLong: boolean): (epochMillis: number) => string {
  // Intl takes GMT for another name of UTC.
  const timeZone = /(GMT.?0?|wich)$/.test(zone.id) ? "Africa/Abidjan" : zone.intlId ?? "UTC";
  return partReader(tag, "timeZoneName", { timeZone, timeZoneName: isLong ? "long" : "short" });
}

/** Writes an offset as the locale does: `GMT-03:00`, `UTC+5.30`, or a bare `GMT`. */
function offsetName(tag: string, minutes: number): string {
  // The signs of the Etc zones are reversed.
  const timeZone = minutes < 0 ? "Etc/GMT+1" : "Etc/GMT-1";
  const sample = memo(
    ["offset", timeZone, tag],
    () => partReader(tag, "timeZoneName", { timeZone, timeZoneName: "longOffset" })(0),
  );
  const size = Math.abs(minutes);
  if (size === 0) return sample.replace(/\P{L}/gu, "");
  return sample.replace(
    /(0?1)(\D?)00/,
    (_, hours, separator) =>
      `${(size / 60) | 0}`.padStart(hours.length, "0") + separator +
      `${size % 60}`.padStart(2, "0"),
  );
}
