import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { ValidatorResources } from "./mod.ts";
import { field, resourcesOf } from "./testdata/rules.ts";

Deno.test("each mistake in a rule is found, with its form, field and cause", () => {
  const cases = [
    ["unknown", {}, "no function"],
    ["minlength", {}, '"minlength" is absent'],
    ["maxlength", { maxlength: 1, lineEndLength: "x" }, '"lineEndLength" cannot be "x"'],
    ["intRange", { min: 2, max: 1 }, "above the maximum"],
    ["mask", { mask: "(" }, "regular expression"],
    ["date", { datePattern: "yyyy-bb" }, "yyyy-bb"],
    ["validwhen", { test: "(a = 1)" }, "expected a comparison"],
    ["validwhen", { test: "(l[].a == 1)" }, "indexedListProperty"],
    ["requiredif", {}, '"field[0]" is absent'],
    ["requiredif", { "field[0]": "a", "fieldTest[0]": "null" }, 'cannot be "null"'],
    ["requiredif", { "field[0]": "a", "fieldTest[0]": "NULL", fieldJoin: "XOR" }, '"XOR"'],
  ];
  const fields = cases.map(([rule, variables], i) => field(`x${i}`, `required,${rule}`, variables));
  const mistakes = resourcesOf(fields).check();
  assertEquals(
    mistakes.map(({ form, field, rule, locale }) => [form, field, rule, locale]),
    cases.map(([rule], i) => ["f", `x${i}`, rule, "und"]),
  );
  mistakes.forEach(({ message }, i) => {
    assertStringIncludes(message, `"x${i}" of the form "f"`);
    assertStringIncludes(message, cases[i][2]);
  });
  assertEquals(resourcesOf(field("a", "required,intRange", { min: 1, max: 1 })).check(), []);
});

Deno.test("messages are checked in each locale that has a file, or in those that are given", () => {
  const fields = `<field property="a" depends="required,own"><arg key="a"/><arg key="b"/>
    <var resource="true"><var-name>v</var-name><var-value>size</var-value></var></field>`;
  const files = {
    "app/m.properties": "errors.required={0}\na=A",
    "app/m_de_CH.properties": "errors.required={0\nb=B\nerrors.own=!\nsize=1",
  };
  const check = (files, locales) =>
    resourcesOf(fields, { files, messages: "app.m", methods: { own: () => true } }).check(locales)
      .map(({ locale, rule, message }) => `${locale} ${rule} ${/key "(.*)"/.exec(message)?.[1]}`);
  const all = [
    "und required b",
    "und own errors.own",
    "und own b",
    "und own size",
    "de-CH required undefined",
  ];
  assertEquals(check(files), all);
  assertEquals(check(new Map(Object.entries(files))), all);
  assertEquals(check((name) => files[name], ["de-CH"]), all.slice(-1));
  assertThrows(() => check(files, "de"), TypeError, "an array");
});

Deno.test("the form set of each locale is checked, and a form that cannot be built is a mistake", () => {
  const constant = `<constant><constant-name>c</constant-name>
    <constant-value>${"x".repeat(60_000)}</constant-value></constant>`;
  const resources = new ValidatorResources(`<form-validation>
    <formset language="de" country="CH"><form name="f">${field("a", "mask")}</form></formset>
    <formset language="fr">${constant}<form name="g">${field("${c}${c}", "")}</form></formset>
  </form-validation>`);
  assertEquals(resources.check().map(({ form, field, locale }) => [form, field, locale]), [
    ["f", "a", "de-CH"],
    ["g", null, "fr"],
  ]);
});
