import { from, type Row } from "../row.ts";

export default [
  [from("format, formatUTC", "/time"), 9_500],
  [from("FastDateFormat", "/time"), 17_500],
  [from("DateTimeFormatter", "/time"), 23_500],
  [from("addMonths", "/time")],
  [from("formatDuration", "/time")],
] satisfies Row[];
