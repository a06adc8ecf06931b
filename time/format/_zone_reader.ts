/**
 * Reads offsets and zone names in a text.
 *
 * @module
 */
import { remember } from "../../internal/bounded_cache.ts";
import { getZone, type Zone } from "../zone/zone.ts";
import { allAbbreviations } from "./_abbreviations.ts";
import type { Token } from "./_lexer.ts";
import { memo } from "./_memo.ts";
import { NameTrie } from "./_name_trie.ts";
import { NO_MATCH } from "./_slots.ts";
import { zoneNames } from "./_zone_names.ts";

/** A trie of every zone's names takes over a megabyte. */
const MAX_CACHED_LOCALES = 8;

/** What may follow a name that is only the start of a longer one. */
const CONTINUATION = /^(\s?\p{L}|[+\u2212-])/u;
const GMT_OFFSET = /GMT([+-])(\d\d?):(\d\d)/iy;

const allNames = /* @__PURE__ */ new Map<string, NameTrie>();

/** Reads what one `z`, `Z` or `X` token stands for. */
export class ZoneReader {
  /** The index after the last match. */
  end = 0;
  /** Whether the last match was a name other than that of UTC. */
  isName = false;
  readonly #isIso: boolean;
  /** How an offset is written: 1 is `+01`, 2 is `+0100`, 3 is `+01:00`, and 4 is 2 or 3. */
  readonly #form: number;
  readonly #zone: Zone;
  readonly #tag: () => string;
  #likelyNames: NameTrie | undefined;

  constructor({ letter, width }: Token, zone: Zone, tag: () => string) {
    const isZ = letter === "Z";
    this.#isIso = letter === "X" || (isZ && width === 2);
    this.#form = letter === "X" ? width : isZ ? Math.min(width + 1, 4) : 2;
    this.#zone = zone;
    this.#tag = tag;
  }

  /** Returns the offset in minutes that is written at `index` and sets `end`, or `NO_MATCH`. */
  match(text: string, index: number): number {
    const first = text[index];
    const form = this.#form;
    this.isName = false;
    if (first === "+" || first === "-") {
      const hasColon = form > 2 && text[index + 3] === ":";
      if (form === 3 && !hasColon) return NO_MATCH;
      const minutesIndex = index + (hasColon ? 4 : 3);
      const minutes = form === 1 ? 0 : twoDigits(text, minutesIndex);
      this.end = form === 1 ? minutesIndex : minutesIndex + 2;
      return toOffset(first, twoDigits(text, index + 1), minutes);
    }
    this.end = index + 1;
    if (this.#isIso) return first === "Z" ? 0 : NO_MATCH;
    if (first === "G" || first === "g") {
      GMT_OFFSET.lastIndex = index;
      const offset = GMT_OFFSET.exec(text);
      this.end = GMT_OFFSET.lastIndex;
      if (offset) return toOffset(offset[1], +offset[2], +offset[3]);
    }
    return this.#matchName(text, index);
  }

  /** Learning the names of all zones is slow, so it waits for a text that may need them. */
  #matchName(text: string, index: number): number {
    const likely = this.#likelyNames ??= memo(
      ["likely", this.#zone.id, this.#tag()],
      () => likelyNames(this.#zone, this.#tag()),
    );
    let minutes = likely.match(text, index);
    const end = this.end = likely.end;
    // The usual endings, the text's or a number, need no regular expression.
    const mayGoOn = end < text.length && (text[end] !== " " || text.charCodeAt(end + 1) > 0x39);
    if (minutes === NO_MATCH || (mayGoOn && CONTINUATION.test(text.slice(end, end + 2)))) {
      const tag = this.#tag();
      const all = allNames.get(tag) ??
        remember(allNames, MAX_CACHED_LOCALES, tag, namesOfAllZones(tag));
      const other = all.match(text, index);
      if (all.end > end) {
        minutes = other;
        this.end = all.end;
      }
    }
    this.isName = minutes !== 0 || !/^([Gg][Mm][Tt]|UTC)$/.test(text.slice(index, this.end));
    return minutes;
  }
}

/** Returns the value of two ASCII digits, or more than 99. */
function twoDigits(text: string, index: number): number {
  if (index + 2 > text.length) return 100;
  const tens = text.charCodeAt(index) ^ 0x30;
  const ones = text.charCodeAt(index + 1) ^ 0x30;
  return ones > 9 ? 100 : tens * 10 + ones;
}

function toOffset(sign: string, hours: number, minutes: number): number {
  if (hours > 23 || minutes > 59) return NO_MATCH;
  return sign === "+" ? hours * 60 + minutes : 0 - hours * 60 - minutes;
}

/** The zone's own names, which win where a name is shared, and the English abbreviations. */
function likelyNames(zone: Zone, tag: string): NameTrie {
  const trie = new NameTrie(tag);
  addNames(trie, zone, tag, true);
  for (const { names, offsets } of allAbbreviations()) {
    offsets.forEach((minutes, i) => {
      trie.add(names[i], minutes);
      // The generic names, such as ET, are read as standard time.
      if (/[^H]DT/.test(names[1])) trie.add(names[0].replace("ST", "T"), minutes);
    });
  }
  return trie;
}

function namesOfAllZones(tag: string): NameTrie {
  const trie = new NameTrie(tag);
  for (const id of [...Intl.supportedValuesOf("timeZone"), "UTC"]) {
    addNames(trie, getZone(id), tag, false);
  }
  return trie;
}

function addNames(trie: NameTrie, zone: Zone, tag: string, searchesPast: boolean): void {
  for (const isLong of [false, true]) {
    for (const [name, minutes] of zoneNames(zone, tag, isLong, searchesPast)) {
      trie.add(name, minutes);
      trie.add(name.replace(" Standard", ""), minutes);
    }
  }
}
