import { Validator } from "../../../extras/validator/forms/mod.ts";
import { field, resourcesOf } from "../../../extras/validator/forms/testdata/rules.ts";
import type { Scaling } from "../scaling.ts";

const resources = resourcesOf([
  field("rows[].n", "validwhen", { test: "((rows[].m == *this*) and (*this* != other))" }),
  field("rows[].o", "requiredif", { "field[0]": "other", "fieldTest[0]": "NULL" }),
]);
const { validate } = new Validator(resources, "f", { convert: true })["~standard"];

/** Half of the size is rows, and half is a value that each row is compared with. */
function submitted(size: number): URLSearchParams {
  const rows = Array.from({ length: size / 64 }, (_, i) => `rows[${i}].n=1&rows[${i}].m=1`);
  return new URLSearchParams(`${rows.join("&")}&other=${"7".repeat(size / 2)}`);
}

export default [{
  name: "rule files: conditions over the rows of a URLSearchParams",
  prepare(size: number): () => unknown {
    const form = submitted(size);
    return () => validate(form);
  },
}] satisfies Scaling[];
