import { DateUtils } from "@commons-ts/lang";
import type { DateField, DateFragment } from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, typed } from "../../expression.ts";
import { type Check, StaticChecks, type Suite } from "../../suite.ts";
import { DIFFERENCES } from "./_date_utils_differences.ts";
import {
  anyInstant,
  anyZone,
  calendar,
  checkInZone,
  DAY,
  FIXED_ZONES,
  hostOffset,
  HOUR,
  IN_ZONE,
  remoteInstant,
  smallDistance,
  type ZoneArgs,
} from "./_in_zone.ts";
import { PARSE_DATE_CHECKS, PARSE_DATE_DIFFERENCES } from "./_parse_date.ts";

const JAVA = new JavaClass("org.apache.commons.lang3.time.DateUtils");
const statics = new StaticChecks(JAVA, DateUtils);

/** The `Calendar` constant of each field, and one that is no field on either side. */
const FIELDS = {
  year: 1,
  month: 2,
  semiMonth: JAVA.field("SEMI_MONTH"),
  day: 5,
  amPm: 9,
  hour: 11,
  minute: 12,
  second: 13,
  millisecond: 14,
  weekOfYear: 3,
};
const STYLES = [
  "RANGE_WEEK_SUNDAY",
  "RANGE_WEEK_MONDAY",
  "RANGE_WEEK_RELATIVE",
  "RANGE_WEEK_CENTER",
  "RANGE_MONTH_SUNDAY",
  "RANGE_MONTH_MONDAY",
] as const;

/** Each unit's `Calendar` constant, and the largest value to set. */
const UNITS = {
  Years: [1, 2098],
  Months: [2, 11],
  Weeks: [3, 0],
  Days: [5, 31],
  Hours: [11, 23],
  Minutes: [12, 59],
  Seconds: [13, 59],
  Milliseconds: [14, 999],
} as const;
type Unit = keyof typeof UNITS;
type ParameterType = "Date" | "Calendar" | "Object";

function anyField(random: Random): DateField {
  return random.pick(Object.keys(FIELDS)) as DateField;
}

/** A zone and an instant. Only a `Calendar` can be proleptic, so only it gets remote dates. */
function zoneAndInstant(random: Random, type: ParameterType): [string, number] {
  if (type === "Calendar" && random.chance(0.15)) {
    return [random.pick(FIXED_ZONES), remoteInstant(random)];
  }
  const zone = anyZone(random);
  return [zone, anyInstant(random, zone)];
}

function argument(type: ParameterType, date: number, zone: string): unknown {
  return type === "Calendar" ? calendar(date, zone) : typed("Date", date);
}

/** Moves a local time, held as UTC, by whole units. */
function shift(local: number, unit: Unit, amount: number): number {
  const date = new Date(local);
  if (unit === "Years") return date.setUTCFullYear(date.getUTCFullYear() + amount);
  if (unit === "Months") return date.setUTCMonth(date.getUTCMonth() + amount);
  return local +
    amount *
      {
        Weeks: 7 * DAY,
        Days: DAY,
        Hours: HOUR,
        Minutes: 60_000,
        Seconds: 1000,
        Milliseconds: 1,
      }[unit];
}

/** Picks where the result should land, and works back to a start `amount` units before it. */
function startAndTarget(
  random: Random,
  type: ParameterType,
  unit: Unit,
  amount: number,
): [string, number[], Date] {
  const [zone, target] = zoneAndInstant(random, type);
  // With the offset from a little earlier, the local time can be one that is skipped.
  const local = target + hostOffset(zone, target - random.pick([0, DAY]));
  const start = shift(local, unit, -amount);
  return [zone, [start - hostOffset(zone, start), target], new Date(local)];
}

