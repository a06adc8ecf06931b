import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { reactive } from "vue";
import { fc } from "../../scripts/testing/fast_check.ts";
import { ObjectUtils } from "./mod.ts";

const { clone, cloneIfPossible, compare, isEmpty, max, median, min, mode } = ObjectUtils;

Deno.test("undefined is missing, and comes out as null", () => {
  assertEquals([
    ObjectUtils.defaultIfNull(undefined, undefined),
    ObjectUtils.firstNonNull(undefined),
    ObjectUtils.getIfNull(undefined, () => {}),
    ObjectUtils.getFirstNonNull(undefined, () => {}),
    ObjectUtils.toString(undefined, () => {}),
    ObjectUtils.identityToString(undefined),
    cloneIfPossible(undefined),
    max(undefined),
    min(undefined, undefined),
    mode(undefined, null, 1),
  ], new Array(10).fill(null));
});

Deno.test("suppliers run only when they are needed", () => {
  const fail = () => assert(false, "called");
  assertEquals(ObjectUtils.getIfNull(0, fail), 0);
  assertEquals(ObjectUtils.getFirstNonNull(() => "", fail), "");
  assertEquals(ObjectUtils.toString(false, fail), "false");
  assertStrictEquals(ObjectUtils.defaultIfNull(null, fail), fail);
});

Deno.test("isEmpty knows the containers of JavaScript, from any realm", () => {
  const empty = [
    new Set(),
    new Uint8Array(),
    new URLSearchParams(),
    Object.create(null),
    Object.create(Object.create(null)),
    ...runInNewContext("[{}, [], new Map()]"),
  ];
  const full = [
    { length: 0 },
    { [Symbol()]: 1 },
    new class {}(),
    new WeakMap(),
    Math,
    () => {},
    [].values(),
    new Array(1),
  ];
  assertEquals([empty.filter((x) => !isEmpty(x)).length, full.filter(isEmpty).length], [0, 0]);
  assertThrows(() => ObjectUtils.requireNonEmpty(new Map()), RangeError, "this Map: it is empty");
});

Deno.test("clone copies one level", () => {
  const item = { id: 1 };
  const bare = Object.assign(Object.create(null), { item });
  for (
    const value of [[item], { item }, bare, new Map([[1, item]]), new Set([item]), new Date(1)]
  ) {
    assert(clone(value) !== value);
    assertEquals(clone(value), value);
  }
  assertStrictEquals(clone([item])[0], item);
  assertEquals(Object.keys(clone(JSON.parse('{"__proto__":1}'))), ["__proto__"]);
  const buffer = Buffer.from([1]);
  clone(buffer)[0] = 2;
  assertEquals(buffer[0], 1);
});

Deno.test("clone needs a clone method of any other class", () => {
  const plain = new class extends Map {}();
  assertEquals(clone(plain), null);
  assertStrictEquals(cloneIfPossible(plain), plain);
  assertEquals(clone({ clone: () => "own" }), "own");
});

Deno.test("equals goes by contents and agrees with hashCode", () => {
  assert(ObjectUtils.equals(Int32Array.of(1), Int32Array.of(1)));
  assert(ObjectUtils.notEqual(0, -0));
  fc.assert(fc.property(fc.jsonValue(), (value) => {
    const copy = structuredClone(value);
    assert(ObjectUtils.equals(value, copy));
    assertEquals(ObjectUtils.hashCode(value), ObjectUtils.hashCode(copy));
  }));
});

Deno.test("identity is stable, and toString never throws for data", () => {
  const bare = Object.create(null);
  assertEquals(ObjectUtils.toString(bare), `Object@${ObjectUtils.identityHashCodeHex(bare)}`);
  assert(ObjectUtils.toString({ toString: 1 }).startsWith("Object@"));
  assertEquals(ObjectUtils.identityToString("a"), "String@61");
  assertEquals(ObjectUtils.getClass(bare), null);
});

Deno.test("min, max and median agree with sorting, and leave the array alone", () => {
  fc.assert(fc.property(fc.array(fc.double(), { minLength: 1 }), (values) => {
    const sorted = Float64Array.from(values).sort();
    Object.freeze(values);
    assertEquals([min(values), median(values), max(values)], [
      sorted[0],
      sorted[values.length - 1 >> 1],
      sorted.at(-1),
    ]);
  }));
  assertEquals([compare(-0, 0), compare(0, -0), compare(-0, -0), compare(2n, 1)], [-1, 1, 0, 1]);
  assertThrows(() => median(1, undefined), RangeError, "index 1 is missing");
  assertThrows(() => median(null), TypeError, "Cannot use null as values");
  assertThrows(() => max({}, {}), TypeError, "no natural order");
});

Deno.test("mode counts equal objects together, over a large array too", () => {
  assertEquals(mode(new Date(1), new Date(2), new Date(1)), new Date(1));
  assertEquals(mode(Array.from({ length: 200_000 }, (_, i) => i || 7)), 7);
});

Deno.test("clone copies the built-ins of another realm, and no class that only has their name", () => {
  const [plain, map, date] = runInNewContext("[{ a: 1 }, new Map([[1, 2]]), new Date(5)]");
  assertEquals([clone(plain), clone(map), clone(date)], [{ a: 1 }, new Map([[1, 2]]), new Date(5)]);
  assertStrictEquals(clone(new class Map {}()), null);
  assertStrictEquals(clone(Object.create({ constructor: "data" })), null);
});

Deno.test("a lone value with no order is not its own extreme or median", () => {
  for (const pick of [max, min, median]) {
    assertThrows(() => pick(new Set([1, 2])), TypeError, "no natural order");
  }
});

Deno.test("toString does not take the index of map for a fallback", () => {
  assertEquals([1, null].map(ObjectUtils.toString), ["1", ""]);
});

Deno.test("clone copies the date of a fake timer, and a reactive collection", () => {
  class ClockDate extends Date {}
  const date = new ClockDate(5);
  assert(ObjectUtils.clone(date) !== date);
  assertEquals(ObjectUtils.clone(date), date);
  assertEquals(ObjectUtils.clone(reactive(new Map([[1, 2]]))), new Map([[1, 2]]));
});
