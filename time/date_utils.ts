/**
 * Java's `DateUtils`: calendar arithmetic, rounding and comparison in any time zone. Every function
 * leaves its arguments alone and returns a new `Date`.
 *
 * @module
 */
export { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE, MILLIS_PER_SECOND } from "./_civil.ts";
export type { DateField, DateUnit } from "./calendar/_boundary.ts";
export type { RoundingOptions } from "./calendar/_grid.ts";
export * from "./calendar/add.ts";
export * from "./calendar/compare.ts";
export * from "./calendar/fragment.ts";
export * from "./calendar/iterator.ts";
export * from "./calendar/round.ts";
export * from "./calendar/set.ts";
export type { DateInput, TimeZoneOptions } from "./date_input.ts";
export * from "./parse_date.ts";
