/**
 * The text that a printer writes, which it keeps from call to call.
 *
 * @module
 */
import { ZERO } from "../_pattern/digits.ts";
import { type Codes, type Part, type Piece, toCodes } from "./parts.ts";

const NO_SEPARATOR = -1;
/** Numbers of up to four digits are written here, and longer ones by their part. */
const PLAIN_DIGITS = 4;
const PLAIN_LIMIT = 10_000;
/** Far below any engine's limit on the number of arguments. */
const MAX_ARGUMENTS = 4096;

/** A piece in the one shape that the loop reads. */
export interface Step {
  readonly slots: number;
  readonly slot: number;
  /** 0 unless the step is a plain number. */
  readonly minDigits: number;
  readonly text: Part["text"];
  /** A literal of one character that follows, which saves a step. */
  separator: number;
  /** Where the step's text began when it was last written. */
  start: number;
}

/** Turns pieces into steps. */
export function toSteps(pieces: readonly Piece[]): Step[] {
  const steps: Step[] = [];
  const add = ({ slots, text, plain }: Part): void => {
    const minDigits = plain && plain.minDigits <= PLAIN_DIGITS ? plain.minDigits : 0;
    steps.push({
      slots,
      slot: plain?.slot ?? 0,
      minDigits,
      text,
      separator: NO_SEPARATOR,
      start: 0,
    });
  };
  for (const piece of pieces) {
    const last = steps.at(-1);
    if (typeof piece !== "string") {
      add(piece);
    } else if (piece.length === 1 && last?.separator === NO_SEPARATOR) {
      last.separator = piece.charCodeAt(0);
    } else if (piece !== "") {
      const codes = toCodes(piece);
      add({ slots: 0, text: () => codes });
    }
  }
  return steps;
}

/** Rewrites `codes` from the step `first` on. It writes in order, so that `codes` has no holes. */
export function writeSteps(
  codes: number[],
  steps: readonly Step[],
  first: number,
  fields: Int32Array,
): void {
  let end = first === 0 ? 0 : steps[first].start;
  for (let i = first; i < steps.length; i++) {
    const step = steps[i];
    const { minDigits, separator } = step;
    const value = fields[step.slot];
    step.start = end;
    if (minDigits > 0 && value >= 0 && value < PLAIN_LIMIT) {
      const tens = (value / 10) | 0;
      if (minDigits > 2 || value > 99) {
        const hundreds = (tens / 10) | 0;
        const thousands = (hundreds / 10) | 0;
        if (minDigits > 3 || thousands > 0) codes[end++] = ZERO + thousands;
        codes[end++] = ZERO + hundreds - thousands * 10;
        codes[end++] = ZERO + tens - hundreds * 10;
      } else if (minDigits > 1 || tens > 0) {
        codes[end++] = ZERO + tens;
      }
      codes[end++] = ZERO + value - tens * 10;
    } else {
      const text = step.text(fields);
      for (let j = 0; j < text.length; j++) codes[end++] = text[j];
    }
    if (separator !== NO_SEPARATOR) codes[end++] = separator;
  }
  // Engines inline a pop, but not a change of `length`.
  while (codes.length > end) codes.pop();
}

/** Overwrites two digits with a value below 100. */
export function overwritePair(codes: number[], index: number, value: number): void {
  const tens = (value / 10) | 0;
  codes[index] = (ZERO + tens) | 0;
  codes[index + 1] = (ZERO + value - tens * 10) | 0;
}

/** Returns the text that UTF-16 units spell, as one flat string. Joining would allocate each piece. */
export function fromCodes(codes: Codes): string {
  return codes.length <= MAX_ARGUMENTS
    ? String.fromCharCode.apply(null, codes as number[])
    : codes.map((code) => String.fromCharCode(code)).join("");
}
