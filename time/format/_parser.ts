/**
 * Reads instants by a pattern. It never throws for a text: a failure is `NaN`, and the reason is
 * kept for callers that want it.
 *
 * @module
 */
import { isDigit, isWhitespace } from "../../internal/character.ts";
import { quote } from "../../internal/quote.ts";
import {
  civilFromDays,
  daysFromMillis,
  MAX_EPOCH_MILLIS,
  MILLIS_PER_MINUTE,
  yearOf,
} from "../_civil.ts";
import type { Zone } from "../zone/zone.ts";
import { fillFields } from "./_fields.ts";
import { isNumeric, toCodes, type Token } from "./_lexer.ts";
import { fieldNames } from "./_locale.ts";
import { memo } from "./_memo.ts";
import { NameTrie, SPACES } from "./_name_trie.ts";
import { parsedSlot, Resolver } from "./_resolver.ts";
import { NO_MATCH, slotOf, SLOTS } from "./_slots.ts";
import { ZoneReader } from "./_zone_reader.ts";

/** By default, a two-digit year lies in the century that began this long ago. */
const YEARS_BACK = 80;

const WIDTHS = ["long", "short", "narrow"] as const;
const NAME_KINDS: Record<string, string> = { E: "a weekday", G: "an era", a: "AM or PM" };

/** A token, ready to read. */
interface Step {
  readonly letter: string;
  readonly slot: number;
  /** For a number that another follows directly, its width. Otherwise 0: any number of digits. */
  readonly maxDigits: number;
  /** The value that stands for 0: hour 12 or 24. */
  readonly wrapsAt: number;
  /** Values below this are years that lack their century. */
  readonly shortYears: number;
  readonly names: NameTrie | null;
  readonly zones: ZoneReader | null;
  readonly literal: number[];
  /** The index in `literal` of a space before AM or PM, which any kind of space matches. */
  readonly looseSpace: number;
  /** Where the field last began. */
  start: number;
}

/** A pattern compiled for parsing in one zone and locale. */
export class Parser {
  /** The index after what the last call read, or else the index at which it failed. */
  end = 0;
  readonly #steps: Step[];
  readonly #zone: Zone;
  readonly #resolver: Resolver;
  readonly #fields = new Int32Array(SLOTS.length);
  readonly #isStrict: boolean;
  readonly #firstYear: number;
  /** What the last failure expected: a description, or a literal. */
  #expected: string | number[] = "";

