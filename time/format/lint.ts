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

const SEPARATOR = /^[-/.,_ ]{0,2}$/;

type Mistake = [rule: PatternRule, replacement: string, explanation: string];

/**
 * Finds the classic mistakes in a date pattern, in the order in which they appear. A sound or empty
 * pattern gives an empty array.
 *
 * Throws a `TypeError` if `pattern` is absent, and a `RangeError` if it is not valid at all.
 *
 * @example
 * ```ts
 * import { lintPattern } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const fixes = lintPattern("YYYY-MM-DD hh:mm").map((warning) => warning.replacement);
 * assertEquals(fixes, ["yyyy", "dd", "HH"]);
 * assertEquals(lintPattern("yyyy-MM-dd HH:mm"), []);
 * ```
 */
export function lintPattern(pattern: string): PatternWarning[] {
  const tokens = simpleTokens(pattern).filter(({ letter }) => letter);
  // What each token was meant as, so that one mistake neither hides nor invents another.
  const meant = tokens.map((_, i) => mistakenLetter(tokens, i)?.[1][0] ?? tokens[i].letter);
  const letters = [...new Set(meant)].join("");
  return tokens.flatMap((token, i) => {
    const mistake = mistakenLetter(tokens, i) ?? mistakeInContext(token, meant[i - 1], letters);
    if (mistake === undefined) return [];
    const [rule, replacement, explanation] = mistake;
    const found = token.letter.repeat(token.width);
    const message = `"${found}" ${explanation}. Use "${replacement}".`;
    return [{ rule, index: token.index, found, replacement, message }];
  });
}

/** Finds a letter in the wrong case, which its neighbours give away. */
function mistakenLetter(tokens: Token[], i: number): Mistake | undefined {
  const { letter, width } = tokens[i];
  const before = tokens[i - 1]?.letter ?? " ";
  const after = tokens[i + 1]?.letter ?? " ";
  const followsHour = /[HhKk]/.test(before) && /^[:.]?$/.test(tokens[i - 1].literals.join(""));
  if (letter === "m" && !followsHour && !/s/i.test(after)) {
    // "dd.mm" and "mm/dd" have a month; "d 'days' m 'minutes'" and "H 'h' mm d/M" do not.
    const precedesDate = /[yYdD]/.test(after) &&
      (/[HhKk]/.test(before) ? /^[-/.]$/ : SEPARATOR).test(tokens[i].literals.join(""));
    if (
      precedesDate || (/[yYdD]/.test(before) && SEPARATOR.test(tokens[i - 1].literals.join("")))
    ) {
      return ["minuteAsMonth", "M".repeat(width), "is the minute, not the month"];
    }
  }
  if (
    letter === "M" && width < 3 &&
    (followsHour || (after === "s" && tokens[i].literals.join("") === ":"))
  ) {
    return ["monthAsMinute", "m".repeat(width), "is the month, not the minute"];
  }
  if (letter === "S" && width < 3 && /m/i.test(before)) {
    return ["millisecondAsSecond", "s".repeat(width), "is the millisecond, not the second"];
  }
  return undefined;
}

/** Finds a field that lacks the company it needs, or has the wrong one. */
function mistakeInContext(
  { letter, width }: Token,
  before: string | undefined,
  letters: string,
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
  if (letter === "y" && has(/w/) && !has(/[YMLdD]/)) {
    return [
      "calendarYear",
      as("Y"),
      'is the calendar year: "yyyy-ww" prints 2024-01 for 30 December 2024',
    ];
  }
  if (letter === "u" && width > 1 && !has(/[yY]/)) {
    return ["weekdayAsYear", as("y"), "is the number of the weekday here, not the year"];
  }
  if (letter === "D" && has(/[ML]/) && !has(/d/)) {
    return ["dayOfYear", as("d"), "is the day of the year: it prints 32 for 1 February"];
  }
  if (letter === "S" && width !== 3 && before === "s") {
    return [
      "fractionWidth",
      "SSS",
      "is a count of milliseconds, not a fraction: only three digits put them in their place",
    ];
  }
  if (/[hK]/.test(letter) && !has(/a/)) {
    return ["missingAmPm", as("H"), 'is a 12-hour clock: with no "a", 15:00 looks like 03:00'];
  }
  if (/[Hk]/.test(letter) && has(/a/) && !has(/[hK]/)) {
    return ["needlessAmPm", as("h"), 'is a 24-hour clock: parsing ignores "a", so 3 PM is 03:00'];
  }
  return undefined;
}
