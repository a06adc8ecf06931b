/**
 * What the readers of names have in common in both pattern languages.
 *
 * @module
 */
import { namingTag } from "../_locale/intl.ts";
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

/**
 * Adds the three-letter months and `Sept` if the locale is English. Regions and releases of the
 * locale data differ on these, and people write both.
 */
export function addEnglishMonths(trie: NameTrie<number>, tag: string, withSept = true): void {
  if (!/^en\b/.test(namingTag(tag))) return;
  ENGLISH_MONTHS.forEach((name, month) => trie.add(name, month));
  if (withSept) trie.add("Sept", SEPTEMBER);
}
