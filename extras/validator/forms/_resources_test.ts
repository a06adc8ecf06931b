import { assertEquals, assertFalse, assertThrows } from "@std/assert";
import { getBytes } from "../../../strings/charset.ts";
import { DigesterError, Validator, ValidatorError, ValidatorResources } from "./mod.ts";

const file = (content) => `<form-validation>${content}</form-validation>`;
const formSet = (forms, attributes = "") => `<formset ${attributes}>${forms}</formset>`;
const formFile = (fields, before = "") => file(before + formSet(`<form name="f">${fields}</form>`));
const constant = (name, value) =>
  `<constant><constant-name>${name}</constant-name><constant-value>${value}</constant-value></constant>`;
const messages = (
  resources,
  bean = {},
  locale = "en",
) => [...new Validator(resources, "f", { locale }).validate(bean).getMessages().values()];

Deno.test("encodings, line ends, comments, a DOCTYPE and scripts change nothing", () => {
  const xml = formFile(
    `<field property="größe"\n depends="required,\n  integer"><!-- why -->
      <msg name="required" key="Größe fehlt" resource="false"/></field>`,
    `<global><validator name="unused" classname="A" method="b" msg="">
      <javascript><![CDATA[throw new Error("<ran>");]]></javascript></validator></global>`,
  );
  const doctype = '<!DOCTYPE form-validation PUBLIC "-//A//EN" "http://example.invalid/v.dtd">';
  const variants = [
    `\ufeff${doctype}${xml.replaceAll("\n", "\r\n")}`,
    getBytes(xml, "UTF-16"),
    getBytes(`<?xml version="1.0" encoding="iso-8859-1"?>${xml}`, "ISO-8859-1"),
  ];
  const files = (name) => assertEquals(name, "nothing is asked for");
  for (const variant of variants) {
    assertEquals(messages(new ValidatorResources(variant, { files })), ["Größe fehlt"]);
  }
});

Deno.test("an included file comes from `files`", () => {
  const xml = `<!DOCTYPE a [<!ENTITY x SYSTEM "x.xml">]>${formFile("&x;")}`;
  const files = { "x.xml": '<field property="x" depends="required"/>' };
  assertEquals(messages(new ValidatorResources(xml, { files })), ["x is required."]);
  assertThrows(() => new ValidatorResources(xml), DigesterError, '"x.xml"');
});

Deno.test("a malformed file gets its number, line and cause", () => {
  const fails = (xml, cause) =>
    assertThrows(() => new ValidatorResources(xml), DigesterError, cause);
  assertEquals(fails([file(""), formFile("\n\n<field/>")], '"property" (file 2 of 2)').line, 3);
  fails("<struts-config/>", "the root <form-validation>");
  fails(formFile('<field property="x" page="two"/>'), 'an integer as "page"');
  fails(formFile('<field property="x"><arg key="a" position="100"/></field>'), "limit of 99");
  fails(file(formSet("", 'country="CH"')), "a country needs a language");
  fails(file("<global><constant/></global>"), "<constant-name>");
  const nameOnly = "<global><constant><constant-name>a</constant-name></constant></global>";
  assertFalse(fails(file(nameOnly), "<constant-value>").message.includes("file 1"));
});

Deno.test("an argument with no position follows the last of its rule, or else the last shared one", () => {
  const keys = (args) =>
    new ValidatorResources(formFile(`<field property="x">${args}</field>`)).getForm("en", "f")
      .getField("x").getArgs("r").map((arg) => arg?.getKey());
  assertEquals(keys('<arg key="a"/><arg key="b" name="r"/>'), ["a", "b"]);
  assertEquals(keys('<arg key="a" name="r"/><arg key="b" name="r"/>'), ["a", "b"]);
  assertEquals(keys('<arg key="a"/><arg key="b" position="0"/>'), ["b"]);
  assertEquals(keys('<arg key="a" position="99"/>').indexOf("a"), 99);
});

Deno.test("a cycle gets its path, and a long chain its limit", () => {
  const fails = (xml, cause) =>
    assertThrows(() => new ValidatorResources(file(xml)), ValidatorError, cause);
  const form = (name, base) => `<form name="${name}" extends="${base}"/>`;
  fails(formSet(form("a", "b") + form("b", "c") + form("c", "b")), '"extends": b > c > b is');
  fails(
    '<global><validator name="integer" depends="intRange"/></global>',
    "integer > intRange > integer",
  );
  const chain = Array.from({ length: 5000 }, (_, i) => form(i + 1, i));
  const chainOf = (length) => formSet(`<form name="0"/>${chain.slice(0, length - 1).join("")}`);
  assertEquals(new ValidatorResources(file(chainOf(100))).getForm("en", "99").getExtends(), "98");
  fails(chainOf(101), "limit of 100");
  fails(formSet(`<form name="0"/>${chain.join("")}`), "limit of 100");
  fails(formSet(`${chain.reverse().join("")}<form name="0"/>`), "limit of 100");
  fails(formSet(form("a", "absent")), '"absent" in "a": there is no such form');
  assertThrows(() => messages(new ValidatorResources(file(""))), ValidatorError, "no such form");
});

