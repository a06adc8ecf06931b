/**
 * Compiles a `FastDateFormat` pattern to the steps that read it.
 *
 * @module
 */
import { isDigit, isWhitespace } from "../../../internal/character.ts";
import { namingTag } from "../../../internal/locale/intl.ts";
import { memo } from "../../../internal/locale/memo.ts";
import { quote } from "../../../internal/quote.ts";
import type { Zone } from "../../../internal/zone/zone.ts";
import { fieldNames, type NameKind } from "../_locale/names.ts";
import { addLongMonths, addShortMonths, EXPECTED_NAMES } from "../_parse/field_names.ts";
import { NameTrie, SPACES } from "../_parse/name_trie.ts";
import { FAILED, MAX_PLAIN_DIGITS, type Read, type Step } from "../_parse/parser.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { isNumeric, nameKindOf, SLOT_OF_LETTER } from "./letters.ts";
import { zoneReader } from "./read_zone.ts";

/** The largest `int` of Java. */
export const MAX_NUMBER = 0x7fffffff;

const FRACTION_ADVICE =
  'three digits of milliseconds ("S" is a count here; DateTimeFormatter reads fractions)';

/** The letters that set another letter's slot, as they do in `java.util.Calendar`. */
const SHARED_SLOTS: Readonly<Record<string, number>> = {
  Y: Slot.YEAR_OF_ERA,
  h: Slot.HOUR_OF_HALF,
  k: Slot.HOUR,
};

/** Returns the slot that a letter sets, or `undefined` for a zone. */
export function parsedSlot(letter: string): number | undefined {
  return SHARED_SLOTS[letter] ?? SLOT_OF_LETTER[letter];
}

/** Returns the steps of a pattern. `tag` is called only if they depend on the locale. */
export function simpleSteps(
  tokens: Token[],
  zone: Zone,
  tag: () => string,
  isStrict: boolean,
): Step[] {
  return tokens.flatMap((token, i) => {
    const next = tokens[i + 1];
    const literal = token.literals.join("");
    const kind = nameKindOf(token);
    const steps: Step[] = [];
    if (isNumeric(token)) {
      const isFixed = literal === "" && next !== undefined && isNumeric(next);
      const step = numberStep(token, isFixed);
      steps.push(isStrict && isFraction(token, tokens[i - 1]) ? fractionStep(step, token) : step);
    } else if (kind !== undefined) {
      const readsSept = !mayPrecedeT(token, next);
      steps.push({ read: nameReader(parsedSlot(token.letter)!, kind, tag(), readsSept) });
    } else if (token.letter !== "") {
      steps.push({ read: zoneReader(token, zone, tag) });
    }
    // Before AM or PM, a space matches any kind of space.
    const looseIndex = next?.letter === "a" ? literal.length - 1 : -1;
    const alsoFits = (i: number, char: string): boolean =>
      i === looseIndex && SPACES.includes(literal[i]) && SPACES.includes(char);
    if (literal !== "") steps.push(literalStep(literal, alsoFits));
    return steps;
  });
}

/** Returns whether a T may follow a token. In "SepT10" and "SepTue", it is not the month's. */
export function mayPrecedeT({ literals }: Token, next: Token | undefined): boolean {
  return literals.length > 0 ? /^t/i.test(literals[0]) : next !== undefined && !isNumeric(next);
}

/**
 * A number that another follows directly `isFixed`: it ends at its width. Any other takes leading
 * whitespace and any count of digits.
 */
function numberStep({ letter, width }: Token, isFixed: boolean): Step {
  const slot = parsedSlot(letter)!;
  const usualDigits = isFixed ? width : Math.max(width, slot === Slot.YEAR_OF_ERA ? 4 : 2);
  const read: Read = (text, start, parser) => {
    const limit = isFixed ? Math.min(start + width, text.length) : text.length;
    let first = start;
    while (!isFixed && first < limit && isWhitespace(text.charCodeAt(first))) first++;
    let end = first;
    let value = 0;
    for (; end < limit && isDigit(text.charCodeAt(end)); end++) {
      value = value * 10 + digitValue(text.charCodeAt(end));
      if (value > MAX_NUMBER) return parser.fail("a smaller number", first);
    }
    if (end === first) return parser.fail("a digit", end);
    parser.store(slot, value, start);
    return end;
  };
  const plain = { slot, minDigits: isFixed ? width : 1, maxDigits: usualDigits, isFixed };
  return { read, plain: usualDigits <= MAX_PLAIN_DIGITS ? plain : undefined };
}

