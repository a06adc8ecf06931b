/**
 * Writes instants by a compiled pattern of either language.
 *
 * The last text is kept, and where its layout cannot have changed only its digits are overwritten:
 * the seconds of any pattern within a minute, which is what a logger prints, and every field of a
 * pattern such as `yyyy-MM-dd HH:mm:ss.SSS`.
 *
 * @module
 */
import { civilFromDays, dayOf, daysFromMillis, monthOf, yearOf } from "../../_civil.ts";
import type { Zone } from "../../zone/zone.ts";
import type { WeekRules } from "../_locale/weeks.ts";
import { ZERO } from "../_pattern/digits.ts";
import { fillCommonFields, fillOtherFields, needsWeekRules } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Daylight } from "../_zone_names/daylight.ts";
import { getDaylight } from "../_zone_names/names.ts";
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

  /** What the last text was printed for. `#minuteStart` is a local time, or `NaN` if there is none. */
  #minuteStart = NaN;
  #offset = 0;
  #zoneName = 0;
  #nanos = 0;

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
  }

  /** Returns the text of a valid instant, with `nanos` nanoseconds beyond its millisecond. */
  print(epochMillis: number, nanos: number): string {
    return this.printAtOffset(epochMillis, nanos, this.#zone.offsetAt(epochMillis));
  }

  /** Like {@linkcode Printer.print}, with an offset in milliseconds in place of the zone's. */
  printAtOffset(epochMillis: number, nanos: number, offset: number): string {
    const local = epochMillis + offset;
    const zoneName = this.#daylight === null ? 0 : this.#daylight.nameAt(epochMillis, offset);
    const minuteStart = this.#minuteStart;
    const isSameContext = (this.slots & CONTEXT) === 0 ||
      (offset === this.#offset && zoneName === this.#zoneName && nanos === this.#nanos);
    const sinceMinute = local - minuteStart;
    if (isSameContext && this.#overwritesSeconds && sinceMinute >= 0 && sinceMinute < 60_000) {
      this.#overwriteSeconds(sinceMinute | 0);
    } else if (
      isSameContext && this.#overwritesAll && hasFourDigitYear(local) &&
      hasFourDigitYear(minuteStart)
    ) {
      this.#overwriteAll(local);
    } else {
      this.#write(local, offset, zoneName, nanos);
    }
    return fromCodes(this.#codes);
  }

  #write(local: number, offset: number, zoneName: number, nanos: number): void {
    const fields = this.#fields;
    const days = fillCommonFields(fields, local);
    if (this.#needsOtherFields) fillOtherFields(fields, days, this.#weekRules);
    fields[Slot.OFFSET] = (this.#offset = offset) / 1000;
    fields[Slot.ZONE_NAME] = this.#zoneName = zoneName;
    fields[Slot.NANO_OF_MILLI] = this.#nanos = nanos;
    // A part may throw, and half a text must not be kept.
    this.#minuteStart = NaN;
    writeSteps(this.#codes, this.#steps, fields);
    this.#minuteStart = local - fields[Slot.SECOND] * 1000 - fields[Slot.MILLISECOND];
  }

  #overwriteAll(local: number): void {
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
    this.#minuteStart = local - sinceMinute;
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
