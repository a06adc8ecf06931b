/**
 * A `java.time` pattern is a list of elements, each of which knows how to print and read itself.
 *
 * @module
 */
import type { Zone } from "../../../internal/zone/zone.ts";
import type { Parser, Step } from "../_parse/parser.ts";
import type { Piece } from "../_print/parts.ts";

/** One field, literal or section of a pattern. */
export interface Element {
  print(context: PrintContext): Piece[];
  parse(context: ParseContext): Step;
  /** The slot that it sets when it is read. */
  readonly slot?: number;
}

/** A pattern, or one of the standard forms. */
export interface Layout {
  readonly elements: readonly Element[];
  /** Weeks are numbered as ISO 8601 does, whatever the locale. */
  readonly hasIsoWeeks?: boolean;
  /** It prints in UTC, and reads `24:00:00` and a leap second under any resolver style. */
  readonly isInstant?: boolean;
}

interface Context {
  readonly zone: Zone;
  /** Gives the locale. It is called only by an element that depends on it. */
  readonly tag: () => string;
}

/** What an element is compiled for printing with. */
export interface PrintContext extends Context {
  /** The id of `zone` as `java.time` writes it. */
  readonly zoneId: string;
  /** The set of slots that the kind of value being printed has. */
  readonly available: number;
}

/** What an element is compiled for parsing with. */
export interface ParseContext extends Context {
  readonly anyFractionWidth: boolean;
  readonly caseInsensitive: boolean;
  /** The set of slots that the elements before this one may set. */
  earlierSlots: number;
  /** The zone that was last read, which no slot can hold. */
  parsedZone: ParsedZone | null;
}

/** A zone in a text. */
export interface ParsedZone {
  readonly zone: Zone;
  /** Whether it had its standard name, which picks the later of a repeated time. */
  readonly isStandard: boolean;
}

/** Compiles elements for printing. */
export function printElements(elements: readonly Element[], context: PrintContext): Piece[] {
  return elements.flatMap((element) => element.print(context));
}

/** Compiles elements for parsing. */
export function parseElements(elements: readonly Element[], context: ParseContext): Step[] {
  return elements.map((element) => {
    const step = element.parse(context);
    const bit = element.slot === undefined ? 0 : 1 << element.slot;
    const mayRepeat = (context.earlierSlots & bit) !== 0;
    context.earlierSlots |= bit;
    // Only `read` compares a value with an earlier one.
    return mayRepeat ? { read: step.read } : step;
  });
}

/** Returns what a `NameTrie` takes to read names in the case that a context asks for. */
export function caseTagOf({ caseInsensitive, tag }: ParseContext): string | null {
  return caseInsensitive ? tag() : null;
}

/** Returns whether `text` has `word` at `index`, in any case. */
export function hasInAnyCase(text: string, word: string, index: number): boolean {
  const found = text.slice(index, index + word.length);
  return found.length === word.length &&
    (found.toUpperCase() === word.toUpperCase() || found.toLowerCase() === word.toLowerCase());
}

/** Stores a value that was read from `start` to `end` and returns `end`, unless the slot has another. */
export function storeField(
  parser: Parser,
  slot: number,
  value: number,
  start: number,
  end: number,
): number {
  if (parser.has(slot) && parser.values[slot] !== value) {
    return parser.fail("the value that this field had earlier in the text", start);
  }
  parser.store(slot, value, start);
  return end;
}
