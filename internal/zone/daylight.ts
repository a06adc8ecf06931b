/**
 * Which of a zone's names an instant has. `Intl` tells daylight time only through its English names.
 *
 * @module
 */
import { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../millis.ts";
import { javaNamesOf } from "./abbreviations.ts";
import type { Zone } from "./zone.ts";

/** The index of each of a zone's two names. */
export const STANDARD = 0;
export const DAYLIGHT = 1;

/** Steps of this length from January land in July and in January. */
export const HALF_YEAR = 15_778_476_000;
/**
 * 2026-01-15. The rules of the year up to here are the latest that the reference JDK knows. Names
 * are taken from that year, so that a host with newer rules does not rename the past.
 */
export const NAMING_DAY = 1_768_435_200_000;
/** 2036-01-15, after every change that is announced. */
const LATER_DAY = 2_084e9;
/** 1900-01-01, before which Java knows no daylight time. */
const FIRST_DAYLIGHT = -2_208_988_800_000;

/** `Intl` is asked at multiples of this, about 25 days, and its answers are kept. */
const STEP_MILLIS = 2_147_483_648;
/** The longest daylight period: over a year, and before 1970 as long as a war. */
const LONGEST_SUMMER_DAYS = 425;
const LONGEST_EARLY_SUMMER_DAYS = 2340;

/** The standard and the daylight time of one zone. */
export class Daylight {
  /** Returns the long name that `Intl` has for the zone at an instant, in `en-US`. */
  readonly englishName: (epochMillis: number) => string;
  /** An instant of standard time, and one of daylight time if the zone has it. */
  readonly instants: readonly number[];
  /** In minutes: standard time, daylight time, and any others that the host's newer rules bring. */
  readonly offsets: readonly number[];
  /** The standard and the daylight abbreviation, if Java has them. */
  readonly abbreviations: readonly string[];
  readonly #zone: Zone;
  readonly #standardName: string;
  /** By step, of which there are fewer than 2,000 from `FIRST_DAYLIGHT` to `NAMING_DAY`. */
  readonly #samples = new Map<number, { offset: number; isDaylight: boolean }>();

  constructor(zone: Zone, englishName: (epochMillis: number) => string) {
    const minutesAt = (instant: number): number => zone.offsetAt(instant) / MILLIS_PER_MINUTE;
    const seasons = [NAMING_DAY - HALF_YEAR, NAMING_DAY]
      .sort((a, b) => minutesAt(a) - minutesAt(b));
    const [standard, summer] = seasons.map(minutesAt);
    const longNames = seasons.map(englishName);
    const { abbreviations, minutes } = javaNamesOf(zone.intlId ?? "", longNames);
    const named = minutes ?? [standard, summer === standard ? standard + 60 : summer];
    const later = [LATER_DAY, LATER_DAY + HALF_YEAR].map(minutesAt);
    this.englishName = englishName;
    this.instants = summer === standard ? [seasons[STANDARD]] : seasons;
    this.offsets = [...new Set([...named, ...later])];
    this.abbreviations = abbreviations;
    this.#zone = zone;
    this.#standardName = longNames[STANDARD];
  }

  /** Returns the index in `offsets` of the name for an instant at which the zone has `offset`. */
  nameAt(epochMillis: number, offset: number): number {
    // From here on, the name is the one that stands for the true offset.
    if (epochMillis > NAMING_DAY) {
      return Math.max(STANDARD, this.offsets.indexOf(offset / MILLIS_PER_MINUTE));
    }
    return epochMillis >= FIRST_DAYLIGHT && this.#isDaylight(epochMillis, offset)
      ? DAYLIGHT
      : STANDARD;
  }

  /** Trusts the samples on either side that have the same offset, unless they disagree. */
  #isDaylight(epochMillis: number, offset: number): boolean {
    const step = Math.floor(epochMillis / STEP_MILLIS) | 0;
    const before = this.#sample(step);
    const after = this.#sample(step + 1);
    if (before.offset === offset) {
      if (after.offset !== offset || before.isDaylight === after.isDaylight) {
        return before.isDaylight;
      }
    } else if (after.offset === offset) {
      return after.isDaylight;
    }
    return this.#ask(epochMillis, offset);
  }

  #sample(step: number): { offset: number; isDaylight: boolean } {
    let sample = this.#samples.get(step);
    if (sample === undefined) {
      const offset = this.#zone.offsetAt(step * STEP_MILLIS);
      sample = { offset, isDaylight: this.#ask(step * STEP_MILLIS, offset) };
      this.#samples.set(step, sample);
    }
    return sample;
  }

  #ask(epochMillis: number, offset: number): boolean {
    if (epochMillis < FIRST_DAYLIGHT) return false;
    const name = this.englishName(epochMillis);
    if (!name.startsWith("GMT")) {
      if (!/Daylight|Summer|Irish/.test(name)) return false;
      if (name !== this.#standardName) return true;
    }
    // Intl has no name before 1970 and none for a few zones since, and some hosts have a summer
    // name all year.
    return this.#isPassingRise(epochMillis, offset);
  }

  /** Returns whether the offset is above an earlier and a later one, as in daylight time. */
  #isPassingRise(epochMillis: number, offset: number): boolean {
    const days = epochMillis < 0 ? LONGEST_EARLY_SUMMER_DAYS : LONGEST_SUMMER_DAYS;
    let stepsLeft = Math.floor(days * MILLIS_PER_DAY / STEP_MILLIS);
    return [-STEP_MILLIS, STEP_MILLIS].every((stride) => {
      for (let other = epochMillis + stride; stepsLeft-- > 0; other += stride) {
        const rise = offset - this.#zone.offsetAt(other);
        const isRound = rise % (10 * MILLIS_PER_MINUTE) === 0;
        if (rise > 0 && rise <= 2 * MILLIS_PER_HOUR && isRound) return true;
      }
      return false;
    });
  }
}
