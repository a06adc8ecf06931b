/**
 * The parts that a pattern is compiled to for printing.
 *
 * @module
 */
import { remember } from "../../../internal/bounded_cache.ts";
import { padded } from "../_pattern/digits.ts";
import { slotSet } from "../_pattern/slots.ts";

/** A text as UTF-16 units, which the printer copies without making strings. */
export type Codes = readonly number[];

/** Prints one field. */
export interface Part {
  /** The set of slots that the text depends on. */
  readonly slots: number;
  /** Returns the text for any value. */
  readonly text: (fields: Int32Array) => Codes;
  /** Set if a value from 0 to 9999 is just its padded digits, which the printer writes itself. */
  readonly plain?: { readonly slot: number; readonly minDigits: number };
}

/** A part, or literal text. */
export type Piece = Part | string;

/** A zone has far fewer offsets. */
const MAX_REMEMBERED_VALUES = 256;

/** Returns the UTF-16 units of a text. */
export function toCodes(text: string): Codes {
  const codes = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  return codes;
}

/** Prints a slot as a padded number. `write` decides the text of a value outside 0 to 9999. */
export function numberPart(
  slot: number,
  minDigits: number,
  write = (value: number): string => padded(value, minDigits),
): Part {
  return { ...computedPart([slot], (fields) => write(fields[slot])), plain: { slot, minDigits } };
}

/** Prints the entry of `names` for a slot's value. */
export function namePart(slot: number, names: readonly string[]): Part {
  const table = names.map(toCodes);
  return { slots: slotSet(slot), text: (fields) => table[fields[slot]] };
}

/** Prints a slot that takes few values, so that the text of each is worth keeping. */
export function rememberedPart(slot: number, write: (value: number) => string): Part {
  const texts = new Map<number, Codes>();
  return {
    slots: slotSet(slot),
    text(fields): Codes {
      const value = fields[slot];
      return texts.get(value) ??
        remember(texts, MAX_REMEMBERED_VALUES, value, toCodes(write(value)));
    },
  };
}

/** Prints whatever `write` makes of `slots`. It must read no others. */
export function computedPart(slots: number[], write: (fields: Int32Array) => string): Part {
  return { slots: slotSet(...slots), text: (fields) => toCodes(write(fields)) };
}

/** Returns the set of slots that some pieces depend on. */
export function slotsOf(pieces: readonly Piece[]): number {
  return pieces.reduce((set, piece) => typeof piece === "string" ? set : set | piece.slots, 0);
}
