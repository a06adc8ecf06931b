/**
 * Dates, durations and timing, exact in every time zone.
 *
 * @module
 */
export { ParseError } from "../internal/parse_error.ts";
export * from "./date_utils.ts";
export * from "./duration_format_utils.ts";
export * from "./stop_watch.ts";
