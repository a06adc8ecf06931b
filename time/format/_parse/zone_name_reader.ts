/**
 * Finds zone names in a text. Learning the names of all zones is slow, so that waits for a text
 * that may need them.
 *
 * @module
 */
import { remember } from "../../../internal/bounded_cache.ts";
import { lazyRegExp } from "../../../internal/lazy_regexp.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
import { digitAt } from "../_pattern/digits.ts";
import type { NameTrie } from "./name_trie.ts";

/** A trie of every zone's names takes over a megabyte. */
const MAX_CACHED_TRIES = 8;

/** What may follow a name that is only the start of a longer one: a letter, a word or an offset. */
const GOES_ON = /* @__PURE__ */ lazyRegExp("\\s?\\p{L}|\\s{0,2}[+\\u2212\\u2013-]\\d", "uy");
const GOES_ON_IN_ONE_WORD = /* @__PURE__ */ lazyRegExp(
  "\\p{L}|\\s{0,2}[+\\u2212\\u2013-]\\d",
  "uy",
);

const triesOfAllZones = /* @__PURE__ */ new Map<string, NameTrie<unknown>>();

/** Returns the trie that `fill` makes of every zone of the host, from a small cache. */
export function trieOfAllZones<Value>(
  key: string,
  fill: (zones: Zone[]) => NameTrie<Value>,
): NameTrie<Value> {
  return (triesOfAllZones.get(key) ?? remember(
    triesOfAllZones,
    MAX_CACHED_TRIES,
    key,
    fill([...Intl.supportedValuesOf("timeZone"), "UTC"].map((id) => getZone(id))),
  )) as NameTrie<Value>;
}

/** Reads a name by the first of several tries that has it, unless a later one has a longer name. */
export class ZoneNameReader<Value> {
  /** The index after the last match. */
  end = 0;
  readonly #sources: readonly (() => NameTrie<Value>)[];
  readonly #goesOn: RegExp;
  #likeliest: NameTrie<Value> | undefined;

  /** `sources` give the tries, the likeliest first. `hasWords` says if names have several words. */
  constructor(sources: readonly (() => NameTrie<Value>)[], hasWords: boolean) {
    this.#sources = sources;
    this.#goesOn = hasWords ? GOES_ON() : GOES_ON_IN_ONE_WORD();
  }

  /** Returns what the name at `index` stands for and sets `end`, or returns `null`. */
  match(text: string, index: number): Value | null {
    let value = null;
    this.end = index;
    for (let i = 0; i < this.#sources.length; i++) {
      const trie = i === 0 ? this.#likeliest ??= this.#sources[0]() : this.#sources[i]();
      const found = trie.match(text, index);
      if (trie.end > this.end) {
        value = found;
        this.end = trie.end;
      }
      if (value !== null && !this.#mayGoOn(text, this.end)) break;
    }
    return value;
  }

  #mayGoOn(text: string, end: number): boolean {
    // The usual endings, the text's or a number, need no regular expression.
    if (end === text.length || (text[end] === " " && digitAt(text, end + 1) >= 0)) return false;
    this.#goesOn.lastIndex = end;
    return this.#goesOn.test(text);
  }
}