function addCheck(unit: Unit, type: ParameterType): Check {
  const name = `add${unit}` as const;
  return checkInZone({
    name: type === "Date" ? `${name}(Date,int)` : `${name} on a proleptic Calendar`,
    generate(random): ZoneArgs<[number]> {
      const amount = random.chance(0.7) || unit === "Years"
        ? random.int(-3, 2)
        : random.int(-400, 20);
      const [zone, dates] = startAndTarget(random, type, unit, amount);
      return random.chance(0.8) ? [zone, dates, amount] : [zone, dates.reverse(), -amount || 0];
    },
    fixed: unit === "Months" && type === "Date" ? [["UTC", [Date.UTC(1582, 9, 15)], -1]] : [],
    java: (zone, [date], amount) =>
      type === "Date"
        ? JAVA.call(`${name}(Date,int)`, date, amount)
        : IN_ZONE.call("add(Calendar,int,int)", calendar(date, zone), UNITS[unit][0], amount),
    ours: (timeZone, [date], amount) => DateUtils[name](date, amount, { timeZone }),
  });
}

function setCheck(unit: Exclude<Unit, "Weeks">, type: ParameterType): Check {
  const name = `set${unit}` as const;
  const [field, max] = UNITS[unit];
  const getter = unit === "Years"
    ? "FullYear"
    : unit === "Months"
    ? "Month"
    : unit === "Days"
    ? "Date"
    : unit;
  return checkInZone({
    name: type === "Date" ? `${name}(Date,int)` : `${name} on a proleptic Calendar`,
    generate(random): ZoneArgs<[number]> {
      const [zone, dates, local] = startAndTarget(random, type, unit, random.int(-2, 2));
      const value = random.chance(0.75)
        ? Math.abs(local[`getUTC${getter}`]())
        : random.pick([-1, 0, max, max + 1, unit === "Years" ? 2000 : 1]);
      return [zone, dates, value];
    },
    fixed: unit === "Years" ? [["UTC", [Date.UTC(2024, 1, 29)], 2023]] : [],
    java: (zone, [date], value) =>
      type === "Date"
        ? JAVA.call(`${name}(Date,int)`, date, value)
        : IN_ZONE.call("set(Calendar,int,int)", calendar(date, zone), field, value),
    ours: (timeZone, [date], value) => DateUtils[name](date, value, { timeZone }),
  });
}

const LISTED_TRUNCATIONS: ZoneArgs<[DateField]>[] = [
  ["America/New_York", [Date.UTC(1880, 0, 1, 12)], "day"],
  ["America/Sao_Paulo", [Date.UTC(2017, 9, 15, 12)], "month"],
];

/** A method that takes a date and a field. */
function fieldCheck(
  name:
    | "truncate"
    | "round"
    | "ceiling"
    | `getFragmentIn${"Days" | "Hours" | "Minutes" | "Seconds" | "Milliseconds"}`,
  type: ParameterType,
): Check {
  const signature = `${name}(${type},int)`;
  return checkInZone<[DateField]>({
    name: signature,
    generate(random): ZoneArgs<[DateField]> {
      const [zone, date] = zoneAndInstant(random, type);
      return [zone, [date], anyField(random)];
    },
    fixed: signature === "truncate(Date,int)" ? LISTED_TRUNCATIONS : [],
    java: (zone, [date], field) => JAVA.call(signature, argument(type, date, zone), FIELDS[field]),
    ours: (timeZone, [date], field) =>
      DateUtils[name](new Date(date), field as DateFragment, { timeZone }),
  });
}

