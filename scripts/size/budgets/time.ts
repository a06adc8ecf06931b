import { from, type Row } from "../row.ts";

export default [
  [from("format, formatUTC", "/time"), 8_500],
  [from("FastDateFormat", "/time"), 13_500],
  [from("DateTimeFormatter", "/time"), 21_000],
  [from("addMonths", "/time")],
  [from("formatDuration", "/time")],
] satisfies Row[];
