import { assert, assertEquals } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { Validator } from "./mod.ts";
import { field, resourcesOf } from "./testdata/rules.ts";

function converter(fields, options, methods) {
  const settings = { convert: true, locale: "de", timeZone: "UTC", ...options };
  return new Validator(resourcesOf(fields, { methods }), "f", settings)["~standard"].validate;
}

const ORDER = [
  field("qty", "required,intRange", { min: 1, max: 9 }),
  field("note", ""),
  field("user", "required"),
  field("user.born", "date", { datePatternStrict: "yyyy-MM-dd" }),
  field("user.lines[0]", "maxlength", { maxlength: 9 }),
  field("rows[].id", "long"),
  field("rows[].price.net", "doubleLocale"),
  field("tags[].", "required"),
];

Deno.test("the output holds what the form names, converted, from nested data or flat names", () => {
  const value = {
    qty: 2,
    note: null,
    user: { born: new Date("1990-12-31T00:00Z"), lines: ["7"] },
    rows: [{ id: 5n, price: { net: 1.5 } }, { id: null, price: { net: null } }],
    tags: ["a"],
  };
  const nested = {
    qty: "2",
    admin: true,
    user: { born: "1990-12-31", lines: [7, 8], role: "root" },
    rows: [{ id: 5, price: { net: 1.5, off: 1 } }, { id: " " }],
    tags: "a",
  };
  assertEquals(converter(ORDER)(nested), { value });
  const flat = new URLSearchParams(
    "qty=2&user=x&user.born=1990-12-31&user.lines[0]=7&rows[3].id=5&rows[3].price.net=1,5" +
      "&rows[2000000000].x=&tags=a",
  );
  assertEquals(converter(ORDER)(flat), { value });
});

Deno.test("an object, a list or a file with no rules for its parts is an issue", () => {
  const validate = converter(field("a", "required"));
  for (const a of [{ b: 1 }, ["x"], new File([], "x")]) {
    const issue = { key: "a", path: ["a"], rule: "convert", message: "a is not valid." };
    assertEquals(validate({ a }), { issues: [issue] });
  }
});

Deno.test("the result of a rule of your own is the value, also a file and after a wait", async () => {
  const photo = new File([], "me.png");
  const methods = {
    upload: (bean) => bean.photo,
    upper: (_, __, it) => Promise.resolve(it.value.toUpperCase()),
  };
  const fields = [field("l[].", "upper,required"), field("photo", "upload")];
  const { value } = await converter(fields, {}, methods)({ photo, l: ["a", "b"] });
  assertEquals([value.photo === photo, value.l], [true, ["A", "B"]]);
});

Deno.test("the output leaves out what was not checked, and any name is data", () => {
  const fields = [field("__proto__.a", ""), '<field property="later" page="1"/>'];
  const bean = JSON.parse('{"__proto__":{"a":"x"},"later":"y"}');
  assertEquals(JSON.stringify(converter(fields)(bean).value), '{"__proto__":{"a":"x"}}');
  assertEquals(converter(fields, { page: 1, fieldName: "later" })(bean), { value: { later: "y" } });
  assertEquals(converter(fields, { fieldName: "later" })(bean), { value: {} });
});

Deno.test("of two declarations, the one that converts gives the value, and a card stays text", () => {
  const twice = [field("n", "integer"), field("n", "required")];
  for (const fields of [twice, twice.toReversed()]) {
    assertEquals(converter(fields)({ n: "0" }), { value: { n: 0 } });
  }
  const card = "4111111111111111";
  assertEquals(converter(field("card", "creditCard"))({ card }), { value: { card } });
});

Deno.test("whatever JSON passes has exactly the shape and the types that the form names", () => {
  const orNull = (type) => (value) => value === null || typeof value === type;
  const list = (item) => (value) => Array.isArray(value) && Array.from(value).every(item);
  const record = (parts) => (value) =>
    Object.getPrototypeOf(value) === Object.prototype &&
    `${Reflect.ownKeys(value)}` === `${Object.keys(parts)}` &&
    Object.entries(parts).every(([key, fits]) => fits(value[key]));
  const isOrder = record({
    qty: (value) => Number.isInteger(value) && value >= 1 && value <= 9,
    note: orNull("string"),
    user: record({
      born: (value) => value === null || value instanceof Date,
      lines: (value) => list(orNull("string"))(value) && value.length === 1,
    }),
    rows: list(record({ id: orNull("bigint"), price: record({ net: orNull("number") }) })),
    tags: list((value) => typeof value === "string"),
  });

  // Any part may be any JSON, but most are near enough to the form for some beans to pass.
  const any = fc.jsonValue({ maxDepth: 2 });
  const near = (arbitrary) => fc.oneof({ arbitrary, weight: 7 }, { arbitrary: any, weight: 1 });
  const object = (parts) =>
    near(fc.record({ ...parts, other: any }, { requiredKeys: Object.keys(parts).slice(0, 2) }));
  const plain = near(fc.constantFrom(1, "2", "2", 3, 3, "", null));
  const order = object({
    qty: plain,
    user: object({ born: near(fc.constantFrom("1990-12-31", "")), lines: near(fc.array(plain)) }),
    note: plain,
    rows: near(fc.array(object({ id: plain, price: object({ net: plain }) }), { maxLength: 2 })),
    tags: near(fc.array(plain, { maxLength: 2 })),
    "rows[1].id": plain,
    "user.born": plain,
  });
  const validate = converter(ORDER);
  let passed = 0;
  fc.assert(
    fc.property(order, (bean) => {
      const { value, issues } = validate(bean);
      return issues ? issues.length > 0 : ++passed > 0 && isOrder(value);
    }),
    { numRuns: 2000 },
  );
  assert(passed > 100, `Only ${passed} passed`);
});
