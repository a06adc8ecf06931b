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

const FRACTION = /* @__PURE__ */ Slot.slotSet(Slot.MILLISECOND, Slot.NANO_OF_MILLI);
const WITHIN_MINUTE = /* @__PURE__ */ Slot.slotSet(
  Slot.SECOND,
  Slot.MILLISECOND,
  Slot.NANO_OF_MILLI,
);

/** A piece in the one shape that the loop reads. */
interface Step {
  readonly slots: number;
  readonly slot: number;
  /** 0 unless the step is a plain number. */
  readonly minDigits: number;
  readonly text: Part["text"];
  /** What `text` last gave, unless the step is a plain number. */
  codes: Codes;
  /** A literal of one character that follows, which saves a step. */
  separator: number;
}

/** A pattern compiled for printing in one zone and locale. */
export class Printer {
  /** The set of slots that the pattern shows. */
  readonly slots: number;
  readonly #steps: Step[] = [];
  /** The steps that are neither a plain number nor a literal. */
  readonly #textSteps: Step[];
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
  /** Kept only if there is no fraction, so that it can be given again. */
  #lastText = "";

  /** `weekRules` is called only if the pattern has weeks. */
  constructor(pieces: readonly Piece[], zone: Zone, weekRules: () => WeekRules) {
    const slots = this.slots = slotsOf(pieces);
    let firstQuickStep: number | undefined;
    for (const piece of pieces) {
      if (slotsOf([piece]) & WITHIN_MINUTE) firstQuickStep ??= this.#steps.length;
      addStep(this.#steps, piece);
    }
    this.#textSteps = this.#steps.filter((step) => step.minDigits === 0 && step.slots !== 0);
    this.#firstQuickStep = firstQuickStep ?? this.#steps.length;
    this.#showsFraction = (slots & FRACTION) !== 0;
    this.#zone = zone;
    this.#needsOtherFields = (slots & ~FRACTION) >> (Slot.LAST_COMMON_SLOT + 1) !== 0;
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
    const isSameMinute = sinceMinute >= 0 && sinceMinute < MILLIS_PER_MINUTE &&
      offsetSeconds === fields[Slot.OFFSET] && zoneName === fields[Slot.ZONE_NAME];
    if (isSameMinute) {
      const millis = sinceMinute | 0;
      const second = (millis / 1000) | 0;
      if (!this.#showsFraction && second === fields[Slot.SECOND]) return this.#lastText;
      fields[Slot.SECOND] = second;
      fields[Slot.MILLISECOND] = millis - second * 1000;
    } else {
      const days = fillCommonFields(fields, local);
      if (this.#needsOtherFields) fillOtherFields(fields, days, this.#weekRules);
      fields[Slot.OFFSET] = offsetSeconds;
      fields[Slot.ZONE_NAME] = zoneName;
    }
    fields[Slot.NANO_OF_MILLI] = nanos;
    // A part may throw, and half an output must not be kept.
    this.#minuteStart = NaN;
    const textSteps = this.#textSteps;
    for (let i = 0; i < textSteps.length; i++) {
      const step = textSteps[i];
      if (!isSameMinute || (step.slots & WITHIN_MINUTE) !== 0) step.codes = step.text(fields);
    }
    const text = isSameMinute
      ? this.#write(this.#firstQuickStep, this.#quickStart)
      : this.#write(0, 0);
    this.#minuteStart = local - fields[Slot.SECOND] * 1000 - fields[Slot.MILLISECOND];
    if (!this.#showsFraction) this.#lastText = text;
    return text;
  }

  /**
   * Runs the steps from `first` on, writing from `end` on, and returns the whole output. The loop
   * calls nothing on its usual paths, so the engine checks the arrays only once.
   */
  #write(first: number, end: number): string {
    const steps = this.#steps;
    const fields = this.#fields;
    const codes = this.#codes;
    const lastSlowStep = this.#firstQuickStep - 1;
    for (let i = first; i < steps.length; i++) {
      const step = steps[i];
      const { minDigits, separator } = step;
      const value = fields[step.slot];
      if (minDigits === 2 && value >>> 0 < 100) {
        const tens = tenth(value);
        codes[end++] = ZERO + tens;
        codes[end++] = (ZERO + value - tens * 10) | 0;
      } else if (minDigits > 0 && value >>> 0 < PLAIN_LIMIT) {
        const tens = tenth(value);
        const hundreds = tenth(tens);
        const thousands = tenth(hundreds);
        if (minDigits > 3 || thousands > 0) codes[end++] = ZERO + thousands;
        if (minDigits > 2 || hundreds > 0) codes[end++] = (ZERO + hundreds - thousands * 10) | 0;
        if (minDigits > 1 || tens > 0) codes[end++] = (ZERO + tens - hundreds * 10) | 0;
        codes[end++] = (ZERO + value - tens * 10) | 0;
      } else {
        const text = minDigits === 0 ? step.codes : step.text(fields);
        for (let j = 0; j < text.length; j++) codes[end++] = text[j];
      }
      if (separator !== NO_SEPARATOR) codes[end++] = separator;
      if (i === lastSlowStep) this.#quickStart = end;
    }
    // Engines inline a pop, but not a change of `length`.
    while (codes.length > end) codes.pop();
    return fromCodes(codes);
  }
}

/** Divides a number below 10,000 by ten. On V8, `/` makes a whole format a tenth slower. */
function tenth(value: number): number {
  return Math.imul(value, 6554) >> 16;
}

function addStep(steps: Step[], piece: Piece): void {
  const last = steps.at(-1);
  if (typeof piece !== "string") {
    const { slots, text, plain } = piece;
    const minDigits = plain && plain.minDigits <= PLAIN_DIGITS ? plain.minDigits : 0;
    // A part that depends on no slot always has the same text.
    const codes = slots === 0 ? text(new Int32Array()) : [];
    steps.push({ slots, slot: plain?.slot ?? 0, minDigits, text, codes, separator: NO_SEPARATOR });
  } else if (piece.length === 1 && last?.separator === NO_SEPARATOR) {
    last.separator = piece.charCodeAt(0);
  } else if (piece !== "") {
    addStep(steps, { slots: 0, text: () => toCodes(piece) });
  }
}

/** Returns the text that UTF-16 units spell. */
export function fromCodes(codes: Codes): string {
  return codes.length <= MAX_ARGUMENTS
    ? String.fromCharCode.apply(null, codes as number[])
    : codes.map((code) => String.fromCharCode(code)).join("");
}
