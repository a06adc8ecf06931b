import { checkCallbackOptions } from "../../internal/options.ts";
import { choose } from "../_choice.ts";
import { compilePattern, javaTimeTokens } from "./_java_time/pattern.ts";
import type { Token } from "./_pattern/tokens.ts";
import { simpleTokens } from "./_simple/letters.ts";

/** The kinds of mistake that {@linkcode lintPattern} finds. */
export type PatternRule =
  | "weekYear"
  | "calendarYear"
  | "weekdayAsYear"
  | "dayOfYear"
  | "minuteAsMonth"
  | "monthAsMinute"
  | "millisecondAsSecond"
  | "fractionWidth"
  | "nanosAsFraction"
  | "missingAmPm"
  | "needlessAmPm";

/** A part of a valid date pattern that probably does not mean what its author thought. */
export interface PatternWarning {
  /** The kind of mistake. */
  readonly rule: PatternRule;
  /** Where the letters start in the pattern. */
  readonly index: number;
  /** The letters as written, such as `"YYYY"`. */
  readonly found: string;
  /** The letters that were probably meant, such as `"yyyy"`. */
  readonly replacement: string;
  /** What goes wrong and how to mend it, in a sentence or two. */
  readonly message: string;
}

/** Chooses the pattern language that {@linkcode lintPattern} checks. */
export interface LintOptions {
  /** The class that the pattern is for. The default is `"FastDateFormat"`. */
  readonly syntax?: "FastDateFormat" | "DateTimeFormatter" | null | undefined;
}

const SEPARATOR = /^[-/.,_ ]{0,2}$/;

type Mistake = [rule: PatternRule, replacement: string, explanation: string];

/** A field of a pattern, with the literal text up to the next one. */
type Field = Omit<Token, "literals"> & { literal: string };

/** What sets one pattern language apart. */
interface Language {
  /** Throws for an invalid pattern. */
  tokens(pattern: string): Token[];
  /** The letters that are a calendar year. */
  readonly years: string;
  /** Finds the mistakes that only this language invites. `before` is the previous field's letter. */
  ownMistake(field: Field, before: string | undefined, letters: string): Mistake | undefined;
}

/** The mistakes whose pattern is right for the other class. */
const ALTERNATIVES: Partial<Record<PatternRule, string>> = {
  weekdayAsYear: ", or DateTimeFormatter, where it is the year",
  fractionWidth: ", or DateTimeFormatter, where it is a fraction",
};

const LANGUAGES: Record<NonNullable<LintOptions["syntax"]>, Language> = {
  FastDateFormat: { tokens: simpleTokens, years: "y", ownMistake: simpleMistake },
  DateTimeFormatter: {
    tokens(pattern): Token[] {
      compilePattern(pattern);
      return javaTimeTokens(pattern);
    },
    years: "yu",
    ownMistake: javaTimeMistake,
  },
};

/**
 * Finds the classic mistakes in a date pattern, in the order in which they appear. A sound or empty
 * pattern gives an empty array.
 *
 * @throws {TypeError} If `pattern` is absent, or an option is misspelt.
 * @throws {RangeError} If the pattern is not valid at all.
 *
 * @example
 * ```ts
 * import { lintPattern } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const fixes = lintPattern("YYYY-MM-DD hh:mm").map((warning) => warning.replacement);
 * assertEquals(fixes, ["yyyy", "dd", "HH"]);
 * assertEquals(lintPattern("uuuu-MM-dd HH:mm:ss.SSSSSS", { syntax: "DateTimeFormatter" }), []);
 * ```
 */
export function lintPattern(
  pattern: string,
  options: LintOptions | null | undefined,
): PatternWarning[];
/** Finds the classic mistakes in a `FastDateFormat` pattern. In this form it works as a callback. */
export function lintPattern(pattern: string): PatternWarning[];
export function lintPattern(pattern: string, options?: LintOptions | null): PatternWarning[] {
  const { syntax } = checkCallbackOptions(options, ["syntax"]);
  const language = choose(LANGUAGES, syntax ?? "FastDateFormat", "a pattern syntax");
  const fields = fieldsOf(language.tokens(pattern));
  const isDate = (field?: Field): boolean =>
    field !== undefined && `${language.years}YdD`.includes(field.letter);
  const misspelt = fields.map((_, i) => mistakenLetter(fields, i, isDate));
  // What each field was meant as, so that one mistake neither hides nor invents another.
  const meant = fields.map(({ letter }, i) => misspelt[i]?.[1][0] ?? letter);
  const letters = [...new Set(meant)].join("");
  return fields.flatMap((field, i) => {
    const mistake = misspelt[i] ?? language.ownMistake(field, meant[i - 1], letters) ??
      mistakeInContext(field, letters, language);
    if (mistake === undefined) return [];
    const [rule, replacement, explanation] = mistake;
    const found = field.letter.repeat(field.width);
    const message = `"${found}" ${explanation}. Use "${replacement}"${ALTERNATIVES[rule] ?? ""}.`;
    return [{ rule, index: field.index, found, replacement, message }];
  });
}

