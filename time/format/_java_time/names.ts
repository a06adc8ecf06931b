/**
 * The elements that are names. Unlike `FastDateFormat`, each reads only the form that it prints.
 *
 * @module
 */
import { memo } from "../../../internal/locale/memo.ts";
import { fieldNames, type NameKind, type NameWidth } from "../_locale/names.ts";
import { addLongMonths, addShortMonths, EXPECTED_NAMES } from "../_parse/field_names.ts";
import { NameTrie } from "../_parse/name_trie.ts";
import type { Read } from "../_parse/parser.ts";
import * as Slot from "../_pattern/slots.ts";
import { namePart } from "../_print/parts.ts";
import { caseTagOf, type Element, storeField } from "./element.ts";
import { rangeOf } from "./fields.ts";
import { MAX_DIGITS, NumberElement } from "./numbers.ts";

/** `Intl` has no names for quarters, so they are English in every locale. */
const QUARTERS: Readonly<Record<NameWidth, readonly string[]>> = {
  narrow: ["", "1", "2", "3", "4"],
  short: ["", "Q1", "Q2", "Q3", "Q4"],
  long: ["", "1st quarter", "2nd quarter", "3rd quarter", "4th quarter"],
};

/** A month, weekday, era or half of the day in the locale's words. */
export function localName(slot: number, kind: NameKind, width: NameWidth): Element {
  return {
    slot,
    print: ({ tag }) => [namePart(slot, fieldNames(tag(), kind, width))],
    parse(context) {
      const { tag, caseInsensitive } = context;
      const trie = memo(["exact name", kind, width, caseInsensitive, tag()], () => {
        const names = trieOf(fieldNames(tag(), kind, width), caseTagOf(context));
        if (slot === Slot.MONTH && width === "short") addShortMonths(names, tag());
        if (slot === Slot.MONTH && width === "long") addLongMonths(names, tag());
        return names;
      });
      return { read: nameReader(slot, trie, EXPECTED_NAMES[kind]) };
    },
  };
}

/** A quarter in words. */
export function quarterName(width: NameWidth): Element {
  const names = QUARTERS[width];
  const byMonth = Array.from({ length: 13 }, (_, month) => names[Math.ceil(month / 3)]);
  return {
    slot: Slot.QUARTER,
    print: () => [namePart(Slot.MONTH, byMonth)],
    parse: (context) => ({
      read: nameReader(Slot.QUARTER, trieOf(names, caseTagOf(context)), "a quarter"),
    }),
  };
}

/** One of `names` in any locale. It is read in any case, or as its number. */
export function fixedName(slot: number, names: readonly string[]): Element {
  const number = new NumberElement(slot, {
    min: 1,
    max: MAX_DIGITS,
    sign: "minus",
    isLenient: true,
  });
  return {
    slot,
    print: () => [namePart(slot, names)],
    parse(context) {
      const { name } = rangeOf(slot);
      const readName = nameReader(slot, trieOf(names, "en"), name);
      const readNumber = number.parse(context).read;
      const read: Read = (text, index, parser) =>
        (/[\d+-]/.test(text[index] ?? "") ? readNumber : readName)(text, index, parser);
      return { read };
    },
  };
}

/** Where narrow names are alike, the last one is read, as in Java. */
function trieOf(names: readonly string[], caseTag: string | null): NameTrie<number> {
  const trie = new NameTrie<number>(caseTag);
  for (let value = names.length - 1; value >= 0; value--) trie.add(names[value], value);
  return trie;
}

function nameReader(slot: number, names: NameTrie<number>, expected: string): Read {
  return (text, index, parser) => {
    const value = names.match(text, index);
    if (value === null) return parser.fail(expected, index);
    return storeField(parser, slot, value, index, names.end);
  };
}
