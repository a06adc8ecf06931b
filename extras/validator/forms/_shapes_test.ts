import { assertEquals } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { Validator } from "./mod.ts";
import { failures, field, resourcesOf } from "./testdata/rules.ts";

const file = new File(["x"], "a long name.png");
const NOT_PLAIN = [{ $ne: null }, ["", ""], ["7"], [], new Set(["7"]), file, {
  toString: () => "7",
}];

Deno.test("a rule for text or numbers fails an object, a list and a file", () => {
  const variables = {
    minlength: 1,
    maxlength: 99,
    mask: ".*",
    min: 1,
    max: 9,
    test: "(*this* > 0)",
  };
  for (
    const rule of "minlength maxlength mask integer doubleLocale date email url validwhen".split(
      " ",
    )
  ) {
    const resources = resourcesOf(field("a", rule, variables));
    for (const a of NOT_PLAIN) assertEquals(failures(resources, { a }), [`a ${rule}`]);
  }
});

Deno.test("a rule that only asks for a value passes choices, a file and an object", () => {
  for (const rule of ["required", "requiredif", "validwhen"]) {
    const resources = resourcesOf(field("a", rule, { test: "(*this* != null)" }));
    for (const a of [["x"], file, { b: 1 }]) assertEquals(failures(resources, { a }), []);
    for (const a of [[], new File([], "")]) assertEquals(failures(resources, { a }), [`a ${rule}`]);
  }
});

Deno.test("a misshapen neighbour lifts no requirement", () => {
  const resources = resourcesOf([
    field("a", "requiredif", { "field[0]": "b.c", "fieldTest[0]": "NOTNULL" }),
    field("d", "validwhen", { test: "((b.c == null) or (e != 'x'))" }),
  ]);
  assertEquals(failures(resources, { e: "x" }), []);
  assertEquals(failures(resources, { b: 7, e: ["x"] }), ["a requiredif", "d validwhen"]);
});

Deno.test("neither a flat name nor a nested value stands in for the other", () => {
  const resources = resourcesOf(field("user.email", "email"));
  const [good, bad] = ["a@example.org", "nobody"];
  for (const user of [null, "x", ["x", "y"], file]) {
    for (const flat of [good, bad]) {
      assertEquals(failures(resources, { user, "user.email": flat }), ["user.email email"]);
    }
  }
  for (const user of [7, "x", []]) {
    assertEquals(failures(resources, { user }), ["user.email email"]);
  }
  assertEquals(failures(resources, { user: null }), []);
  // Whoever reads a submitted form asks for the flat name.
  const submitted = (query) => failures(resources, new URLSearchParams(query));
  assertEquals([submitted("user=x"), submitted(`user=x&user.email=${good}`)], [[], []]);
  const data = new FormData();
  data.set("user", file);
  assertEquals(failures(resourcesOf(field("user.size", "required")), data), []);
  data.set("user.email", bad);
  assertEquals(failures(resources, data), ["user.email email"]);
});

Deno.test("a list is a list, and its rows are as the rules name them", () => {
  const one = resourcesOf(field("l[].n", "integer"));
  for (const l of [7, true, { n: 1 }, new Map(), [7], [[]], [{ n: [1] }], ["x"]]) {
    assertEquals(failures(one, { l }), ["l[0].n integer"]);
  }
  assertEquals(failures(one, { l: ["7", { n: 7 }, null] }), []);
  const two = resourcesOf([field("l[].n", "integer"), field("l[].m", "")]);
  assertEquals(failures(two, { l: ["7"] }), ["l[0].n integer"]);
  for (const query of ["l[00].n=1", "l[0]=1&l[0]=1", "l=1&l[0].n=1"]) {
    assertEquals(failures(one, new URLSearchParams(query)), ["l[0].n integer"]);
  }
});

Deno.test("a list of plain values is checked value by value", () => {
  for (const key of ["ids[].", "ids[].ids"]) {
    const validator = new Validator(resourcesOf(field(key, "integer")), "f");
    const paths = (...ids) => validator.validate({ ids }).getErrors().map(({ path }) => path);
    assertEquals([paths(1, "2"), paths(1, 2.5), paths({ $ne: 1 })], [[], [["ids", 1]], [[
      "ids",
      0,
    ]]]);
  }
  assertEquals(failures(resourcesOf(field("files[].", "required")), { files: file }), []);
  for (const key of ["a.ids[].ids", "a.ids[].a.ids"]) {
    assertEquals(failures(resourcesOf(field(key, "required")), { a: { ids: [1] } }), []);
  }
});

Deno.test("an array may have 1,000 holes, and one with two billion is refused at once", () => {
  const resources = resourcesOf([field("l[].n", "integer"), field("l", "required")]);
  const withHoles = (count) => ({ l: Object.assign([], { [count]: { n: 1 } }) });
  assertEquals(failures(resources, withHoles(1000)), []);
  for (const count of [1001, 2e9]) {
    assertEquals(failures(resources, withHoles(count)), ["l[0].n integer"]);
  }
});

Deno.test("rows neither search a submitted form nor read a value outside the list again", () => {
  const resources = resourcesOf([
    field("l[].n", "validwhen", { test: "((l[].m == *this*) and ((a == a) and (a != *this*)))" }),
    field("l[].o", "requiredif", { "field[0]": "a", "fieldTest[0]": "NULL" }),
  ]);
  const indexes = Array.from({ length: 50 }, (_, i) => i);
  const form = new URLSearchParams(
    `${indexes.map((i) => `l[${i}].n=1&l[${i}].m=1`).join("&")}&a=x`,
  );
  let reads = 0;
  form.get = () => void reads++;
  assertEquals([failures(resources, form), reads], [[], 0]);
  const bean = { l: indexes.map(() => ({ n: 1, m: 1 })), getA: () => (reads++, "x") };
  assertEquals([failures(resources, bean), reads], [[], 4]);
});

Deno.test("no JSON makes a built-in rule throw", () => {
  const variables = {
    minlength: 2,
    maxlength: 9,
    mask: "\\w+",
    min: 1,
    max: 9,
    test: "(*this* < a.b)",
  };
  const rules = [...resourcesOf("").getValidatorActions().keys()];
  const fields = ["a", "a.b", "a[].b"].flatMap((key) =>
    rules.map((rule) => field(key, rule, variables))
  );
  const validator = new Validator(resourcesOf(fields), "f", { convert: true });
  const value = fc.oneof(
    fc.jsonValue(),
    fc.string({ unit: fc.constantFrom(..."019/.,-E@ \ud800") }),
  );
  const beans = fc.dictionary(
    fc.constantFrom("a", "a.b", "a[0]", "a[1].b", "get", "toString"),
    value,
  );
  fc.assert(fc.property(beans, (bean) => {
    assertEquals(
      validator["~standard"].validate(bean).issues ?? [],
      validator.validate(bean).getErrors(),
    );
  }));
});
