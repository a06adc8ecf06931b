import { DateTime, Interval as LuxonInterval } from "luxon";
import { Interval, mergeIntervals, subtractIntervals } from "@commons-ts/lang/range";
import { workload } from "../workload.ts";
import { INSTANTS } from "./_dates.ts";

const WEEK = 7 * 86_400_000;

function inBoth(start: number, end: number): { ours: Interval<Date>; luxon: LuxonInterval } {
  return {
    ours: Interval.of(new Date(start), new Date(end)),
    luxon: LuxonInterval.fromDateTimes(DateTime.fromMillis(start), DateTime.fromMillis(end)),
  };
}

const all = inBoth(Date.UTC(2000, 0), Date.UTC(2031, 0));
const bookings = INSTANTS.slice(0, 1000).map((start) => inBoth(start, start + WEEK));
const inputs = [{ ours: bookings.map((b) => b.ours), luxon: bookings.map((b) => b.luxon) }];

function comparable(intervals: unknown): string {
  return (intervals as (Interval<Date> | LuxonInterval<true>)[])
    .map((one) =>
      one instanceof Interval ? [+one.getStart(), +one.getEnd()] : [+one.start, +one.end]
    )
    .join();
}

export default [
  workload({
    name: "merge 1,000 intervals of dates",
    inputs,
    comparable,
    contenders: {
      ours: ({ ours }) => mergeIntervals(ours),
      // Luxon sorts its argument.
      Luxon: ({ luxon }) => LuxonInterval.merge([...luxon]),
    },
  }),
  workload({
    name: "subtract 1,000 intervals of dates",
    inputs,
    comparable,
    contenders: {
      ours: ({ ours }) => subtractIntervals([all.ours], ours),
      Luxon: ({ luxon }) => all.luxon.difference(...luxon),
    },
  }),
];
