import {
  addMonths,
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
  truncate,
} from "@commons-ts/lang/time";
import { expectType } from "./_expect.ts";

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
expectType<FastDateFormat>()(FastDateFormat.getInstance());
expectType<FastDateFormat>()(FastDateFormat.getDateTimeInstance("long", "short", maybeOptions));
expectType<FastDateFormat>()(ISO_8601_EXTENDED_DATE_FORMAT);
// @ts-expect-error: the constructor is not public
new FastDateFormat("yyyy");
// @ts-expect-error: a zone goes in the options
FastDateFormat.getInstance("yyyy", "UTC");
// @ts-expect-error: a pattern that may be absent
FastDateFormat.getInstance(maybeText);
// @ts-expect-error: not a style
FastDateFormat.getDateInstance("LONG");

expectType<string>()(iso.format(0) + iso.format(new Date()) + iso.format({ epochMilliseconds: 0 }));
// @ts-expect-error: text is not a date
iso.format("2024-07-03");
// @ts-expect-error: nor is null
iso.format(null);

expectType<Date>()(iso.parse("2024-07-03"));
expectType<number>()(iso.parseMillis("2024-07-03"));
expectType<Date | null>()(iso.parse("2024-07-03", { index: 0 }));
expectType<Date | null>()(iso.tryParse(maybeText));
// @ts-expect-error: only tryParse takes absent text
iso.parse(maybeText);
// @ts-expect-error: strictness belongs to the format
iso.parse("2024-07-03", { strict: true });

expectType<Date>()(parseDate("x", "yyyy", "yy"));
expectType<Date>()(parseDate("x", "yyyy", "yy", { timeZone: "UTC" }));
expectType<Date>()(parseDate("x", ...patterns));
expectType<Date>()(parseDateStrictly("x", patterns, { locale: "de" }));
// @ts-expect-error: options come last
parseDate("x", { timeZone: "UTC" }, "yyyy");
// @ts-expect-error: that is parseDateStrictly
parseDate("x", "yyyy", { strict: true });

expectType<string>()(format(0, "yyyy", { timeZone: "UTC" }));
// @ts-expect-error: the zone is UTC
formatUTC(0, "yyyy", { timeZone: "Asia/Tokyo" });

expectType<PatternRule[]>()(lintPattern("YYYY").map((warning) => warning.rule));
expectType<number>()(new ParseError("x", 0).errorOffset);

expectType<Date>()(truncate(addMonths(0, 1, { timeZone: maybeZone }), "day"));
// @ts-expect-error: not a field
truncate(0, "days");
expectType<string>()(formatDuration(0, "HH:mm"));
