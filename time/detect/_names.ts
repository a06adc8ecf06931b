/**
 * The names of months and weekdays in the languages that a log may be in. They are turned into
 * English before a formatter sees them, because loggers abbreviate in more ways than it reads.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { DateTimeFormatter } from "../format/date_time_formatter.ts";

export type NameKind = "month" | "weekday" | "amPm";

/** A word of a timestamp, as the log has it. */
export interface Name {
  readonly kind: NameKind;
  readonly text: string;
}

/** One way to understand names. */
export interface Vocabulary {
  /** The languages that fit the sample equally well, the likeliest first. */
  readonly likely: readonly string[];
  /** The languages to ask about a name that those lack. */
  readonly all: readonly string[];
}

/** The letters and marks of the alphabets from Latin to Greek Extended. `\p{L}` is slow to compile. */
export const LETTER = "A-Za-z\\xc0-\\u1fff";

/** A word with the dot that abbreviates it. A dot before a digit is a separator. */
export const NAME = "[A-Za-z\\xc0-\\u1fff]{2,20}(?:\\.(?!\\d))?";

// deno-fmt-ignore
const EUROPEAN = [
  "en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "fi", "pl", "cs", "sk", "hu", "ro",
  "hr", "sl", "ru", "uk", "tr", "el",
];

/** What C libraries, Windows and older Java print, and `Intl` does not. */
const OTHER_MONTHS: Readonly<Record<string, Record<string, string>>> = {
  en: { Sept: "September" },
  de: { Mrz: "March", Jänner: "January" },
  cs: { čen: "June", čec: "July" },
};

const MAX_LANGUAGES = 64;

/** By language, the full English name for each key. */
const dictionaries = /* @__PURE__ */ new Map<string, Map<string, string>>();

/** Returns the languages to read: the one given and English, or else the common European ones. */
export function languagesFor(locale: string | null): readonly string[] {
  return locale === null ? EUROPEAN : [locale, "en"];
}

/** Returns whether one of `languages` has all of `names`. */
export function areKnown(names: readonly Name[], languages: readonly string[]): boolean {
  const keys = names.map(keyOf);
  return languages.some((language) => keys.every((key) => dictionaryOf(language).has(key)));
}

/**
 * Returns a vocabulary for each meaning that `names` have in the languages that know the most of
 * them, or none if they are all written as an English formatter prints them.
 */
export function vocabulariesFor(names: readonly Name[], all: readonly string[]): Vocabulary[] {
  if (names.every((name) => isPrintedEnglish(name))) return [];
  const keys = [...new Set(names.map(keyOf))];
  const meanings = all.map((language) => keys.map((key) => dictionaryOf(language).get(key)));
  const counts = meanings.map((meaning) => meaning.filter(Boolean).length);
  const most = Math.max(...counts);
  const texts = meanings.map((meaning) => meaning.join());
  return [...new Set(texts.filter((_, i) => counts[i] === most))]
    .map((text) => ({ likely: all.filter((_, i) => texts[i] === text), all }));
}

/** Returns the full English name, or `null` if the languages lack the name or disagree on it. */
export function toEnglish(name: Name, { likely, all }: Vocabulary): string | null {
  const key = keyOf(name);
  for (const languages of [likely, all]) {
    const meanings = languages.map((language) => dictionaryOf(language).get(key)).filter(Boolean);
    if (meanings.length === 0) continue;
    return meanings.every((meaning) => meaning === meanings[0]) ? meanings[0]! : null;
  }
  return null;
}

function isPrintedEnglish(name: Name): boolean {
  const english = dictionaryOf("en").get(keyOf(name));
  return name.text === english || name.text === english?.slice(0, 3);
}

/** Case, dots and the two forms of an accent make no difference. U+0307 is the dot of İ. */
function keyOf({ kind, text }: Name): string {
  return `${kind} ${text.toLowerCase().replace(/[\u0307.\s]/g, "").normalize()}`;
}

function dictionaryOf(language: string): Map<string, string> {
  return dictionaries.get(language) ??
    remember(dictionaries, MAX_LANGUAGES, language, createDictionary(language));
}

function createDictionary(language: string): Map<string, string> {
  const dictionary = new Map([["amPm am", "AM"], ["amPm pm", "PM"]]);
  const print = (pattern: string, locale: string, date: number): string =>
    DateTimeFormatter.ofPattern(pattern, { locale, timeZone: "UTC" }).format(date);
  function add(kind: NameKind, patterns: string[], date: number): void {
    const english = print(patterns[0], "en", date);
    for (const pattern of patterns) {
      dictionary.set(keyOf({ kind, text: print(pattern, language, date) }), english);
    }
  }
  for (let i = 0; i < 12; i++) add("month", ["MMMM", "MMM", "LLLL", "LLL"], Date.UTC(2001, i));
  for (let i = 1; i <= 7; i++) add("weekday", ["EEEE", "EEE"], Date.UTC(2001, 0, i));
  for (const [text, english] of Object.entries(OTHER_MONTHS[language.split("-")[0]] ?? {})) {
    dictionary.set(keyOf({ kind: "month", text }), english);
  }
  addFirstLetters(dictionary, language);
  for (const [key, english] of [...dictionary]) {
    const unaccented = key.normalize("NFD").replace(/[\u0300-\u036f]/g, "").normalize();
    if (!dictionary.has(unaccented)) dictionary.set(unaccented, english);
  }
  return dictionary;
}

/** Adds the first three letters of each name, unless they also start another one or an English one. */
function addFirstLetters(dictionary: Map<string, string>, language: string): void {
  const entries = [...dictionary, ...language === "en" ? [] : dictionaryOf("en")];
  for (const [key, english] of [...dictionary]) {
    const start = key.slice(0, key.indexOf(" ") + 4);
    if (entries.every(([other, meaning]) => meaning === english || !other.startsWith(start))) {
      dictionary.set(start, english);
    }
  }
}