/** A method that compares two dates. Two `Calendar`s may each have their own zone. */
function pairCheck(
  name:
    | "isSameDay"
    | "isSameInstant"
    | "isSameLocalTime"
    | "truncatedEquals"
    | "truncatedCompareTo",
  type: ParameterType,
): Check {
  const hasField = name.startsWith("truncated");
  const signature = `${name}(${type},${type}${hasField ? ",int" : ""})`;
  return checkInZone({
    name: signature,
    generate(random): ZoneArgs<[string, DateField]> {
      const [zone, date] = zoneAndInstant(random, type);
      const otherZone = type === "Calendar" && random.chance(0.3) ? random.pick(FIXED_ZONES) : zone;
      const sameLocal = date + hostOffset(zone, date) - hostOffset(otherZone, date + DAY);
      const other = random.pick([date, sameLocal]) +
        (random.chance(0.7) ? smallDistance(random) : 0);
      return [zone, [date, other], otherZone, anyField(random)];
    },
    // The truncated dates come along, to show whose fault a disagreement is.
    java(zone, [date, other], otherZone, field): unknown {
      const pair = [argument(type, date, zone), argument(type, other, otherZone)];
      if (!hasField) return JAVA.call(signature, ...pair);
      const truncated = pair.map((one) => JAVA.call(`truncate(${type},int)`, one, FIELDS[field]));
      return [JAVA.call(signature, ...pair, FIELDS[field]), ...truncated];
    },
    ours(timeZone, [date, other], otherTimeZone, field): unknown {
      const options = { timeZone, otherTimeZone };
      if (name !== "truncatedEquals" && name !== "truncatedCompareTo") {
        return DateUtils[name](date, other, options);
      }
      return [
        DateUtils[name](date, other, field, options),
        DateUtils.truncate(date, field, { timeZone }),
        DateUtils.truncate(other, field, { timeZone: otherTimeZone }),
      ];
    },
  });
}

function iteratorCheck(type: ParameterType): Check {
  const signature = `iterator(${type},int)`;
  return checkInZone({
    name: signature,
    generate(random): ZoneArgs<[typeof STYLES[number] | null]> {
      const [zone, date] = zoneAndInstant(random, type);
      const style = random.chance(0.97) ? random.pick(STYLES) : null;
      const reach = (style?.includes("MONTH") ? 36 : 6) * DAY;
      return [zone, [date, date - reach, date + reach], style];
    },
    java: (zone, [date], style) =>
      JAVA.call(signature, argument(type, date, zone), style ? JAVA.field(style) : 0),
    ours: (timeZone, [date], style) =>
      DateUtils.iterator(date, style ? DateUtils[style] : "fortnight" as never, { timeZone }),
  });
}

const NO_SUCH_TYPE =
  "converts to a JVM type; a `Date` with a `timeZone` option stands for all of them";

export default {
  javaClass: JAVA,
  counterpart: DateUtils,
  recording: "time/testdata/date_utils.jsonl",
  sampleSize: 12,
  checks: [
    ...["SECOND", "MINUTE", "HOUR", "DAY"].map((unit) => statics.field(`MILLIS_PER_${unit}`)),
    ...(Object.keys(UNITS) as Unit[]).flatMap((unit) =>
      unit === "Weeks" ? [addCheck(unit, "Date")] : [addCheck(unit, "Date"), setCheck(unit, "Date")]
    ),
    ...(["Years", "Months", "Days"] as const).flatMap((
      unit,
    ) => [addCheck(unit, "Calendar"), setCheck(unit, "Calendar")]),
    ...(["Date", "Calendar", "Object"] as const).flatMap((type) => [
      ...(["truncate", "round", "ceiling"] as const).map((name) => fieldCheck(name, type)),
      iteratorCheck(type),
    ]),
    ...(["Date", "Calendar"] as const).flatMap((type) => [
      ...(["Days", "Hours", "Minutes", "Seconds", "Milliseconds"] as const).map((unit) =>
        fieldCheck(`getFragmentIn${unit}`, type)
      ),
      ...(["isSameDay", "isSameInstant", "truncatedEquals", "truncatedCompareTo"] as const).map((
        name,
      ) => pairCheck(name, type)),
    ]),
    pairCheck("isSameLocalTime", "Calendar"),
    ...PARSE_DATE_CHECKS,
    {
      ...statics.method("addDays(Date,int)", () => [null, 1]),
      name: "addDays of null",
      once: true,
    },
  ],
  omitted: {
    toCalendar: NO_SUCH_TYPE,
    toLocalDateTime: NO_SUCH_TYPE,
    toOffsetDateTime: NO_SUCH_TYPE,
    toZonedDateTime: NO_SUCH_TYPE,
  },
  differences: [...DIFFERENCES, ...PARSE_DATE_DIFFERENCES],
} satisfies Suite;
