/**
 * Java's `DurationFormatUtils`: lengths of time and calendar periods as text, and `parseDuration`
 * and `parseDurationISO` to read a length of time back.
 *
 * @module
 */
export type { DateInput, TimeZoneOptions } from "./date_input.ts";
export type { DurationSignOptions } from "./duration/_sign.ts";
export * from "./duration/format.ts";
export * from "./duration/parse.ts";
export * from "./duration/parse_iso.ts";
export * from "./duration/period.ts";
