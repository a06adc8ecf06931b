import { assertEquals } from "@std/assert";
import { CharRange, CharSet } from "./chars/mod.ts";
import { StringLookupFactory, Strings, StringSubstitutor } from "./mod.ts";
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

Deno.test("objects with callbacks still equal their like", () => {
  assertEquals(CharSet.getInstance("a-c"), CharSet.getInstance("a-c"));
  assertEquals(new StringSubstitutor({ a: 1 }), new StringSubstitutor({ a: 1 }));
});
