import { assertEquals, assertThrows } from "@std/assert";
import { Validator, ValidatorError } from "./mod.ts";
import { failures, field, resourcesOf } from "./testdata/rules.ts";

function spring(fields, options, inPackage = "org.springmodules.validation.commons") {
  const declared = "Required RequiredIf Integer Date Mask ValidWhen Url".split(" ").map((name) =>
    `<validator name="${name}" classname="${inPackage}.FieldChecks" method="validate${name}"/>`
  );
  return resourcesOf(fields, options, declared.join(""));
}

Deno.test("each package has the rules, and a supplied function comes first", () => {
  const fields = field("a", "Integer");
  for (
    const name of ["org.springmodules.commons.validator", "org.springframework.validation.commons"]
  ) {
    assertEquals(failures(spring(fields, {}, name), { a: "x" }), ["a Integer"]);
  }
  assertEquals(
    failures(spring(fields, { methods: { validateInteger: () => true } }), { a: "x" }),
    [],
  );
  assertThrows(() => failures(spring(field("a", "Url")), {}), ValidatorError, "validateUrl");
});

Deno.test("a blank number ends the checks of its value, but not of later rows", () => {
  const resources = spring(field("l[].n", "Integer,Required"));
  assertEquals(failures(resources, { l: [{ n: " " }, { n: "x" }] }), ["l[1].n Integer"]);
  const { validate } = new Validator(resources, "f", { convert: true })["~standard"];
  assertEquals(validate({ l: [{ n: " " }, { n: "0" }] }), {
    value: { l: [{ n: null }, { n: 0 }] },
  });
});

Deno.test("`requiredif` with EQUAL compares the other field, even with the text NULL", () => {
  const variables = { "field[0]": "a", "fieldTest[0]": "EQUAL", "fieldValue[0]": "NULL" };
  const resources = spring(field("b", "RequiredIf", variables));
  assertEquals(["NULL", "x"].map((a) => failures(resources, { a })), [["b RequiredIf"], []]);
});

Deno.test("the verdicts that surprise are kept, and `check` names them", () => {
  const resources = spring([
    field("a", "Date"),
    field("b", "RequiredIf", { "field[0]": "a", "fieldTest[0]": "NULL" }),
    field("c", "ValidWhen", { test: "((tags[0] == 010) and (*this* > '1.5'))" }),
  ]);
  assertEquals(failures(resources, { a: "12/31/90", c: "07", tags: [8] }), [
    "a Date",
    "b RequiredIf",
  ]);
  assertEquals(resources.check().map(({ message }) => message.split(": ")[1]), [
    'the variable "datePattern" is absent, so no date passes',
    'Spring Modules reads NULL in the variable "fieldTest[0]" as NOTNULL',
  ]);
});
