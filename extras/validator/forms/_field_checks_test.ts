import { assertEquals, assertThrows } from "@std/assert";
import { Validator, ValidatorError } from "./mod.ts";
import { failures, field, resourcesOf } from "./testdata/rules.ts";

const validate = (depends, variables, x, options) =>
  new Validator(resourcesOf(field("x", depends, variables)), "f", options).validate({ x });

Deno.test("rules give the values that they read", () => {
  const read = (...args) => validate(...args).getResultValueMap().get("x");
  assertEquals(read("long", {}, "9007199254740993"), 9007199254740993n);
  assertEquals(read("required", {}, "a"), undefined);
  assertEquals(read("doubleLocale", {}, "1.234,5", { locale: "de" }), 1234.5);
  assertEquals(read("creditCard", {}, " 4111111111111111"), 4111111111111111n);
  assertEquals(
    read("date", { datePattern: "dd.MM.yyyy" }, "3.7.2024", { timeZone: "Asia/Tokyo" }),
    new Date("2024-07-02T15:00Z"),
  );
});

Deno.test("the English messages name the limits, and `range` is `intRange`", () => {
  const message = (...args) => validate(...args).getMessages().get("x");
  assertEquals(message("range", { min: 1, max: 9 }, "10"), "x must be from 1 to 9.");
  assertEquals(message("minlength", { minlength: 2 }, "a"), "x needs at least 2 characters.");
});

Deno.test("a rule that cannot run says why", () => {
  const fails = (rule, variables, cause) =>
    assertThrows(() => validate(rule, variables, "3"), ValidatorError, cause);
  fails("intRange", { min: 1 }, '"max" is absent');
  fails("intRange", { min: 5, max: 1 }, "above the maximum");
  fails("minlength", { minlength: "few" }, 'cannot be "few"');
  fails("mask", { mask: "(" }, 'the rule "mask" to "x"');
  fails("requiredif", { "field[0]": "y" }, '"fieldTest[0]" is absent');
  assertEquals(validate("intRange", { min: 1 }, "").isValid(), true);
});

Deno.test("with `partialMasks`, a mask may match anywhere, even no character", () => {
  const cases = [["\\d", "a1b", true], ["^a", "ab", true], ["^b", "ab", false], ["c*", "ab", true]];
  for (const [mask, x, isPart] of cases) {
    const passes = (partialMasks) =>
      failures(resourcesOf(field("x", "mask", { mask }), { partialMasks }), { x }).length === 0;
    assertEquals([passes(true), passes(false)], [isPart, false]);
  }
});

Deno.test("the rules that we scan ourselves are linear on a long near miss", () => {
  const url = `http://${"a.".repeat(300_000)}de/${"./".repeat(300_000)}?\n`;
  assertEquals(validate("url", { nofragments: true }, url).isValid(), false);
});

Deno.test("a value that takes a mask past the matcher's limits is invalid, and throws nothing", () => {
  assertEquals(validate("mask", { mask: "(a|b)*" }, "ab".repeat(10_000_000)).isValid(), false);
});

Deno.test("each limit admits the value at it, and not the next", () => {
  const passing = (rule, variables, ...values) =>
    values.filter((x) => validate(rule, variables, x).isValid());
  assertEquals(passing("intRange", { min: 1, max: 9 }, 0, 1, 9, 10), [1, 9]);
  assertEquals(passing("minlength,maxlength", { minlength: 2, maxlength: 3 }, 1, 12, 123, 1234), [
    12,
    123,
  ]);
  assertEquals(passing("url", { nofragments: true }, "http://a.de", "http://de", "http://a.de#b"), [
    "http://a.de",
  ]);
  const paths = ["http://a.de/b/../c", "http://a.de/../c"];
  assertEquals(passing("url", { nofragments: true }, ...paths), [paths[0]]);
});
