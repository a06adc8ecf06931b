import {
  addMonths,
  DateTimeFormatter,
  FastDateFormat,
  type FastDateFormatOptions,
  format,
  formatDuration,
  formatUTC,
  ISO_8601_EXTENDED_DATE_FORMAT,
  lintPattern,
  parseDate,
  parseDateStrictly,
  ParseError,
  type PatternRule,
  SimpleDateFormat,
  truncate,
} from "@commons-ts/lang/time";
import { assertType, type IsExact } from "@std/testing/types";

declare const maybeText: string | null | undefined;
declare const maybeZone: string | undefined;
declare const maybeOptions: FastDateFormatOptions | undefined;
declare const patterns: readonly string[];

const iso = FastDateFormat.getInstance("yyyy-MM-dd", {
  timeZone: maybeZone,
  locale: new Intl.Locale("de"),
  strict: true,
  centuryStart: new Date(0),
});
const byDefault = FastDateFormat.getInstance();
assertType<IsExact<typeof byDefault, FastDateFormat>>(true);
const styled = FastDateFormat.getDateTimeInstance("long", "short", maybeOptions);
assertType<IsExact<typeof styled, FastDateFormat>>(true);
const constant = ISO_8601_EXTENDED_DATE_FORMAT;
assertType<IsExact<typeof constant, FastDateFormat>>(true);
// @ts-expect-error: the constructor is not public
new FastDateFormat("yyyy");
// @ts-expect-error: a zone goes in the options
FastDateFormat.getInstance("yyyy", "UTC");
// @ts-expect-error: a pattern that may be absent
FastDateFormat.getInstance(maybeText);
// @ts-expect-error: not a style
FastDateFormat.getDateInstance("LONG");

const texts = iso.format(0) + iso.format(new Date()) + iso.format({ epochMilliseconds: 0 });
assertType<IsExact<typeof texts, string>>(true);
// @ts-expect-error: text is not a date
iso.format("2024-07-03");
// @ts-expect-error: nor is null
iso.format(null);

const parsed = iso.parse("2024-07-03");
assertType<IsExact<typeof parsed, Date>>(true);
const millis = iso.parseMillis("2024-07-03");
assertType<IsExact<typeof millis, number>>(true);
const fromPosition = iso.parse("2024-07-03", { index: 0 });
assertType<IsExact<typeof fromPosition, Date | null>>(true);
const tried = iso.tryParse(maybeText);
assertType<IsExact<typeof tried, Date | null>>(true);
// @ts-expect-error: only tryParse takes absent text
iso.parse(maybeText);
// @ts-expect-error: strictness belongs to the format
iso.parse("2024-07-03", { strict: true });

const byPatterns = parseDate("x", "yyyy", "yy");
assertType<IsExact<typeof byPatterns, Date>>(true);
const withOptions = parseDate("x", "yyyy", "yy", { timeZone: "UTC" });
assertType<IsExact<typeof withOptions, Date>>(true);
const bySpread = parseDate("x", ...patterns);
assertType<IsExact<typeof bySpread, Date>>(true);
const strictly = parseDateStrictly("x", patterns, { locale: "de" });
assertType<IsExact<typeof strictly, Date>>(true);
// @ts-expect-error: options come last
parseDate("x", { timeZone: "UTC" }, "yyyy");
// @ts-expect-error: that is parseDateStrictly
parseDate("x", "yyyy", { strict: true });

const formatted = format(0, "yyyy", { timeZone: "UTC" });
assertType<IsExact<typeof formatted, string>>(true);
// @ts-expect-error: the zone is UTC
formatUTC(0, "yyyy", { timeZone: "Asia/Tokyo" });

const rules = lintPattern("YYYY").map((warning) => warning.rule);
assertType<IsExact<typeof rules, PatternRule[]>>(true);
const errorOffset = new ParseError("x", 0).errorOffset;
assertType<IsExact<typeof errorOffset, number>>(true);

const truncated = truncate(addMonths(0, 1, { timeZone: maybeZone }), "day");
assertType<IsExact<typeof truncated, Date>>(true);
// @ts-expect-error: not a field
truncate(0, "days");
const duration = formatDuration(0, "HH:mm");
assertType<IsExact<typeof duration, string>>(true);

const formatter = DateTimeFormatter.ofPattern("uuuu", {
  resolverStyle: "strict",
  anyFractionWidth: true,
  referenceDate: 0,
}).withZone(maybeZone);
const nanos = formatter.parseNanos("2024");
assertType<IsExact<typeof nanos, bigint>>(true);
const zone = DateTimeFormatter.ISO_INSTANT.getZone();
assertType<IsExact<typeof zone, string | null>>(true);
formatter.format({ epochNanoseconds: nanos });
formatter.format({ [Symbol.toStringTag]: "Temporal.PlainDate" });
// @ts-expect-error: a bare bigint could be milliseconds or nanoseconds
formatter.format(nanos);
// @ts-expect-error: a duration is not a date
formatter.format({ [Symbol.toStringTag]: "Temporal.Duration" });
// @ts-expect-error: not a style
formatter.withResolverStyle("STRICT");
// @ts-expect-error: the constants are read-only
DateTimeFormatter.ISO_DATE = formatter;

// A polyfill's class, declared without the host's Temporal.
declare class PlainDate {
  constructor(year: number, month: number, day: number, calendar?: string);
  readonly [Symbol.toStringTag]: "Temporal.PlainDate";
}
const day = formatter.parseAs("2024", PlainDate);
assertType<IsExact<typeof day, PlainDate>>(true);
// @ts-expect-error: that is parse
formatter.parseAs("2024", Date);
DateTimeFormatter.ofLocalizedDateTime("long", { caseInsensitive: true });
DateTimeFormatter.ofLocalizedDateTime("long", "short", { locale: "de" });
// @ts-expect-error: not a style
DateTimeFormatter.ofLocalizedDate("LONG");

const simple = new SimpleDateFormat("yyyy", { timeZone: maybeZone, lenient: false });
const simpleDates = patterns.map(simple.parse);
assertType<IsExact<typeof simpleDates, Date[]>>(true);
// @ts-expect-error: it is called lenient here
new SimpleDateFormat("yyyy", { strict: true });

const mapped = [...patterns.map(iso.parse), ...patterns.map(formatter.parse)];
assertType<IsExact<typeof mapped, Date[]>>(true);
const printed = mapped.map(formatter.format).concat(mapped.map(iso.format));
assertType<IsExact<typeof printed, string[]>>(true);
patterns.flatMap(lintPattern).concat(lintPattern("uuuu", { syntax: "DateTimeFormatter" }));
