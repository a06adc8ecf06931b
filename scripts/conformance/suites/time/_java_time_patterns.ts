/**
 * Generators of `java.time` patterns, and of texts that fit them or nearly do.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";

/** The valid counts of each letter that is no zone name, and no name that `Intl` lacks. */
const COUNTS: Record<string, number[]> = {
  G: [1, 4, 5],
  u: [1, 2, 3, 4, 4, 4, 5, 10],
  y: [1, 2, 3, 4, 4, 4, 6],
  Y: [1, 2, 3, 4, 4],
  Q: [1, 2],
  q: [1, 2],
  M: [1, 2, 2, 3, 4, 5],
  L: [1, 2, 3, 4, 5],
  w: [1, 2],
  W: [1],
  F: [1],
  g: [1, 5, 7],
  D: [1, 2, 3],
  d: [1, 2],
  E: [1, 3, 4, 5],
  e: [1, 2, 3, 4, 5],
  c: [1, 3, 4, 5],
  a: [1],
  H: [1, 2],
  k: [1, 2],
  K: [1, 2],
  h: [1, 2],
  m: [1, 2],
  s: [1, 2],
  S: [1, 2, 3, 3, 6, 9],
  A: [1, 8],
  n: [1, 3, 9],
  N: [1, 14],
  V: [2],
  O: [1, 4],
  X: [1, 2, 3, 4, 5],
  x: [1, 2, 3, 4, 5],
  Z: [1, 2, 3, 4, 5],
};

const LITERALS = ["-", "/", ":", " ", " ", " ", ", ", ".", "'T'", "''", "' o''clock '", "", ""];

const DATES = ["uMd", "yMd", "yMd", "GyMd", "EdMu", "uD", "Ywe", "YwE", "uMWc", "uMFE", "g", "uQ"];
const TIMES = ["", "H", "Hm", "Hms", "HmsS", "hma", "Kmsna", "km", "A", "N"];

/** Patterns in wide use. */
export const COMMON_PATTERNS: string[] = [
  "yyyy-MM-dd HH:mm:ss.SSS",
  "yyyy-MM-dd HH:mm:ss,SSSSSS",
  "uuuu-MM-dd'T'HH:mm:ss[.SSSSSSSSS][XXX]",
  "uuuu-MM-dd['T'HH:mm[:ss]][XXX]['['VV']']",
  "yyyyMMddHHmmssSSS",
  "EEE MMM ppd HH:mm:ss yyyy",
  "dd/MMM/yyyy:HH:mm:ss Z",
  "EEEE d MMMM yyyy G, h:mm:ss a O",
  "[dd.MM.uuuu][M/d/uu] H:mm",
  "YYYY-'W'ww-e kk:mm",
];

/** A run of `letter` of any valid count. */
export function field(random: Random, letter: string): string {
  return letter.repeat(random.pick(COUNTS[letter]));
}

/** Writes fields with literals between them, and some padding and optional sections. */
function arranged(random: Random, letters: string[]): string {
  let pattern = "";
  let depth = 0;
  for (const letter of letters) {
    if (random.chance(0.07)) {
      pattern += "[";
      depth++;
    }
    if (pattern.endsWith(letter)) pattern += " ";
    // Java fails on a padded number that another number follows directly.
    pattern += random.chance(0.05)
      ? `${"p".repeat(random.int(2, 10))}${field(random, letter)}-`
      : field(random, letter) + random.pick(LITERALS);
    if (depth > 0 && random.chance()) {
      pattern += "]";
      depth--;
    }
  }
  return pattern;
}

/** Up to five fields in any order, which may repeat. */
export function anyPattern(random: Random): string {
  return arranged(random, random.array(1, 5, () => random.pick(Object.keys(COUNTS))));
}

function wholeLetters(random: Random): string[] {
  const extra = random.array(0, 2, () => random.pick(Object.keys(COUNTS)));
  return [...random.pick(DATES), ...random.pick(TIMES), ...extra];
}

/** A pattern that makes up a date, and often has more fields than it needs. */
export function wholePattern(random: Random): string {
  return arranged(random, wholeLetters(random));
}

/** Any mix of letters, brackets and quotes, often invalid. */
export function roughPattern(random: Random): string {
  const run = (): string =>
    random.pick([..."GuyYQqMLwWFgDdEecaBHkKhmsSAnNVzvOXxZbT"])
      .repeat(random.pick([1, 2, 3, 4, 5, 6, 9, 10, 19, 20]));
  const symbol = (): string => random.pick([..."''''[[]]{}# -", "''", "pp", "ppd-"]);
  return random.array(0, 5, () => random.chance(0.3) ? `${run()} ` : symbol()).join("");
}

/** The largest value of each numeric field. */
const LIMITS: Record<string, number> = {
  M: 12,
  Q: 4,
  w: 53,
  W: 6,
  F: 5,
  D: 366,
  d: 31,
  e: 7,
  H: 23,
  k: 24,
  K: 11,
  h: 12,
  m: 59,
  s: 59,
  A: 86_399_999,
  n: 999_999_999,
  N: 86_399_999_999_999,
  g: 70_000,
};

const WORDS: Record<string, string[]> = {
  G: ["AD", "AD", "BC"],
  E: ["Sun", "Mon", "Wed", "Sat"],
  a: ["AM", "PM"],
  B: ["in the morning", "noon", "in the afternoon", "in the evening", "at night", "midnight", "PM"],
  S: ["0", "5"],
};

/** Fields with values in, at the edge of, and out of their range, and the text of those. */
export function fieldsAndValues(random: Random): [pattern: string, text: string] {
  const all = [...Object.keys(LIMITS), ...Object.keys(WORDS), ..."uyY"];
  const letters = [
    ...random.pick([...DATES, "", "uM", "Yw"]).replace("c", "e"),
    ...random.pick([...TIMES, "hmB", "B", "a"]),
    ...random.array(0, random.pick([0, 1, 2]), () => random.pick(all)),
  ];
  const values = letters.map((letter) => {
    if (letter in WORDS) return random.pick(WORDS[letter]);
    const limit = LIMITS[letter];
    if (limit === undefined) return random.pick([2020, 2021, 2024, 2024, random.int(-2, 2100)]);
    const edge = random.pick([0, 0, 1, limit - 1, limit, limit, limit + 1, limit * 2, -1]);
    return random.chance(0.3) ? edge : random.int(1, limit);
  });
  return [letters.join(" "), values.join(" ")];
}
