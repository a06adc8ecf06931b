/**
 * The elements that are a zone's name: `z`, and the generic `v`. In `java.time` a name stands for a
 * zone, and not for an offset as in `FastDateFormat`: `PST` in July is Los Angeles in summer.
 *
 * @module
 */
import { memo } from "../../../internal/locale/memo.ts";
import { NAMING_DAY, STANDARD } from "../../../internal/zone/daylight.ts";
import {
  getDaylight,
  IS_OFFSET,
  nameReader,
  presentZoneNames,
  type ZoneName,
  zoneNames,
  type ZoneNameWidth,
} from "../../../internal/zone/names.ts";
import { getZone, type Zone } from "../../../internal/zone/zone.ts";
import { NameTrie } from "../_parse/name_trie.ts";
import { trieOfAllZones, ZoneNameReader } from "../_parse/zone_name_reader.ts";
import * as Slot from "../_pattern/slots.ts";
import { namePart } from "../_print/parts.ts";
import { caseTagOf, type Element, type ParseContext, type ParsedZone } from "./element.ts";
import { OFFSET_ID, offsetText } from "./offsets.ts";
import { ZoneIdReader, zoneTextPart } from "./zone_ids.ts";

/** A name that several zones share means the formatter's own, or else the first of these. */
const PREFERRED_ZONES = [
  "UTC",
  "Africa/Abidjan",
  "America/New_York",
  "America/Chicago",
  "America/Denver",
  "America/Los_Angeles",
  "America/Juneau",
  "America/Halifax",
  "America/St_Johns",
  "America/Sao_Paulo",
  "America/Santiago",
  "Pacific/Honolulu",
  "Europe/Paris",
  "Europe/Bucharest",
  "Europe/London",
  "Europe/Moscow",
  "Atlantic/Canary",
  "Asia/Kolkata",
  "Asia/Jerusalem",
  "Asia/Shanghai",
  "Asia/Seoul",
  "Australia/Sydney",
  "Australia/Adelaide",
  "Pacific/Auckland",
  "Africa/Maputo",
  "Africa/Nairobi",
  "Africa/Lagos",
];

/** `z` and `zzzz`, or with `isGeneric` `v` and `vvvv`. Each reads the names of both, and ids. */
export function zoneName(width: ZoneNameWidth, isGeneric: boolean): Element {
  return {
    print({ zone, zoneId, tag, available }) {
      if (zone.intlId === null || zoneId === "Z") return [zoneTextPart(zoneId)];
      if (isGeneric || !Slot.hasSlot(available, Slot.ZONE_NAME)) {
        return [zoneTextPart(genericName(zone, tag(), width, zoneNames(zone, tag(), width)))];
      }
      return [namePart(Slot.ZONE_NAME, zoneNames(zone, tag(), width).map(({ name }) => name))];
    },
    parse(context) {
      const ids = new ZoneIdReader(context.caseInsensitive);
      const names = namesReader(context, width);
      return {
        read(text, index, parser): number {
          let parsed = names.match(text, index);
          let { end } = names;
          // An id may begin with a name, as EST5EDT and GMT+01:00 do.
          if (
            parsed === null || (end < text.length && text[end] !== " " && /[\w/+-]/.test(text[end]))
          ) {
            const zone = ids.match(text, index);
            if (zone !== null && ids.end > end) {
              parsed = { zone, isStandard: false };
              end = ids.end;
            }
          }
          if (parsed === null) return parser.fail("a time zone", index);
          context.parsedZone = parsed;
          parser.store(Slot.ZONE, 0, index);
          return end;
        },
      };
    },
  };
}

/** Returns the name that a zone has in both seasons: `ET` or `Eastern Time`. */
function genericName(
  zone: Zone,
  tag: string,
  width: ZoneNameWidth,
  names: readonly ZoneName[],
): string {
  const standard = names[STANDARD].name;
  if (width === "short") {
    const [abbreviation, daylight] = getDaylight(zone).abbreviations;
    const hasGeneric = standard === abbreviation && /[^H]DT$/.test(daylight);
    return hasGeneric ? standard.replace("ST", "T") : standard;
  }
  const name = nameReader(zone, tag, "longGeneric")(NAMING_DAY);
  // Intl keeps "Standard" for a zone that has no daylight time.
  return IS_OFFSET.test(name) ? standard : name.replace(" Standard Time", " Time");
}

function namesReader(context: ParseContext, width: ZoneNameWidth): ZoneNameReader<ParsedZone> {
  const { zone: own } = context;
  const tag = context.tag();
  const key = `${width} ${context.caseInsensitive} ${tag}`;
  const trieOf = (zones: Zone[], namesOf = zoneNames): NameTrie<ParsedZone> => {
    const trie = new NameTrie<ParsedZone>(caseTagOf(context));
    for (const zone of zones) addNames(trie, zone, tag, width, namesOf(zone, tag, width));
    return trie;
  };
  return new ZoneNameReader([
    () => memo(["own zone", own.id, key], () => trieOf([own])),
    () => memo(["preferred", key], () => trieOf(PREFERRED_ZONES.map((id) => getZone(id)))),
    () => trieOfAllZones(key, (zones) => trieOf(zones, presentZoneNames)),
  ], width === "long");
}

function addNames(
  trie: NameTrie<ParsedZone>,
  zone: Zone,
  tag: string,
  width: ZoneNameWidth,
  names: readonly ZoneName[],
): void {
  if (zone.intlId === null) return;
  names.forEach(({ name, minutes }, i) => {
    // An offset means itself, whichever zone it is the name of.
    const isOffset = IS_OFFSET.test(name);
    const meant = isOffset ? getZone(offsetText(minutes * 60, OFFSET_ID)) : zone;
    trie.add(name, { zone: meant, isStandard: i === STANDARD });
  });
  // In a repeated hour, Java takes ET for standard time and Eastern Time for the earlier one.
  trie.add(genericName(zone, tag, width, names), { zone, isStandard: width === "short" });
}
