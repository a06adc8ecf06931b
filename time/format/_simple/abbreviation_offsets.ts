/**
 * The offset, in hours, that `FastDateFormat` reads each English abbreviation as, unless it is a
 * name of the format's own zone. As in Java, a generic name such as `ET` is standard time, and the
 * daylight name of a zone that no longer has daylight time adds no hour.
 */
// deno-fmt-ignore
export const HOURS_OF_ABBREVIATION: Readonly<Record<string, number>> = {
  ACST: 9.5, ACDT: 9.5, ACT: 9.5,
  AEST: 10, AEDT: 11, AET: 10,
  AWST: 8, AWDT: 8, AWT: 8,
  AKST: -9, AKDT: -8, AKT: -9,
  AST: -4, ADT: -3, AT: -4,
  CST: -6, CDT: -5, CT: -6,
  EST: -5, EDT: -4, ET: -5,
  MST: -7, MDT: -6, MT: -7,
  PST: -8, PDT: -7, PT: -8,
  NST: -3.5, NDT: -2.5, NT: -3.5,
  HAST: -10, HADT: -9, HAT: -10,
  HST: -10, HDT: -10,
  NZST: 12, NZDT: 13, NZT: 12,
  IST: 2, IDT: 3, IT: 2,
  JST: 9, JDT: 9, JT: 9,
  HKT: 8, HKST: 8,
  PKT: 5, PKST: 5,
  CET: 1, CEST: 2,
  EET: 2, EEST: 3,
  WET: 0, WEST: 1,
  GMT: 0, BST: 1,
  UTC: 0, CAT: 2, EAT: 3, SAST: 2, WAT: 1, ChST: 10,
  KST: 9, MSK: 3, SST: -11, WIB: 7, WITA: 8, WIT: 9,
};
