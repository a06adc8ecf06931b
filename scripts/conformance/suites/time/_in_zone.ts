/**
 * Zones and instants for date checks, and checks that run in a zone (see `java/InZone.java`).
 * Offsets here come straight from `Intl`, so that they are independent of the library.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, lambda } from "../../expression.ts";
import { OLD_OFFSETS } from "../../recurring_rows.ts";
import { type Check, check, type Difference, type Mismatch } from "../../suite.ts";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const IN_ZONE: JavaClass = new JavaClass("InZone");

/** Zones with changes at midnight, of half an hour, of a whole day, or a week apart. */
const AWKWARD_ZONES = (
  "America/New_York America/Sao_Paulo America/Havana America/St_Johns America/Boa_Vista " +
  "Australia/Lord_Howe Pacific/Apia Pacific/Chatham Pacific/Kwajalein Europe/Dublin " +
  "Africa/Casablanca Africa/Monrovia Asia/Tehran Asia/Kathmandu Antarctica/Troll Atlantic/Azores"
).split(" ");
/** What Java's `ZoneId.SHORT_IDS` stand for. Not every engine's `Intl` knows them. */
export const SHORT_IDS: Record<string, string> = {
  ACT: "Australia/Darwin",
  AET: "Australia/Sydney",
  AGT: "America/Argentina/Buenos_Aires",
  ART: "Africa/Cairo",
  AST: "America/Anchorage",
  BET: "America/Sao_Paulo",
  BST: "Asia/Dhaka",
  CAT: "Africa/Harare",
  CNT: "America/St_Johns",
  CST: "America/Chicago",
  CTT: "Asia/Shanghai",
  EAT: "Africa/Addis_Ababa",
  ECT: "Europe/Paris",
  IET: "America/Indiana/Indianapolis",
  IST: "Asia/Kolkata",
  JST: "Asia/Tokyo",
  MIT: "Pacific/Apia",
  NET: "Asia/Yerevan",
  NST: "Pacific/Auckland",
  PLT: "Asia/Karachi",
  PNT: "America/Phoenix",
  PRT: "America/Puerto_Rico",
  PST: "America/Los_Angeles",
  SST: "Pacific/Guadalcanal",
  VST: "Asia/Ho_Chi_Minh",
};
const OTHER_NAMES = [
  ...Object.keys(SHORT_IDS),
  ..."EST HST MST CET EET WET MET EST5EDT US/Pacific Asia/Kolkata Europe/Kyiv Etc/GMT+5".split(" "),
];
export const FIXED_ZONES: string[] = "UTC GMT GMT+05:30 GMT-8 GMT+0545 GMT-23:59".split(" ");

let hostZones: string[] | undefined;
const formats = new Map<string, Intl.DateTimeFormat>();

/** Any zone of the host, with extra weight on the awkward ones. */
export function anyZone(random: Random): string {
  hostZones ??= Intl.supportedValuesOf("timeZone");
  return random.pick(
    random.chance(0.6)
      ? hostZones
      : random.pick([AWKWARD_ZONES, AWKWARD_ZONES, AWKWARD_ZONES, OTHER_NAMES, FIXED_ZONES]),
  );
}