Deno.test("each locale adds to the next less specific one, however it is spelled", () => {
  const set = (attributes, property) =>
    formSet(`<form name="f"><field property="${property}"/></form>`, attributes);
  const resources = new ValidatorResources(file(
    set('language="en" country="UK" variant="X"', "c") + set('language="en" country="UK"', "b") +
      set('language="en"', "a") +
      formSet('<form name="g"><field property="_"/></form><form name="f" extends="g"/>'),
  ));
  const keys = (...locale) =>
    resources.getForm(...locale, "f").getFields().map((field) => field.getKey()).join("");
  assertEquals([keys("en", "UK", "X"), keys("en_UK_X"), keys("en-UK-x-lvariant-X")], [
    "_abc",
    "_abc",
    "_abc",
  ]);
  assertEquals([keys("en-Latn-UK-u-nu-latn"), keys(new Intl.Locale("en-US")), keys("fr")], [
    "_ab",
    "_a",
    "_",
  ]);
  assertEquals(
    new Validator(resources, "f", { locale: "en_UK_XXX", fieldName: "b" }).validate({}).isValid(),
    true,
  );
  const form = resources.getForm("fr", "f");
  assertEquals([form.isExtending(), form.getExtends(), form.containsField("a")], [
    true,
    "g",
    false,
  ]);
});

Deno.test("constants may use each other, up to a limit", () => {
  const property = (constants) =>
    new ValidatorResources(formFile('<field property="${c9}"/>', `<global>${constants}</global>`))
      .getForm("en", "f").getFields()[0].getProperty();
  assertEquals(
    property(constant("c9", "${a}$&amp;${c9}${no}") + constant("a", "A")),
    "A$&${c9}${no}",
  );
  assertEquals(property(constant("c9", "x".repeat(100_000))).length, 100_000);
  const tenfold = Array.from(
    { length: 9 },
    (_, i) => constant(`c${i + 1}`, `\${c${i}}`.repeat(10)),
  );
  assertThrows(() => property(tenfold.join("")), ValidatorError, "100000 characters");
  const deep = Array.from({ length: 5000 }, (_, i) => constant(`c${i}`, `\${c${i + 1}}`));
  assertThrows(() => property(deep.join("")), ValidatorError, "32 levels");
});

Deno.test("a declared rule takes a supplied function, or a standard one only for Struts' class", () => {
  const resources = (classname, methods) =>
    new ValidatorResources(
      formFile(
        '<field property="x" depends="required,mine"/>',
        `<global><validator name="mine" classname="${classname}" method="validateEmail"/></global>`,
      ),
      { methods },
    );
  const struts = resources("org.apache.struts.validator.FieldChecks", {
    validateEmail: () => true,
  });
  assertEquals(messages(struts, { x: "a" }), ["x is not valid."]);
  assertEquals(struts.getValidatorActions().get("intRange").isDependency("integer"), true);
  for (const key of ["mine", "validateEmail", "app.Checks.validateEmail"]) {
    assertEquals(messages(resources("app.Checks", { [key]: () => true }), { x: "a" }), []);
  }
  // `required` fails first, but the absent function is reported whatever the input.
  assertThrows(() => messages(resources("app.Checks")), ValidatorError, "app.Checks.validateEmail");
  assertThrows(() => resources("A", { mine: true }), TypeError, "mine");
});

Deno.test("what every object inherits is no supplied function", () => {
  const xml = formFile(
    '<field property="x" depends="mine"/>',
    '<global><validator name="mine" classname="A" method="toString"/></global>',
  );
  assertThrows(() => messages(new ValidatorResources(xml)), ValidatorError, "A.toString");
});

Deno.test("messages fall back by locale, then to English, and keep their apostrophes", () => {
  const xml = formFile(`
    <field property="a" depends="required"><arg key="label.a"/></field>
    <field property="b" depends="required"><arg key="label.b"/></field>
    <field property="c" depends="maxlength"><arg key="label.a"/>
      <var resource="true"><var-name>maxlength</var-name><var-value>size</var-value></var></field>`);
  const files = {
    "app/m.properties": "label.a=A\nsize=1",
    "app/m_fr.properties": "errors.required=L'entrée {0} ''{0}''",
  };
  const inFrench = (options) =>
    messages(
      new ValidatorResources(xml, { files, messages: "app.m", ...options }),
      { c: "xx" },
      "fr-CH",
    );
  assertEquals(inFrench(), [
    "L'entrée A ''A''",
    "L'entrée label.b ''label.b''",
    "A takes at most 1 characters.",
  ]);
  files["app/m_fr.properties"] = "errors.required=L''entrée {0}";
  assertEquals(inFrench({ escape: false })[0], "L'entrée A");
  files["app/m.properties"] = "";
  assertThrows(inFrench, ValidatorError, 'no bundle has the key "size"');
});

Deno.test("a bundle that was not given is an error, unless there are no messages at all", () => {
  const xml = formFile(
    '<field property="a" depends="required"><arg key="a" bundle="other"/></field>',
  );
  assertEquals(messages(new ValidatorResources(xml)), ["a is required."]);
  const options = { files: { "m.properties": "" }, messages: "m" };
  assertThrows(() => messages(new ValidatorResources(xml, options)), ValidatorError, '"bundles"');
});

Deno.test("of a list of bundles, the first that has a key counts", () => {
  const xml = formFile('<field property="a" depends="required"><arg key="a"/></field>');
  const files = { "m.properties": "a=A", "n_en.properties": "a=B\nerrors.required={0}!" };
  assertEquals(messages(new ValidatorResources(xml, { files, messages: ["m", "n"] })), ["A!"]);
});

Deno.test("a property that is declared twice has the message of its first failure", () => {
  const xml = formFile(
    '<field property="a" depends="integer"/><field property="a" depends="email"/>',
  );
  assertEquals(messages(new ValidatorResources(xml), { a: "x" }), ["a must be a whole number."]);
});
