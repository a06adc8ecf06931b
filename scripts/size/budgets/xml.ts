import { from, type Row } from "../row.ts";

export default [
  [from("Digester", "/extras/digester"), 24_000],
  [from("Validator, ValidatorResources", "/extras/validator/forms"), 80_000],
] satisfies Row[];
