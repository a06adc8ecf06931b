/**
 * Writes instants by a compiled pattern of either language.
 *
 * The last text is kept. Within its minute, which is what a logger prints, only the seconds and the
 * fraction are written again. Fields that cannot change their width, such as all those of
 * `yyyy-MM-dd HH:mm:ss.SSS`, are overwritten in place.
 *
 * @module
 */
import type { Daylight } from "../../../internal/zone/daylight.ts";
import { getDaylight } from "../../../internal/zone/names.ts";
import type { Zone } from "../../../internal/zone/zone.ts";
import { civilFromDays, dayOf, daysFromMillis, monthOf, yearOf } from "../../_civil.ts";
import type { WeekRules } from "../_locale/weeks.ts";
import { ZERO } from "../_pattern/digits.ts";
import { fillCommonFields, fillOtherFields, needsWeekRules } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import { fromCodes, overwritePair, type Step, toSteps, writeSteps } from "./output.ts";
import { type Piece, slotsOf } from "./parts.ts";

const WITHIN_MINUTE = /* @__PURE__ */ Slot.slotSet(Slot.SECOND, Slot.MILLISECOND);
/** What is compared with the last call, and never overwritten. */
const CONTEXT = /* @__PURE__ */ Slot.slotSet(
  Slot.OFFSET,
  Slot.ZONE,
  Slot.ZONE_NAME,
  Slot.NANO_OF_MILLI,
);

/** The local times whose year has four digits: from 1000-01-01 up to 10000-01-01. */
const FOUR_DIGITS_START = -30_610_224_000_000;
const FOUR_DIGITS_END = 253_402_300_800_000;

/** A pattern compiled for printing in one zone and locale. */
export class Printer {
  /** The set of slots that the pattern shows. */
  readonly slots: number;
  readonly #steps: Step[];
  readonly #zone: Zone;
  readonly #needsOtherFields: boolean;
  readonly #weekRules: WeekRules | null;
  readonly #daylight: Daylight | null;
  readonly #fields = new Int32Array(Slot.SLOT_COUNT);
  readonly #codes: number[] = [];

  /** The steps that can be overwritten. */
  readonly #year: Step | undefined;
  readonly #month: Step | undefined;
  readonly #day: Step | undefined;
  readonly #hour: Step | undefined;
  readonly #minute: Step | undefined;
  readonly #second: Step | undefined;
  readonly #millisecond: Step | undefined;
  /** Whether those are all that changes within a minute, and all that changes with the time. */
  readonly #overwritesSeconds: boolean;
  readonly #overwritesAll: boolean;
  /** The first step that changes within a minute. */
  readonly #firstWithinMinute: number;

  /** What the last text was printed for. `#minuteStart` is an instant, or `NaN` if there is none. */
  #minuteStart = NaN;
  #offset = 0;
  #zoneName = 0;
  #nanos = 0;
  /** Whether that minute is known to have one offset and one zone name throughout. */
  #isMinuteSteady = false;
  /** Whether every field of the last text can be overwritten. */
  #isOverwritable = false;

  /** `weekRules` is called only if the pattern has weeks. */
  constructor(pieces: readonly Piece[], zone: Zone, weekRules: () => WeekRules) {
    const slots = this.slots = slotsOf(pieces);
    const steps = this.#steps = toSteps(pieces);
    this.#zone = zone;
    this.#needsOtherFields = (slots & ~CONTEXT) >> (Slot.LAST_COMMON_SLOT + 1) !== 0;
    this.#weekRules = needsWeekRules(slots) ? weekRules() : null;
    this.#daylight = Slot.hasSlot(slots, Slot.ZONE_NAME) ? getDaylight(zone) : null;

    const find = (slot: number, digits: number): Step | undefined =>
      steps.find((step) => step.slot === slot && step.minDigits === digits);
    const overwritten = [
      this.#year = find(Slot.YEAR_OF_ERA, 4) ?? find(Slot.YEAR, 4),
      this.#month = find(Slot.MONTH, 2),
      this.#day = find(Slot.DAY, 2),
      this.#hour = find(Slot.HOUR, 2),
      this.#minute = find(Slot.MINUTE, 2),
      this.#second = find(Slot.SECOND, 2),
      this.#millisecond = find(Slot.MILLISECOND, 3),
    ];
    const kept = steps.reduce(
      (set, step) => overwritten.includes(step) ? set : set | step.slots,
      0,
    );
    this.#overwritesSeconds = (kept & WITHIN_MINUTE) === 0;
    this.#overwritesAll = (kept & ~CONTEXT) === 0;
    this.#firstWithinMinute = steps.findIndex((step) => (step.slots & WITHIN_MINUTE) !== 0);
  }

