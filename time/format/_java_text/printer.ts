/**
 * Compiles a `SimpleDateFormat` pattern for printing.
 *
 * @module
 */
import { type Symbols, symbolsOf } from "../../../internal/decimal_format/symbols.ts";
import { languageTag } from "../../../internal/language_tag.ts";
import { padded, ZERO } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { computedPart, numberPart, type Part } from "../_print/parts.ts";
import type { Printer } from "../_print/printer.ts";
import { SLOT_OF_LETTER } from "../_simple/letters.ts";
import { createPrinter } from "../_simple/printer.ts";
import type { JavaTextSettings } from "./settings.ts";

/** Returns the printer of a pattern. */
export function createJavaTextPrinter(tokens: Token[], settings: JavaTextSettings): Printer {
  return createPrinter(
    // The count of Z makes no difference.
    tokens.map((token) => token.letter === "Z" ? { ...token, width: 1 } : token),
    settings,
    (token) => localNumber(token, symbolsOf(languageTag(settings.locale))),
  );
}

/** A number in the locale's own digits, with its own minus sign. */
function localNumber({ letter, width }: Token, { zero, minus }: Symbols): Part {
  const slot = letter === "y" && width === 2 ? Slot.SHORT_YEAR : SLOT_OF_LETTER[letter];
  const isShortWeekYear = letter === "Y" && width === 2;
  const write = (value: number): string =>
    (value < 0 ? minus : "") +
    padded(Math.abs(isShortWeekYear ? value % 100 : value), width)
      .replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
  return zero === ZERO && !isShortWeekYear
    ? numberPart(slot, width, write)
    : computedPart([slot], (fields) => write(fields[slot]));
}
