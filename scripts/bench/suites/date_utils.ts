import { TZDate } from "@date-fns/tz";
import { ChronoUnit, Instant, ZonedDateTime, ZoneId } from "@js-joda/core";
import "@js-joda/timezone";
import { addDays as fnsAddDays, addMonths as fnsAddMonths, startOfDay } from "date-fns";
import { DateTime } from "luxon";
import moment from "moment-timezone";
import {
  addDays,
  addMonths,
  fromFields,
  getFields,
  truncate,
  unitsBetween,
} from "@commons-ts/lang/time";
import { workload } from "../workload.ts";
import { INSTANTS, TIME_ZONE as timeZone } from "./_dates.ts";

const jodaZone = ZoneId.of(timeZone);
const hasTemporal = typeof Temporal !== "undefined";

const joda = (millis: number): ZonedDateTime =>
  ZonedDateTime.ofInstant(Instant.ofEpochMilli(millis), jodaZone);
const temporal = (millis: number): Temporal.ZonedDateTime =>
  Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(timeZone);
const luxon = (millis: number): DateTime => DateTime.fromMillis(millis, { zone: timeZone });

/** Libraries disagree on skipped and repeated times, so no result may land on a change of clocks. */
function landingClear(step: (date: ZonedDateTime) => ZonedDateTime): number[] {
  return INSTANTS.filter((millis) => {
    const result = step(joda(millis));
    return result.minusHours(2).offset().equals(result.plusHours(2).offset());
  });
}

/** Libraries also disagree on counting backwards, and from a day that some months lack. */
const PAIRS = INSTANTS.map((start, i) => ({ start, end: INSTANTS.at(i - 1)! }))
  .filter(({ start, end }) => start < end && joda(start).dayOfMonth() <= 28);

// Each contender starts from epoch milliseconds. Ours pays for a `Date`, the peers return a number.
export default [
  workload({
    name: "a bare `new Date`, the floor for a job that returns one",
    inputs: INSTANTS,
    comparable: Number,
    contenders: { ours: (millis) => new Date(millis) },
  }),
  workload({
    name: "addMonths",
    inputs: landingClear((date) => date.plusMonths(1)),
    comparable: Number,
    contenders: {
      ours: (millis) => addMonths(millis, 1, { timeZone }),
      "js-joda": (millis) => joda(millis).plusMonths(1).toInstant().toEpochMilli(),
      Temporal: hasTemporal
        ? (millis) => temporal(millis).add({ months: 1 }).epochMilliseconds
        : undefined,
      "moment-timezone": (millis) => moment.tz(millis, timeZone).add(1, "month").valueOf(),
      Luxon: (millis) => luxon(millis).plus({ months: 1 }).toMillis(),
      "date-fns": (millis) => fnsAddMonths(new TZDate(millis, timeZone), 1).getTime(),
    },
  }),
  workload({
    name: "addDays",
    inputs: landingClear((date) => date.plusDays(10)),
    comparable: Number,
    contenders: {
      ours: (millis) => addDays(millis, 10, { timeZone }),
      "js-joda": (millis) => joda(millis).plusDays(10).toInstant().toEpochMilli(),
      Temporal: hasTemporal
        ? (millis) => temporal(millis).add({ days: 10 }).epochMilliseconds
        : undefined,
      "moment-timezone": (millis) => moment.tz(millis, timeZone).add(10, "days").valueOf(),
      Luxon: (millis) => luxon(millis).plus({ days: 10 }).toMillis(),
      "date-fns": (millis) => fnsAddDays(new TZDate(millis, timeZone), 10).getTime(),
    },
  }),
  workload({
    name: "truncate to day",
    inputs: INSTANTS,
    comparable: Number,
    contenders: {
      ours: (millis) => truncate(millis, "day", { timeZone }),
      "js-joda": (millis) =>
        joda(millis).toLocalDate().atStartOfDay(jodaZone).toInstant()
          .toEpochMilli(),
      Temporal: hasTemporal
        ? (millis) => temporal(millis).startOfDay().epochMilliseconds
        : undefined,
      "moment-timezone": (millis) => moment.tz(millis, timeZone).startOf("day").valueOf(),
      Luxon: (millis) => luxon(millis).startOf("day").toMillis(),
      "date-fns": (millis) => startOfDay(new TZDate(millis, timeZone)).getTime(),
    },
  }),
  workload({
    name: "truncate to 15 minutes",
    inputs: INSTANTS,
    comparable: Number,
    contenders: {
      ours: (millis) => truncate(millis, "minute", { timeZone, increment: 15 }),
      "js-joda": (millis) => {
        const date = joda(millis).truncatedTo(ChronoUnit.MINUTES);
        return date.minusMinutes(date.minute() % 15).toInstant().toEpochMilli();
      },
      Temporal: hasTemporal
        ? (millis) =>
          temporal(millis)
            .round({ smallestUnit: "minute", roundingIncrement: 15, roundingMode: "floor" })
            .epochMilliseconds
        : undefined,
    },
  }),
  // The peers work out only the fields that are read, while ours always makes all eleven.
  workload({
    name: "getFields",
    inputs: INSTANTS,
    contenders: {
      ours: (millis) => {
        const { year, month, day, hour, minute, dayOfWeek } = getFields(millis, { timeZone });
        return year + month + day + hour + minute + dayOfWeek;
      },
      "js-joda": (millis) => {
        const date = joda(millis);
        return date.year() + date.monthValue() + date.dayOfMonth() + date.hour() + date.minute() +
          date.dayOfWeek().value();
      },
      Temporal: hasTemporal
        ? (millis) => {
          const { year, month, day, hour, minute, dayOfWeek } = temporal(millis);
          return year + month + day + hour + minute + dayOfWeek;
        }
        : undefined,
      Luxon: (millis) => {
        const { year, month, day, hour, minute, weekday } = luxon(millis);
        return year + month + day + hour + minute + weekday;
      },
    },
  }),
  workload({
    name: "fromFields",
    inputs: landingClear((date) => date).map((millis) => {
      const { year, month, day, hour, minute } = getFields(millis, { timeZone });
      return { year, month, day, hour, minute };
    }),
    comparable: Number,
    contenders: {
      ours: (fields) => fromFields(fields, { timeZone }),
      "js-joda": ({ year, month, day, hour, minute }) =>
        ZonedDateTime.of(year, month, day, hour, minute, 0, 0, jodaZone).toInstant().toEpochMilli(),
      Temporal: hasTemporal
        ? ({ year, month, day, hour, minute }) =>
          new Temporal.PlainDateTime(year, month, day, hour, minute).toZonedDateTime(timeZone)
            .epochMilliseconds
        : undefined,
      Luxon: (fields) => DateTime.fromObject(fields, { zone: timeZone }).toMillis(),
    },
  }),
  ...([["day", ChronoUnit.DAYS], ["month", ChronoUnit.MONTHS]] as const).map(([unit, jodaUnit]) =>
    workload({
      name: `unitsBetween in ${unit}s`,
      inputs: PAIRS,
      contenders: {
        ours: ({ start, end }) => unitsBetween(start, end, unit, { timeZone }),
        "js-joda": ({ start, end }) => jodaUnit.between(joda(start), joda(end)),
        Temporal: hasTemporal
          ? ({ start, end }) =>
            temporal(start).until(temporal(end), { largestUnit: unit })[`${unit}s`]
          : undefined,
        Luxon: ({ start, end }) => Math.trunc(luxon(end).diff(luxon(start), unit).get(unit)),
      },
    })
  ),
];
