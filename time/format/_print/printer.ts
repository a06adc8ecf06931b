/**
 * Writes instants by a compiled pattern of either language.
 *
 * @module
 */
import { MILLIS_PER_MINUTE, MILLIS_PER_SECOND } from "../../_civil.ts";
import type { Zone } from "../../zone/zone.ts";
import type { WeekRules } from "../_locale/weeks.ts";
import { ZERO } from "../_pattern/digits.ts";
import { fillCommonFields, fillOtherFields, needsWeekRules } from "../_pattern/fields.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Daylight } from "../_zone_names/daylight.ts";
import { getDaylight } from "../_zone_names/names.ts";
import { type Codes, type Part, type Piece, slotsOf, toCodes } from "./parts.ts";

const NO_SEPARATOR = -1;
/** The printer itself writes numbers of up to four digits. */
const PLAIN_DIGITS = 4;
const PLAIN_LIMIT = 10_000;
/** Far below any engine's limit on the number of arguments. */
const MAX_ARGUMENTS = 4096;

/** A piece in the one shape that the loop reads. */
interface Step {
  readonly slot: number;
  /** 0 unless the step is a plain number. */
  readonly minDigits: number;
  readonly text: Part["text"];
  /** A literal of one character that follows, which saves a step. */
  separator: number;
}

/** A pattern compiled for printing in one zone and locale. */
export class Printer {
  /** The set of slots that the pattern shows. */
  readonly slots: number;
  readonly #steps: Step[] = [];
  readonly #zone: Zone;
  readonly #needsOtherFields: boolean;
  readonly #weekRules: WeekRules | null;
  readonly #daylight: Daylight | null;
  readonly #fields = new Int32Array(Slot.SLOT_COUNT);
  /**
   * The output, reused by every call: one `String.fromCharCode` gives a flat string, where joining
   * pieces would allocate each. It is only ever written in order, so that it has no holes.
   */
  readonly #codes: number[] = [];

  // A logger prints the same minute again and again, and what precedes the seconds can then stay.

  /** The first step that changes within a minute, and where its text began in the last output. */
  readonly #firstQuickStep: number;
  #quickStart = 0;
  /** The local time at which the minute of the last output began. */
  #minuteStart = NaN;
  readonly #showsFraction: boolean;
  #lastText = "";

