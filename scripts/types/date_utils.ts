import {
  addDays,
  addMonths,
  type DateField,
  DateUtils,
  detectDateFormat,
  formatDuration,
  formatDurationHMS,
  formatPeriod,
  type FoundDate,
  fromFields,
  getFields,
  getFragmentInDays,
  isSameDay,
  iterator,
  parseDuration,
  RANGE_WEEK_MONDAY,
  SEMI_MONTH,
  StopWatch,
  truncate,
  truncatedEquals,
  unitsBetween,
} from "@commons-ts/lang/time";
import { assertType, type IsExact } from "@std/testing/types";

declare const date: Date;
declare const field: DateField;
declare const timeZone: string | undefined;

const later = addMonths(date, 1, { timeZone });
assertType<IsExact<typeof later, Date>>(true);
const nextDay = DateUtils.addDays({ epochMilliseconds: 0 }, 1);
assertType<IsExact<typeof nextDay, Date>>(true);
const truncated = truncate(0, field);
assertType<IsExact<typeof truncated, Date>>(true);
const halfMonth = truncate(date, SEMI_MONTH);
assertType<IsExact<typeof halfMonth, Date>>(true);
const same = isSameDay(date, 0, { timeZone, otherTimeZone: "UTC" });
assertType<IsExact<typeof same, boolean>>(true);
const days = [...iterator(date, RANGE_WEEK_MONDAY)];
assertType<IsExact<typeof days, Date[]>>(true);

// @ts-expect-error Text has to be parsed with a pattern.
addDays("2024-01-01", 1);
// @ts-expect-error A date cannot be absent.
addDays(null, 1);
// @ts-expect-error The zone goes in an options object.
addDays(date, 1, "UTC");
// @ts-expect-error A fortnight is no field.
truncate(date, "fortnight");
// @ts-expect-error Half a month is a field, but no fragment.
getFragmentInDays(date, "semiMonth");

truncate(date, "week", { locale: new Intl.Locale("de-DE") });
truncatedEquals(date, date, "minute", { increment: 15, otherTimeZone: "UTC" });
const fields = getFields(date, { timeZone });
const rebuilt = fromFields({ ...fields, day: fields.daysInMonth }, { disambiguation: "reject" });
assertType<IsExact<typeof rebuilt, Date>>(true);
// @ts-expect-error A date needs its day.
fromFields({ year: 2024, month: 1 });
// @ts-expect-error Half a month cannot be counted.
unitsBetween(date, date, "semiMonth");

const millis = parseDuration(formatDuration(5, "S", false), "S");
assertType<IsExact<typeof millis, number>>(true);
const period = formatPeriod(date, date, "d", { timeZone, padWithZeros: false });
assertType<IsExact<typeof period, string>>(true);
// @ts-expect-error A period takes its padding as an option.
formatPeriod(date, date, "d", false);

formatDuration(-5, "S", { signed: true, padWithZeros: false });
formatDurationHMS(-5, { signed: true });
const texts = [1, 2].map(formatDurationHMS);
assertType<IsExact<typeof texts, string[]>>(true);

const watch = StopWatch.createStarted({ clock: () => 0 });
const result = watch.run(() => Promise.resolve(""));
assertType<IsExact<typeof result, Promise<string>>>(true);
const stopped = watch.getStopInstant();
assertType<IsExact<typeof stopped, Date | null>>(true);
// @ts-expect-error Weeks are no time unit.
watch.getTime("weeks");

declare const lines: string[];
const detected = detectDateFormat(lines, { timeZone });
// @ts-expect-error An ambiguous format has to be told apart first.
detected?.find(lines[0]);
if (detected && !detected.isAmbiguous) {
  let previous: FoundDate | null = null;
  for (const line of lines) {
    const found = detected.find(line, previous);
    previous = found ?? previous;
  }
  const all = lines.map(detected.find);
  assertType<IsExact<typeof all, (FoundDate | null)[]>>(true);
}
