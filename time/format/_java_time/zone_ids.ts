/**
 * Zone ids as `java.time` writes them, and the element `VV`.
 *
 * @module
 */
import { remember } from "../../../internal/bounded_cache.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
import { MILLIS_PER_SECOND } from "../../_civil.ts";
import { FAILED, MAX_OFFSET } from "../_parse/parser.ts";
import * as Slot from "../_pattern/slots.ts";
import { type Part, toCodes } from "../_print/parts.ts";
import type { Element } from "./element.ts";
import { OFFSET_ID, OffsetReader, offsetText } from "./offsets.ts";

/** The longest id, `America/Argentina/ComodRivadavia`, has 32 characters. */
const ID_CHARACTERS = /[A-Za-z][\w/+-]{1,31}/y;
const OFFSET_PREFIX = /(GMT(?!0)|UTC?)?/y;
const OFFSET_PREFIX_IN_ANY_CASE = /(GMT(?!0)|UTC?)?/iy;
/** `PST` and its like, which are ids only to `java.util`. */
const SHORT_ID = /^(?!CET|EET|MET|WET|PRC|ROK|UCT)[A-Z]{3}$/;
/** Ids are case-sensitive, but not every host tells the right case of an alias. */
const WRONG_CASE = /(^|\/)[a-z]|[A-Z]{4}/;
const MAX_CACHED_WORDS = 2048;

/** Also holds the words that are no zone, each of which costs an exception to find out. */
const zonesByWord = /* @__PURE__ */ new Map<string, Zone | null>();

/**
 * Returns the id of the zone with a name, or of the host's. Unlike `java.util`, `java.time` keeps
 * `Z`, `+05:30` and `UTC+05:30` apart from `UTC` and `GMT+05:30`, and calls
 * `PST` by its region.
 */
export function zoneIdOf(name: string | null): string {
  const zone = getZone(name);
  // A region is its own id, and a cold start need not compile the expressions below.
  if (zone.id.includes("/")) return zone.id;
  const prefix = /^(GMT|UTC?|)(?:[+-][\d:]+|Z|)$/i.exec(name ?? zone.id)?.[1].toUpperCase();
  if (prefix === undefined) return SHORT_ID.test(zone.id) ? zone.intlId! : zone.id;
  const seconds = zone.offsetAt(0) / MILLIS_PER_SECOND;
  return prefix && seconds === 0 ? prefix : prefix + offsetText(seconds, OFFSET_ID);
}

/** Prints a text that only a value in a zone has. */
export function zoneTextPart(text: string): Part {
  const codes = toCodes(text);
  return { slots: Slot.slotSet(Slot.ZONE), text: () => codes };
}

/** Reads zone ids: an offset, with or without `GMT`, `UTC` or `UT` before it, or a region. */
export class ZoneIdReader {
  /** The index after the last match. */
  end = 0;
  readonly #offsets = new OffsetReader(OFFSET_ID);
  readonly #ignoresCase: boolean;

  constructor(ignoresCase: boolean) {
    this.#ignoresCase = ignoresCase;
  }

  /** Returns the zone at `index` and sets `end`, or returns `null`. */
  match(text: string, index: number): Zone | null {
    const prefix = this.#ignoresCase ? OFFSET_PREFIX_IN_ANY_CASE : OFFSET_PREFIX;
    prefix.lastIndex = index;
    const prefixEnd = index + (prefix.exec(text)?.[0].length ?? 0);
    const hasSign = text[prefixEnd] === "+" || text[prefixEnd] === "-";
    const end = hasSign ? this.#offsets.read(text, prefixEnd) : FAILED;
    if (end !== FAILED && Math.abs(this.#offsets.seconds) <= MAX_OFFSET) {
      this.end = end;
      return getZone(text.slice(prefixEnd, end));
    }
    if (prefixEnd > index) {
      this.end = prefixEnd;
      return getZone("UTC");
    }
    const region = this.#matchRegion(text, index);
    const isZulu = text[index] === "Z" || (this.#ignoresCase && text[index] === "z");
    if (region !== null || !isZulu) return region;
    this.end = index + 1;
    return getZone("UTC");
  }

  /** The host lists only some of its ids, so it is asked about each, the longest first. */
  #matchRegion(text: string, index: number): Zone | null {
    ID_CHARACTERS.lastIndex = index;
    const word = ID_CHARACTERS.exec(text)?.[0] ?? "";
    for (let length = word.length; length > 1; length--) {
      // An id does not end in the middle of a word.
      if (/[a-z]/.test(word[length] ?? "")) continue;
      const id = word.slice(0, length);
      const zone = this.#ignoresCase ? zoneOfWord(id.toUpperCase()) : zoneInItsCase(id);
      if (zone === null) continue;
      this.end = index + length;
      return zone;
    }
    return null;
  }
}

function zoneInItsCase(word: string): Zone | null {
  const zone = WRONG_CASE.test(word) ? null : zoneOfWord(word);
  return zone?.id === word ? zone : null;
}

function zoneOfWord(word: string): Zone | null {
  const known = zonesByWord.get(word);
  return known !== undefined ? known : remember(zonesByWord, MAX_CACHED_WORDS, word, lookUp(word));
}

function lookUp(word: string): Zone | null {
  if (SHORT_ID.test(word)) return null;
  try {
    return getZone(word);
  } catch {
    return null;
  }
}

/** `VV`. */
export function zoneId(): Element {
  return {
    print: ({ zoneId }) => [zoneTextPart(zoneId)],
    parse(context) {
      const ids = new ZoneIdReader(context.caseInsensitive);
      return {
        read(text, index, parser): number {
          const zone = ids.match(text, index);
          if (zone === null) return parser.fail('a zone id such as "Europe/Berlin"', index);
          context.parsedZone = { zone, isStandard: false };
          parser.store(Slot.ZONE, 0, index);
          return ids.end;
        },
      };
    },
  };
}
