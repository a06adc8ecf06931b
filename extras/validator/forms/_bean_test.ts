import { assertEquals } from "@std/assert";
import { getValueAsString, Validator, ValidatorResources } from "./mod.ts";

const validator = new Validator(
  new ValidatorResources(`<form-validation><formset><form name="f">
    <field property="n" indexedListProperty="rows" depends="required,integer"/>
  </form></formset></form-validation>`),
  "f",
);
const failing = (bean) => validator.validate(bean).getErrors().map(({ path }) => path);

Deno.test("a path leads through objects, getters, lists and maps", () => {
  class Account {
    getOwner() {
      return new Map([["a.b", [["x", "y"]]]]);
    }
    isOpen() {
      return false;
    }
  }
  assertEquals(getValueAsString(new Account(), "owner(a.b)[0][1]"), "y");
  assertEquals(getValueAsString(new Account(), "open"), "false");
  assertEquals(getValueAsString({ sub: null }, "sub.z"), null);
  assertEquals(getValueAsString({ tags: new Set() }, "tags"), "");
});

Deno.test("a flat name counts only where there is no nested value", () => {
  assertEquals(getValueAsString({ "a.b": "flat" }, "a.b"), "flat");
  assertEquals(getValueAsString({ "a.b": "flat", a: { b: "nested" } }, "a.b"), "nested");
  assertEquals(getValueAsString({ "a.b": "flat", a: {} }, "a.b"), null);
});

Deno.test("what every object inherits is absent, and hostile JSON is only text", () => {
  for (const name of ["constructor", "__proto__", "toString", "prototypeOf", "a.constructor"]) {
    assertEquals(getValueAsString({ a: {} }, name), null);
  }
  assertEquals(getValueAsString(JSON.parse('{"__proto__":"x"}'), "__proto__"), "x");
  assertEquals(getValueAsString({ a: { toString: 1 } }, "a"), "[object Object]");
  const deep = JSON.parse(`{"a":${"[".repeat(20_000)}${"]".repeat(20_000)}}`);
  assertEquals(getValueAsString(deep, "a"), "[[object Array]]");
});

Deno.test("an upload is its name, so an empty file input is blank", () => {
  const data = new FormData();
  data.set("photo", new File(["x"], "me.png"));
  assertEquals(getValueAsString(data, "photo"), "me.png");
  assertEquals(getValueAsString({ photo: new File([], "") }, "photo"), "");
});

Deno.test("a list is an array, repeated names, numbered names, or one value", () => {
  assertEquals(failing({ rows: [{ n: 1 }, null] }), [["rows", 1, "n"]]);
  assertEquals(failing(new URLSearchParams("rows=1&rows=x")), [["rows", 1]]);
  assertEquals(failing(new URLSearchParams("rows[1]=x&rows[0]=1")), [["rows", 1]]);
  assertEquals(failing(new URLSearchParams("rows[0].n=1&rows[0].n=x&rowset=x")), []);
  assertEquals(failing(new Map([["rows[4000000000].m", "1"]])), [["rows", 4e9, "n"]]);
  assertEquals(failing({ rows: "x" }), [["rows", 0]]);
  assertEquals(failing({}), []);
});

Deno.test("no second spelling of an item hides its value from the rules", () => {
  for (const query of ["rows[0]=1&rows[0].n=x", "rows[0].n=x&rows[0]=1", "rows=1&rows[0].n=x"]) {
    assertEquals(failing(new URLSearchParams(query)), [["rows", 0, "n"]]);
  }
  assertEquals(failing(new URLSearchParams("rows[00].n=1&rows[0].n=x")), [["rows", 0, "n"]]);
});