/** Drops the brackets and the padding, which do not change what stands beside what. */
function fieldsOf(tokens: Token[]): Field[] {
  const fields: Field[] = [];
  for (const { letter, width, index, literals } of tokens) {
    const literal = literals.join("");
    if (/[a-oq-z]/i.test(letter)) fields.push({ letter, width, index, literal });
    else if (fields.length > 0) fields.at(-1)!.literal += literal;
  }
  return fields;
}

/** Finds a letter in the wrong case, which its neighbours give away. */
function mistakenLetter(
  fields: Field[],
  i: number,
  isDate: (field?: Field) => boolean,
): Mistake | undefined {
  const { letter, width, literal } = fields[i];
  const [previous, next] = [fields[i - 1], fields[i + 1]];
  const before = previous?.letter ?? " ";
  const after = next?.letter ?? " ";
  const isAfterHour = /[HhKk]/.test(before);
  const followsHour = isAfterHour && /^[:.]?$/.test(previous.literal);
  if (letter === "m" && !followsHour && !/s/i.test(after)) {
    // "dd.mm" and "mm/dd" have a month; "d 'days' m 'minutes'" and "H 'h' mm d/M" do not.
    const precedesDate = isDate(next) && (isAfterHour ? /^[-/.]$/ : SEPARATOR).test(literal);
    if (precedesDate || (isDate(previous) && SEPARATOR.test(previous.literal))) {
      return ["minuteAsMonth", "M".repeat(width), "is the minute, not the month"];
    }
  }
  if (letter === "M" && width < 3 && (followsHour || (after === "s" && literal === ":"))) {
    return ["monthAsMinute", "m".repeat(width), "is the month, not the minute"];
  }
  if (letter === "S" && width < 3 && /m/i.test(before)) {
    return ["millisecondAsSecond", "s".repeat(width), "is the millisecond, not the second"];
  }
  return undefined;
}

/** Finds a field that lacks the company it needs, or has the wrong one. */
function mistakeInContext(
  { letter, width }: Field,
  letters: string,
  { years }: Language,
): Mistake | undefined {
  const has = (wanted: RegExp): boolean => wanted.test(letters);
  const as = (other: string): string => other.repeat(width);
  if (letter === "Y" && !has(/w/)) {
    return [
      "weekYear",
      as("y"),
      'is the year of the week: "YYYY-MM-dd" prints 2025-12-30 for 30 December 2024',
    ];
  }
  if (years.includes(letter) && has(/w/) && !has(/[YMLdD]/)) {
    return [
      "calendarYear",
      as("Y"),
      'is the calendar year: "yyyy-ww" prints 2024-01 for 30 December 2024',
    ];
  }
  if (letter === "D" && has(/[ML]/) && !has(/d/)) {
    return ["dayOfYear", as("d"), "is the day of the year: it prints 32 for 1 February"];
  }
  if (/[hK]/.test(letter) && !has(/[aB]/)) {
    return ["missingAmPm", as("H"), 'is a 12-hour clock: with no "a", 15:00 looks like 03:00'];
  }
  if (/[Hk]/.test(letter) && has(/a/) && !has(/[hK]/)) {
    return ["needlessAmPm", as("h"), "is a 24-hour clock: 3 PM is not read as 15:00"];
  }
  return undefined;
}

function simpleMistake(
  { letter, width }: Field,
  before: string | undefined,
  letters: string,
): Mistake | undefined {
  if (letter === "u" && width > 1 && !/[yY]/.test(letters)) {
    return ["weekdayAsYear", "y".repeat(width), "is the number of the weekday here, not the year"];
  }
  if (letter === "S" && width !== 3 && before === "s") {
    return [
      "fractionWidth",
      "SSS",
      "is a count of milliseconds, not a fraction: only three digits put them in their place",
    ];
  }
  return undefined;
}

function javaTimeMistake(
  { letter, width }: Field,
  before: string | undefined,
): Mistake | undefined {
  if (letter !== "n" || width >= 9 || before !== "s") return undefined;
  return [
    "nanosAsFraction",
    "S".repeat(width === 1 ? 9 : width),
    'is a count of nanoseconds, not a fraction: "ss.n" reads 00.5 as 5 ns',
  ];
}
