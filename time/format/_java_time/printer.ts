/**
 * The printer of `DateTimeFormatter`, which takes instants and Temporal's plain values.
 *
 * @module
 */
import { remember } from "../../../internal/bounded_cache.ts";
import { languageTag } from "../../../internal/language_tag.ts";
import { getZone } from "../../../internal/zone/zone.ts";
import { daysFromCivil, MILLIS_PER_DAY } from "../../_civil.ts";
import { type DateInput, toEpochMillis } from "../../date_input.ts";
import { ISO_WEEKS, weekRules } from "../_locale/weeks.ts";
import * as Slot from "../_pattern/slots.ts";
import { slotsOf } from "../_print/parts.ts";
import { Printer } from "../_print/printer.ts";
import { type Layout, printElements } from "./element.ts";
import { LEAP_YEAR, NANOS_PER_MILLI } from "./fields.ts";
import type { JavaTimeSettings } from "./settings.ts";
import { zoneIdOf } from "./zone_ids.ts";

/** What a Temporal value may have. It is read by name, so that a polyfill's values work too. */
interface TemporalValue {
  readonly [Symbol.toStringTag]?: string;
  readonly epochMilliseconds?: number;
  readonly epochNanoseconds?: bigint;
  readonly timeZoneId?: string;
  readonly calendarId?: string;
  readonly withCalendar?: (calendar: string) => TemporalValue;
  readonly year?: number;
  readonly monthCode?: string;
  readonly day?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly millisecond?: number;
  readonly microsecond?: number;
  readonly nanosecond?: number;
}

const YEAR = /* @__PURE__ */ Slot.slotSet(Slot.YEAR, Slot.YEAR_OF_ERA, Slot.SHORT_YEAR, Slot.ERA);
const MONTH = /* @__PURE__ */ Slot.slotSet(Slot.MONTH);
const DAY = /* @__PURE__ */ Slot.slotSet(Slot.DAY);
const REST_OF_DATE = /* @__PURE__ */ Slot.slotSet(
  Slot.WEEKDAY,
  Slot.LOCAL_WEEKDAY,
  Slot.DAY_OF_YEAR,
  Slot.WEEKDAY_IN_MONTH,
  Slot.WEEK_OF_MONTH,
  Slot.WEEK_OF_YEAR,
  Slot.WEEK_YEAR,
);
const TIME = /* @__PURE__ */ Slot.slotSet(
  Slot.HOUR,
  Slot.CLOCK_HOUR,
  Slot.HOUR_OF_HALF,
  Slot.CLOCK_HOUR_OF_HALF,
  Slot.AM_PM,
  Slot.MINUTE,
  Slot.SECOND,
  Slot.MILLISECOND,
  Slot.NANO_OF_MILLI,
);
const OFFSET = /* @__PURE__ */ Slot.slotSet(Slot.OFFSET);
const ZONE = /* @__PURE__ */ Slot.slotSet(Slot.ZONE);
const ZONE_NAME = /* @__PURE__ */ Slot.slotSet(Slot.ZONE_NAME);
const DATE = /* @__PURE__ */ union(YEAR, MONTH, DAY, REST_OF_DATE);
const EVERYTHING = /* @__PURE__ */ union(DATE, TIME, OFFSET, ZONE, ZONE_NAME);

/** The slots that each of Temporal's plain types has. */
const PLAIN_TYPES: Readonly<Record<string, number>> = {
  "Temporal.PlainDateTime": /* @__PURE__ */ union(DATE, TIME),
  "Temporal.PlainDate": DATE,
  "Temporal.PlainTime": TIME,
  "Temporal.PlainYearMonth": /* @__PURE__ */ union(YEAR, MONTH),
  "Temporal.PlainMonthDay": /* @__PURE__ */ union(MONTH, DAY),
};

/** What an error calls each group of slots. */
const GROUP_NAMES: readonly [slots: number, name: string][] = [
  [YEAR, "year"],
  [MONTH, "month"],
  [DAY, "day"],
  [REST_OF_DATE, "whole date"],
  [TIME, "time of day"],
  [OFFSET, "offset"],
  [ZONE, "zone"],
];

const MAX_CACHED_PRINTERS = 64;

