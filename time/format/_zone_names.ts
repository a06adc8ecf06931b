/**
 * The names of a zone. Like Java, it gives a zone one standard and one daylight name for all time:
 * those that it has today.
 *
 * @module
 */
import { MILLIS_PER_MINUTE } from "../_civil.ts";
import type { Zone } from "../zone/zone.ts";
import { allAbbreviations } from "./_abbreviations.ts";
import { Daylight, TODAY } from "./_daylight.ts";
import { partReader } from "./_locale.ts";
import { memo } from "./_memo.ts";

/** What `Intl` prints when it has no name. */
const IS_OFFSET = /\d|^(GMT|UTC)$/;

const HALF_YEAR = 15_778_476_000;

/** A name, and the offset in minutes that it stands for. */
export type NamedOffset = [name: string, minutes: number];

const daylights = /* @__PURE__ */ new WeakMap<Zone, Daylight>();

/** Returns what tells which of its two names a zone has at an instant. */
export function getDaylight(zone: Zone): Daylight {
  if (!daylights.has(zone)) {
    daylights.set(zone, new Daylight(zone, nameReader(zone, "en-US", true)));
  }
  return daylights.get(zone)!;
}

/**
 * Returns the standard and the daylight name of a zone, short or long. With `searchesPast`, a zone
 * that has given up daylight time gets the name that it last had; without, it gets none.
 */
export function zoneNames(
  zone: Zone,
  tag: string,
  isLong: boolean,
  searchesPast = true,
): NamedOffset[] {
  const minutesAt = (instant: number): number => zone.offsetAt(instant) / MILLIS_PER_MINUTE;
  const instants = [TODAY, TODAY + HALF_YEAR].sort((a, b) => minutesAt(a) - minutesAt(b));
  let offsets = instants.map(minutesAt);
  if (zone.intlId === null) {
    return offsets.map((minutes) => [zone.id, minutes]);
  }
  const daylight = getDaylight(zone);
  const clues = `${instants.map(daylight.englishName)} ${zone.intlId}`;
  const group = allAbbreviations().find(({ zones }) => zones.test(clues));
  const isPlainEnglish = /^en(-US|-u-|$)/.test(tag);
  const localName = isPlainEnglish ? isLong && daylight.englishName : nameReader(zone, tag, isLong);
  if (offsets[0] === offsets[1]) {
    offsets[1] += 60;
    let past = localName && searchesPast ? TODAY : 0;
    while (past > 0 && !daylight.at(past, zone.offsetAt(past))) past -= HALF_YEAR;
    instants[1] = past;
  }
  if (group?.names[0] === "") offsets = group.offsets;
  // The English of other regions has none of the abbreviations that Intl knows in American English.
  const abbreviates = !isLong &&
    (isPlainEnglish || !/^en-/.test(tag) ||
      IS_OFFSET.test(nameReader(zone, "en-US", false)(TODAY)));
  return instants.filter((instant) => searchesPast || instant).map((instant, i) => {
    const name = localName && instant > 0 && localName(instant);
    return name && !IS_OFFSET.test(name) ? [name, minutesAt(instant)] : [
      (abbreviates && group?.names[i]) || offsetName(tag, offsets[i]),
      offsets[i],
    ];
  });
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
