import { assertEquals, assertThrows } from "@std/assert";
import { ExtendedProperties } from "./mod.ts";

Deno.test("it is a map of the values as written", () => {
  const properties = new ExtendedProperties("a = 1\nb = x, y\\, z\nb = ${a}\nc = last\\");
  const expected = [["a", "1"], ["b", ["x", "y, z", "${a}"]], ["c", "last"]];
  const visited = [];
  properties.forEach((value, key) => visited.push([key, value]));
  assertEquals([[...properties], visited], [expected, expected]);
  assertEquals([...properties.keys()], ["a", "b", "c"]);
  assertEquals([...properties.values()][2], "last");
  assertEquals([properties.size, properties.has("z"), properties.get("z")], [3, false, undefined]);
});

Deno.test("getters change nothing, and their errors name the key", () => {
  const properties = new ExtendedProperties("a=1\nb=${a}\nc=1,2\nd=k=v");
  assertEquals([properties.getInt("a"), properties.getString("a")], [1, "1"]);
  assertEquals(properties.getProperties("d"), new Map([["k", "v"]]));
  assertThrows(() => properties.getInt("b"), RangeError, "call interpolated() first");
  assertThrows(() => properties.getInt("c"), TypeError, '"c" as an integer of 32 bits: it has 2');
  assertThrows(() => properties.getLong("z"), RangeError, '"z": it has no value and no default');
  assertEquals(properties.interpolated().getInt("b"), 1);
});

Deno.test("values that were escaped once survive combine and save", () => {
  const source = new ExtendedProperties("a=x\\,y\nb=\\\\\\\\server");
  source.addProperty("c", [",p", "q,"]);
  source.setProperty("d", 5);
  const target = ExtendedProperties.convertProperties({ a: "1,2" });
  target.combine(source);
  const expected = [["a", "x,y"], ["b", "\\\\server"], ["c", [",p", "q,"]], ["d", "5"]];
  assertEquals([...target], expected);
  assertEquals([...new ExtendedProperties(target.save("e=1\nf=2"))], expected);
});

Deno.test("save refuses what would be read as something else", () => {
  const values = ["x\nb=1", "", " x"].map((value) => ["a", value]);
  const keys = ["#a", "\ufeffa", "a=", "include"].map((key) => [key, "x"]);
  for (const entry of [...values, ...keys]) {
    assertThrows(
      () => ExtendedProperties.convertProperties([entry]).save(),
      RangeError,
      "Cannot save",
    );
  }
});

Deno.test("a failed change leaves the values as they were", () => {
  const properties = new ExtendedProperties("a=1");
  assertThrows(() => properties.load("b=2\ninclude=x"), RangeError, "pass it in { includes }");
  const includes = () => "b=2\ninclude=x";
  assertThrows(() => properties.load("include=x", { includes }), RangeError, "limit is 256 files");
  assertThrows(() => properties.setProperty("a", null), TypeError, "as value");
  assertThrows(() => new ExtendedProperties("", { defaults: {} }), TypeError, "as defaults");
  assertEquals([...properties], [["a", "1"]]);
});

Deno.test("a file may include 256 others", () => {
  const load = (count) =>
    new ExtendedProperties().load("include=x\n".repeat(count), { includes: () => "" });
  load(256);
  assertThrows(() => load(257), RangeError, "limit is 256 files");
});

Deno.test("a line with no key and an empty list add nothing, and a pair needs a name", () => {
  const properties = new ExtendedProperties("=x\na==v");
  properties.addProperty("b", []);
  assertEquals([...properties], [["a", "=v"]]);
  assertThrows(() => properties.getProperties("a"), RangeError, "name=value");
});

Deno.test("interpolation keeps unknown keys, and stops at loops and limits", () => {
  const get = (file) => new ExtendedProperties(file).getString("0");
  const levels = (count, times) =>
    Array.from({ length: count }, (_, i) => `${i}=${`\${${i + 1}}`.repeat(times)}`).join("\n");
  assertEquals(get("0=${b}${b}"), "${b}${b}");
  assertEquals(get(levels(100, 1)), "${100}");
  assertThrows(() => get("0=${b}\nb=${0}"), RangeError, "loops through b -> 0 -> b");
  assertThrows(() => get(levels(101, 1)), RangeError, "nests over 100");
  assertThrows(() => get(levels(20, 10)), RangeError, "adds over 10000000");
});

Deno.test("all the values of interpolated() share one limit, with those of the defaults", () => {
  // The ten references have 40 characters, so ten values of this length reach the limit.
  const file = (length, keys) =>
    `a=${"x".repeat(length)}\n${Array.from({ length: keys }, (_, i) => `k${i}=\${a}\n`).join("")}`;
  const atLimit = (10_000_000 + 5 * 40) / 5;
  assertEquals(new ExtendedProperties(file(atLimit, 10)).interpolated().size, 11);
  const past = new ExtendedProperties(file(atLimit + 1, 10));
  assertThrows(() => past.interpolated(), RangeError, "in one call");
  assertEquals(past.getString("k9").length, atLimit + 1);
  const defaults = new ExtendedProperties(file(100_000, 60));
  const both = new ExtendedProperties(file(100_000, 60), { defaults });
  assertThrows(() => both.interpolated(), RangeError, "in one call");
});
