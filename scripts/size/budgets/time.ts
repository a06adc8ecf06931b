import { from, type Row } from "../row.ts";

export default [
  [from("format, formatUTC", "/time"), 10_200],
  [from("FastDateFormat", "/time"), 18_800],
  [from("SimpleDateFormat", "/time"), 18_000],
  [from("DateTimeFormatter", "/time"), 27_000],
  [from("addMonths", "/time")],
  [from("formatDuration", "/time")],
] satisfies Row[];
