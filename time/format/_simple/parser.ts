/**
 * The parser of `FastDateFormat`.
 *
 * @module
 */
import { languageTag } from "../../../internal/language_tag.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
import {
  civilFromDays,
  daysFromMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_SECOND,
  yearOf,
} from "../../_civil.ts";
import { calendarWeekRules } from "../_locale/weeks.ts";
import { Parser } from "../_parse/parser.ts";
import { nearestDay, nearestYear } from "../_parse/reference.ts";
import { fillFields } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { LenientCalendar, SLOTS_BY_BLAME, YEARS_BACK } from "./calendar.ts";
import { simpleTokens } from "./letters.ts";
import type { SimpleSettings } from "./settings.ts";
import { parsedSlot, simpleSteps } from "./steps.ts";

/** A pattern compiled for parsing in one zone and locale. */
export class SimpleParser extends Parser {
  readonly #zone: Zone;
  readonly #calendar: LenientCalendar;
  /** By slot, the last token that sets it. */
  readonly #tokens: (Token | undefined)[] = [];
  /** The first of the 100 years that a short year lies in, or `null` if years are read as written. */
  readonly #firstYear: number | null;
  readonly #hasClockHour: boolean;
  readonly #hasClockHourOfHalf: boolean;
  /** `null` if there is none, or the pattern has a year. */
  readonly #referenceDate: number | null;
  readonly #hasDate: boolean;
  /** Scratch space for checking a result, or `null` unless the format is strict. */
  readonly #shown: Int32Array | null;

  constructor({ pattern, timeZone, locale, strict, centuryStart, referenceDate }: SimpleSettings) {
    const tokens = simpleTokens(pattern);
    const letters = tokens.map(({ letter }) => letter);
    const zone = getZone(timeZone);
    const tag = (): string => languageTag(locale);
    super(simpleSteps(tokens, zone, tag, strict), letters.includes("Y") ? null : Slot.YEAR_OF_ERA);
    for (const token of tokens) {
      const slot = parsedSlot(token.letter);
      if (slot !== undefined) this.#tokens[slot] = token;
    }
    const year = this.#tokens[Slot.YEAR_OF_ERA];
    this.#zone = zone;
    this.#calendar = new LenientCalendar(letters, this.values, () => calendarWeekRules(tag()));
    this.#firstYear = year && year.width < 3 ? firstYearOfCentury(centuryStart, zone) : null;
    this.#hasClockHour = this.#tokens[Slot.HOUR]?.letter === "k";
    this.#hasClockHourOfHalf = this.#tokens[Slot.HOUR_OF_HALF]?.letter === "h";
    this.#referenceDate = year ? null : referenceDate;
    this.#hasDate = letters.some((letter) => /[MLwWDdFEu]/.test(letter));
    this.#shown = strict ? new Int32Array(Slot.SLOT_COUNT) : null;
  }

  protected override inZone(localMillis: number): number {
    const instant = this.#zone.toEpoch(localMillis);
    const isSkipped = this.#shown !== null &&
      instant + this.#zone.offsetAt(instant) !== localMillis;
    return isSkipped ? NaN : instant;
  }

  protected override resolve(start: number): number {
    this.#normalize();
    const offsetSlot = this.has(Slot.ZONE) ? Slot.ZONE : Slot.OFFSET;
    const offset = this.has(offsetSlot) ? this.values[offsetSlot] * MILLIS_PER_SECOND : NaN;
    const time = this.#calendar.time();
    const days = this.#referenceDate === null
      ? this.#calendar.daysIn(this.#calendar.year())
      : this.#daysNear(this.#referenceDate, time, offset);
    // A value far out of range must not reach the zone.
    const local = this.withinRange(days * MILLIS_PER_DAY + time, start, MILLIS_PER_DAY);
    if (Number.isNaN(local)) return local;
    const hasOffset = !Number.isNaN(offset);
    const instant = this.withinRange(hasOffset ? local - offset : this.#zone.toEpoch(local), start);
    if (this.#shown === null || Number.isNaN(instant)) return instant;
    return this.#verify(instant, local, hasOffset, this.#shown);
  }

  /** Gives a short year its century, and reads the hours 24 and 12 as 0. */
  #normalize(): void {
    const { values } = this;
    const firstYear = this.#firstYear;
    if (firstYear !== null && values[Slot.YEAR_OF_ERA] < 100) {
      values[Slot.YEAR_OF_ERA] = firstYear +
        (values[Slot.YEAR_OF_ERA] - firstYear % 100 + 100) % 100;
    }
    if (this.#hasClockHour && values[Slot.HOUR] === 24) values[Slot.HOUR] = 0;
    if (this.#hasClockHourOfHalf && values[Slot.HOUR_OF_HALF] === 12) values[Slot.HOUR_OF_HALF] = 0;
  }

  /** `offset` is `NaN` if the text has none. */
  #daysNear(referenceDate: number, time: number, offset: number): number {
    const local = referenceDate +
      (Number.isNaN(offset) ? this.#zone.offsetAt(referenceDate) : offset);
    if (!this.#hasDate) return nearestDay(local, time);
    const daysIn = (year: number): number => this.#calendar.daysIn(year);
    return daysIn(nearestYear(this, local, time, daysIn));
  }

  /** Rejects the result unless it shows the very fields that were read: none rolled over or lost. */
  #verify(instant: number, local: number, hasOffset: boolean, shown: Int32Array): number {
    fillFields(shown, local, this.#calendar.weekRules);
    for (const slot of SLOTS_BY_BLAME) {
      const letter = this.#tokens[slot]?.letter;
      if (letter && this.values[slot] !== shown[letter === "Y" ? Slot.WEEK_YEAR : slot]) {
        const expected = `a value for "${letter}" that fits the date and time`;
        return this.reject(expected, this.starts[slot]);
      }
    }
    if (hasOffset || instant + this.#zone.offsetAt(instant) === local) return instant;
    const hourStart = Math.max(this.starts[Slot.HOUR], this.starts[Slot.HOUR_OF_HALF]);
    return this.reject(`a time that ${this.#zone.id} does not skip`, hourStart);
  }
}

function firstYearOfCentury(centuryStart: number | null, zone: Zone): number {
  const date = centuryStart ?? Date.now();
  const year = yearOf(civilFromDays(daysFromMillis(date + zone.offsetAt(date))));
  return centuryStart === null ? year - YEARS_BACK : year;
}
