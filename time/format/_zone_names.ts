/**
 * The names of a zone. Like Java, it gives a zone one standard and one daylight name for all time:
 * those that it has today.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { MILLIS_PER_MINUTE } from "../_civil.ts";
import type { Zone } from "../zone/zone.ts";
import { allAbbreviations } from "./_abbreviations.ts";
import { Daylight } from "./_daylight.ts";
import { intlFormat, partAt } from "./_locale.ts";

const MAX_CACHED_ZONES = 512;

/** 2036-01-15: after every change that is announced, so that the host's latest rules show. */
const TODAY = 2_083_968_000_000;
const HALF_YEAR = 15_778_476_000;

const cache = /* @__PURE__ */ new Map<string, ZoneNames>();

/** Returns the names of a zone in a locale. */
export function getZoneNames(zone: Zone, tag: string): ZoneNames {
  const key = `${zone.id} ${tag}`;
  return cache.get(key) ?? remember(cache, MAX_CACHED_ZONES, key, new ZoneNames(zone, tag));
}

/** Pairs hold the standard entry, then the daylight one. */
export class ZoneNames {
  readonly daylight: Daylight;
  /** Today's offsets in minutes, which are equal if the zone no longer changes its clocks. */
  readonly offsets: number[];
  readonly #zone: Zone;
  readonly #tag: string;
  readonly #intlId: string;
  readonly #instants: number[];
  readonly #english: Intl.DateTimeFormat;

  constructor(zone: Zone, tag: string) {
    this.#zone = zone;
    this.#tag = tag;
    // Intl takes GMT for another name of UTC.
    this.#intlId = /(GMT.?0?|wich)$/.test(zone.id) ? "Africa/Abidjan" : zone.intlId ?? "UTC";
    this.#english = this.#format("en-US", "long");
    this.daylight = new Daylight(zone, this.#english);
    this.#instants = [TODAY, TODAY + HALF_YEAR].sort((a, b) => zone.offsetAt(a) - zone.offsetAt(b));
    this.offsets = this.#instants.map((instant) => zone.offsetAt(instant) / MILLIS_PER_MINUTE);
  }

  /**
   * Returns the short or the long names. With `searchesPast`, a zone that has given up daylight
   * time gets the name that it last had for it.
   */
  names(isLong: boolean, searchesPast = true): string[] {
    const zone = this.#zone;
    const tag = this.#tag;
    const [standard, summer] = this.offsets;
    if (zone.intlId === null) {
      return this.offsets.map((minutes) => zone.id[3] ? zone.id : offsetName("en-US", minutes));
    }
    const instants = [...this.#instants];
    const clues = instants.map((instant) => partAt(this.#english, "timeZoneName", instant));
    const group = allAbbreviations().find(({ zones }) => zones.test(`${clues} ${this.#intlId}`));
    if (standard === summer) {
      let past = searchesPast ? TODAY : 0;
      while (past > 0 && !this.daylight.at(past, zone.offsetAt(past))) past -= HALF_YEAR;
      instants[1] = past > 0 ? past : NaN;
    }
    const isPlainEnglish = /^en(-US)?(-u-|$)/.test(tag);
    const read = (locale: string): string[] => {
      const format = isLong && isPlainEnglish
        ? this.#english
        : this.#format(locale, isLong ? "long" : "short");
      // A name with a digit is only an offset.
      return instants.map((instant) =>
        instant ? partAt(format, "timeZoneName", instant).replace(/.*\d.*/, "") : ""
      );
    };
    const local = isLong || !isPlainEnglish ? read(tag) : [];
    // The English of other regions hides the North American abbreviations.
    const isHidden = !isLong && !isPlainEnglish && /^en-/.test(tag) && read("en-US")[0];
    const offsets = group && !group.names[0]
      ? group.offsets
      : [standard, standard === summer ? standard + 60 : summer];
    return offsets.map((minutes, i) =>
      local[i] || (!isLong && !isHidden && group?.names[i]) || offsetName(tag, minutes)
    );
  }

  #format(tag: string, timeZoneName: "short" | "long"): Intl.DateTimeFormat {
    return intlFormat(tag, { timeZone: this.#intlId, timeZoneName });
  }
}

const offsetFormats = /* @__PURE__ */ new Map<string, string>();

/** Writes an offset as the locale does: `GMT-03:00`, `UTC+5.30`, or a bare `GMT`. */
function offsetName(tag: string, minutes: number): string {
  // The signs of the Etc zones are reversed.
  const timeZone = minutes < 0 ? "Etc/GMT+1" : "Etc/GMT-1";
  const sample = offsetFormats.get(timeZone + tag) ?? remember(
    offsetFormats,
    MAX_CACHED_ZONES,
    timeZone + tag,
    partAt(intlFormat(tag, { timeZone, timeZoneName: "longOffset" }), "timeZoneName", 0),
  );
  const size = Math.abs(minutes);
  return sample.replace(
    /(\+?)(0?1)(\D?)00/,
    (_, sign, hours, separator) =>
      size === 0 ? "" : sign + `${(size / 60) | 0}`.padStart(hours.length, "0") + separator +
        `${size % 60}`.padStart(2, "0"),
  );
}
