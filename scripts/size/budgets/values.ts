import { from, type Row } from "../row.ts";

export default [
  [from("Range", "/range"), 5600],
  [from("Range"), 5600],
  [from("Interval, subtractIntervals", "/range"), 5500],
  [from("getRootCauseMessage", "/exception"), 1800],
  [from("EqualsBuilder", "/builder"), 7000],
  [from("removeElements", "/extras/arrays"), 1600],
  [from("toInt", "/extras/numbers"), 800],
  [from("DecimalFormat", "/extras/numbers"), 8500],
  [from("isTrue", "/extras/booleans"), 300],
  [from("Pair", "/extras/tuple"), 12_700],
] satisfies Row[];
