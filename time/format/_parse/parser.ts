/**
 * Reads instants by a compiled pattern of either language. It never throws for a text: a failure
 * is `NaN`, and the reason is kept for callers that want it.
 *
 * @module
 */
import { MAX_EPOCH_MILLIS } from "../../_civil.ts";
import { isAsciiDigit, ZERO } from "../_pattern/digits.ts";
import { SLOT_COUNT } from "../_pattern/slots.ts";

const FIRST_NON_ASCII = 0x80;
const NO_SEPARATOR = -1;
const END_OF_TEXT = -2;

/** What a step returns in place of an index when the text does not fit. */
export const FAILED = -1;

/** More digits could overflow the 32 bits in which the parser adds them up. */
export const MAX_PLAIN_DIGITS = 9;

/** Reads one field or literal at `index`. Returns the index after it, or `parser.fail(...)`. */
export type Read = (text: string, index: number, parser: Parser) => number;

/** The usual form of a number: ASCII digits alone. The parser reads that without calling the step. */
export interface PlainNumber {
  readonly slot: number;
  readonly minDigits: number;
  /** At most `MAX_PLAIN_DIGITS`. */
  readonly maxDigits: number;
  /** Whether the number ends after `maxDigits` even if a digit follows. */
  readonly isFixed: boolean;
  /** What the digits are multiplied by. The default is 1. */
  readonly scale?: number;
}

/** One field or literal of a pattern. */
export interface Step {
  readonly read: Read;
  /** It must give what `read` gives wherever it applies. */
  readonly plain?: PlainNumber | undefined;
  /** Set if the step is a literal that this text fits. */
  readonly literal?: string;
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
  /** The set of slots that have been read. */
  seen = 0;
  /** By slot: the value, and the index at which it was read. */
  readonly values = new Float64Array(SLOT_COUNT);
  readonly starts = new Int32Array(SLOT_COUNT);
  readonly #steps: LinkedStep[];

  constructor(steps: readonly Step[]) {
    this.#steps = link(steps);
  }

  /** Returns the instant of the fields, or `this.reject(...)`. The date began at `start`. */
  protected abstract resolve(start: number): number;

  /** Returns the instant written at `start`, or `NaN`. With `toEnd`, no text may follow it. */
  read(text: string, start: number, toEnd: boolean): number {
    this.seen = 0;
    const end = this.run(this.#steps, text, start);
    if (end === FAILED) return NaN;
    if (toEnd && end < text.length) return this.reject("the end of the text", end);
    this.end = end;
    return this.resolve(start);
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
        const hasEnded = step.isFixed || (code < FIRST_NON_ASCII && !isAsciiDigit(code));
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
