import { assertEquals, assertThrows } from "@std/assert";
import { Diff, DiffBuilder, ReflectionDiffBuilder, ToStringStyle } from "./mod.ts";
import { Money, ring, Secret } from "./testdata/shapes.ts";

const diffs = (...args) => DiffBuilder.reflectionDiff(...args).getDiffs().map(String);

Deno.test("fields are compared by their contents, whatever their types", () => {
  const builder = new DiffBuilder({}, {})
    .append("same", [[1], { a: NaN }], [[1], { a: NaN }])
    .append("absent", null, undefined)
    .append("b", [1], [2])
    .append("x", [], "a")
    .append("gone", 1, undefined);
  assertEquals(builder.build().getDiffs().map(String), [
    "[b: {1}, {2}]",
    "[x: {}, a]",
    "[gone: 1, null]",
  ]);
});

Deno.test("reflection matches properties by name, whatever the classes", () => {
  class Row {
    id = 1;
    name = "a";
    old = true;
  }
  assertEquals(diffs(new Row(), { name: "b", id: 2, fresh: null }, { exclude: ["id"] }), [
    "[name: a, b]",
    "[old: true, null]",
    "[fresh: null, null]",
  ]);
  assertEquals(diffs({}, { constructor: 1 }), ["[constructor: null, 1]"]);
  assertEquals(diffs(ring([1]), ring([2])), ["[value: 1, 2]"]);
});

Deno.test("a value that is more than its properties is compared whole", () => {
  assertEquals(diffs([1], [2]), ["[: {1}, {2}]"]);
  assertEquals(diffs(new Money(1), new Money(2)), ["[: $1, $2]"]);
  assertEquals(diffs(new Secret(1), new Secret(2)).length, 1);
  assertEquals([diffs(new Set([1]), new Set([1])), diffs(new Money(1), new Money(1))], [[], []]);
});

Deno.test("objects that only look alike are not trivially equal", () => {
  const [a, b] = [1, 2].map((value) => Object.assign(new Secret(value), { id: 1 }));
  assertEquals(
    new DiffBuilder(a, b).append("value", a.value, b.value).build().getNumberOfDiffs(),
    1,
  );
});

Deno.test("a result is fixed once built, and goes into JSON", () => {
  const builder = new DiffBuilder({}, {}, ToStringStyle.SIMPLE_STYLE).append("a", "%s", "$&");
  const result = builder.build();
  builder.append("b", 1, 2);
  assertEquals(result.toString(), "%s differs from $&");
  assertEquals(JSON.stringify(result), '[{"fieldName":"a","left":"%s","right":"$&"}]');
  assertThrows(() => result.getDiffs().pop(), TypeError);
});

Deno.test("ReflectionDiffBuilder adds to a builder's differences, the same each time", () => {
  const start = new DiffBuilder({ a: 1 }, { a: 2 }).append("first", 0, 1);
  const builder = ReflectionDiffBuilder.builder().setDiffBuilder(start).build();
  const names = () => Array.from(builder.build(), (diff) => diff.fieldName);
  assertEquals([names(), names()], [["first", "a"], ["first", "a"]]);
});

Deno.test("bad arguments are named", () => {
  assertThrows(() => new DiffBuilder(null, {}), TypeError, "null as left");
  assertThrows(() => DiffBuilder.builder().setLeft({}).build(), TypeError, "undefined as right");
  assertThrows(
    () => new DiffBuilder({}, {}).append("a", 1),
    TypeError,
    "a DiffResult, or two values",
  );
  assertThrows(() => DiffBuilder.builder().setToStringFormat("%d"), RangeError, "%d");
  assertThrows(() => ReflectionDiffBuilder.builder().build(), TypeError, "as diffBuilder");
});

Deno.test("JSON shows what differs, also in values that JSON has no form for", () => {
  const json = (left, right) => JSON.parse(JSON.stringify(new Diff("a", left, right)));
  for (
    const [left, right, ...expected] of [
      [1n, { id: [2n] }, "1", { id: ["2"] }],
      [new Set([1]), new Set([new Set([2n])]), [1], [["2"]]],
      [new Map([["k", 1]]), new Map(), [["k", 1]], []],
      [NaN, -Infinity, "NaN", "-Infinity"],
      [/a/g, Symbol("b"), "/a/g", "Symbol(b)"],
      [new Error("a"), Uint8Array.of(7).buffer, { name: "Error", message: "a" }, [7]],
      [new Date(0), Uint8Array.of(7), "1970-01-01T00:00:00.000Z", { 0: 7 }],
      [null, 1.5, null, 1.5],
    ]
  ) assertEquals(json(left, right), { fieldName: "a", left: expected[0], right: expected[1] });
  const cyclic = new Set();
  assertThrows(() => json(cyclic.add(cyclic), 1), TypeError, "circular");
});

Deno.test("where one side has no fields, the two differ as a whole", () => {
  const result = new DiffBuilder({ a: 1 }, 1).reflectionAppend().build();
  assertEquals(result.getDiffs().map((diff) => diff.getFieldName()), [""]);
});
