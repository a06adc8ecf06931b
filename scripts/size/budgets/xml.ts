import { from, type Row } from "../row.ts";

export default [
  [from("Digester", "/extras/digester"), 19_000],
] satisfies Row[];
