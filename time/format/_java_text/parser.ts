/**
 * The parser of `SimpleDateFormat`.
 *
 * @module
 */
import { languageTag } from "../../../internal/language_tag.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
import {
  civilFromDays,
  dayOf,
  daysFromCivil,
  daysFromMillis,
  MAX_EPOCH_MILLIS,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_SECOND,
  monthOf,
  yearOf,
} from "../../_civil.ts";
import { calendarWeekRules } from "../_locale/weeks.ts";
import { Parser } from "../_parse/parser.ts";
import { fillCommonFields, fillOtherFields } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { LenientCalendar, SLOTS_BY_BLAME, YEARS_BACK } from "../_simple/calendar.ts";
import { parsedSlot } from "../_simple/steps.ts";
import type { JavaTextSettings } from "./settings.ts";
import { javaTextSteps } from "./steps.ts";
import { ZoneNames } from "./zone_names.ts";

/** The offsets, in hours, that a calendar takes unless it is lenient. */
const MIN_OFFSET_HOURS = -13;
const MAX_OFFSET_HOURS = 14;

const IN_RANGE = "a date within the range of Date";

/** A field that was read into `slot`, and that a date shows in `shownSlot`. */
interface Check {
  readonly letter: string;
  readonly slot: number;
  readonly shownSlot: number;
}

/** A pattern compiled for parsing in one zone and locale. */
export class JavaTextParser extends Parser {
  readonly #zone: Zone;
  readonly #zoneNames: ZoneNames;
  readonly #calendar: LenientCalendar;
  readonly #isLenient: boolean;
  readonly #centuryStart: number | null;
  readonly #checks: Check[];
  readonly #needsOtherFields: boolean;
  readonly #shown = new Int32Array(Slot.SLOT_COUNT);