/** A layout, compiled for each kind of value and each zone as it comes up. */
export class JavaTimePrinter {
  readonly #layout: Layout;
  readonly #settings: JavaTimeSettings;
  #ofInstants: Printer | null = null;
  /** By the type of a plain value, or the zone of a zoned one. */
  readonly #others = new Map<string, Printer>();

  constructor(layout: Layout, settings: JavaTimeSettings) {
    this.#layout = layout;
    this.#settings = settings;
  }

  /** Returns the text of an instant or a plain value. */
  print(value: unknown): string {
    if (typeof value === "number" || value instanceof Date) {
      return this.#instantPrinter().print(toEpochMillis(value), 0);
    }
    const type = (value as TemporalValue | null)?.[Symbol.toStringTag] ?? "";
    return Object.hasOwn(PLAIN_TYPES, type)
      ? this.#printPlain(value as TemporalValue, type)
      : this.#printInstant(value as TemporalValue);
  }

  #instantPrinter(): Printer {
    const zone = this.#layout.isInstant ? "UTC" : this.#settings.timeZone;
    return this.#ofInstants ??= this.#compile(zone, EVERYTHING, "an instant");
  }

  #printInstant(value: TemporalValue): string {
    const epochNanos = value?.epochNanoseconds;
    let nanos = 0;
    let input = value as DateInput;
    if (typeof epochNanos === "bigint") {
      const scale = BigInt(NANOS_PER_MILLI);
      const beyond = (epochNanos % scale + scale) % scale;
      nanos = Number(beyond);
      input = Number((epochNanos - beyond) / scale);
    }
    const epochMillis = toEpochMillis(input);
    // As in Java, a formatter without a zone keeps that of the value.
    const { timeZoneId } = value;
    const keepsZone = typeof timeZoneId === "string" && this.#settings.timeZone === null &&
      !this.#layout.isInstant;
    const printer = keepsZone
      ? this.#other(timeZoneId, timeZoneId, EVERYTHING)
      : this.#instantPrinter();
    return printer.print(epochMillis, nanos);
  }

  #printPlain(given: TemporalValue, type: string): string {
    const { timeZone } = this.#settings;
    const value = given.withCalendar?.("iso8601") ?? given;
    if ((value.calendarId ?? "iso8601") !== "iso8601") {
      throw new RangeError(`Cannot format a ${type} of the calendar "${value.calendarId}"`);
    }
    let available = PLAIN_TYPES[type];
    // The formatter's zone lends its name, but no offset.
    if (timeZone !== null) available |= available === (DATE | TIME) ? ZONE | ZONE_NAME : ZONE;
    const printer = this.#other(type, timeZone ?? "UTC", available);
    const { year = LEAP_YEAR, monthCode = "M01", day = 1, hour = 0, minute = 0 } = value;
    const { second = 0, millisecond = 0, microsecond = 0, nanosecond = 0 } = value;
    const local = daysFromCivil(year, Number(monthCode.slice(1)), day) * MILLIS_PER_DAY +
      ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
    const instant = (printer.slots & ZONE_NAME) === 0
      ? local
      : getZone(timeZone).toEarlierEpoch(local);
    return printer.printAtOffset(instant, microsecond * 1000 + nanosecond, local - instant);
  }

  #other(key: string, timeZone: string, available: number): Printer {
    return this.#others.get(key) ??
      remember(
        this.#others,
        MAX_CACHED_PRINTERS,
        key,
        this.#compile(timeZone, available, `a ${key}`),
      );
  }

  #compile(timeZone: string | null, available: number, what: string): Printer {
    const { elements, hasIsoWeeks } = this.#layout;
    const zone = getZone(timeZone);
    const tag = (): string => languageTag(this.#settings.locale);
    const pieces = printElements(elements, { zone, zoneId: zoneIdOf(timeZone), tag, available });
    const lacking = GROUP_NAMES.find(([slots]) => (slotsOf(pieces) & slots & ~available) !== 0);
    if (lacking) throw new RangeError(`Cannot format ${what}: it has no ${lacking[1]}`);
    return new Printer(pieces, zone, () => hasIsoWeeks ? ISO_WEEKS : weekRules(tag()));
  }
}

/** A bundler keeps a constant that is written with `|`, and drops one that a pure call makes. */
function union(...sets: number[]): number {
  return sets.reduce((all, set) => all | set);
}
