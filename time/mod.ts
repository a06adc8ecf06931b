/**
 * Dates, durations and timing, exact in every time zone: Java's `FastDateFormat`, `DateUtils`,
 * `DateFormatUtils`, `DurationFormatUtils` and `StopWatch`.
 *
 * @example
 * ```ts
 * import { addMonths, FastDateFormat } from "@commons-ts/lang/time";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { timeZone: "America/New_York" };
 * const format = FastDateFormat.getInstance("yyyy-MM-dd HH:mm XXX", options);
 * const start = format.parse("2024-01-31 09:00 -05:00");
 * assertEquals(format.format(addMonths(start, 3, options)), "2024-04-30 09:00 -04:00");
 * ```
 *
 * @module
 */
export { ParseError } from "../internal/parse_error.ts";
export * from "./calendar/_between.ts";
export * from "./calendar/_fields.ts";
export * as DateFormatUtils from "./date_format_utils.ts";
export * as DateUtils from "./date_utils.ts";
export * as DurationFormatUtils from "./duration_format_utils.ts";
export * from "./date_format_utils.ts";
export * from "./date_utils.ts";
export * from "./detect/detect.ts";
export * from "./duration_format_utils.ts";
export * from "./format/date_time_formatter.ts";
export * from "./format/fast_date_format.ts";
export * from "./format/has_date_names.ts";
export * from "./format/lint.ts";
export * from "./parse_date.ts";
export * from "./stop_watch.ts";
