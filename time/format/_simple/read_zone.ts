/**
 * Reads the offsets and zone names of `z`, `Z` and `X`.
 *
 * @module
 */
import { memo } from "../../../internal/locale/memo.ts";
import { presentZoneNames, type ZoneName, zoneNames } from "../../../internal/zone/names.ts";
import type { Zone } from "../../../internal/zone/zone.ts";
import { NameTrie } from "../_parse/name_trie.ts";
import { FAILED, type Parser, type Read } from "../_parse/parser.ts";
import { trieOfAllZones, ZoneNameReader } from "../_parse/zone_name_reader.ts";
import { twoDigitsAt } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Token } from "../_pattern/tokens.ts";
import { HOURS_OF_ABBREVIATION } from "./abbreviation_offsets.ts";

/** How an offset is written: `+01`, `+0100`, `+01:00`, or either of the last two. */
type OffsetForm = "hours" | "compact" | "colon" | "either";

/** Hebrew ends it with left-to-right marks. */
const GMT_OFFSET = /GMT([+-])(\d\d?):(\d\d)\u200e*/iy;

/**
 * Returns the reader of a zone token. It stores a number in `OFFSET`, and the offset of a name
 * other than UTC's in `ZONE`, because in Java a name outranks a number wherever it stands.
 */
export function zoneReader(token: Token, zone: Zone, tag: () => string): Read {
  const form = formOf(token);
  const expected = token.letter === "z" ? "a time zone" : "an offset";
  if (token.letter === "X" || (token.letter === "Z" && token.width === 2)) {
    return (text, index, parser) => {
      if (text[index] === "Z") return storeOffset(parser, 0, index, index + 1);
      const end = readOffset(text, index, parser, form);
      return end === FAILED ? parser.fail(expected, index) : end;
    };
  }
  const names = new ZoneNameReader([
    () => memo(["likely", zone.id, tag()], () => likelyNames(zone, tag())),
    () => trieOfAllZones(tag(), (zones) => namesOfZones(zones, tag())),
  ], true);
  return (text, index, parser) => {
    const end = readOffset(text, index, parser, form);
    if (end !== FAILED) return end;
    const gmt = matchGmtOffset(text, index);
    if (gmt) {
      const [, sign, hours, minutes] = gmt;
      if (+hours > 23 || +minutes > 59) return parser.fail(expected, index);
      return storeOffset(parser, signed(sign, +hours, +minutes), index, GMT_OFFSET.lastIndex);
    }
    const minutes = names.match(text, index);
    if (minutes === null) return parser.fail(expected, index);
    const isUtc = minutes === 0 && /^([Gg][Mm][Tt]|UTC)$/.test(text.slice(index, names.end));
    parser.store(isUtc ? Slot.OFFSET : Slot.ZONE, minutes * 60, index);
    return names.end;
  };
}

function formOf({ letter, width }: Token): OffsetForm {
  if (letter === "X") return width === 1 ? "hours" : width === 2 ? "compact" : "colon";
  if (letter === "z" || width === 1) return "compact";
  return width === 2 ? "colon" : "either";
}

function readOffset(text: string, index: number, parser: Parser, form: OffsetForm): number {
  const sign = text[index];
  if (sign !== "+" && sign !== "-") return FAILED;
  const hours = twoDigitsAt(text, index + 1, 24);
  let end = index + 3;
  let minutes = 0;
  if (form !== "hours") {
    if (form !== "compact" && text[end] === ":") end++;
    else if (form === "colon") return FAILED;
    minutes = twoDigitsAt(text, end, 60);
    end += 2;
  }
  if (hours < 0 || minutes < 0) return FAILED;
  return storeOffset(parser, signed(sign, hours, minutes), index, end);
}

function matchGmtOffset(text: string, index: number): RegExpExecArray | null {
  const first = text[index];
  if (first !== "G" && first !== "g") return null;
  GMT_OFFSET.lastIndex = index;
  return GMT_OFFSET.exec(text);
}

function signed(sign: string, hours: number, minutes: number): number {
  return (sign === "+" ? 1 : -1) * (hours * 60 + minutes);
}

function storeOffset(parser: Parser, minutes: number, start: number, end: number): number {
  parser.store(Slot.OFFSET, minutes * 60, start);
  return end;
}

/** The zone's own names, which win where a name is shared, and the English abbreviations. */
function likelyNames(zone: Zone, tag: string): NameTrie<number> {
  const trie = new NameTrie<number>(tag);
  addNames(trie, [...zoneNames(zone, tag, "short"), ...zoneNames(zone, tag, "long")]);
  for (const [name, hours] of Object.entries(HOURS_OF_ABBREVIATION)) trie.add(name, hours * 60);
  return trie;
}

function namesOfZones(zones: Zone[], tag: string): NameTrie<number> {
  const trie = new NameTrie<number>(tag);
  for (const zone of zones) {
    addNames(trie, presentZoneNames(zone, tag, "short"));
    addNames(trie, presentZoneNames(zone, tag, "long"));
  }
  return trie;
}

function addNames(trie: NameTrie<number>, names: ZoneName[]): void {
  for (const { name, minutes } of names) {
    trie.add(name, minutes);
    trie.add(name.replace(" Standard", ""), minutes);
  }
}
