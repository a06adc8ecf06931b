/**
 * The layouts of the ISO 8601 and RFC 1123 constants, which no pattern can spell.
 *
 * @module
 */
import { ENGLISH_MONTHS } from "../_locale/names.ts";
import * as Slot from "../_pattern/slots.ts";
import type { Element, Layout } from "./element.ts";
import { isoFraction } from "./fractions.ts";
import { fixedName } from "./names.ts";
import { fixedNumber, NumberElement } from "./numbers.ts";
import { offset, OFFSET_ID } from "./offsets.ts";
import { anyCaseLiteral, anySpace, literal, optional } from "./sections.ts";
import { zoneId } from "./zone_ids.ts";

const ENGLISH_WEEKDAYS = ["", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** Each constant's layout, made on demand. */
export const STANDARDS = {
  BASIC_ISO_DATE: () =>
    layout(
      fixedNumber(Slot.YEAR, 4),
      fixedNumber(Slot.MONTH, 2),
      fixedNumber(Slot.DAY, 2),
      optional([offset({ ...OFFSET_ID, separator: "", ignoresCase: true, isLenient: true })]),
    ),
  ISO_LOCAL_DATE: () => layout(...date()),
  ISO_OFFSET_DATE: () => layout(...date(), offsetId()),
  ISO_DATE: () => layout(...date(), optional([offsetId()])),
  ISO_LOCAL_TIME: () => layout(...time()),
  ISO_OFFSET_TIME: () => layout(...time(), offsetId()),
  ISO_TIME: () => layout(...time(), optional([offsetId()])),
  ISO_LOCAL_DATE_TIME: () => layout(...dateTime()),
  ISO_OFFSET_DATE_TIME: () => layout(...dateTime(), offsetId(true)),
  ISO_ZONED_DATE_TIME: () => layout(...dateTime(), offsetId(true), region()),
  ISO_DATE_TIME: () => layout(...dateTime(), optional([offsetId(), region()])),
  ISO_ORDINAL_DATE: () =>
    layout(year(Slot.YEAR), literal("-"), fixedNumber(Slot.DAY_OF_YEAR, 3), optional([offsetId()])),
  ISO_WEEK_DATE: () => ({
    hasIsoWeeks: true,
    elements: [
      year(Slot.WEEK_YEAR),
      anyCaseLiteral("-W"),
      fixedNumber(Slot.WEEK_OF_YEAR, 2),
      literal("-"),
      fixedNumber(Slot.WEEKDAY, 1),
      optional([offsetId()]),
    ],
  }),
  ISO_INSTANT: () => ({
    isInstant: true,
    elements: [...date(), anyCaseLiteral("T"), ...hourAndMinute(), ...second(3), offsetId()],
  }),
  RFC_1123_DATE_TIME: () =>
    layout(
      optional([fixedName(Slot.WEEKDAY, ENGLISH_WEEKDAYS), literal(", ")]),
      lenientNumber(Slot.DAY, 1, 2),
      anySpace(" "),
      fixedName(Slot.MONTH, ENGLISH_MONTHS),
      anySpace(" "),
      lenientNumber(Slot.YEAR, 4, 4),
      anySpace(" "),
      lenientNumber(Slot.HOUR, 2, 2),
      literal(":"),
      lenientNumber(Slot.MINUTE, 2, 2),
      optional([literal(":"), lenientNumber(Slot.SECOND, 2, 2)]),
      anySpace(" "),
      offset({ separator: "", least: 2, most: 2, zero: "GMT", ignoresCase: true, isLenient: true }),
    ),
} satisfies Record<string, () => Layout>;

/** The name of a constant. */
export type StandardName = keyof typeof STANDARDS;

function layout(...elements: Element[]): Layout {
  return { elements };
}

function year(slot: number): Element {
  return new NumberElement(slot, { min: 4, max: 10, sign: "plusWhenLong" });
}

function date(): Element[] {
  const [month, day] = [fixedNumber(Slot.MONTH, 2), fixedNumber(Slot.DAY, 2)];
  return [year(Slot.YEAR), literal("-"), month, literal("-"), day];
}

function hourAndMinute(): Element[] {
  return [fixedNumber(Slot.HOUR, 2), literal(":"), fixedNumber(Slot.MINUTE, 2)];
}

function second(groupSize: 1 | 3): Element[] {
  return [literal(":"), fixedNumber(Slot.SECOND, 2), isoFraction(groupSize)];
}

function time(): Element[] {
  return [...hourAndMinute(), optional(second(1))];
}

function dateTime(): Element[] {
  return [...date(), anyCaseLiteral("T"), ...time()];
}

function offsetId(isLenient = false): Element {
  return offset({ ...OFFSET_ID, ignoresCase: true, isLenient });
}

/** `[Europe/Berlin]`, which a bare offset does not print. */
function region(): Element {
  const { print, parse } = optional([literal("["), zoneId(), literal("]")]);
  return { print: (context) => /^([+-]|Z$)/.test(context.zoneId) ? [] : print(context), parse };
}

function lenientNumber(slot: number, min: number, max: number): Element {
  return new NumberElement(slot, { min, max, sign: "none", isLenient: true });
}
