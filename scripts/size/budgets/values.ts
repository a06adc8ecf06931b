import { from, type Row } from "../row.ts";

export default [
  [from("Range", "/range"), 3500],
  [from("Range"), 3500],
  [from("getRootCauseMessage", "/exception")],
  [from("EqualsBuilder", "/builder")],
] satisfies Row[];