/**
 * Each script's digits run from 0 to 9. The `digitValue` of internal/ also reads letters, and would
 * add their tables to every bundle.
 */
export function digitValue(code: number): number {
  let digitsBelow = 0;
  while (isDigit(code - digitsBelow - 1)) digitsBelow++;
  return digitsBelow % 10;
}

/** Returns whether a token stands where a reader of the text sees a decimal fraction. */
function isFraction({ letter }: Token, previous: Token | undefined): boolean {
  return letter === "S" && previous?.letter === "s" && /^[.,]?$/.test(previous.literals.join(""));
}

/** Refuses `.5` and `.000900`, which would count 5 and 900 ms, unless the pattern prints just that. */
function fractionStep({ read, plain }: Step, { width }: Token): Step {
  return {
    plain: plain?.maxDigits === 3 ? { ...plain, minDigits: 3 } : undefined,
    read(text, index, parser): number {
      const end = read(text, index, parser);
      if (end === FAILED) return end;
      const millis = parser.values[Slot.MILLISECOND];
      const digits = text.slice(index, end).trimStart().length;
      const isOwnText = millis < 1000 && digits === Math.max(width, `${millis}`.length);
      return digits === 3 || millis === 0 || isOwnText ? end : parser.fail(FRACTION_ADVICE, index);
    },
  };
}

/** `alsoFits` says whether another character may stand for the one at an index of `literal`. */
export function literalStep(literal: string, alsoFits: (i: number, char: string) => boolean): Step {
  const expected = quote(literal);
  const read: Read = (text, index, parser) => {
    for (let i = 0; i < literal.length; i++, index++) {
      const fits = index < text.length &&
        (text.charCodeAt(index) === literal.charCodeAt(i) || alsoFits(i, text[index]));
      if (!fits) return parser.fail(expected, index);
    }
    return index;
  };
  return { read, literal };
}

function nameReader(slot: number, kind: NameKind, tag: string, readsSept: boolean): Read {
  const names = memo(["any name", kind, readsSept, tag], () => everyName(kind, tag, readsSept));
  return (text, index, parser) => {
    const value = names.match(text, index);
    if (value === null) return parser.fail(EXPECTED_NAMES[kind], index);
    parser.store(slot, value, index);
    return names.end;
  };
}

/** Every form of a field's names is read, whatever the width, and a final dot is optional. */
function everyName(kind: NameKind, tag: string, readsSept: boolean): NameTrie<number> {
  const isMonth = kind === "month" || kind === "monthAlone";
  const kinds: NameKind[] = isMonth ? ["month", "monthAlone"] : [kind];
  if (kind === "weekday") kinds.push("weekdayAlone");
  // Java reads narrow names too, unless some are alike, as January's and June's are in English.
  const lists = kinds
    .flatMap((form) => (["long", "short", "narrow"] as const).map((w) => fieldNames(tag, form, w)))
    .filter((names) => new Set(names).size === names.length);
  // Intl does not show the narrow forms of AM and PM.
  if (kind === "amPm" && /^en\b/.test(namingTag(tag))) lists.push(["a", "p"]);
  const trie = new NameTrie<number>(tag);
  for (const names of lists) names.forEach((name, value) => trie.add(name, value));
  for (const names of lists) {
    names.forEach((name, value) => trie.add(name.replace(/\.$/, ""), value));
  }
  if (isMonth) {
    addLongMonths(trie, tag);
    addShortMonths(trie, tag, readsSept);
  }
  return trie;
}
