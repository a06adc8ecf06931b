import { from, type Row } from "../row.ts";

export default [
  [from("getFields", "/time"), 4000],
  [from("fromFields", "/time"), 4000],
  [from("unitsBetween", "/time"), 4000],
  [from("truncate", "/time"), 5500],
  [from("detectDateFormat", "/time")],
  [from("StopWatch", "/time")],
] satisfies Row[];
