/**
 * Reads instants by a compiled pattern of either language. It never throws for a text: a failure
 * is `NaN`, and the reason is kept for callers that want it.
 *
 * @module
 */
import { MAX_EPOCH_MILLIS } from "../../_civil.ts";
import { endsNumber, isAsciiDigit, ZERO } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import { Stamp } from "./stamp.ts";
import type { StepForm } from "./step_form.ts";

const NO_SEPARATOR = -1;
const END_OF_TEXT = -2;

/** What may be read after a stamp without a resolver having to see it. */
const AFTER_STAMP = /* @__PURE__ */ Slot.slotSet(Slot.SECOND, Slot.NANO_OF_SECOND, Slot.OFFSET);

/** The furthest that an offset of `java.time` reaches, in seconds. */
export const MAX_OFFSET = 64_800;

/** What a step returns in place of an index when the text does not fit. */
export const FAILED = -1;

/** More digits could overflow the 32 bits in which the parser adds them up. */
export const MAX_PLAIN_DIGITS = 9;

/** Reads one field or literal at `index`. Returns the index after it, or `parser.fail(...)`. */
export type Read = (text: string, index: number, parser: Parser) => number;

/** One field or literal of a pattern. */
export interface Step extends StepForm {
  readonly read: Read;
}

/** A step in the one shape that the loop reads. */
export interface LinkedStep {
  readonly read: Read;
  readonly slot: number;
  readonly minDigits: number;
  /** 0 unless the step is a plain number. */
  readonly maxDigits: number;
  readonly isFixed: boolean;
  readonly scale: number;
  /** The next step, if that is a literal of one character. */
  readonly separator: number;
}

/** Prepares steps for {@linkcode Parser.run}. */
export function link(steps: readonly Step[]): LinkedStep[] {
  return steps.map(({ read, plain }, i) => {
    const { slot = 0, minDigits = 0, maxDigits = 0, isFixed = false, scale = 1 } = plain ?? {};
    const next = steps[i + 1]?.literal;
    const separator = next?.length === 1 ? next.charCodeAt(0) : NO_SEPARATOR;
    return { read, slot, minDigits, maxDigits, isFixed, scale, separator };
  });
}

/** Reads fields into slots. Each pattern language adds the rules that make an instant of them. */
export abstract class Parser {
  /** The index after what the last successful call read. */
  end = 0;
  /** What the last failure expected, and where. */
  expected = "";
  errorIndex = 0;
  /** The nanoseconds of the second in what the last successful call read, if it had any. */
  nanos = 0;
  /** The set of slots that have been read. */
  seen = 0;
  /** By slot: the value, and the index at which it was read. */
  readonly values: Float64Array = new Float64Array(Slot.SLOT_COUNT);
  readonly starts: Int32Array = new Int32Array(Slot.SLOT_COUNT);
  readonly #steps: LinkedStep[];
  readonly #stamp: Stamp | null;
  readonly #stepsAfterStamp: LinkedStep[];
  /** A local minute that has one offset throughout, and the instant at which it starts. */
  #steadyMinute = NaN;
  #steadyInstant = NaN;

  /** `yearSlot` has a year that needs no other field to be understood, or is `null` if none has. */
  constructor(steps: readonly Step[], yearSlot: number | null) {
    this.#steps = link(steps);
    this.#stamp = yearSlot === null ? null : Stamp.of(steps, yearSlot);
    this.#stepsAfterStamp = this.#steps.slice(this.#stamp?.stepCount);
  }

  /** Returns the instant of the fields, or `this.reject(...)`. The date began at `start`. */
  protected abstract resolve(start: number): number;

  /** Returns the instant of a valid local time in the format's zone, or `NaN` to leave it to `resolve`. */
  protected abstract inZone(localMillis: number): number;

  /** Returns the instant written at `start`, or `NaN`. With `toEnd`, no text may follow it. */
  read(text: string, start: number, toEnd: boolean): number {
    const instant = this.#stamp === null ? NaN : this.#readStamp(this.#stamp, text, start, toEnd);
    return Number.isNaN(instant) ? this.#readAny(text, start, toEnd) : instant;
  }

  #readAny(text: string, start: number, toEnd: boolean): number {
    this.seen = 0;
    const end = this.run(this.#steps, text, start);
    if (end === FAILED) return NaN;
    if (toEnd && end < text.length) return this.reject("the end of the text", end);
    this.end = end;
    return this.resolve(start);
  }