  /** `tag` is called only if the pattern depends on the locale. */
  constructor(
    tokens: Token[],
    zone: Zone,
    tag: () => string,
    isStrict: boolean,
    centuryStart: number | undefined,
  ) {
    const start = centuryStart ?? Date.now();
    this.#firstYear = yearOf(civilFromDays(daysFromMillis(start + zone.offsetAt(start)))) -
      (centuryStart === undefined ? YEARS_BACK : 0);
    this.#zone = zone;
    this.#isStrict = isStrict;
    this.#resolver = new Resolver(tokens.map(({ letter }) => letter), tag);
    this.#steps = tokens.map((token, i): Step => {
      const { letter, width, literal } = token;
      const next = tokens[i + 1];
      const isZone = /[zZX]/.test(letter);
      return {
        letter,
        slot: parsedSlot(letter),
        maxDigits: next && !literal && isNumeric(next) ? width : 0,
        wrapsAt: letter === "h" ? 12 : letter === "k" ? 24 : 0,
        shortYears: width < 3 && /y/i.test(letter) ? 100 : 0,
        names: letter && !isZone && !isNumeric(token)
          ? memo(["trie", letter, tag()], () => nameTrie(tag(), letter))
          : null,
        zones: isZone ? new ZoneReader(token, zone, tag) : null,
        literal: toCodes(literal),
        looseSpace: next?.letter === "a" && SPACES.includes(literal.at(-1)!)
          ? literal.length - 1
          : -1,
        start: 0,
      };
    });
  }

  /** Returns the instant written at `index`, or `NaN`. With `toEnd`, no text may follow it. */
  read(text: string, index: number, toEnd: boolean): number {
    const steps = this.#steps;
    const { values } = this.#resolver;
    const { length } = text;
    const start = index;
    let offset = NO_MATCH;
    let hasZoneName = false;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      const { names, zones, literal } = step;
      step.start = index;
      if (zones !== null) {
        const minutes = zones.match(text, index);
        if (minutes === NO_MATCH) {
          return this.#fail(step.letter === "z" ? "a time zone" : "an offset", index);
        }
        // In Java, a name outranks an offset wherever it stands.
        if (zones.isName || !hasZoneName) offset = minutes;
        hasZoneName ||= zones.isName;
        index = zones.end;
      } else if (names !== null) {
        if ((values[step.slot] = names.match(text, index)) === NO_MATCH) {
          return this.#fail(NAME_KINDS[step.letter] ?? "a month", index);
        }
        index = names.end;
      } else if (step.slot >= 0) {
        const { maxDigits } = step;
        const limit = maxDigits > 0 && index + maxDigits < length ? index + maxDigits : length;
        let first = index;
        let value = 0;
        let code = 0;
        for (; index < limit; index++) {
          code = text.charCodeAt(index);
          let digit = code ^ 0x30;
          if (digit > 9) {
            if (code < 0x80 && index > first) break;
            if (index === first && maxDigits === 0 && isWhitespace(code)) {
              first++;
              continue;
            }
            if (!isDigit(code)) break;
            // Each script's digits run from 0 to 9. `digitValue` would bring letter tables along.
            for (digit = 0; isDigit(code - digit - 1);) digit++;
            digit %= 10;
          }
          value = value * 10 + digit;
          if (value > 0x7fffffff) return this.#fail("a smaller number", first);
        }
        if (index === first) return this.#fail("a digit", index);
        if (value < step.shortYears) value = this.#fullYear(value);
        values[step.slot] = value === step.wrapsAt ? 0 : value;
        // The character that ended the number is usually the whole literal, and is already read.
        if (index < length && literal.length === 1 && code === literal[0]) {
          index++;
          continue;
        }
      }
      for (let j = 0; j < literal.length; j++, index++) {
        if (index < length && text.charCodeAt(index) === literal[j]) continue;
        if (j !== step.looseSpace || !SPACES.includes(text[index])) {
          return this.#fail(literal, index);
        }
      }
    }
    if (toEnd && index < length) return this.#fail("the end of the text", index);
    this.end = index;
    const local = this.#resolver.resolve();
    // A value far out of range must not reach the zone.
    const epochMillis = offset !== NO_MATCH
      ? local - offset * MILLIS_PER_MINUTE
      : Math.abs(local) < 2 * MAX_EPOCH_MILLIS
      ? this.#zone.toEpoch(local)
      : NaN;
    if (!(Math.abs(epochMillis) <= MAX_EPOCH_MILLIS)) {
      return this.#fail("a date within the range of Date", start);
    }
    return this.#isStrict ? this.#verify(epochMillis, local, offset !== NO_MATCH) : epochMillis;
  }

  /** Says why the last call failed. */
  describeFailure(): string {
    const expected = this.#expected;
    const what = typeof expected === "string"
      ? expected
      : quote(String.fromCharCode(...expected.slice(0, 61)));
    return `expected ${what} at index ${this.end}`;
  }

  #fullYear(year: number): number {
    const firstYear = this.#firstYear;
    return firstYear + (year - firstYear % 100 + 100) % 100;
  }

  /** Fails unless the result shows the very fields that were read: none rolled over or lost. */
  #verify(epochMillis: number, local: number, hasOffset: boolean): number {
    const { values, rules } = this.#resolver;
    const fields = this.#fields;
    let wrong: Step | undefined;
    let clock: Step | undefined;
    fillFields(fields, local, true, rules);
    for (const step of this.#steps) {
      const { slot, letter } = step;
      if (SLOTS[slot] === "H" || SLOTS[slot] === "K") clock = step;
      if (slot < 0 || values[slot] === fields[letter === "Y" ? slotOf(letter) : slot]) continue;
      if (!wrong || blame(step) <= blame(wrong)) wrong = step;
    }
    if (wrong) {
      return this.#fail(`a value for "${wrong.letter}" that fits the date and time`, wrong.start);
    }
    if (!hasOffset && epochMillis + this.#zone.offsetAt(epochMillis) !== local) {
      return this.#fail(`a time that ${this.#zone.id} does not skip`, clock?.start ?? 0);
    }
    return epochMillis;
  }

  #fail(expected: string | number[], index: number): number {
    this.#expected = expected;
    this.end = index;
    return NaN;
  }
}

/** A value that rolls over changes larger fields too, so the smallest wrong field is to blame. */
function blame({ slot }: Step): number {
  return "SsmKHadDFWwMyGu".indexOf(SLOTS[slot]);
}

/** Every form of a field's names is read, whatever the width, and a final dot is optional. */
function nameTrie(tag: string, letter: string): NameTrie {
  const forms = /[ML]/.test(letter) ? "ML" : letter;
  const trie = new NameTrie(tag);
  // Java reads narrow names too, unless some are alike, as January's and June's are in English.
  const lists = [...forms]
    .flatMap((form) => WIDTHS.map((width) => fieldNames(tag, form, width)))
    .filter((names) => new Set(names).size === names.length);
  // Intl does not show the narrow forms of AM and PM.
  if (letter === "a" && /^en\b/.test(tag)) lists.push(["a", "p"]);
  for (const ending of [/$/, /\.$/]) {
    for (const names of lists) names.forEach((name, i) => trie.add(name.replace(ending, ""), i));
  }
  return trie;
}
