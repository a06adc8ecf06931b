import { Validator, ValidatorResources } from "@commons-ts/lang/extras/validator/forms";
import * as v from "valibot";
import { z } from "zod";
import { Random } from "../../testing/random.ts";
import { type Workload, workload } from "../workload.ts";

const variable = (name: string, value: string | number): string =>
  `<var><var-name>${name}</var-name><var-value>${value}</var-value></var>`;

const resources = new ValidatorResources(`<form-validation><formset><form name="signup">
  <field property="name" depends="required,minlength,maxlength">
    ${variable("minlength", 3)}${variable("maxlength", 40)}
  </field>
  <field property="email" depends="required,email"/>
  <field property="age" depends="required,intRange">
    ${variable("min", 18)}${variable("max", 120)}
  </field>
  <field property="postcode" depends="required,mask">${variable("mask", "^[0-9]{5}$")}</field>
  <field property="note" depends="maxlength">${variable("maxlength", 200)}</field>
</form></formset></form-validation>`);

const create = (): Validator => new Validator(resources, "signup", { locale: "en", convert: true });
const ours = create();

const zod = z.object({
  name: z.string().min(3).max(40),
  email: z.email(),
  age: z.coerce.number().int().min(18).max(120),
  postcode: z.string().regex(/^[0-9]{5}$/),
  note: z.string().max(200).optional(),
});

const valibot = v.object({
  name: v.pipe(v.string(), v.minLength(3), v.maxLength(40)),
  email: v.pipe(v.string(), v.email()),
  age: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(18), v.maxValue(120)),
  postcode: v.pipe(v.string(), v.regex(/^[0-9]{5}$/)),
  note: v.optional(v.pipe(v.string(), v.maxLength(200))),
});

const random = new Random(1);
const word = (): string => random.array(3, 9, () => random.pick("abcdefghijklmnop")).join("");
const MISTAKES = [{ name: "x" }, { email: "nobody" }, { age: "7" }, { postcode: "123" }];

/** Parsed from JSON, as the body of a request is. */
function bodies(mistakes: () => object): unknown[] {
  return random.array(200, 200, () =>
    JSON.parse(JSON.stringify({
      name: `${word()} ${word()}`,
      email: `${word()}@${word()}.${random.pick(["com", "org", "de"])}`,
      age: `${random.int(18, 99)}`,
      postcode: `${random.int(10_000, 99_999)}`,
      note: word(),
      ...mistakes(),
    })));
}

function comparable(result: unknown): unknown {
  const { value, issues } = result as { value?: object; issues?: unknown[] };
  return issues?.length ?? JSON.stringify(value);
}

function against(name: string, inputs: unknown[], validator: () => Validator): Workload {
  return workload({
    name,
    inputs,
    contenders: {
      ours: (body) => validator()["~standard"].validate(body),
      zod: (body) => zod["~standard"].validate(body),
      valibot: (body) => valibot["~standard"].validate(body),
    },
    comparable,
  });
}

const valid = bodies(() => ({}));
const invalid = bodies(() => ({ ...random.pick(MISTAKES), ...random.pick(MISTAKES) }));

export default [
  against("form of five fields, valid", valid, () => ours),
  against("form of five fields, invalid", invalid, () => ours),
  against("form of five fields, valid, with a new Validator for each", valid, create),
];
