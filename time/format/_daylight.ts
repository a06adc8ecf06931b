/**
 * Which of a zone's names an instant has. `Intl` tells daylight time only through its English names.
 *
 * @module
 */
import { MILLIS_PER_MINUTE } from "../_civil.ts";
import type { Zone } from "../zone/zone.ts";
import { allAbbreviations } from "./_abbreviations.ts";

/** Answers are cached at multiples of this: 2^31 ms, about 25 days. */
const STEP_MILLIS = 2_147_483_648;
/** The longest daylight period, in steps: over a year, and before 1970 as long as a war. */
const LONGEST_SUMMER = 17;
const LONGEST_EARLY_SUMMER = 94;
/** 1900-01-01, before which Java knows no daylight time. */
const FIRST_DAYLIGHT = -2_208_988_800_000;

/** Steps of this length from January land in July and in January. */
export const HALF_YEAR = 15_778_476_000;
/**
 * 2026-01-15. The rules of the year up to here are the latest that the reference JDK knows. Names
 * are taken from that year, so that a host with newer rules does not rename the past.
 */
export const NAMING_DAY = 1_768_435_200_000;
/** 2036-01-15, after every change that is announced. */
const LATER_DAY = 2_084e9;

/** The standard and the daylight time of one zone. */
export interface Daylight {
  /** Returns the long name that `Intl` has for the zone at an instant, in `en-US`. */
  readonly englishName: (epochMillis: number) => string;
  /** An instant of standard time, and one of daylight time if the zone has it. */
  readonly instants: number[];
  /** In minutes: standard time, daylight time, and any others that the host's newer rules bring. */
  readonly offsets: number[];
  /** The standard and the daylight abbreviation, if Java has them. */
  readonly names: string[];
  /** Returns the index in `offsets` for an instant at which the zone has `offset`. */
  at(epochMillis: number, offset: number): number;
}

/** Works out the {@linkcode Daylight} of a zone. */
export function createDaylight(zone: Zone, englishName: Daylight["englishName"]): Daylight {
  const minutesAt = (instant: number): number => zone.offsetAt(instant) / MILLIS_PER_MINUTE;
  const instants = [NAMING_DAY - HALF_YEAR, NAMING_DAY].sort((a, b) => minutesAt(a) - minutesAt(b));
  const longNames = instants.map(englishName);
  const group = allAbbreviations().find(({ zones }) => zones.test(`${longNames} ${zone.intlId}`));
  const names = group?.names ?? [];
  let offsets = instants.map(minutesAt);
  if (offsets[0] === offsets[1]) {
    offsets[1] += 60;
    instants.pop();
  }
  if (names[0] === "") offsets = group!.offsets;
  offsets = [...new Set([...offsets, minutesAt(LATER_DAY), minutesAt(LATER_DAY + HALF_YEAR)])];

  /**
   * By step: the offset there, plus 1 on daylight time. Offsets are whole seconds, so 2 can stand
   * for unknown. The steps from `FIRST_DAYLIGHT` to `NAMING_DAY` are fewer than its 2,048 places.
   */
  const states = new Int32Array(2048).fill(2);

  function state(step: number): number {
    if (states[step & 2047] === 2) states[step & 2047] = stateAt(step * STEP_MILLIS);
    return states[step & 2047];
  }

  const stateAt = (epochMillis: number): number =>
    zone.offsetAt(epochMillis) + ask(epochMillis, zone.offsetAt(epochMillis));

  /** Returns 1 on daylight time, or else 0. */
  function ask(epochMillis: number, offset: number): number {
    if (epochMillis < FIRST_DAYLIGHT) return 0;
    const name = englishName(epochMillis);
    if (!/^GMT/.test(name)) {
      if (!/Daylight|Summer|Irish/.test(name)) return 0;
      if (name !== longNames[0]) return 1;
    }
    // Intl has no name before 1970 and none for a few zones since, and some hosts have a summer name
    // all year. Daylight time is then a passing rise of the offset, by tens of minutes up to 2 hours.
    let stepsLeft = epochMillis < 0 ? LONGEST_EARLY_SUMMER : LONGEST_SUMMER;
    for (const stride of [-STEP_MILLIS, STEP_MILLIS]) {
      for (let other = epochMillis + stride;; other += stride) {
        if (stepsLeft-- === 0) return 0;
        const rise = offset - zone.offsetAt(other);
        if (rise > 0 && rise <= 7_200_000 && rise % 600_000 === 0) break;
      }
    }
    return 1;
  }

  function at(epochMillis: number, offset: number): number {
    // From here on, the name is the one that stands for the true offset.
    if (epochMillis > NAMING_DAY) return Math.max(0, offsets.indexOf(offset / MILLIS_PER_MINUTE));
    if (epochMillis < FIRST_DAYLIGHT) return 0;
    const step = Math.floor(epochMillis / STEP_MILLIS) | 0;
    // Each of these is 0 or 1 only if the offset at that end of the step is the same.
    const before = state(step) - offset;
    const after = state(step + 1) - offset;
    if (before >>> 1 === 0 && (before === after || after >>> 1 !== 0)) return before;
    if (after >>> 1 === 0 && before >>> 1 !== 0) return after;
    return ask(epochMillis, offset);
  }

  return { englishName, instants, offsets, names, at };
}
