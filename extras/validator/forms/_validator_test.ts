import { sValidator } from "@hono/standard-validator";
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Hono } from "hono";
import {
  Validator,
  ValidatorError,
  ValidatorResources,
  ValidatorResults,
  ValidatorUtils,
} from "./mod.ts";

const rules = (fields, methods, global = "") =>
  new ValidatorResources(
    `<form-validation><global>${global}</global>
      <formset><form name="f">${fields}</form></formset></form-validation>`,
    { methods },
  );

const ORDER = rules(`
  <field property="address.city" depends="required"/>
  <field property="count" indexedListProperty="lines" depends="required,integer"/>
  <field property="note" depends="required" page="1"/>`);

Deno.test("a Java program with its own method and a walk over the results ports line by line", () => {
  const resources = rules(
    '<field property="login" depends="filled"><arg0 key="form.login"/></field>',
    {
      validateFilled: (bean, field) =>
        ValidatorUtils.getValueAsString(bean, field.getProperty()) !== "",
    },
    '<validator name="filled" classname="app.Checks" method="validateFilled" msg="empty"/>',
  );
  const validator = new Validator(resources, "f");
  validator.setParameter(Validator.BEAN_PARAM, { login: "" });
  const results = validator.validate();
  const failures = [];
  for (const name of results.getPropertyNames()) {
    const result = results.getValidatorResult(name);
    for (const action of result.getActions()) {
      if (!result.containsAction(action) || result.isValid(action)) continue;
      const arg = result.getField().getArg(0);
      failures.push([
        resources.getValidatorAction(action).getMsg(),
        arg.getKey(),
        arg.getPosition(),
      ]);
    }
  }
  assertEquals(failures, [["empty", "form.login", 0]]);
});

Deno.test("an error has the submitted name, the path, the rule and a message", () => {
  const bean = { address: {}, lines: [{ count: 1 }, { count: "x" }, {}] };
  assertEquals(new Validator(ORDER, "f").validate(bean).getErrors(), [{
    key: "address.city",
    path: ["address", "city"],
    rule: "required",
    message: "address.city is required.",
  }, {
    key: "lines[1].count",
    path: ["lines", 1, "count"],
    rule: "integer",
    message: "count must be a whole number.",
  }]);
});

Deno.test("pages, one field, merged results and a detached `validate`", () => {
  const keys = (results) => [...results.getMessages().keys()];
  const all = new Validator(ORDER, "f", { page: Infinity });
  assertEquals([{}].map(all.validate).map(keys), [["address.city", "note"]]);
  const merged = new ValidatorResults();
  assert(merged.isEmpty() && merged.isValid());
  merged.merge(new Validator(ORDER, "f", { page: 1, fieldName: "note" }).validate({}));
  assertEquals([keys(merged), [...merged.getPropertyNames()]], [["note"], ["note"]]);
});

Deno.test("a rule of your own gets its context, and any present result but `false` passes", () => {
  const count = (
    _bean,
    _field,
    { value, root, index, locale, action, form, parameters, getVar },
  ) => {
    const around = [root.id, index, locale, action.getName(), form.getName(), getVar("no")];
    assertEquals(around, [7, 0, "de-CH", "count", "f", null]);
    return value.length - parameters.get("free");
  };
  const resources = rules('<field property="a" indexedListProperty="l" depends="count"/>', {
    count,
  });
  const results = new Validator(resources, "f", { locale: "de_CH" }).setParameter("free", 2)
    .validate({ id: 7, l: [{ a: "ab" }] });
  assertEquals([results.isValid(), results.getResultValueMap()], [true, new Map([["l[].a", 0]])]);
});

Deno.test("an object that a rule returns is its result, unless it is a promise", () => {
  const resources = rules('<field property="a" depends="user"/>', { user: () => ({ id: 7 }) });
  const results = new Validator(resources, "f").validate({ a: "ada" });
  assertEquals(results.getResultValueMap().get("a"), { id: 7 });
});

