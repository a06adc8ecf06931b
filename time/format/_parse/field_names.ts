/**
 * What the readers of names have in common in both pattern languages.
 *
 * @module
 */
import { namingTag } from "../../../internal/locale/intl.ts";
import { ENGLISH_MONTHS, type NameKind } from "../_locale/names.ts";
import type { NameTrie } from "./name_trie.ts";

const SEPTEMBER = 9;

/** What a failure says was expected. */
export const EXPECTED_NAMES: Readonly<Record<NameKind, string>> = {
  month: "a month",
  monthAlone: "a month",
  weekday: "a weekday",
  weekdayAlone: "a weekday",
  era: "an era",
  amPm: "AM or PM",
};

/** By language, the short months that Java prints and `Intl` does not show. */
const HIDDEN_SHORT_MONTHS: Readonly<Record<string, string>> = {
  bg: "яну фев март апр май юни юли авг сеп окт ное дек",
  el: "Ιαν Φεβ Μάρ Απρ Μάι Ιούν Ιούλ Αύγ Σεπ Οκτ Νοέ Δεκ",
  lt: "saus. vas. kov. bal. geg. birž. liep. rugp. rugs. spal. lapkr. gruod.",
};

/** The Persian months that take a suffix within a date, which only some hosts show. */
const PERSIAN_MONTHS = { "ژانویهٔ": 1, "فوریهٔ": 2, "مهٔ": 5, "ژوئیهٔ": 7 };

/** Adds the long months that a text may have, though the host does not print them. */
export function addLongMonths(trie: NameTrie<number>, tag: string): void {
  if (!/^fa\b/.test(tag)) return;
  for (const [name, month] of Object.entries(PERSIAN_MONTHS)) trie.add(name, month);
}

/**
 * Adds the short months that a text may have, though the host does not print them. In English those
 * are the three-letter ones and `Sept`: regions and releases of the locale data differ on these, and
 * people write both.
 */
export function addShortMonths(trie: NameTrie<number>, tag: string, withSept = true): void {
  const [language] = namingTag(tag).split("-");
  HIDDEN_SHORT_MONTHS[language]?.split(" ").forEach((name, i) => trie.add(name, i + 1));
  if (language !== "en") return;
  ENGLISH_MONTHS.forEach((name, month) => trie.add(name, month));
  if (withSept) trie.add("Sept", SEPTEMBER);
}