  /** `weekRules` is called only if the pattern has weeks. */
  constructor(pieces: readonly Piece[], zone: Zone, weekRules: () => WeekRules) {
    const slots = this.slots = slotsOf(pieces);
    const fraction = Slot.slotSet(Slot.MILLISECOND, Slot.NANO_OF_MILLI);
    const quickSlots = fraction | Slot.slotSet(Slot.SECOND);
    let firstQuickStep: number | undefined;
    for (const piece of pieces) {
      if (slotsOf([piece]) & quickSlots) firstQuickStep ??= this.#steps.length;
      addStep(this.#steps, piece);
    }
    this.#firstQuickStep = firstQuickStep ?? this.#steps.length;
    this.#showsFraction = (slots & fraction) !== 0;
    this.#zone = zone;
    this.#needsOtherFields = (slots & ~fraction) >> (Slot.LAST_COMMON_SLOT + 1) !== 0;
    this.#weekRules = needsWeekRules(slots) ? weekRules() : null;
    this.#daylight = Slot.hasSlot(slots, Slot.ZONE_NAME) ? getDaylight(zone) : null;
  }

  /** Returns the text of a valid instant, with `nanos` nanoseconds beyond its millisecond. */
  print(epochMillis: number, nanos: number): string {
    return this.printAtOffset(epochMillis, nanos, this.#zone.offsetAt(epochMillis));
  }

  /** Like {@linkcode Printer.print}, with an offset in milliseconds in place of the zone's. */
  printAtOffset(epochMillis: number, nanos: number, offset: number): string {
    const fields = this.#fields;
    const local = epochMillis + offset;
    const offsetSeconds = (offset / MILLIS_PER_SECOND) | 0;
    const zoneName = this.#daylight === null ? 0 : this.#daylight.nameAt(epochMillis, offset);
    const sinceMinute = local - this.#minuteStart;
    fields[Slot.NANO_OF_MILLI] = nanos;
    if (
      sinceMinute >= 0 && sinceMinute < MILLIS_PER_MINUTE &&
      offsetSeconds === fields[Slot.OFFSET] && zoneName === fields[Slot.ZONE_NAME]
    ) {
      return this.#printSameMinute(sinceMinute | 0);
    }
    const days = fillCommonFields(fields, local);
    if (this.#needsOtherFields) fillOtherFields(fields, days, this.#weekRules);
    fields[Slot.OFFSET] = offsetSeconds;
    fields[Slot.ZONE_NAME] = zoneName;
    // A part may throw, and half an output must not be kept.
    this.#minuteStart = NaN;
    const text = this.#write(0, 0);
    this.#minuteStart = local - fields[Slot.SECOND] * MILLIS_PER_SECOND - fields[Slot.MILLISECOND];
    return this.#lastText = text;
  }

  #printSameMinute(millis: number): string {
    const fields = this.#fields;
    const second = (millis / 1000) | 0;
    if (!this.#showsFraction && second === fields[Slot.SECOND]) return this.#lastText;
    fields[Slot.SECOND] = second;
    fields[Slot.MILLISECOND] = millis - second * 1000;
    const minuteStart = this.#minuteStart;
    this.#minuteStart = NaN;
    const text = this.#write(this.#firstQuickStep, this.#quickStart);
    this.#minuteStart = minuteStart;
    return this.#lastText = text;
  }

  /** Runs the steps from `first` on, writing from `end` on, and returns the whole output. */
  #write(first: number, end: number): string {
    const steps = this.#steps;
    const fields = this.#fields;
    const codes = this.#codes;
    for (let i = first;; i++) {
      if (i === this.#firstQuickStep) this.#quickStart = end;
      if (i === steps.length) break;
      const step = steps[i];
      const { minDigits } = step;
      const value = fields[step.slot];
      if (minDigits === 2 && value >= 0 && value < 100) {
        const tens = (value / 10) | 0;
        codes[end++] = ZERO + tens;
        codes[end++] = ZERO + value - tens * 10;
      } else if (minDigits > 0 && value >= 0 && value < PLAIN_LIMIT) {
        const tens = (value / 10) | 0;
        const hundreds = (value / 100) | 0;
        const thousands = (value / 1000) | 0;
        if (minDigits > 3 || thousands > 0) codes[end++] = ZERO + thousands;
        if (minDigits > 2 || hundreds > 0) codes[end++] = ZERO + hundreds - thousands * 10;
        if (minDigits > 1 || tens > 0) codes[end++] = ZERO + tens - hundreds * 10;
        codes[end++] = ZERO + value - tens * 10;
      } else {
        const text = step.text(fields);
        for (let j = 0; j < text.length; j++) codes[end++] = text[j];
      }
      if (step.separator !== NO_SEPARATOR) codes[end++] = step.separator;
    }
    // Engines inline a pop, but not a change of `length`.
    while (codes.length > end) codes.pop();
    return fromCodes(codes);
  }
}

function addStep(steps: Step[], piece: Piece): void {
  const last = steps.at(-1);
  if (typeof piece !== "string") {
    const { slot = 0, minDigits = 0 } = piece.plain ?? {};
    const plainDigits = minDigits <= PLAIN_DIGITS ? minDigits : 0;
    steps.push({ slot, minDigits: plainDigits, text: piece.text, separator: NO_SEPARATOR });
  } else if (piece.length === 1 && last?.separator === NO_SEPARATOR) {
    last.separator = piece.charCodeAt(0);
  } else if (piece !== "") {
    const codes = toCodes(piece);
    addStep(steps, { slots: 0, text: () => codes });
  }
}

/** Returns the text that UTF-16 units spell. */
export function fromCodes(codes: Codes): string {
  return codes.length <= MAX_ARGUMENTS
    ? String.fromCharCode.apply(null, codes as number[])
    : codes.map((code) => String.fromCharCode(code)).join("");
}
