import { from, type Row } from "../row.ts";

export default [
  [from("FastDateFormat", "/time"), 13_500],
  [from("addMonths", "/time")],
  [from("formatDuration", "/time")],
] satisfies Row[];
