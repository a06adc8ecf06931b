import { assertEquals } from "@std/assert";
import { mock } from "node:test";
import { CharRange, CharSet } from "./chars/mod.ts";
import { StringLookupFactory, Strings, StringSubstitutor, StrSubstitutor } from "./mod.ts";
import { RandomStringGenerator } from "./random.ts";

Deno.test("the obvious callbacks work without their object, and with an index", () => {
  assertEquals(["a", "x"].filter(CharRange.isIn("a", "c").contains), ["a"]);
  assertEquals(["a", "x"].filter(CharSet.getInstance("x-z").contains), ["x"]);
  assertEquals(["b", "C", "a"].sort(Strings.CI.compare), ["a", "b", "C"]);
  assertEquals(["${a}", "-${a}"].map(new StringSubstitutor({ a: 1 }).replace), ["1", "-1"]);
  const factory = StringLookupFactory.INSTANCE;
  assertEquals(["a", "b"].map(factory.mapStringLookup({ a: 1 }).lookup), ["1", null]);
  assertEquals(["base64:YQ"].map(factory.interpolatorStringLookup().lookup), ["a"]);
  assertEquals([3, 1].map(RandomStringGenerator.builder().selectFrom("a").get().generate), [
    "aaa",
    "a",
  ]);
});

Deno.test("character sets and ranges with callbacks still equal their like", () => {
  assertEquals(CharSet.getInstance("a-c"), CharSet.getInstance("a-c"));
  assertEquals(CharRange.isIn("a", "c"), CharRange.isIn("a", "c"));
});

Deno.test("a bound method can be mocked, on its object or for a while on its class", () => {
  const substitutor = new StringSubstitutor({ a: 1 });
  const own = mock.method(substitutor, "replace", () => "mocked");
  assertEquals(["${a}"].map(substitutor.replace), ["mocked"]);
  own.mock.restore();

  const shared = mock.method(StrSubstitutor.prototype, "replace", () => "mocked");
  const { replace } = new StringSubstitutor({ a: 2 });
  assertEquals([substitutor.replace("${a}"), replace("${a}")], ["mocked", "mocked"]);
  shared.mock.restore();
  assertEquals([substitutor.replace("${a}"), replace("${a}")], ["1", "2"]);
});