  /** Returns the text of a valid instant, with `nanos` nanoseconds beyond its millisecond. */
  print(epochMillis: number, nanos: number): string {
    const sinceMinute = epochMillis - this.#minuteStart;
    // The sign comes second, because for scattered instants a processor cannot predict it.
    const isSameMinute = Math.abs(sinceMinute) < 60_000 && sinceMinute >= 0 &&
      nanos === this.#nanos &&
      (this.#isMinuteSteady ||= this.#hasSameZoneAt(0) && this.#hasSameZoneAt(59_999));
    if (!isSameMinute) {
      return this.printAtOffset(epochMillis, nanos, this.#zone.offsetAt(epochMillis));
    }
    if (this.#overwritesSeconds) this.#overwriteSeconds(sinceMinute | 0);
    else this.#write(epochMillis + this.#offset, this.#firstWithinMinute);
    return fromCodes(this.#codes);
  }

  /** Like {@linkcode Printer.print}, with an offset in milliseconds in place of the zone's. */
  printAtOffset(epochMillis: number, nanos: number, offset: number): string {
    const local = epochMillis + offset;
    const zoneName = this.#zoneNameAt(epochMillis, offset);
    const isSameContext = (this.slots & CONTEXT) === 0 ||
      (offset === this.#offset && zoneName === this.#zoneName && nanos === this.#nanos);
    const isOverwritable = this.#overwritesAll && hasFourDigitYear(local);
    const overwrites = isSameContext && isOverwritable && this.#isOverwritable;
    this.#offset = offset;
    this.#zoneName = zoneName;
    this.#nanos = nanos;
    // A part may throw, and half a text must not be kept.
    this.#minuteStart = NaN;
    this.#isOverwritable = this.#isMinuteSteady = false;
    const sinceMinute = overwrites ? this.#overwriteAll(local) : this.#write(local, 0);
    this.#minuteStart = epochMillis - sinceMinute;
    this.#isOverwritable = isOverwritable;
    return fromCodes(this.#codes);
  }

  #zoneNameAt(epochMillis: number, offset: number): number {
    return this.#daylight === null ? 0 : this.#daylight.nameAt(epochMillis, offset);
  }

  /** Offsets with seconds put some transitions inside a minute. */
  #hasSameZoneAt(sinceMinute: number): boolean {
    const instant = this.#minuteStart + sinceMinute;
    return this.#zone.offsetAt(instant) === this.#offset &&
      this.#zoneNameAt(instant, this.#offset) === this.#zoneName;
  }

  /** Writes the steps from `first` on. Returns the milliseconds since the start of the minute. */
  #write(local: number, first: number): number {
    const fields = this.#fields;
    const days = fillCommonFields(fields, local);
    if (this.#needsOtherFields) fillOtherFields(fields, days, this.#weekRules);
    fields[Slot.OFFSET] = this.#offset / 1000;
    fields[Slot.ZONE_NAME] = this.#zoneName;
    fields[Slot.NANO_OF_MILLI] = this.#nanos;
    writeSteps(this.#codes, this.#steps, first, fields);
    return fields[Slot.SECOND] * 1000 + fields[Slot.MILLISECOND];
  }

  /** Returns the milliseconds since the start of the minute. */
  #overwriteAll(local: number): number {
    const codes = this.#codes;
    const days = daysFromMillis(local);
    const civil = civilFromDays(days);
    const time = (local - days * 86_400_000) | 0;
    const minutes = (time / 60_000) | 0;
    const hour = (minutes / 60) | 0;
    if (this.#year !== undefined) {
      const century = (yearOf(civil) / 100) | 0;
      overwritePair(codes, this.#year.start, century);
      overwritePair(codes, this.#year.start + 2, yearOf(civil) - century * 100);
    }
    if (this.#month !== undefined) overwritePair(codes, this.#month.start, monthOf(civil));
    if (this.#day !== undefined) overwritePair(codes, this.#day.start, dayOf(civil));
    if (this.#hour !== undefined) overwritePair(codes, this.#hour.start, hour);
    if (this.#minute !== undefined) overwritePair(codes, this.#minute.start, minutes - hour * 60);
    const sinceMinute = (time - minutes * 60_000) | 0;
    this.#overwriteSeconds(sinceMinute);
    return sinceMinute;
  }

  #overwriteSeconds(sinceMinute: number): void {
    const codes = this.#codes;
    const second = ((sinceMinute | 0) / 1000) | 0;
    if (this.#second !== undefined) overwritePair(codes, this.#second.start, second);
    if (this.#millisecond === undefined) return;
    const millis = (sinceMinute - second * 1000) | 0;
    const hundreds = (millis / 100) | 0;
    codes[this.#millisecond.start] = ZERO + hundreds;
    overwritePair(codes, this.#millisecond.start + 1, millis - hundreds * 100);
  }
}

function hasFourDigitYear(local: number): boolean {
  return local >= FOUR_DIGITS_START && local < FOUR_DIGITS_END;
}
