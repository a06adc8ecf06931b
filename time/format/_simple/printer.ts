/**
 * Compiles a `FastDateFormat` pattern for printing.
 *
 * @module
 */
import { languageTag } from "../../../internal/language_tag.ts";
import { zoneNames } from "../../../internal/zone/names.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
import { fieldNames } from "../_locale/names.ts";
import { calendarWeekRules } from "../_locale/weeks.ts";
import { padded } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { namePart, numberPart, type Piece, rememberedPart } from "../_print/parts.ts";
import { Printer } from "../_print/printer.ts";
import { hasOneField, isNumeric, nameKindOf, simpleTokens, SLOT_OF_LETTER } from "./letters.ts";
import type { PrintSettings } from "./settings.ts";

/** Returns the printer of a pattern. It touches the locale only if the pattern depends on it. */
export function createSimplePrinter(settings: PrintSettings): Printer {
  return createPrinter(simpleTokens(settings.pattern), settings, paddedNumber);
}

/** Returns the printer of some tokens, which writes each number by the piece that `numberOf` gives. */
export function createPrinter(
  tokens: Token[],
  { timeZone, locale }: PrintSettings,
  numberOf: (token: Token) => Piece,
): Printer {
  const zone = getZone(timeZone);
  const isAlone = hasOneField(tokens);
  const pieceOf = (token: Token): Piece => {
    const { letter } = token;
    if (letter === "") return "";
    if (isNumeric(token)) return numberOf(token);
    if (letter === "X" || letter === "Z") {
      return rememberedPart(Slot.OFFSET, (seconds) => offsetText(seconds, token));
    }
    const slot = letter === "z" ? Slot.ZONE_NAME : SLOT_OF_LETTER[letter];
    return namePart(slot, namesOf(token, isAlone, zone, languageTag(locale)));
  };
  const pieces = tokens.flatMap((token) => [pieceOf(token), token.literals.join("")]);
  return new Printer(pieces, zone, () => calendarWeekRules(languageTag(locale)));
}

/** Returns Java's estimate of the longest text that a pattern prints. */
export function estimateMaxLength({ pattern, timeZone, locale }: PrintSettings): number {
  const tokens = simpleTokens(pattern);
  const isAlone = hasOneField(tokens);
  const lengthOf = (token: Token): number => {
    const { letter, width } = token;
    if (letter === "") return 0;
    if (letter === "X") return offsetText(1, token).length;
    if (letter === "Z") return width === 2 ? 6 : 5;
    if (!isNumeric(token)) {
      const names = namesOf(token, isAlone, getZone(timeZone), languageTag(locale));
      return Math.max(...names.map((name) => name.length));
    }
    if (isYear(token)) return width === 2 ? 2 : Math.max(width, 4);
    return width > 1 ? width : SLOT_OF_LETTER[letter] === Slot.MONTH ? 2 : 4;
  };
  return tokens.reduce((sum, token) => sum + lengthOf(token) + token.literals.join("").length, 0);
}

function isYear({ letter }: Token): boolean {
  return letter === "y" || letter === "Y";
}

function paddedNumber(token: Token): Piece {
  const { letter, width } = token;
  const slot = SLOT_OF_LETTER[letter];
  if (!isYear(token)) return numberPart(slot, width);
  if (width !== 2) return numberPart(slot, Math.max(width, 4));
  return letter === "y"
    ? numberPart(Slot.SHORT_YEAR, 2)
    : rememberedPart(slot, (year) => padded(year % 100, 2));
}

/** `isAlone` says that the token is the pattern's only field. */
function namesOf(token: Token, isAlone: boolean, zone: Zone, tag: string): readonly string[] {
  const kind = nameKindOf(token);
  const width = token.width > 3 && kind !== "era" ? "long" : "short";
  if (kind === undefined) return zoneNames(zone, tag, width).map(({ name }) => name);
  return fieldNames(tag, kind === "month" && isAlone ? "monthAlone" : kind, width);
}

function offsetText(seconds: number, { letter, width }: Token): string {
  const isIso = letter === "X" || width === 2;
  if (seconds === 0 && isIso) return "Z";
  const minutes = Math.floor(Math.abs(seconds) / 60);
  const hours = (seconds < 0 ? "-" : "+") + padded(Math.floor(minutes / 60), 2);
  if (letter === "X" && width === 1) return hours;
  const hasColon = width > (letter === "X" ? 2 : 1);
  return hours + (hasColon ? ":" : "") + padded(minutes % 60, 2);
}
