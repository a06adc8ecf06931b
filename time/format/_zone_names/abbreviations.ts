/**
 * The English zone abbreviations that Java prints, most of which `Intl` lacks.
 *
 * @module
 */

/** The short names that a group of zones shares. */
export interface Abbreviations {
  /** The zones, by the long name that `Intl` has for them in `en-US`, or else by their id. */
  readonly zones: readonly string[];
  /** The standard name, and the daylight name if it is another. With none, Java prints offsets. */
  readonly names: readonly string[];
  /**
   * The offsets, in hours, that the names stand for in a parsed text. A name that several groups
   * share has an offset in one of them.
   */
  readonly hours: readonly number[];
}

/** The first group that has a zone's id, or the start of one of its long names, is the zone's. */
// deno-fmt-ignore
export const ABBREVIATIONS: readonly Abbreviations[] = [
  { names: ["ACST", "ACDT"], hours: [9.5, 9.5], zones: ["Australian Central Standard"] },
  { names: ["AEST", "AEDT"], hours: [10, 11], zones: ["Australian Eastern"] },
  { names: ["AWST", "AWDT"], hours: [8, 8], zones: ["Australian Western"] },
  { names: ["AKST", "AKDT"], hours: [-9, -8], zones: ["Alaska"] },
  { names: ["AST", "ADT"], hours: [-4, -3], zones: ["Atlantic"] },
  { names: ["CST", "CDT"], hours: [-6, -5], zones: ["Central Standard", "CST6CDT"] },
  { names: ["EST", "EDT"], hours: [-5, -4], zones: ["Eastern Standard", "EST5EDT"] },
  { names: ["MST", "MDT"], hours: [-7, -6], zones: ["Mountain", "Mexican Pacific", "MST7MDT"] },
  { names: ["PST", "PDT"], hours: [-8, -7], zones: ["Pacific Standard", "PST8PDT"] },
  { names: ["NST", "NDT"], hours: [-3.5, -2.5], zones: ["Newfoundland"] },
  { names: ["HAST", "HADT"], hours: [-10, -9], zones: ["Hawaii-Aleutian Daylight"] },
  { names: ["HST", "HDT"], hours: [-10, -10], zones: ["Hawaii"] },
  { names: ["NZST", "NZDT"], hours: [12, 13], zones: ["New Zealand"] },
  { names: ["IST", "IDT"], hours: [2, 3], zones: ["Israel"] },
  { names: ["JST", "JDT"], hours: [9, 9], zones: ["Japan"] },
  { names: ["HKT", "HKST"], hours: [8, 8], zones: ["Hong Kong"] },
  { names: ["PKT", "PKST"], hours: [5, 5], zones: ["Pakistan"] },
  { names: ["CET", "CEST"], hours: [1, 2], zones: ["Central European"] },
  { names: ["EET", "EEST"], hours: [2, 3], zones: ["Eastern European", "Asia/Famagusta"] },
  { names: ["WET", "WEST"], hours: [0, 1], zones: ["Western European"] },
  { names: ["GMT", "BST"], hours: [0, 1],
    zones: ["British Summer", "Europe/Guernsey", "Europe/Jersey", "Europe/Isle_of_Man"] },
  { names: ["GMT", "IST"], hours: [], zones: ["Irish"] },
  { names: ["GMT"], hours: [], zones: ["Greenwich"] },
  { names: ["UTC"], hours: [0], zones: ["Coordinated Universal"] },
  { names: ["CAT"], hours: [2], zones: ["Central Africa"] },
  { names: ["EAT"], hours: [3], zones: ["East Africa"] },
  { names: ["SAST"], hours: [2], zones: ["South Africa"] },
  { names: ["WAT"], hours: [1], zones: ["West Africa"] },
  { names: ["ChST"], hours: [10], zones: ["Chamorro"] },
  { names: ["KST"], hours: [9], zones: ["Korean"] },
  { names: ["MSK"], hours: [3], zones: ["Moscow", "Europe/Kirov", "Europe/Volgograd"] },
  { names: ["SST"], hours: [-11],
    zones: ["American Samoa", "Pacific/Pago_Pago", "Pacific/Midway", "Pacific/Samoa", "US/Samoa"] },
  { names: ["WIB"], hours: [7], zones: ["Western Indonesia"] },
  { names: ["WITA"], hours: [8], zones: ["Central Indonesia"] },
  { names: ["WIT"], hours: [9], zones: ["Eastern Indonesia"] },
  { names: ["CST", "CDT"], hours: [], zones: ["China", "Cuba", "Taipei", "Taiwan"] },
  { names: ["PST", "PDT"], hours: [], zones: ["Philippine"] },
  { names: ["IST"], hours: [], zones: ["India Standard"] },
  { names: ["MST"], hours: [], zones: ["Yukon"] },

  // These have no names, and a daylight offset that their present rules do not reveal.
  { names: [], hours: [0, 1], zones: ["Africa/Casablanca", "Africa/El_Aaiun"] },
  { names: [], hours: [-10, -9.5], zones: ["Cook Islands"] },
  { names: [], hours: [8, 8 + 20 / 60], zones: ["Brunei", "Malaysia", "Singapore"] },
];

/** Returns the group of a zone with an id and English long names. */
export function findAbbreviations(id: string, longNames: string[]): Abbreviations | undefined {
  const isThisZone = (zone: string): boolean =>
    zone === id || longNames.some((name) => name.startsWith(zone));
  return ABBREVIATIONS.find(({ zones }) => zones.some(isThisZone));
}

/** Returns the offsets of a group in whole minutes. */
export function minutesOf({ hours }: Abbreviations): number[] {
  return hours.map((offset) => Math.round(offset * 60));
}
