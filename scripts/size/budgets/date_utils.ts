import { from, type Row } from "../row.ts";

export default [
  [from("detectDateFormat", "/time")],
  [from("StopWatch", "/time")],
] satisfies Row[];
