/**
 * Turns parsed fields into a time of day, by the rules of `java.time`.
 *
 * @module
 */
import { MILLIS_PER_DAY } from "../../_civil.ts";
import { floorMod } from "../../calendar/_local.ts";
import * as Slot from "../_pattern/slots.ts";
import { isInPeriod, middleOfPeriod } from "./day_periods.ts";
import { NANOS_PER_MILLI } from "./fields.ts";
import { Resolver } from "./resolver.ts";

/** The fields that stand for hours, minutes, seconds or nanoseconds in another form. */
const OTHER_FORMS = /* @__PURE__ */ Slot.slotSet(
  Slot.CLOCK_HOUR,
  Slot.CLOCK_HOUR_OF_HALF,
  Slot.HOUR_OF_HALF,
  Slot.AM_PM,
  Slot.DAY_PERIOD,
  Slot.MILLI_OF_DAY,
  Slot.NANO_OF_DAY,
);

/** The milliseconds that a `long` of nanoseconds holds, in which Java adds up a lenient time. */
const MAX_LENIENT_TIME = 9_223_372_036_854;

/** Resolves the time of one parser. */
export class TimeResolver extends Resolver {
  /** Whether `24:00` is the next midnight. */
  allowsEndOfDay = !this.isStrict;

  /** Returns the milliseconds since midnight, which may lie outside the day, or `NaN`. */
  resolve(): number {
    const { parser, values } = this;
    this.isIncomplete = !parser.has(Slot.HOUR) && (parser.seen & OTHER_FORMS) === 0;
    const hasOtherForms = (parser.seen & OTHER_FORMS) !== 0;
    if (hasOtherForms && !this.#mergeOtherForms()) return NaN;
    if (!this.#hasNoGap()) return NaN;
    const hour = parser.has(Slot.HOUR) ? values[Slot.HOUR] : 0;
    const minute = parser.has(Slot.MINUTE) ? values[Slot.MINUTE] : 0;
    const second = parser.has(Slot.SECOND) ? values[Slot.SECOND] : 0;
    const nanos = parser.has(Slot.NANO_OF_SECOND) ? values[Slot.NANO_OF_SECOND] : 0;
    const isUsual = hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 &&
      second < 60 && nanos < 1e9;
    const isEndOfDay = this.allowsEndOfDay && hour === 24 && minute === 0 && second === 0 &&
      nanos === 0;
    if (!isUsual && !isEndOfDay && !this.#areValid()) return NaN;
    const millis = Math.floor(nanos / NANOS_PER_MILLI);
    const time = ((hour * 60 + minute) * 60 + second) * 1000 + millis;
    if (Math.abs(time) > MAX_LENIENT_TIME) {
      return parser.reject("a time of less than 292 years", parser.starts[Slot.HOUR]);
    }
    return !hasOtherForms || this.#fitsHalfAndPeriod(time) ? time : NaN;
  }

  #areValid(): boolean {
    return [Slot.HOUR, Slot.MINUTE, Slot.SECOND, Slot.NANO_OF_SECOND]
      .every((slot) => !this.parser.has(slot) || this.isValid(slot));
  }

  /** Checks that each field has the next larger one. Only smaller ones may be left out. */
  #hasNoGap(): boolean {
    const { parser } = this;
    if (parser.has(Slot.NANO_OF_SECOND) && !parser.has(Slot.SECOND)) {
      return this.lack("seconds to go with the fraction", Slot.NANO_OF_SECOND);
    }
    if (parser.has(Slot.SECOND) && !parser.has(Slot.MINUTE)) {
      return this.lack("minutes to go with the seconds", Slot.SECOND);
    }
    return parser.has(Slot.HOUR) || !parser.has(Slot.MINUTE) ||
      this.lack("an hour to go with the minutes", Slot.MINUTE);
  }

  #mergeOtherForms(): boolean {
    const { parser } = this;
    return (!parser.has(Slot.CLOCK_HOUR) || this.#mergeClockHour(Slot.CLOCK_HOUR, Slot.HOUR, 24)) &&
      (!parser.has(Slot.CLOCK_HOUR_OF_HALF) ||
        this.#mergeClockHour(Slot.CLOCK_HOUR_OF_HALF, Slot.HOUR_OF_HALF, 12)) &&
      (!parser.has(Slot.NANO_OF_DAY) || this.#mergeNanoOfDay()) &&
      (!parser.has(Slot.MILLI_OF_DAY) || this.#mergeMilliOfDay()) &&
      (parser.has(Slot.HOUR_OF_HALF) ? this.#mergeHourOfHalf() : this.#takeMiddleOfPeriod());
  }

  /** A clock's `last` hour is hour 0, which the smart style also takes as it is. */
  #mergeClockHour(source: number, slot: number, last: number): boolean {
    const hour = this.values[source];
    return ((hour === 0 && !this.isStrict) || this.isValid(source)) &&
      this.imply(slot, hour === last ? 0 : hour, source);
  }

  #mergeNanoOfDay(): boolean {
    const nanos = this.values[Slot.NANO_OF_DAY];
    return this.isValid(Slot.NANO_OF_DAY) &&
      this.#implySeconds(Math.floor(nanos / 1e9), Slot.NANO_OF_DAY) &&
      this.imply(Slot.NANO_OF_SECOND, nanos % 1e9, Slot.NANO_OF_DAY);
  }

  #mergeMilliOfDay(): boolean {
    const { parser, values } = this;
    const millis = values[Slot.MILLI_OF_DAY];
    const beyond = parser.has(Slot.NANO_OF_SECOND) ? values[Slot.NANO_OF_SECOND] : 0;
    const nanos = millis % 1000 * NANOS_PER_MILLI + beyond % NANOS_PER_MILLI;
    return this.isValid(Slot.MILLI_OF_DAY) &&
      this.#implySeconds(Math.floor(millis / 1000), Slot.MILLI_OF_DAY) &&
      this.imply(Slot.NANO_OF_SECOND, nanos, Slot.MILLI_OF_DAY);
  }

  #implySeconds(seconds: number, source: number): boolean {
    return this.imply(Slot.HOUR, Math.floor(seconds / 3600), source) &&
      this.imply(Slot.MINUTE, Math.floor(seconds / 60) % 60, source) &&
      this.imply(Slot.SECOND, seconds % 60, source);
  }

  #mergeHourOfHalf(): boolean {
    const { parser, values } = this;
    const hour = values[Slot.HOUR_OF_HALF];
    let isAfternoon;
    if (parser.has(Slot.AM_PM)) {
      isAfternoon = values[Slot.AM_PM] === 1;
    } else if (parser.has(Slot.DAY_PERIOD)) {
      const minute = parser.has(Slot.MINUTE) ? floorMod(values[Slot.MINUTE], 60) : 0;
      isAfternoon = isInPeriod(values[Slot.DAY_PERIOD], floorMod(hour, 12) + 12, minute);
    } else if (parser.has(Slot.HOUR)) {
      return true;
    } else {
      return this.lack(
        'AM or PM to go with the hour ("H" is the 24-hour clock)',
        Slot.HOUR_OF_HALF,
      );
    }
    return this.isValid(Slot.HOUR_OF_HALF) &&
      this.imply(Slot.HOUR, isAfternoon ? hour + 12 : hour, Slot.HOUR_OF_HALF);
  }

