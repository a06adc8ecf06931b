/**
 * The zone names of a `SimpleDateFormat`. A name stands for a zone and a season,
 * and not for an offset as in `FastDateFormat`: `MSK` in 2012 is +04:00, as Moscow's time was.
 *
 * @module
 */
import { memo } from "../../../internal/locale/memo.ts";
import { MILLIS_PER_MINUTE } from "../../../internal/millis.ts";
import { DAYLIGHT, STANDARD } from "../../../internal/zone/daylight.ts";
import {
  getDaylight,
  IS_OFFSET,
  presentZoneNames,
  type ZoneName,
  zoneNames,
  type ZoneNameWidth,
} from "../../../internal/zone/names.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
import { NameTrie } from "../_parse/name_trie.ts";
import type { Parser } from "../_parse/parser.ts";
import { trieOfAllZones, ZoneNameReader } from "../_parse/zone_name_reader.ts";
import { padded } from "../_pattern/digits.ts";
import * as Slot from "../_pattern/slots.ts";
import { ABBREVIATIONS_OF_ZONE } from "./abbreviations.ts";

/** Before this, a name stands for today's offset as in Java, and not for a town's mean time. */
const START_OF_1900 = -2_208_988_800_000;

/** What a name stands for. */
interface Meaning {
  readonly zoneId: string;
  /** `STANDARD`, `DAYLIGHT`, or `null` for whichever the zone has at the time. */
  readonly season: number | null;
}

/** Reads the zone names of one parser. */
export class ZoneNames {
  /** The zone that was last read, which no slot can hold. */
  zone: Zone;
  readonly #own: Zone;
  readonly #tag: () => string;
  #reader: ZoneNameReader<Meaning> | undefined;

  constructor(own: Zone, tag: () => string) {
    this.zone = this.#own = own;
    this.#tag = tag;
  }

  /** Reads the name at `index`. Its season goes in `ZONE_NAME`, and replaces an earlier offset. */
  read(text: string, index: number, parser: Parser): number {
    const reader = this.#reader ??= namesReader(this.#own, this.#tag());
    const meaning = reader.match(text, index);
    if (meaning === null) return parser.fail("a time zone", index);
    const { zoneId, season } = meaning;
    // The host's zone may have rules that its id does not tell.
    const zone = this.zone = zoneId === this.#own.id ? this.#own : getZone(zoneId);
    parser.store(Slot.ZONE, 0, index);
    // The daylight name of a zone that no longer has daylight time stands for the zone alone.
    if (season !== null && season < getDaylight(zone).instants.length) {
      parser.store(Slot.ZONE_NAME, season, index);
      parser.seen &= ~(1 << Slot.OFFSET);
    }
    return reader.end;
  }

  /** Returns the offset that the names fix at a local time, or `null` if they leave it to the zone. */
  offsetAt(localMillis: number, parser: Parser): number | null {
    const { zone } = this;
    const daylight = getDaylight(zone);
    const hasSeason = parser.has(Slot.ZONE_NAME);
    const named = daylight.offsets[hasSeason ? parser.values[Slot.ZONE_NAME] : STANDARD];
    if (localMillis < START_OF_1900) return named * MILLIS_PER_MINUTE;
    if (!hasSeason) return null;
    const instant = zone.toEpoch(localMillis);
    const offset = zone.offsetAt(instant);
    const actual = daylight.nameAt(instant, offset) === DAYLIGHT ? DAYLIGHT : STANDARD;
    return offset + (named - daylight.offsets[actual]) * MILLIS_PER_MINUTE;
  }
}

/**
 * A name that several zones share means the format's own, or else the best-known one. Only those
 * zones lend a daylight name that is no longer in use, which is slow to find.
 */
function namesReader(own: Zone, tag: string): ZoneNameReader<Meaning> {
  const likely = (): NameTrie<Meaning> => {
    const trie = new NameTrie<Meaning>(tag);
    addNames(trie, own, (width) => zoneNames(own, tag, width));
    for (const [zoneId, names] of Object.entries(ABBREVIATIONS_OF_ZONE)) {
      names.forEach((name, i) => {
        trie.add(name, { zoneId, season: names.length > 1 && i <= DAYLIGHT ? i : null });
      });
    }
    return trie;
  };
  const all = (zones: Zone[]): NameTrie<Meaning> => {
    const trie = new NameTrie<Meaning>(tag);
    for (const zone of Object.keys(ABBREVIATIONS_OF_ZONE).map(getZone)) {
      addNames(trie, zone, (width) => zoneNames(zone, tag, width));
    }
    for (const zone of zones) addNames(trie, zone, (width) => presentZoneNames(zone, tag, width));
    return trie;
  };
  return new ZoneNameReader([
    () => memo(["zones by name", own.id, tag], likely),
    () => trieOfAllZones(`zones by name ${tag}`, all),
  ], true);
}

function addNames(
  trie: NameTrie<Meaning>,
  zone: Zone,
  namesOf: (width: ZoneNameWidth) => readonly ZoneName[],
): void {
  for (const names of [namesOf("long"), namesOf("short")]) {
    const hasSeasons = names[STANDARD].name !== names[DAYLIGHT]?.name;
    names.forEach(({ name, minutes }, season) => {
      // An offset means itself, whichever zone it is the name of.
      if (IS_OFFSET.test(name)) return trie.add(name, { zoneId: idOf(minutes), season: null });
      trie.add(name, { zoneId: zone.id, season: hasSeasons ? season : null });
      trie.add(name.replace(" Standard", ""), { zoneId: zone.id, season: null });
    });
  }
}

function idOf(minutes: number): string {
  const size = Math.abs(minutes);
  return `${minutes < 0 ? "-" : "+"}${Math.floor(size / 60)}:${padded(size % 60, 2)}`;
}
