/**
 * Inputs on which a simple implementation of a string function takes quadratic time. Search strings
 * and sets grow with the text, so that a cost of their product shows.
 *
 * @module
 */
import * as strings from "../../../strings/mod.ts";
import type { Scaling } from "../scaling.ts";

/** Repeats `piece` to about `size` units. */
const fill = (piece: string, size: number): string => piece.repeat(size / piece.length);

/** A long search string that fails only in its middle, so that neither end rules a place out. */
const nearMatch = (size: number): string => `${fill("a", size / 200)}b${fill("a", size / 200)}`;

/** One search string for every thousand units, none of which is in a text of digits. */
const nearMatches = (size: number): string[] =>
  Array.from({ length: size / 1000 }, (_, i) => `${i}x`);

/** A large set with its only useful member last. */
const largeSet = (size: number): string => `${fill("bcd", size / 100)}a`;

function of<T = undefined>(
  name: string,
  piece: string,
  run: (text: string, extra: T) => unknown,
  makeExtra?: (size: number) => T,
): Scaling {
  return {
    name,
    prepare(size): () => unknown {
      const text = fill(piece, size);
      const extra = makeExtra?.(size) as T;
      return () => run(text, extra);
    },
  };
}

const longRun = (size: number): string => fill("a", size / 100);

const cases: Scaling[] = [
  of("isBlank, whitespace", " \u2003", strings.isBlank),
  of("strip, whitespace", " ", (text) => strings.strip(`${text}a${text}b${text}`)),
  of("strip, a large set", "a", strings.strip, largeSet),
  of("normalizeSpace, one run", " ", (text) => strings.normalizeSpace(`a${text}b`)),
  of("normalizeSpace, many runs", "word \t", strings.normalizeSpace),
  of("deleteWhitespace, many runs", "word ", strings.deleteWhitespace),
  of("split, one run", " ", strings.split),
  of("split, many tokens", "several words ", strings.split),
  of("split, a large set", "a", strings.split, largeSet),
  of("splitByWholeSeparator, near matches", "a", strings.splitByWholeSeparator, nearMatch),
  of("splitByCharacterType, one run", "é", strings.splitByCharacterType),
  of("indexOf, near matches", "a", strings.indexOf, nearMatch),
  of("lastIndexOf, near matches", "a", strings.lastIndexOf, nearMatch),
  of("indexOfIgnoreCase, near matches", "A", strings.indexOfIgnoreCase, nearMatch),
  of("lastIndexOfIgnoreCase, near matches", "A", strings.lastIndexOfIgnoreCase, nearMatch),
  of("containsIgnoreCase, not ASCII", "Σß𐐀", (text) => strings.containsIgnoreCase(text, "σß𐐨!")),
  of(
    "ordinalIndexOf, overlapping matches",
    "a",
    (text, search) => strings.ordinalIndexOf(text, search, text.length),
    longRun,
  ),
  of("countMatches, repeated matches", "a", (text) => strings.countMatches(text, "a")),
  of("substringsBetween, never closed", "[", (text) => strings.substringsBetween(text, "[", "]")),
  of("replace, repeated matches", "a", (text) => strings.replace(text, "a", "bc")),
  of("replace, near matches", "a", strings.remove, nearMatch),
  of(
    "replaceIgnoreCase, repeated matches",
    "aA",
    (text) => strings.replaceIgnoreCase(text, "AA", "b"),
  ),
  of(
    "replaceChars, a large set",
    "a",
    (text, set) => strings.replaceChars(text, set, "x"),
    largeSet,
  ),
  of(
    "replaceEach, one search never found",
    "a",
    (text) => strings.replaceEach(text, ["b", "a"], ["1", "2"]),
  ),
  of(
    "replaceEach, overlapping searches",
    "a",
    (text, search) => strings.replaceEach(text, ["a", search], ["1", "2"]),
    longRun,
  ),
  of(
    "replaceEach, many searches",
    "0123456789",
    (text, list) => strings.replaceEach(text, list, list),
    nearMatches,
  ),
  of("indexOfAny, many searches", "0123456789", strings.indexOfAny, nearMatches),
  of("lastIndexOfAny, many searches", "0123456789", strings.lastIndexOfAny, nearMatches),
  of(
    "containsAnyIgnoreCase, many searches",
    "0123456789",
    strings.containsAnyIgnoreCase,
    nearMatches,
  ),
  of("containsNone, a large set", "e", strings.containsNone, largeSet),
  of("containsOnly, a large set", "a", strings.containsOnly, largeSet),
  of("stripAccents, one run of accents", "\u0301\u0316", strings.stripAccents),
  of("stripAccents, one run of other marks", "\u05b1\u05b0", strings.stripAccents),
  of("stripAccents, many accents", "Łé", strings.stripAccents),
  of("getDigits, many matches", "a1", strings.getDigits),
  of("getBytes, many unmappable", "aé", (text) => strings.getBytes(text, "US-ASCII")),
  of("swapCase", "aB", strings.swapCase),
  of("reverse", "a😀", strings.reverse),
  of("lowerCase, sigmas", "Σ.", (text) => strings.lowerCase(text, "el")),
  of(
    "toEncodedString, encoded surrogates",
    "\xed\xa0\x80",
    (text) => strings.toEncodedString(strings.getBytes(text, "ISO-8859-1")),
  ),
  ...["^([a-z]+ ?)+!", "a*a*a*b", "(?:(?=.*$)a)+b", "a{1,1000}b", "a*b|a"].map((pattern) =>
    of(`removeAll of ${pattern}`, "a", (text) => strings.removeAll(text, pattern))
  ),
  of("getJaroWinklerDistance", "ab", (text) => strings.getJaroWinklerDistance(text, `c${text}`)),
  of(
    "getLevenshteinDistance, with a threshold",
    "ab",
    (text) => strings.getLevenshteinDistance(`c${text}`, `${text}d`, 8),
  ),
];

export default cases;
