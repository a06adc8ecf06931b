import { TZDate } from "@date-fns/tz";
import { Instant, ZonedDateTime, ZoneId } from "@js-joda/core";
import "@js-joda/timezone";
import { addDays as fnsAddDays, addMonths as fnsAddMonths, startOfDay } from "date-fns";
import { DateTime } from "luxon";
import moment from "moment-timezone";
import { addDays, addMonths, truncate } from "@commons-ts/lang/time";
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
];
