import { from, type Row } from "../row.ts";

export default [
  [from("Range", "/range"), 5400],
  [from("Range"), 5400],
  [from("Interval, subtractIntervals", "/range"), 5500],
  [from("getRootCauseMessage", "/exception"), 1800],
  [from("EqualsBuilder", "/builder"), 6500],
  [from("removeElements", "/extras/arrays"), 1600],
  [from("toInt", "/extras/numbers"), 800],
  [from("DecimalFormat", "/extras/numbers"), 8500],
  [from("isTrue", "/extras/booleans"), 300],
  [from("Pair", "/extras/tuple"), 12_000],
] satisfies Row[];
