import {
  addDays,
  addMonths,
  type DateField,
  formatDuration,
  formatPeriod,
  getFragmentInDays,
  isSameDay,
  iterator,
  parseDuration,
  RANGE_WEEK_MONDAY,
  SEMI_MONTH,
  StopWatch,
  truncate,
} from "@commons-ts/lang/time";
import { expectType } from "./_expect.ts";

declare const date: Date;
declare const field: DateField;
declare const timeZone: string | undefined;

expectType<Date>()(addMonths(date, 1, { timeZone }));
expectType<Date>()(addDays({ epochMilliseconds: 0 }, 1));
expectType<Date>()(truncate(0, field));
expectType<Date>()(truncate(date, SEMI_MONTH));
expectType<boolean>()(isSameDay(date, 0, { timeZone, otherTimeZone: "UTC" }));
expectType<Date[]>()([...iterator(date, RANGE_WEEK_MONDAY)]);

// @ts-expect-error Text has to be parsed with a pattern.
addDays("2024-01-01", 1);
// @ts-expect-error A date cannot be absent.
addDays(null, 1);
// @ts-expect-error The zone goes in an options object.
addDays(date, 1, "UTC");
// @ts-expect-error A week is no field.
truncate(date, "week");
// @ts-expect-error Half a month is a field, but no fragment.
getFragmentInDays(date, "semiMonth");

expectType<number>()(parseDuration(formatDuration(5, "S", false), "S"));
expectType<string>()(formatPeriod(date, date, "d", { timeZone, padWithZeros: false }));
// @ts-expect-error A period takes its padding as an option.
formatPeriod(date, date, "d", false);

const watch = StopWatch.createStarted({ clock: () => 0 });
expectType<Promise<string>>()(watch.run(() => Promise.resolve("")));
expectType<Date | null>()(watch.getStopInstant());
// @ts-expect-error Weeks are no time unit.
watch.getTime("weeks");
