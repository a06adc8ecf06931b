/**
 * The English zone abbreviations that Java prints, most of which `Intl` lacks.
 *
 * @module
 */

/** The short names that a group of zones shares. */
interface Group {
  /** The standard name, and the daylight name if it is another. */
  readonly names: readonly string[];
  /** Each is an id, or the start of a long name that `Intl` has in `en-US`. */
  readonly zones: readonly string[];
}

/** The first group that has a zone is that zone's. */
// deno-fmt-ignore
const GROUPS: readonly Group[] = [
  { names: ["ACST", "ACDT"], zones: ["Australian Central Standard"] },
  { names: ["AEST", "AEDT"], zones: ["Australian Eastern"] },
  { names: ["AWST", "AWDT"], zones: ["Australian Western"] },
  { names: ["AKST", "AKDT"], zones: ["Alaska"] },
  { names: ["AST", "ADT"], zones: ["Atlantic"] },
  { names: ["CST", "CDT"], zones: ["Central Standard", "CST6CDT"] },
  { names: ["EST", "EDT"], zones: ["Eastern Standard", "EST5EDT"] },
  { names: ["MST", "MDT"], zones: ["Mountain", "Mexican Pacific", "MST7MDT"] },
  { names: ["PST", "PDT"], zones: ["Pacific Standard", "PST8PDT"] },
  { names: ["NST", "NDT"], zones: ["Newfoundland"] },
  { names: ["HAST", "HADT"], zones: ["Hawaii-Aleutian Daylight"] },
  { names: ["HST", "HDT"], zones: ["Hawaii"] },
  { names: ["NZST", "NZDT"], zones: ["New Zealand"] },
  { names: ["IST", "IDT"], zones: ["Israel"] },
  { names: ["JST", "JDT"], zones: ["Japan"] },
  { names: ["HKT", "HKST"], zones: ["Hong Kong"] },
  { names: ["PKT", "PKST"], zones: ["Pakistan"] },
  { names: ["CET", "CEST"], zones: ["Central European"] },
  { names: ["EET", "EEST"], zones: ["Eastern European", "Asia/Famagusta"] },
  { names: ["WET", "WEST"], zones: ["Western European"] },
  { names: ["GMT", "BST"],
    zones: ["British Summer", "Europe/Guernsey", "Europe/Jersey", "Europe/Isle_of_Man"] },
  { names: ["GMT", "IST"], zones: ["Irish"] },
  { names: ["GMT"], zones: ["Greenwich"] },
  { names: ["UTC"], zones: ["Coordinated Universal"] },
  { names: ["CAT"], zones: ["Central Africa"] },
  { names: ["EAT"], zones: ["East Africa"] },
  { names: ["SAST"], zones: ["South Africa"] },
  { names: ["WAT"], zones: ["West Africa"] },
  { names: ["ChST"], zones: ["Chamorro"] },
  { names: ["KST"], zones: ["Korean"] },
  { names: ["MSK"], zones: ["Moscow", "Europe/Kirov", "Europe/Volgograd"] },
  { names: ["SST"],
    zones: ["American Samoa", "Pacific/Pago_Pago", "Pacific/Midway", "Pacific/Samoa", "US/Samoa"] },
  { names: ["WIB"], zones: ["Western Indonesia"] },
  { names: ["WITA"], zones: ["Central Indonesia"] },
  { names: ["WIT"], zones: ["Eastern Indonesia"] },
  { names: ["CST", "CDT"], zones: ["China", "Cuba", "Taipei", "Taiwan"] },
  { names: ["PST", "PDT"], zones: ["Philippine"] },
  { names: ["IST"], zones: ["India Standard"] },
  { names: ["MST"], zones: ["Yukon"] },
];

/** The zones that Java names by two offsets, in minutes, which their present rules do not reveal. */
const NAMED_BY_OFFSETS = [
  { minutes: [0, 60], zones: ["Africa/Casablanca", "Africa/El_Aaiun"] },
  { minutes: [-600, -570], zones: ["Cook Islands"] },
  { minutes: [480, 500], zones: ["Brunei", "Malaysia", "Singapore"] },
];

/** What Java calls the standard and the daylight time of a zone. A zone may have neither kind. */
export interface JavaNames {
  readonly abbreviations: readonly string[];
  readonly minutes: readonly number[] | undefined;
}

/** Looks up a zone by its id and its English long names. */
export function javaNamesOf(id: string, longNames: string[]): JavaNames {
  const hasZone = ({ zones }: Pick<Group, "zones">): boolean =>
    zones.some((zone) => zone === id || longNames.some((name) => name.startsWith(zone)));
  const names = GROUPS.find(hasZone)?.names;
  return names
    ? { abbreviations: [names[0], names.at(-1)!], minutes: undefined }
    : { abbreviations: [], minutes: NAMED_BY_OFFSETS.find(hasZone)?.minutes };
}
