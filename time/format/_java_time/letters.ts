/**
 * What each run of letters means in a `java.time` pattern.
 *
 * @module
 */
import type { NameKind, NameWidth } from "../_locale/names.ts";
import * as Slot from "../_pattern/slots.ts";
import { dayPeriod } from "./day_periods.ts";
import type { Element } from "./element.ts";
import { fraction, MAX_FRACTION_DIGITS } from "./fractions.ts";
import { localName, quarterName } from "./names.ts";
import { fixedNumber, MAX_DIGITS, NumberElement, type SignStyle } from "./numbers.ts";
import { localizedOffset, offset } from "./offsets.ts";
import { zoneId } from "./zone_ids.ts";
import { zoneName } from "./zone_names.ts";

/** Returns the element for a count of one letter, or `null` if that count means nothing. */
type Meaning = (count: number) => Element | null;

/** The meaning of each letter but `p`. */
export const LETTERS: Readonly<Record<string, Meaning>> = {
  G: (count) => name(Slot.ERA, "era", count),
  u: (count) => year(Slot.YEAR, count),
  y: (count) => year(Slot.YEAR_OF_ERA, count),
  // Unlike the other numbers, this has no greatest count in Java.
  Y: (count) =>
    year(Slot.WEEK_YEAR, count) ??
      new NumberElement(Slot.WEEK_YEAR, { min: count, max: MAX_DIGITS, sign: "plusWhenLong" }),
  Q: quarter,
  q: quarter,
  M: (count) => smallNumber(Slot.MONTH, count) ?? name(Slot.MONTH, "month", count),
  L: (count) => smallNumber(Slot.MONTH, count) ?? name(Slot.MONTH, "monthAlone", count),
  w: (count) => number(Slot.WEEK_OF_YEAR, count, 2, "none"),
  W: (count) => number(Slot.WEEK_OF_MONTH, count, 1, "none"),
  F: (count) => count === 1 ? smallNumber(Slot.WEEKDAY_IN_MONTH, 1) : null,
  g: (count) => number(Slot.MODIFIED_JULIAN_DAY, count, MAX_DIGITS, "minus"),
  D: (count) =>
    count === 1 ? smallNumber(Slot.DAY_OF_YEAR, 1) : number(Slot.DAY_OF_YEAR, count, 3, "none"),
  d: (count) => smallNumber(Slot.DAY, count),
  E: (count) => name(Slot.WEEKDAY, "weekday", count),
  e: (count) =>
    count <= 2 ? fixedNumber(Slot.LOCAL_WEEKDAY, count) : name(Slot.WEEKDAY, "weekday", count),
  c: (count) =>
    count <= 2
      ? number(Slot.LOCAL_WEEKDAY, count, 1, "none")
      : name(Slot.WEEKDAY, "weekdayAlone", count),

  a: (count) => count === 1 ? name(Slot.AM_PM, "amPm", 1) : null,
  B: (count) => count === 1 || count === 4 || count === 5 ? dayPeriod(widthOf(count)) : null,
  H: (count) => smallNumber(Slot.HOUR, count),
  k: (count) => smallNumber(Slot.CLOCK_HOUR, count),
  K: (count) => smallNumber(Slot.HOUR_OF_HALF, count),
  h: (count) => smallNumber(Slot.CLOCK_HOUR_OF_HALF, count),
  m: (count) => smallNumber(Slot.MINUTE, count),
  s: (count) => smallNumber(Slot.SECOND, count),
  S: (count) => count <= MAX_FRACTION_DIGITS ? fraction(count) : null,
  A: (count) => number(Slot.MILLI_OF_DAY, count, MAX_DIGITS, "none"),
  n: (count) => number(Slot.NANO_OF_SECOND, count, MAX_DIGITS, "none"),
  N: (count) => number(Slot.NANO_OF_DAY, count, MAX_DIGITS, "none"),

  V: (count) => count === 2 ? zoneId() : null,
  z: (count) => count <= 4 ? zoneName(count === 4 ? "long" : "short", false) : null,
  v: (count) => count === 1 || count === 4 ? zoneName(count === 4 ? "long" : "short", true) : null,
  O: (count) => count === 1 || count === 4 ? localizedOffset(count === 4) : null,
  X: (count) => isoOffset(count, "Z"),
  x: (count) => isoOffset(count, count === 1 ? "+00" : count % 2 === 0 ? "+0000" : "+00:00"),
  Z(count) {
    if (count === 4) return localizedOffset(true);
    return count <= 3 ? isoOffset(2, "+0000") : isoOffset(count, "Z");
  },
};

function number(slot: number, min: number, max: number, sign: SignStyle): Element | null {
  return min <= max ? new NumberElement(slot, { min, max, sign }) : null;
}

/** One letter is any count of digits, and two are exactly two. */
function smallNumber(slot: number, count: number): Element | null {
  return count === 1 ? number(slot, 1, MAX_DIGITS, "minus") : number(slot, count, 2, "none");
}

function year(slot: number, count: number): Element | null {
  return count === 2
    ? new NumberElement(slot, { min: 2, max: 2, sign: "none", isShortYear: true })
    : number(slot, count, MAX_DIGITS, count < 4 ? "minus" : "plusWhenLong");
}

function widthOf(count: number): NameWidth {
  return count <= 3 ? "short" : count === 4 ? "long" : "narrow";
}

function name(slot: number, kind: NameKind, count: number): Element | null {
  return count <= 5 ? localName(slot, kind, widthOf(count)) : null;
}

function quarter(count: number): Element | null {
  return smallNumber(Slot.QUARTER, count) ?? (count <= 5 ? quarterName(widthOf(count)) : null);
}

/** From one letter to five: `+01[30]`, `+0130`, `+01:30`, `+0130[15]` and `+01:30[:15]`. */
function isoOffset(count: number, zero: string): Element | null {
  if (count > 5) return null;
  const separator = count === 3 || count === 5 ? ":" : "";
  return offset({ separator, least: count === 1 ? 1 : 2, most: count <= 3 ? 2 : 3, zero });
}
