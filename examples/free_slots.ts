/**
 * Lists the free 30-minute slots of a clinic in Berlin, for a week in which its clocks go back, as a
 * viewer in any zone sees them.
 *
 *     deno run examples/free_slots.ts America/New_York
 *     deno run --import-map <URL>/import_map.json <URL>/examples/free_slots.ts UTC
 *
 * @module
 */
import { Interval, subtractIntervals } from "@commons-ts/lang/range";
import {
  addMinutes,
  ceiling,
  DateTimeFormatter,
  fromFields,
  getFields,
  iterator,
} from "@commons-ts/lang/time";

const SLOT_MINUTES = 30;

/** When a place is open, on the wall clock of its own zone. */
export interface OpeningHours {
  timeZone: string;
  /** Weekdays count from 1 for Monday. Times are an hour and a minute of the same day. */
  shifts: { days: number[]; opens: [number, number]; closes: [number, number] }[];
}

/** Returns the slots that are open and not booked, from Monday to Sunday of the week of `date`. */
export function freeSlots(
  date: Date,
  { timeZone, shifts }: OpeningHours,
  bookings: Interval<Date>[],
): Interval<Date>[] {
  const open = [...iterator(date, "weekMonday", { timeZone })].flatMap((midnight) => {
    const { year, month, day, dayOfWeek } = getFields(midnight, { timeZone });
    const at = ([hour, minute]: [number, number]): Date =>
      fromFields({ year, month, day, hour, minute }, { timeZone });
    return shifts.filter(({ days }) => days.includes(dayOfWeek))
      .map(({ opens, closes }) => Interval.of(at(opens), at(closes)));
  });

  const slots: Interval<Date>[] = [];
  for (const free of subtractIntervals(open, bookings)) {
    let start = ceiling(free.getStart(), "minute", { timeZone, increment: SLOT_MINUTES });
    for (let end; (end = addMinutes(start, SLOT_MINUTES)) <= free.getEnd(); start = end) {
      slots.push(Interval.of(start, end));
    }
  }
  return slots;
}

/** Returns a line for each day and offset of the viewer's zone, with the starts of its slots. */
export function listSlots(slots: Interval<Date>[], timeZone?: string): string[] {
  const day = DateTimeFormatter.ofPattern("EEE d MMM (O)", { timeZone, locale: "en-US" });
  const time = DateTimeFormatter.ofPattern("HH:mm", { timeZone });
  const days = Map.groupBy(slots.map((slot) => slot.getStart()), (start) => day.format(start));
  return [...days].map(([name, starts]) => `${name}: ${starts.map(time.format).join(" ")}`);
}

if (import.meta.main) {
  const clinic: OpeningHours = {
    timeZone: "Europe/Berlin",
    shifts: [
      { days: [1, 2, 3, 4, 5], opens: [9, 0], closes: [12, 0] },
      { days: [6, 7], opens: [1, 0], closes: [4, 0] },
    ],
  };
  const bookings = [
    ["2025-10-20T09:00+02:00", "2025-10-20T10:00+02:00"],
    ["2025-10-20T10:00+02:00", "2025-10-20T10:45+02:00"],
    ["2025-10-22T00:00+02:00", "2025-10-24T00:00+02:00"],
    ["2025-10-26T02:30+02:00", "2025-10-26T02:00+01:00"],
  ].map(([start, end]) => Interval.of(new Date(start), new Date(end)));
  const slots = freeSlots(new Date("2025-10-22T12:00Z"), clinic, bookings);
  console.log(listSlots(slots, Deno.args[0]).join("\n"));
}