/** Returns the host's offset in milliseconds. */
export function hostOffset(zone: string, date: number): number {
  let text = zone.replace(/^[+-]/, "GMT$&");
  if (!text.startsWith("GMT")) {
    if (!formats.has(zone)) {
      formats.set(
        zone,
        new Intl.DateTimeFormat("en-US", {
          timeZone: SHORT_IDS[zone] ?? zone,
          timeZoneName: "longOffset",
        }),
      );
    }
    text = formats.get(zone)!.format(date);
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+-])?(\d\d?)?:?(\d\d)?:?(\d\d)?/.exec(
    text,
  )!;
  return (sign === "-" ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** An instant from 1900 to 2100, usually close to a transition or to the edge of a month. */
export function anyInstant(random: Random, zone: string): number {
  const year = (): number => random.chance() ? random.int(1970, 2030) : random.int(1902, 2098);
  const somewhen = (): number => Date.UTC(year(), 0) + random.int(0, 365 * DAY);
  let date = somewhen();
  if (random.chance(0.15)) return date;
  if (random.chance(0.7)) {
    let other = date + 180 * DAY;
    for (let i = 0; i < 4 && hostOffset(zone, date) === hostOffset(zone, other); i++) {
      other = somewhen();
    }
    const offset = hostOffset(zone, date);
    while (offset !== hostOffset(zone, other) && Math.abs(date - other) > 1) {
      const middle = Math.floor((date + other) / 2);
      if (hostOffset(zone, middle) === offset) date = middle;
      else other = middle;
    }
    date = Math.max(date, other);
  } else {
    const month = random.pick([0, 2, 6, random.int(0, 11)]);
    const local = Date.UTC(year(), month, random.pick([-2, -1, 0, 1, 1, 9, 15, 16, 17, 24]));
    date = local - hostOffset(zone, local);
  }
  return date + smallDistance(random);
}

/** Up to a few days either way, often a round amount or a millisecond short of one. */
export function smallDistance(random: Random): number {
  const unit = random.pick([0, 500, 30_000, HOUR / 4, HOUR / 2, HOUR, 6 * HOUR, DAY]);
  return random.int(-3, 3) * unit + random.pick([0, 0, -1, random.int(0, unit)]);
}

/** An instant thousands of years away, or at the Gregorian reform or the start of the era. */
export function remoteInstant(random: Random): number {
  const reach = random.pick([40 * DAY, 2000 * DAY]);
  return random.chance(0.4)
    ? random.int(-8e15, 8e15)
    : random.pick([-12_219_292_800_000, -62_135_596_800_000]) + random.int(-reach, reach);
}

/** The arguments of a check in a zone. `dates` also lists instants that the result lies near. */
export type ZoneArgs<Rest extends unknown[]> = [zone: string, dates: number[], ...rest: Rest];

/** Declares a check whose Java side has the zone as its default. */
export function checkInZone<Rest extends unknown[]>(declaration: Check<ZoneArgs<Rest>>): Check {
  return check<ZoneArgs<Rest>>({
    ...declaration,
    java: (...args) =>
      IN_ZONE.call(
        "run(TimeZone,long[],Supplier)",
        args[0],
        args[1],
        lambda(declaration.java(...args)),
      ),
    ours(...args): unknown {
      let result: unknown = "RangeError";
      try {
        result = declaration.ours(...args);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
      return [result, digest(args[0], result instanceof Date ? [...args[1], +result] : args[1])];
    },
  });
}

/** A Java `Calendar` that is Gregorian for all time. */
export function calendar(date: number, zone: string): Expression {
  return IN_ZONE.call("calendar(long,TimeZone)", date, zone);
}

function digest(zone: string, dates: number[]): number {
  return dates.flatMap((date) => [-24, -1, 0, 1, 24].map((hours) => date + hours * HOUR))
    .reduce((sum, date) => (sum * 31 + hostOffset(zone, date) / 1000 + 86_400) % 999_983, 0);
}

/** A mismatch of {@linkcode checkInZone}, taken apart. */
export interface ZoneMismatch {
  check: string;
  zone: string;
  dates: number[];
  rest: unknown[];
  java: unknown;
  ours: unknown;
  /** Whether Java's offsets around the call are not the host's. */
  hasOtherData: boolean;
}

/** Adapts a test of {@linkcode ZoneMismatch} to `Difference.covers`. */
export function coversInZone(
  test: (mismatch: ZoneMismatch) => boolean,
): (mismatch: Mismatch) => boolean {
  return ({ check, args, java, ours }) => {
    const [zone, dates, ...rest] = args as ZoneArgs<unknown[]>;
    const isPair = (value: unknown): value is [unknown, number] =>
      Array.isArray(value) && value.length === 2;
    if (check.startsWith("parseDate") || !isPair(java.value) || !isPair(ours.value)) return false;
    const returnsDate = /^(add|set|truncate\(|round|ceiling|fromFields)/.test(check);
    const hasHostData = ([result, sum]: [unknown, number]): boolean =>
      sum === digest(zone, returnsDate && typeof result === "number" ? [...dates, result] : dates);
    const hasOtherData = !hasHostData(java.value);
    return hasHostData(ours.value) &&
      test({ check, zone, dates, rest, java: java.value[0], ours: ours.value[0], hasOtherData });
  };
}

/**
 * Recognizes a call around which Java's offsets are not the host's. Java cannot judge it, so
 * `isRight` has to, from the host's offsets.
 */
export function otherZoneData(isRight: (mismatch: ZoneMismatch) => boolean): Difference {
  return {
    ...OLD_OFFSETS,
    test: "time/calendar/round_test.ts",
    covers: coversInZone((mismatch) => mismatch.hasOtherData && isRight(mismatch)),
  };
}