  /** Returns `NaN` for all but a usual timestamp. */
  #readStamp(stamp: Stamp, text: string, start: number, toEnd: boolean): number {
    const sinceMinute = stamp.read(text, start);
    if (sinceMinute < 0) return NaN;
    const steps = this.#stepsAfterStamp;
    this.seen = 0;
    const end = steps.length === 0
      ? start + stamp.length
      : this.run(steps, text, start + stamp.length);
    if (end === FAILED || (toEnd && end < text.length)) return NaN;
    this.end = end;
    this.nanos = stamp.nanos;
    return this.seen === 0
      ? this.#stampInZone(stamp, sinceMinute)
      : this.#completeStamp(stamp, sinceMinute);
  }

  /** Adds the fields that were read after a stamp, or returns `NaN` if they need a resolver. */
  #completeStamp(stamp: Stamp, sinceMinute: number): number {
    const { seen, values } = this;
    if ((seen & (stamp.slots | ~AFTER_STAMP)) !== 0) return NaN;
    if (this.has(Slot.SECOND)) {
      if (values[Slot.SECOND] < 0 || values[Slot.SECOND] > 59) return NaN;
      sinceMinute += values[Slot.SECOND] * 1000;
    }
    if (this.has(Slot.NANO_OF_SECOND)) {
      this.nanos = values[Slot.NANO_OF_SECOND];
      if (this.nanos >= 1e9 || !Slot.hasSlot(seen | stamp.slots, Slot.SECOND)) return NaN;
      sinceMinute += Math.floor(this.nanos / 1_000_000);
    }
    if (!this.has(Slot.OFFSET)) return this.#stampInZone(stamp, sinceMinute | 0);
    const offset = values[Slot.OFFSET];
    return Math.abs(offset) <= MAX_OFFSET ? stamp.minuteStart + sinceMinute - offset * 1000 : NaN;
  }

  /** Like `inZone`, but once a minute repeats, the zone is asked only about its two ends. */
  #stampInZone({ minuteStart, isSameMinute }: Stamp, sinceMinute: number): number {
    if (minuteStart === this.#steadyMinute) return this.#steadyInstant + sinceMinute;
    if (isSameMinute) this.#learnMinute(minuteStart);
    return this.inZone(minuteStart + sinceMinute);
  }

  /** Offsets with seconds put some transitions inside a minute. */
  #learnMinute(minuteStart: number): void {
    const instant = this.inZone(minuteStart);
    if (this.inZone(minuteStart + 59_999) !== instant + 59_999) return;
    this.#steadyMinute = minuteStart;
    this.#steadyInstant = instant;
  }

  /** Runs `steps` from `index` on. Returns the index after them, or `FAILED`. */
  run(steps: readonly LinkedStep[], text: string, index: number): number {
    const { values, starts } = this;
    const { length } = text;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (step.maxDigits > 0) {
        const limit = index + step.maxDigits;
        let end = index;
        let value = 0;
        let code = end < length ? text.charCodeAt(end) : END_OF_TEXT;
        while (end < limit && isAsciiDigit(code)) {
          value = (value * 10 + code - ZERO) | 0;
          code = ++end < length ? text.charCodeAt(end) : END_OF_TEXT;
        }
        const hasEnded = step.isFixed || endsNumber(code);
        if (hasEnded && end - index >= step.minDigits) {
          const { slot } = step;
          values[slot] = value * step.scale;
          starts[slot] = index;
          this.seen |= 1 << slot;
          index = end;
          // The character that ended the number is usually the next step, and is already read.
          if (code === step.separator) {
            index++;
            i++;
          }
          continue;
        }
      }
      index = step.read(text, index, this);
      if (index === FAILED) break;
    }
    return index;
  }

  /** Records the value of a field that began at `start`. */
  store(slot: number, value: number, start: number): void {
    this.values[slot] = value;
    this.starts[slot] = start;
    this.seen |= 1 << slot;
  }

  /** Returns whether a slot has been read. */
  has(slot: number): boolean {
    return (this.seen & 1 << slot) !== 0;
  }

  /** Says why the last call failed on `text`. */
  explain(_text: string): string {
    return `expected ${this.expected} at index ${this.errorIndex}`;
  }

  /** Records why a step failed, and returns `FAILED`. */
  fail(expected: string, index: number): number {
    this.expected = expected;
    this.errorIndex = index;
    return FAILED;
  }

  /** Records why the fields make no date, and returns `NaN`. */
  reject(expected: string, index: number): number {
    this.fail(expected, index);
    return NaN;
  }

  /** Returns `millis` if it is within `margin` of what a `Date` holds, or else rejects it. */
  protected withinRange(millis: number, start: number, margin = 0): number {
    return Math.abs(millis) <= MAX_EPOCH_MILLIS + margin
      ? millis
      : this.reject("a date within the range of Date", start);
  }
}
