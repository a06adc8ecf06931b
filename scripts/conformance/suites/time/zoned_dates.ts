/**
 * The date functions that Commons Lang lacks, against `java.time` (see `java/ZonedDates.java`).
 *
 * @module
 */
import * as time from "@commons-ts/lang/time";
import type { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import type { Check, Suite } from "../../suite.ts";
import { isRightRounding } from "./_date_utils_differences.ts";
import {
  anyInstant,
  anyZone,
  checkInZone,
  DAY,
  FIXED_ZONES,
  hostOffset,
  otherZoneData,
  remoteInstant,
  smallDistance,
  type ZoneArgs,
  type ZoneMismatch,
} from "./_in_zone.ts";

const JAVA = new JavaClass("ZonedDates");

type Disambiguation = NonNullable<time.FromFieldsOptions["disambiguation"]>;
type LocalTime = [fields: number[], offset: string | null, disambiguation: Disambiguation];
type Rounding = [field: time.DateUnit, increment: number, locale: string];

const UNITS = "year quarter month week day hour minute second millisecond"
  .split(" ") as time.DateUnit[];
/** The last increment of each field does not divide a day. */
const INCREMENTS = {
  hour: [2, 3, 4, 6, 8, 5],
  minute: [2, 5, 10, 15, 15, 20, 30, 45, 90, 7],
  second: [5, 30, 90, 7],
  millisecond: [5, 250, 7],
};
/** Tags, each with the first day of its week, from 1 for Monday. */
const FIRST_DAYS: Record<string, number> = {
  "en-US": 7,
  "en-GB": 1,
  "de-DE": 1,
  "de": 7,
  "pt-BR": 7,
  "zh-CN": 1,
  "ar-EG": 6,
  "dv-MV": 5,
  "en-US-u-fw-wed": 3,
  "en-US-u-rg-gbzzzz": 1,
};

/** A zone and dates for which Java's `TimeZone` has other offsets than the host. */
const BEFORE_1900: ZoneArgs<[]> = ["America/New_York", [
  Date.UTC(1880, 0, 1),
  Date.UTC(1880, 1, 1),
]];

function zoneAndInstant(random: Random): [string, number] {
  // `java.time` has no offset beyond 18 hours.
  const fit = (zone: string): string => zone === "GMT-23:59" ? "GMT-18" : zone;
  if (random.chance(0.1)) return [fit(random.pick(FIXED_ZONES)), remoteInstant(random)];
  const zone = fit(anyZone(random));
  return [zone, anyInstant(random, zone)];
}

/** Lists the fields of a local time, from year to millisecond. */
function fieldsOf(local: number): number[] {
  const date = new Date(local);
  // deno-fmt-ignore
  return [
    date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCHours(),
    date.getUTCMinutes(), date.getUTCSeconds(), date.getUTCMilliseconds(),
  ];
}

function offsetText(offset: number): string {
  const clock = new Date(Math.abs(offset)).toISOString().slice(11, offset % 60_000 ? 19 : 16);
  return (offset < 0 ? "-" : "+") + clock;
}

function getFields(timeZone: string, [date]: number[]): unknown[] {
  return Object.values(time.getFields(date, { timeZone }));
}

function fromFields(
  timeZone: string,
  _: number[],
  ...[fields, offset, disambiguation]: LocalTime
): Date {
  const [year, month, day, hour, minute, second, millisecond] = fields;
  return time.fromFields(
    { year, month, day, hour, minute, second, millisecond, offset },
    { timeZone, disambiguation },
  );
}

function anyLocalTime(random: Random): ZoneArgs<LocalTime> {
  const [zone, date] = zoneAndInstant(random);
  // With the offset from another day, the local time can be one that is skipped.
  const nearbyOffset = (): number => hostOffset(zone, date + random.int(-1, 1) * DAY);
  const fields = fieldsOf(date + nearbyOffset());
  if (random.chance(0.15)) {
    const i = random.int(1, 6);
    const max = [0, 12, random.int(28, 31), 23, 59, 59, 999][i];
    fields[i] = random.pick([-1, 0, max, max + 1]);
  }
  return [
    zone,
    [date],
    fields,
    random.chance(0.3) ? offsetText(nearbyOffset()) : null,
    random.pick(["compatible", "earlier", "later", "reject"] as const),
  ];
}

function betweenCheck(unit: time.DateUnit): Check {
  return checkInZone<[time.DateUnit]>({
    name: `unitsBetween in ${unit}s`,
    generate(random): ZoneArgs<[time.DateUnit]> {
      const [zone, date] = zoneAndInstant(random);
      // Close to a whole number of units away on the wall clock, where the count changes.
      const local = new Date(date + hostOffset(zone, date));
      const amount = random.int(-2, 2);
      if (random.chance()) local.setUTCDate(local.getUTCDate() + amount * random.pick([1, 7]));
      else local.setUTCMonth(local.getUTCMonth() + amount * random.pick([1, 3, 12]));
      const other = +local - hostOffset(zone, +local) +
        random.pick([0, 1, -1, smallDistance(random)]);
      return [zone, random.chance() ? [date, other] : [other, date], unit];
    },
    fixed: [[...BEFORE_1900, unit]],
    java: (_, [start, end]) => JAVA.call("unitsBetween(long,long,String)", start, end, unit),
    ours: (timeZone, [start, end]) => time.unitsBetween(start, end, unit, { timeZone }),
  });
}

function roundingCheck(
  name: "truncate" | "ceiling" | "round",
  kind: "quarter" | "week" | "increment",
): Check {
  return checkInZone<Rounding>({
    name: `${name}(${kind})`,
    generate(random): ZoneArgs<Rounding> {
      const [zone, near] = zoneAndInstant(random);
      const date = near + (kind === "quarter" ? random.pick([0, 0, 45 * DAY]) : 0);
      const locale = random.pick(Object.keys(FIRST_DAYS));
      if (kind !== "increment") return [zone, [date], kind, 1, locale];
      const field = random.pick(["hour", "minute", "minute", "second", "millisecond"] as const);
      return [zone, [date], field, random.pick(INCREMENTS[field]), locale];
    },
    fixed: kind === "increment" ? [] : [[...BEFORE_1900, kind, 1, "en-US"]],
    java: (_, [date], ...rounding) =>
      JAVA.call(`${name}(long,String,int,String)`, date, ...rounding),
    ours: (timeZone, [date], field, increment, locale) =>
      time[name](date, field, { timeZone, increment, locale }),
  });
}

/** Judges our result by the host's offsets, and by what the same local times give in UTC. */
function fitsHost(call: ZoneMismatch): boolean {
  const { check, zone, dates, rest, java, ours } = call;
  if (check === "getFields") {
    return `${ours}` === `${getFields(offsetText(hostOffset(zone, dates[0])), dates)}`;
  }
  if (check === "fromFields") return ours === expectedInstant(zone, rest as LocalTime);
  if (check.startsWith("unitsBetween")) {
    const unit = rest[0] as time.DateUnit;
    if (UNITS.indexOf(unit) > UNITS.indexOf("day")) return ours === java;
    const [start, end] = dates.map((date) => date + hostOffset(zone, date));
    return ours === time.unitsBetween(start, end, unit, { timeZone: "UTC" });
  }
  if (java === "RangeError") return ours === java;
  const [field, increment, locale] = rest as Rounding;
  return isRightRounding({ ...call, rest: [field, increment, FIRST_DAYS[locale]] }, ours);
}

function expectedInstant(zone: string, [fields, offset, disambiguation]: LocalTime): unknown {
  const local = Date.UTC(fields[0], fields[1] - 1, ...fields.slice(2));
  if (`${fieldsOf(local)}` !== `${fields}`) return "RangeError";
  const instants = [-DAY, DAY].map((side) => local - hostOffset(zone, local + side));
  const existing = instants.filter((instant) => instant + hostOffset(zone, instant) === local);
  if (new Set(existing).size === 1) return existing[0];
  return existing.find((instant) => offsetText(local - instant) === offset) ?? {
    compatible: instants[0],
    earlier: Math.min(...instants),
    later: Math.max(...instants),
    reject: "RangeError",
  }[disambiguation];
}

export default {
  javaClass: JAVA,
  counterpart: time,
  recording: "time/testdata/zoned_dates.jsonl",
  sampleSize: 15,
  checks: [
    checkInZone<[]>({
      name: "getFields",
      generate(random): ZoneArgs<[]> {
        const [zone, date] = zoneAndInstant(random);
        return [zone, [date]];
      },
      fixed: [BEFORE_1900],
      java: (_, [date]) => JAVA.call("getFields(long)", date),
      ours: getFields,
    }),
    checkInZone<LocalTime>({
      name: "fromFields",
      generate: anyLocalTime,
      fixed: [[...BEFORE_1900, [1880, 1, 1, 0, 0, 0, 0], null, "later"]],
      java: (_zone, _dates, ...local) => JAVA.call("fromFields(int[],String,String)", ...local),
      ours: fromFields,
    }),
    ...UNITS.map(betweenCheck),
    ...(["truncate", "ceiling", "round"] as const).flatMap((name) =>
      (["quarter", "week", "increment"] as const).map((kind) => roundingCheck(name, kind))
    ),
  ],
  differences: [otherZoneData(fitsHost)],
} satisfies Suite;
