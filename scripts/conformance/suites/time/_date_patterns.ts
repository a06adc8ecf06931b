/**
 * Generators of date patterns, and of texts that fit them or nearly do.
 *
 * @module
 */
import { FastDateFormat } from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";

/** Locales whose names of months, weekdays, eras and half-days `Intl` shows in full. */
export const LOCALES: string[] = (
  "en-US en-GB en-AU en-IN de-DE de-AT de fr-FR fr-CA es-ES it-IT pt-BR pt-PT nl-NL sv-SE " +
  "pl-PL cs-CZ ru-RU uk-UA tr-TR hu-HU ja-JP ko-KR zh-CN hi-IN ar-EG he-IL"
).split(" ");

/** Patterns in wide use. */
export const COMMON_PATTERNS: string[] = [
  "yyyy-MM-dd HH:mm:ss.SSS",
  "yyyy-MM-dd'T'HH:mm:ssXXX",
  "yyyyMMddHHmmss",
  "EEE, dd MMM yyyy HH:mm:ss Z",
  "EEEE d MMMM yyyy G, h:mm:ss a",
  "dd/MMM/yyyy:HH:mm:ss ZZ",
  "YYYY-'W'ww-u kk:mm",
  "yyyy-DDD KK:mm a",
];

const LITERALS = ["-", "/", ":", " ", " ", ", ", ".", "'T'", "''", "' o''clock '", "\u5e74", ""];

/** Usually `en-US`, and otherwise any of {@linkcode LOCALES}. */
export function anyLocale(random: Random): string {
  return random.chance(0.3) ? "en-US" : random.pick(LOCALES);
}

/** A run of one of `letters`, of any valid width. */
export function field(random: Random, letters: string): string {
  const letter = random.pick(letters);
  return letter.repeat(random.int(1, letter === "X" ? 3 : random.pick([2, 4, 4, 6])));
}

/** Up to `most` fields in any order, which may repeat or contradict each other. */
export function anyPattern(random: Random, letters: string, most = 6): string {
  let pattern = random.chance(0.1) ? random.pick(LITERALS) : "";
  for (let count = random.int(1, most); count > 0; count--) {
    const next = field(random, letters);
    pattern += (pattern.endsWith(next[0]) ? " " : "") + next + random.pick(LITERALS);
  }
  return pattern;
}

/** Any mix of letters and quotes, often invalid. */
export function roughPattern(random: Random): string {
  return random.array(0, 7, () => random.pick([..."''''yMdXXXZ -\u00e9", random.pick("bcTnQ[#")]))
    .join("");
}

/** The text of an instant. */
export function textOf(date: number, pattern: string, timeZone: string, locale: string): string {
  return FastDateFormat.getInstance(pattern, { timeZone, locale }).format(date);
}

/** `text` with up to two small changes. */
export function damaged(random: Random, text: string): string {
  for (let edits = random.int(0, 2); edits > 0; edits--) {
    const at = random.int(0, text.length);
    const piece = random.pick([
      ...["", "", " ", "\t", "\u00a0", "\u2003", "-", "+", ":", ".", "x", "Z", "0", "9", "60"],
      ...["\u0663", "\uff17", "99999", "2147483648"],
    ]);
    text = random.chance(0.2)
      ? random.pick([text.toUpperCase(), text.toLowerCase(), text.slice(0, at)])
      : text.slice(0, at) + piece + text.slice(at + random.int(0, 1));
  }
  return text;
}

/** Numeric fields in any order, with values in and out of their range. */
export function fieldsAndValues(random: Random, years: () => number): [string, string] {
  const letters = random.array(1, 6, () => random.pick("yyMMddYwwWFDuuuEHkKhamsS"));
  const values = letters.map((letter) => {
    if (letter === "E") return random.pick(["Sun", "Mon", "Wed", "Sat"]);
    if (letter === "a") return random.pick(["AM", "PM"]);
    if (/y/i.test(letter)) return years();
    return random.int(0, random.pick([2, 5, 5, 7, 13, 25, 60, 400]));
  });
  const pattern = letters.map((letter) => /y/i.test(letter) ? letter.repeat(4) : letter);
  return [pattern.join(" "), values.join(" ")];
}