  constructor(tokens: Token[], settings: JavaTextSettings) {
    const { timeZone, locale, lenient, centuryStart } = settings;
    const zone = getZone(timeZone);
    const zoneNames = new ZoneNames(zone, () => languageTag(locale));
    const allLetters = tokens.map(({ letter }) => letter);
    // Of the two kinds of year, the later one counts.
    const isWeekDate = allLetters.lastIndexOf("Y") > allLetters.lastIndexOf("y");
    const letters = isWeekDate ? allLetters : allLetters.filter((letter) => letter !== "Y");
    // The short cut for timestamps knows neither week years nor the limits on an offset.
    const isUsual = !allLetters.some((letter) => (lenient ? /Y/ : /[YzZX]/).test(letter));
    super(javaTextSteps(tokens, settings, zoneNames), isUsual ? Slot.YEAR_OF_ERA : null);
    this.#zone = zone;
    this.#zoneNames = zoneNames;
    this.#calendar = new LenientCalendar(
      letters,
      this.values,
      () => calendarWeekRules(languageTag(locale)),
    );
    this.#isLenient = lenient;
    this.#centuryStart = centuryStart;
    this.#checks = checksOf(letters);
    this.#needsOtherFields = this.#checks.some(({ shownSlot }) =>
      shownSlot > Slot.LAST_COMMON_SLOT
    );
  }

  protected override inZone(localMillis: number): number {
    const instant = this.#zone.toEpoch(localMillis);
    return this.#isLenient || instant + this.#zone.offsetAt(instant) === localMillis
      ? instant
      : NaN;
  }

  protected override resolve(start: number): number {
    return this.has(Slot.SHORT_YEAR) ? this.#resolveInCentury(start) : this.#resolveFields(start);
  }

  /** The century starts at an instant, so the date decides which end of it the first year is at. */
  #resolveInCentury(start: number): number {
    const { values, starts } = this;
    const centuryStart = this.#centuryStart ?? yearsAgo(YEARS_BACK, this.#zone);
    const local = centuryStart + this.#zone.offsetAt(centuryStart);
    const firstYear = yearOf(civilFromDays(daysFromMillis(local)));
    const yearsLater = (values[Slot.SHORT_YEAR] - firstYear % 100 + 100) % 100;
    const isLastYearRead = starts[Slot.SHORT_YEAR] === starts[Slot.YEAR_OF_ERA];
    if (isLastYearRead) values[Slot.YEAR_OF_ERA] = firstYear + yearsLater;
    const instant = this.#resolveFields(start);
    if (yearsLater > 0 || !(instant < centuryStart)) return instant;
    values[Slot.YEAR_OF_ERA] += 100;
    return this.#resolveFields(start);
  }

  #resolveFields(start: number): number {
    const calendar = this.#calendar;
    const written = this.values[Slot.YEAR_OF_ERA];
    const year = this.values[Slot.ERA] === Slot.BEFORE_CHRIST ? 1 - written : written;
    const local = calendar.daysIn(year) * MILLIS_PER_DAY + calendar.time();
    // A value far out of range must not reach the zone.
    if (!(Math.abs(local) <= MAX_EPOCH_MILLIS + MILLIS_PER_DAY)) {
      return this.#refuse(IN_RANGE, start);
    }
    if (!this.#isLenient && !this.#showsFields(local)) return NaN;
    const instant = this.has(Slot.OFFSET) ? this.#atOffset(local) : this.#inNamedZone(local);
    return Math.abs(instant) > MAX_EPOCH_MILLIS ? this.#refuse(IN_RANGE, start) : instant;
  }

  /** Checks that a local time shows the very fields that were read: none rolled over or lost. */
  #showsFields(local: number): boolean {
    const shown = this.#shown;
    const days = fillCommonFields(shown, local);
    if (this.#needsOtherFields) fillOtherFields(shown, days, this.#calendar.weekRules);
    for (const { letter, slot, shownSlot } of this.#checks) {
      if (this.values[slot] === shown[shownSlot]) continue;
      this.#refuse(`a value for "${letter}" that fits the date and time`, this.starts[slot]);
      return false;
    }
    return true;
  }

  #atOffset(local: number): number {
    const offset = this.values[Slot.OFFSET] * MILLIS_PER_SECOND;
    const hours = offset / MILLIS_PER_HOUR;
    return this.#isLenient || (hours >= MIN_OFFSET_HOURS && hours <= MAX_OFFSET_HOURS)
      ? local - offset
      : this.#refuse("an offset from -13:00 to +14:00", this.starts[Slot.OFFSET]);
  }

  /** A text that names no zone is in the format's. */
  #inNamedZone(local: number): number {
    const offset = this.has(Slot.ZONE) ? this.#zoneNames.offsetAt(local, this) : null;
    if (offset !== null) return local - offset;
    const zone = this.has(Slot.ZONE) ? this.#zoneNames.zone : this.#zone;
    const instant = zone.toEpoch(local);
    if (this.#isLenient || instant + zone.offsetAt(instant) === local) return instant;
    const hourStart = Math.max(this.starts[Slot.HOUR], this.starts[Slot.HOUR_OF_HALF]);
    return this.#refuse(`a time that ${zone.id} does not skip`, hourStart);
  }

  /** As in Java, the index of an impossible date is its end. The message also has the field's. */
  #refuse(expected: string, index: number): number {
    return this.reject(`${expected} at index ${index}, in the date that ends`, this.end);
  }
}

function checksOf(letters: string[]): Check[] {
  const lastLetters = new Map(letters.map((letter) => [parsedSlot(letter), letter]));
  return SLOTS_BY_BLAME.flatMap((slot) => {
    const letter = lastLetters.get(slot);
    return letter ? { letter, slot, shownSlot: letter === "Y" ? Slot.WEEK_YEAR : slot } : [];
  });
}

/** Returns the instant at which a zone had today's date and this time, some years ago. */
function yearsAgo(years: number, zone: Zone): number {
  const now = Date.now();
  const today = daysFromMillis(now + zone.offsetAt(now));
  const civil = civilFromDays(today);
  const then = daysFromCivil(yearOf(civil) - years, monthOf(civil), dayOf(civil));
  return zone.toEpoch(now + zone.offsetAt(now) - (today - then) * MILLIS_PER_DAY);
}