  /** A period or half of the day with no clock time stands for its middle. */
  #takeMiddleOfPeriod(): boolean {
    const { parser, values } = this;
    const clock = [Slot.HOUR, Slot.MINUTE, Slot.SECOND, Slot.NANO_OF_SECOND];
    if (clock.some((slot) => parser.has(slot))) return true;
    const source = parser.has(Slot.DAY_PERIOD) ? Slot.DAY_PERIOD : Slot.AM_PM;
    if (this.isStrict) return this.lack("an hour to go with the part of the day", source);
    const minutes = source === Slot.DAY_PERIOD
      ? middleOfPeriod(values[source])
      : (values[source] * 12 + 6) * 60;
    return this.#implySeconds(minutes * 60, source);
  }

  /** Checks the fields that did not go into the hour against it. */
  #fitsHalfAndPeriod(time: number): boolean {
    const { parser, values } = this;
    const minutes = (floorMod(time, MILLIS_PER_DAY) / 60_000) | 0;
    const hour = (minutes / 60) | 0;
    const hasHalf = parser.has(Slot.AM_PM);
    const hasPeriod = parser.has(Slot.DAY_PERIOD);
    if (parser.has(Slot.HOUR_OF_HALF)) {
      if (!hasHalf && !hasPeriod && values[Slot.HOUR_OF_HALF] !== hour % 12) {
        return this.contradict(Slot.HOUR_OF_HALF);
      }
      if (!hasHalf) return true;
    } else if (hasHalf && values[Slot.AM_PM] !== Math.floor(hour / 12)) {
      return this.contradict(Slot.AM_PM);
    }
    return !hasPeriod || this.isLenient ||
      isInPeriod(values[Slot.DAY_PERIOD], hour, minutes % 60) ||
      this.refuse("a period of the day that fits the time", Slot.DAY_PERIOD);
  }
}