const TAKEN = rules('<field property="name" depends="required,free,email"/>', {
  async free(_bean, _field, { value }) {
    await null;
    if (value === "down") throw new URIError("No database");
    return value !== "ada@example.com";
  },
});

Deno.test("one validator awaits rules for several beans at once", async () => {
  const beans = ["", "ada@example.com", "bob", "bob@example.com"].map((name) => ({ name }));
  const results = await Promise.all(beans.map(new Validator(TAKEN, "f").validateAsync));
  assertEquals(results.map((it) => it.getErrors()[0]?.rule), [
    "required",
    "free",
    "email",
    undefined,
  ]);
});

Deno.test("a rule that rejects, or is not awaited, is an error that names it", async () => {
  const validator = new Validator(TAKEN, "f");
  const error = await assertRejects(
    () => validator.validateAsync({ name: "down" }),
    ValidatorError,
  );
  assertEquals(
    error.message,
    'Cannot apply the rule "free" to "name" of the form "f": No database',
  );
  assert(error.cause instanceof URIError);
  assertThrows(() => validator.validate({ name: "down" }), ValidatorError, "call validateAsync");
});

Deno.test("bad arguments are refused", () => {
  assertThrows(() => new Validator("<form-validation/>", "f"), TypeError, "ValidatorResources");
  assertThrows(() => new Validator(ORDER, "f", { locale: "no locale" }), RangeError, "locale");
  assertThrows(() => new Validator(ORDER, "f", { timeZone: "Mars/Base" }), RangeError, "Mars");
  assertThrows(() => new Validator(ORDER, "f").validate(), TypeError, "the bean");
  assertThrows(() => new Validator(ORDER).validate({}), TypeError, "formName");
});

Deno.test("Standard Schema answers at once unless a rule is asynchronous", async () => {
  const { validate } = new Validator(TAKEN, "f")["~standard"];
  assertEquals(validate({}).issues[0].path, ["name"]);
  assertEquals(validate(null), { issues: [{ message: "Expected an object.", path: [] }] });
  assertEquals(await validate({ name: "b@example.com" }), { value: { name: "b@example.com" } });
});

Deno.test("Hono's standard validator takes a Validator, for JSON and for forms", async () => {
  const schema = new Validator(ORDER, "f");
  const app = new Hono()
    .post("/json", sValidator("json", schema), (c) => c.json(c.req.valid("json")))
    .post("/form", sValidator("form", schema), (c) => c.json(c.req.valid("form")))
    .post("/name", sValidator("form", new Validator(TAKEN, "f")), (c) => c.json("free"));
  const post = async (path, body, headers) => {
    const response = await app.request(path, { method: "POST", body, headers });
    const answer = await response.json();
    return [response.status, answer.error?.map(({ path }) => path) ?? answer];
  };
  const json = (value) =>
    post("/json", JSON.stringify(value), { "content-type": "application/json" });

  assertEquals(await json({ address: { city: "Bern" } }), [200, { address: { city: "Bern" } }]);
  assertEquals(await json({ lines: [{}] }), [400, [["address", "city"], ["lines", 0, "count"]]]);
  assertEquals(
    await post("/form", new URLSearchParams("address.city=Bern&lines[3].count=x")),
    [400, [["lines", 3, "count"]]],
  );
  assertEquals(await post("/name", new URLSearchParams("name=ada@example.com")), [400, [["name"]]]);
});

Deno.test("calls share nothing through the plan, and a change of settings counts at once", () => {
  const validator = new Validator(ORDER, "f");
  const { validate } = validator["~standard"];
  validate({}).issues[0].path.pop();
  validator.setPage(1);
  assertEquals(validate({}).issues.map(({ path }) => path), [["address", "city"], ["note"]]);
});

Deno.test("a subclass may use any field name, and a frozen validator works", () => {
  class Mine extends Validator {
    page = "mine";
    resources = null;
  }
  const validator = Object.freeze(new Mine(Object.freeze(ORDER), "f")).setPage(1);
  assertEquals([validator.validate({}).getErrors().length, validator.page], [2, "mine"]);
});
