import { assert, assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { StrMatcher } from "../matcher.ts";
import { StrLookup, StrSubstitutor } from "./mod.ts";

const { replace } = StrSubstitutor;
const NESTED = { enableSubstitutionInVariables: true };

/** Variables `v0` to `v<length>`, each of which refers to the next `times` times. */
function chain(length, times, last) {
  const links = Array.from({ length }, (_, i) => [`v${i}`, `\${v${i + 1}}`.repeat(times)]);
  return new Map([...links, [`v${length}`, last]]);
}

Deno.test("variables, defaults and escapes", () => {
  const values = { a: "A", empty: "", zero: 0, no: false, absent: null };
  assertEquals(replace("${a} ${zero} ${no} ${b}", values), "A 0 false ${b}");
  assertEquals(replace("${a:-x}${empty:-x}${absent:-y}${b:-z:-z}", values), "Ayz:-z");
  assertEquals(replace("$${a} $$${a} $${a ${a", values), "${a} $${a} $${a ${a");
  assertEquals(replace("$${a}", values, { preserveEscapes: true }), "$${a}");
  assertEquals(replace("${b:-x}", values, { valueDelimiter: null }), "${b:-x}");
  assertEquals([replace(null, values), replace(undefined, values)], [null, null]);
});

Deno.test("a value that ends in the escape character does not escape what follows", () => {
  assertEquals(replace("${a}${b}", { a: "$", b: 5 }), "$5");
  assertEquals(replace("$a$$b$", { a: 1, b: 2 }, "$", "$"), "12");
});

Deno.test("another syntax, from strings or matchers", () => {
  const options = { prefix: "{{", suffix: "}}", escapeChar: "\\", valueDelimiter: "|" };
  assertEquals(replace("{{a}} {{b|B}} \\{{a}}", { a: 1 }, options), "1 B {{a}}");
  const [open, close] = ["[(", "])"].map((chars) => StrMatcher.charSetMatcher(chars));
  assertEquals(replace("[a] (a) (a", { a: 1 }, open, close), "1 1 (a");
  assertEquals(replace("[a} ${a}", { a: 1 }, open), "1 ${a}");
  assertThrows(() => replace("", {}, { prefix: /{/ }), TypeError, "as prefix");
  assertThrows(() => replace("", {}, { valueDelimiter: 0 }), TypeError, "as valueDelimiter");
});

Deno.test("values come from records, maps, functions and lookups", () => {
  class Upper extends StrLookup {
    lookup(name) {
      return name.toUpperCase();
    }
  }
  const sources = [
    { a: "A" },
    Object.assign(Object.create(null), { a: "A", get: "x", lookup: "y" }),
    new Map([["a", "A"]]),
    new URLSearchParams("a=A"),
    (name) => name.toUpperCase(),
    new Upper(),
  ];
  for (const source of sources) assertEquals(replace("${a}", source), "A");
  assertEquals(replace("${a}", null), "${a}");
  assertThrows(() => replace("${length}", "text"), TypeError, "from a string");
});

Deno.test("inherited properties are undefined unless the caller supplied them", () => {
  const template = "${constructor} ${__proto__} ${toString} ${size}";
  assertEquals(replace(template, {}), template);
  assertEquals(replace(template, new Map()), template);
  const supplied = JSON.parse('{"constructor":1,"__proto__":2,"toString":3,"size":4}');
  assertEquals(replace(template, supplied), "1 2 3 4");
});

Deno.test("nested names are expanded only on request", () => {
  const values = { stage: "prod", "url-prod": "P" };
  assertEquals(replace("${url-${stage}}", values), "${url-${stage}}");
  assertEquals(replace("${url-${stage}} ${x:-${y:-${stage}}}", values, NESTED), "P prod");
  assertEquals(replace("${x:-${${x:-y}}}", values, NESTED), "${${x:-y}}");
  assertEquals(replace("${a}", { a: "${$${a}}" }, NESTED), "${$${a}}");
});

Deno.test("an undefined variable can be an error", () => {
  const strict = new StrSubstitutor({}, { enableUndefinedVariableException: true });
  assertThrows(() => strict.replace("Hi ${who}"), RangeError, '"Hi ${who}": "who" is undefined');
  assertEquals(strict.replace("${who:-you} $${who}"), "you ${who}");
});

Deno.test("a cycle names its path, and a repeat is not a cycle", () => {
  const values = { start: "${a}", a: "${b}", b: "${a}", twice: "${leaf}${leaf}", leaf: "${x:-1}" };
  const substitutor = new StrSubstitutor(values);
  assertThrows(() => substitutor.replace("${start}"), RangeError, ": a -> b -> a is a cycle");
  assertEquals(substitutor.replace("${twice}${twice}"), "1111");
  assertThrows(() => replace("${a}", { a: "${${a}}" }, NESTED), RangeError, "a -> a is a cycle");
  assertThrows(() => replace("${v0}", chain(30, 1, "${v0}")), RangeError, "v29 -> v30 -> v0 is");
  assertThrows(() => replace("${v0}", chain(10, 1, "${v0}")), RangeError, "v5 -> v6 -> v7");
  assertThrows(() => replace("${v0}", chain(11, 1, "${v0}")), RangeError, "v5 -> ... -> v7");
});

Deno.test("exponential expansion is refused, even when it would produce nothing", () => {
  for (const last of ["lol", ""]) {
    const values = chain(40, 10, last);
    let lookups = 0;
    const counting = (name) => (lookups++, values.get(name));
    assertThrows(() => replace("${v0}", counting), RangeError, "more than maxExpansion");
    assert(lookups < 1e6);
  }
});

Deno.test("maxExpansion is exact, adjustable and counted per call", () => {
  const substitutor = new StrSubstitutor({ a: "${b}", b: "12" }, { maxExpansion: 2 });
  assertEquals(["${a}", "${a}"].map(substitutor.replace, substitutor), ["12", "12"]);
  assertThrows(
    () => substitutor.setMaxExpansion(1).replace("${a}"),
    RangeError,
    "maxExpansion, 1 ",
  );
  assertEquals(substitutor.setMaxExpansion(Infinity).getMaxExpansion(), Infinity);
  const large = "x".repeat(2e7);
  assertEquals(replace("${large}", { large }, { maxExpansion: 2e7 }).length, 2e7);
  for (const bad of [-1, 0.5, NaN]) {
    assertThrows(() => substitutor.setMaxExpansion(bad), RangeError, "as maxExpansion");
  }
});

Deno.test("nesting stops at 500 levels, before the stack does", () => {
  assertEquals(replace("${v0}", chain(500, 1, "end")), "end");
  assertThrows(() => replace("${v0}", chain(501, 1, "end")), RangeError, "more than 500 deep");
  const deep = "${".repeat(600) + "}".repeat(600);
  assertThrows(() => replace(deep, {}, NESTED), RangeError, "more than 500 deep");
});

Deno.test("a part of a template, and a copy of a substitutor", () => {
  const original = new StrSubstitutor({ a: "A" });
  const copy = new StrSubstitutor(original).setVariablePrefix("#{");
  assertEquals([original.replace("x${a}y", 1, 4), copy.replace("#{a}${a}")], ["A", "A${a}"]);
  assertEquals(replace("#{a}${a}", copy), "A${a}");
  assertThrows(() => original.replace("abc", 2, 2), RangeError, "it has length 3");
  assertThrows(() => original.setVariableSuffix(null), RangeError, "as suffix");
  assertThrows(() => new StrSubstitutor({}, null, "}"), RangeError, "as prefix");
  assertThrows(() => original.replace({}), TypeError, "expected a string");
  assertThrows(() => original.setEscapeChar(""), RangeError, "as escapeChar");
});

Deno.test("with disableSubstitutionInValues, any value comes out exactly as it went in", () => {
  const value = fc.string({ unit: fc.constantFrom("$", "${", "}", ":-", "a", "${secret}", "$&") });
  fc.assert(fc.property(value, value, (a, b) => {
    const values = { a, b, secret: "leaked" };
    assertEquals(replace("${a}${b}", values, { disableSubstitutionInValues: true }), a + b);
  }));
});

Deno.test("a variable may have an empty name and a default, and a part must lie in the text", () => {
  assertEquals(replace("${:-x}", {}), "x");
  for (const [offset, length] of [[-1, 1], [1, -1], [1, 2]]) {
    assertThrows(
      () => new StrSubstitutor({}).replace("ab", offset, length),
      RangeError,
      "Cannot expand",
    );
  }
});

Deno.test("a prefix outranks a value delimiter that starts at the same place", () => {
  assertEquals(replace("${a${b} ${a$b}", {}, { valueDelimiter: "$" }), "${a${b} b");
});
