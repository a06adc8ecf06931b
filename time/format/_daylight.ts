/**
 * Whether a zone is on daylight time, which `Intl` tells only through its English names.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { MAX_EPOCH_MILLIS } from "../_civil.ts";
import type { Zone } from "../zone/zone.ts";

/** Answers are cached at multiples of this: 2^31 ms, about 25 days. */
const STEP_MILLIS = 2_147_483_648;
const MAX_CACHED_STEPS = 4096;
/** The longest daylight period, in steps: over a year, and before 1970 as long as a war. */
const LONGEST_SUMMER = 17;
const LONGEST_EARLY_SUMMER = 94;
/** 1900-01-01, before which Java knows no daylight time. */
const FIRST_DAYLIGHT = -2_208_988_800_000;

/** 2036-01-15: after every change that is announced, so that the host's latest rules show. */
export const TODAY = 2_083_968_000_000;

/** Tells daylight time from standard time in one zone. */
export class Daylight {
  /** Returns the long name that `Intl` has for the zone at an instant, in `en-US`. */
  readonly englishName: (epochMillis: number) => string;
  readonly #zone: Zone;
  /** By step: the offset there, plus 1 on daylight time. Offsets are whole seconds. */
  readonly #states = new Map<number, number>();

  constructor(zone: Zone, englishName: (epochMillis: number) => string) {
    this.#zone = zone;
    this.englishName = englishName;
  }

  /** Returns 1 if an instant, at which the zone has `offset`, is on daylight time, or else 0. */
  at(epochMillis: number, offset: number): number {
    const step = Math.floor(epochMillis / STEP_MILLIS) | 0;
    // Each of these is 0 or 1 only if the offset at that end of the step is the same.
    const before = this.#state(step) - offset;
    const after = this.#state(step + 1) - offset;
    if (before >>> 1 === 0 && (before === after || after >>> 1 !== 0)) return before;
    if (after >>> 1 === 0 && before >>> 1 !== 0) return after;
    return this.#ask(epochMillis, offset);
  }

  #state(step: number): number {
    const known = this.#states.get(step);
    if (known !== undefined) return known;
    const offset = this.#zone.offsetAt(step * STEP_MILLIS);
    const state = offset + this.#ask(step * STEP_MILLIS, offset);
    return remember(this.#states, MAX_CACHED_STEPS, step, state);
  }

  #ask(epochMillis: number, offset: number): number {
    if (epochMillis < FIRST_DAYLIGHT) return 0;
    // Morocco's listed changes end in 2087, and leave it on daylight time.
    if (epochMillis > TODAY && offset === this.#zone.offsetAt(TODAY)) epochMillis = TODAY;
    const name = this.englishName(Math.min(epochMillis, MAX_EPOCH_MILLIS));
    if (!/^GMT/.test(name)) return +/Daylight|Summer|Irish/.test(name);
    // Intl has no name before 1970, and none for a few zones since. Daylight time is then taken to
    // be a passing rise of the offset, by tens of minutes up to two hours.
    let stepsLeft = epochMillis < 0 ? LONGEST_EARLY_SUMMER : LONGEST_SUMMER;
    for (const stride of [-STEP_MILLIS, STEP_MILLIS]) {
      for (let other = epochMillis + stride;; other += stride) {
        if (stepsLeft-- === 0) return 0;
        const rise = offset - this.#zone.offsetAt(other);
        if (rise > 0 && rise <= 7_200_000 && rise % 600_000 === 0) break;
      }
    }
    return 1;
  }
}
