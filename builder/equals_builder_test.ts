import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { reactive, readonly } from "vue";
import { CompareToBuilder, deepCompare, deepEquals, EqualsBuilder, hashCode } from "./mod.ts";
import { DOUBLERS, Link, Money, nest, ring, Secret, WRAPPERS } from "./testdata/shapes.ts";

const { reflectionEquals } = EqualsBuilder;

function assertSame(a, b) {
  assert(deepEquals(a, b) && deepEquals(b, a) && reflectionEquals({ v: a }, { v: b }));
  assertEquals([hashCode(a), deepCompare(a, b), deepCompare(b, a)], [hashCode(b), 0, 0]);
}

function assertDifferent(a, b) {
  assertFalse(deepEquals(a, b) || deepEquals(b, a) || reflectionEquals({ v: a }, { v: b }));
  assertEquals(Math.sign(deepCompare(a, b)) * Math.sign(deepCompare(b, a)), -1);
}

const symbol = Symbol("key");

class Point {
  x = 1;
}
class Labeled extends Map {
  constructor(label) {
    super();
    this.label = label;
  }
}
class Row extends Array {}
class Meters extends Number {}
class Samples extends Float64Array {}

/** Each makes a new value, which equals no other in the list. */
const MAKERS = [
  () => null,
  () => 0,
  () => -0,
  () => NaN,
  () => 0n,
  () => "0",
  () => false,
  () => symbol,
  () => [],
  () => [null],
  () => [0, NaN],
  () => ({}),
  () => ({ x: 1 }),
  () => ({ y: 1 }),
  () => ({ x: 1, y: undefined }),
  () => ({ [symbol]: 1 }),
  () => ({ [symbol]: 2 }),
  () => JSON.parse('{"__proto__":1}'),
  () => JSON.parse('{"__proto__":2}'),
  () => ({ constructor: 1, equals: 2, hashCode: 3, toString: 4 }),
  () => new Point(),
  () => Object.assign(new Point(), { [symbol]: 1 }),
  () => new Date(0),
  () => new Date(1),
  () => new Date(NaN),
  () => Object.assign(new Date(0), { zone: "UTC" }),
  () => /a/,
  () => /a/g,
  () => new URL("https://example.com/a"),
  () => new URL("https://example.com/b"),
  () => new URLSearchParams("a=1"),
  () => new Intl.Locale("de-DE"),
  () => new Set(),
  () => new Set([1, "1"]),
  () => new Set([{ x: 1 }, { x: 1 }, { x: 2 }]),
  () => new Set([{ x: 1 }, { x: 2 }, { x: 2 }]),
  () => new Map(),
  () => new Map([["a", undefined]]),
  () => new Map([["b", undefined]]),
  () => new Map([[{}, 1]]),
  () => new Map([[{}, 2]]),
  () => new Labeled("a"),
  () => new Labeled("b"),
  () => Object.assign(new Row(), { label: "a" }),
  () => Object.assign(new Row(), { label: "b" }),
  () => Object.assign(new Meters(1), { unit: "m" }),
  () => Object.assign(new Meters(1), { unit: "km" }),
  () => Object.assign(new Samples(1), { unit: "m" }),
  () => Object.assign(new Samples(1), { unit: "km" }),
  () => Uint8Array.of(1),
  () => Uint8Array.of(2),
  () => Int8Array.of(1),
  () => Float64Array.of(NaN, 0),
  () => Float64Array.of(NaN, -0),
  () => Uint8Array.of(1).buffer,
  () => new DataView(Uint8Array.of(9, 1).buffer, 1),
  () => new Error("a"),
  () => new Error("b"),
  () => new TypeError("a"),
  () => new Error("a", { cause: 1 }),
  () => new AggregateError([1], "a"),
  () => new AggregateError([2], "a"),
  () => new DOMException("a", "AbortError"),
  () => new DOMException("a", "DataError"),
  () => Temporal.Instant.fromEpochMilliseconds(0),
  () => Temporal.PlainDate.from("2024-02-29"),
  () => Temporal.PlainDate.from("2024-02-29[u-ca=hebrew]"),
  () => Temporal.PlainMonthDay.from("02-29"),
  () => Temporal.PlainMonthDay.from("03-01"),
  () => Temporal.ZonedDateTime.from("2024-01-01T00:00[UTC]"),
  () => Temporal.ZonedDateTime.from("2024-01-01T00:00[Europe/London]"),
  () => Temporal.Duration.from("PT1H"),
  () => Temporal.Duration.from("PT60M"),
  () => Temporal.Duration.from("P1M"),
  () => new Money(1),
  () => new Money(2),
  () => new Link(1),
];

Deno.test("every kind of value equals its copy and nothing else", () => {
  MAKERS.forEach((make, i) => {
    assertSame(make(), make());
    assert(reflectionEquals(make(), make()), `${make}`);
    for (const other of MAKERS.slice(0, i)) {
      assertDifferent(make(), other());
      assertFalse(reflectionEquals(make(), other()), `${make} and ${other}`);
    }
  });
});

Deno.test("absence, boxing, key order, holes and a null prototype make no difference", () => {
  assertSame(null, undefined);
  assertSame(new Set([null]), new Set([undefined]));
  assertSame(new Map([[null, 1]]), new Map([[undefined, 1]]));
  assertSame(new Map([[Object("a"), 1]]), new Map([["a", 1]]));
  for (const value of [1, NaN, "a", true, 1n, symbol]) assertSame(Object(value), value);
  assertSame(new Set([Object(1), Object(true)]), new Set([true, 1]));
  assertDifferent(Object(1), Object(2));
  assertSame({ a: 1, b: 2 }, { b: 2, a: 1 });
  assertSame(new Array(1), [undefined]);
  assertSame(Object.assign(Object.create(null), { a: 1 }), { a: 1 });
  assertSame(Object.create(null), {});
});

Deno.test("values from another realm equal their local twins", () => {
  const source =
    "({ a: [{}], b: new Date(5), c: new Map([[1, /x/]]), d: new Set([new Uint8Array(1)]), e: new RangeError('x') })";
  assertSame(runInNewContext(source), (0, eval)(source));
});

Deno.test("a Buffer is the Uint8Array that it extends, and a detached buffer is empty", async () => {
  const { Buffer } = await import("node:buffer");
  assertSame(Buffer.from([1, 2]), Uint8Array.of(1, 2));
  assertDifferent(Buffer.from([1]), new Money(1));
  const buffer = new ArrayBuffer(4);
  structuredClone(buffer, { transfer: [buffer] });
  assertSame(buffer, new ArrayBuffer(0));
});

Deno.test("a value whose state is hidden equals only itself", () => {
  const makers = [
    () => new Secret(1),
    () => new (class {})(),
    () => new WeakMap(),
    () => Object.assign(new WeakSet(), { label: "a" }),
    () => new WeakRef(Math),
    () => Promise.resolve(),
    () => new Headers({ a: "1" }),
    () => new Blob(["a"]),
    () => new Event("a"),
    () => new Intl.NumberFormat("en"),
    () => [1].values(),
    () => Object.defineProperty(new (class {})(), "x", { value: 1 }),
    () => Object.create({ x: 1 }),
    () => () => 1,
    () => Symbol("a"),
  ];
  for (const make of makers) {
    const value = make();
    assertSame([value], [value]);
    assertDifferent(value, make());
    assertDifferent(new Set([value]), new Set([make()]));
    assertFalse(reflectionEquals(value, make()) || reflectionEquals({}, value), `${make}`);
  }
  assertFalse(reflectionEquals(new Secret(1), new Secret(1), { exclude: ["x"] }));
});

Deno.test("a class with a tag of its own is still compared by its properties", () => {
  class Tagged extends Point {
    get [Symbol.toStringTag]() {
      return "Map";
    }
  }
  assertSame(new Tagged(), new Tagged());
});

Deno.test("#private fields beside public ones are invisible", () => {
  const account = (balance) => Object.assign(new Secret(balance), { owner: "Ada" });
  assert(reflectionEquals(account(1), account(2)));
});

Deno.test("symbol keys beside the string keys of a plain object count on request", () => {
  const [a, b] = [1, 2].map((value) => ({ id: 1, inner: { id: 1, [symbol]: value } }));
  assertSame(a, b);
  assertFalse(reflectionEquals(a, b, { symbols: true }));
  assertSame(...[a, b].map(({ inner }) => Object.assign(Object.create(null), inner)));
  assertFalse(reflectionEquals(a.inner, b.inner, { symbols: true, exclude: ["id"] }));
  assert(reflectionEquals(a.inner, b.inner, { symbols: true, exclude: [symbol] }));
});

Deno.test("nested objects without equals are compared by their fields", () => {
  assert(new EqualsBuilder().append(new Point(), new Point()).isEquals());
  assertSame(new Set([[1]]), new Set([[1]]));
});

Deno.test("an own equals decides for a nested object, and reflection looks past it at the top", () => {
  class Name {
    constructor(text) {
      this.text = text;
    }
    equals(other) {
      return this.text.toLowerCase() === other.text.toLowerCase();
    }
  }
  assertSame(new Name("a"), new Name("A"));
  assertSame(new Set([new Name("a"), new Name("b")]), new Set([new Name("B"), new Name("A")]));
  assertDifferent(new Set([new Name("a"), new Name("A")]), new Set([new Name("B"), new Name("A")]));
  assertDifferent(new Name("a"), { text: "a" });
  assertFalse(reflectionEquals(new Name("a"), new Name("A")));
  assertFalse(reflectionEquals([new Name("a")], [new Name("A")], { recursive: true }));
  assert(reflectionEquals([new Money(1)], [new Money(1)], { recursive: true }));
  const builder = new EqualsBuilder().setBypassReflectionClasses([Name]);
  assert(builder.reflectionAppend(new Name("a"), new Name("A")).isEquals());
  assertFalse(new EqualsBuilder().reflectionAppend(new Name("a"), new Name("A")).isEquals());
});

Deno.test("an equals that reflects over nothing finds nothing equal", () => {
  class Careless extends Secret {
    equals(other) {
      return reflectionEquals(this, other);
    }
  }
  assertFalse(new Careless(1).equals(new Careless(2)));
  assertFalse(deepEquals(new Careless(1), new Careless(2)));
});

Deno.test("only the top pair may be of a class and its subclass", () => {
  class Alias extends Point {}
  assert(reflectionEquals(new Point(), new Alias()) && reflectionEquals(new Alias(), new Point()));
  assertDifferent(new Point(), new Alias());
});

Deno.test("exclude applies at the top, or at every depth when recursive", () => {
  const make = (id) => ({ id, items: new Set([{ id, name: "a" }, { id, name: "b" }]) });
  assertFalse(reflectionEquals(make(1), make(2), { exclude: ["id"] }));
  assert(reflectionEquals(make(1), make(2), { exclude: ["id"], recursive: true }));
  assert(reflectionEquals({ id: 1, 0: 1 }, {}, { exclude: ["id", 0] }));
  assertFalse(reflectionEquals([new Date(0)], [new Date(1)], { recursive: true }));
});

Deno.test("an excluded property stays excluded where a cycle returns to the top", () => {
  const family = (id) => {
    const parent = { id, children: new Set() };
    for (const name of ["a", "b"]) parent.children.add({ name, parent });
    return parent;
  };
  assert(reflectionEquals(family(1), family(2), { exclude: ["id"] }));
  // Only one side is back at the top here.
  assertFalse(reflectionEquals(ring([1]), ring([1, 2])));
  assertFalse(reflectionEquals(ring([1, 2]), ring([1])));
});

Deno.test("Java's positional arguments are refused rather than ignored", () => {
  for (const options of ["id", ["id"], true, new Set(["id"])]) {
    assertThrows(() => reflectionEquals({}, {}, options), TypeError, "{ exclude:");
  }
  assertThrows(() => reflectionEquals({}, {}, { exclude: "id" }), TypeError, "an array");
  assertThrows(() => reflectionEquals({}, {}, { exclude: [{}] }), TypeError, "a property name");
  assertThrows(() => new EqualsBuilder().appendSuper(undefined), TypeError, "a boolean");
  assertThrows(() => new EqualsBuilder().setBypassReflectionClasses(Point), TypeError, "an array");
});

Deno.test("cycles are equal when they unfold alike, also through equals methods", () => {
  for (const make of [undefined, (value) => new Link(value)]) {
    assertSame(ring([1, 2], make), ring([1, 2, 1, 2, 1, 2], make));
    assertDifferent(ring([1, 2], make), ring([1, 2, 1], make));
  }
  assertSame(ring(Array(3000).fill(1)), ring(Array(3001).fill(1)));
});

Deno.test("a verdict that rested on a failed assumption is not reused", () => {
  const make = (value) => ring([0, value], (item) => new Link(item));
  const [a, b] = [make(1), make(2)];
  // Comparing the second links assumes them equal while it finds the first ones equal.
  const either = { equals: () => deepEquals(a.next, b.next) || deepEquals(a, b) };
  assertFalse(deepEquals(either, { equals() {} }));
});

Deno.test("keys that are equal can swap their values", () => {
  const [first, second] = [{}, {}];
  assertSame(new Map([[first, 1], [second, 2]]), new Map([[first, 2], [second, 1]]));
});

Deno.test("each member of a set needs a partner of its own", () => {
  const set = new Set([{ x: 1 }, { x: 2 }]);
  for (const other of [null, { x: 1 }]) assertDifferent(set, new Set([{ x: 1 }, other]));
  // With an `equals` that is not transitive, a member may have to give up its first partner.
  const span = ([from, to]) => ({ from, to, equals: (it) => from <= it.to && it.from <= to });
  const spans = (...bounds) => new Set(bounds.map(span));
  const points = spans([0, 0], [1, 1], [2, 2]);
  assert(deepEquals(spans([0, 2], [0, 0], [1, 1]), points));
  assertFalse(deepEquals(spans([0, 2], [0, 0], [0, 0]), points));
});

Deno.test("members that differ only far down are paired by trial", () => {
  const set = (...leaves) => new Set(leaves.map((leaf) => nest(80, leaf, (inner) => [inner])));
  assertSame(set(1, 2, 3, 2), set(2, 3, 2, 1));
  assertDifferent(set(1, 2, 3, 2), set(2, 3, 1, 1));
});

Deno.test("a ring whose nodes hold their neighbors in a set is matched in either direction", () => {
  const make = (marks, flip) => {
    const nodes = Array.from({ length: 100 }, (_, i) => ({ mark: marks[i] ?? 0, near: new Set() }));
    nodes.forEach((node, i) => {
      for (const step of flip ? [1, 99] : [99, 1]) node.near.add(nodes[(i + step) % 100]);
    });
    return nodes[0];
  };
  assertSame(make({ 40: 1, 45: 2 }, false), make({ 40: 1, 45: 2 }, true));
  assertFalse(deepEquals(make({ 40: 1, 45: 2 }, false), make({ 40: 1, 46: 2 }, true)));
});

Deno.test("large sets take a few reads per member, in any order", () => {
  let reads = 0;
  const member = (id) => ({
    get id() {
      reads++;
      return id;
    },
  });
  const ids = Array.from({ length: 5000 }, (_, i) => i);
  assert(deepEquals(new Set(ids.map(member)), new Set(ids.reverse().map(member))));
  assert(reads <= 4 * ids.length, `${reads} reads`);
});

Deno.test("depth does not reach the stack, and sharing does not multiply the work", () => {
  for (const [wrappers, depth] of [[WRAPPERS, 8000], [DOUBLERS, 100]]) {
    for (const wrap of wrappers) {
      const [a, b, c] = [1, 1, 2].map((leaf) => nest(depth, leaf, wrap));
      assertEquals([deepEquals(a, b), deepEquals(a, c), hashCode(a)], [true, false, hashCode(b)]);
      assert(deepCompare(a, c) !== 0);
    }
  }
});

Deno.test("own methods nest 256 deep, and the limit leaves nothing behind", () => {
  const chain = (depth) => nest(depth, null, (next) => new Link(1, next));
  const calls = [
    (depth) => deepEquals(chain(depth), chain(depth)),
    (depth) => deepCompare(chain(depth), chain(depth)) === 0,
    (depth) => Number.isInteger(hashCode(chain(depth))),
    (depth) => `${chain(depth + 1)}`.startsWith("Link[next=Link["),
  ];
  for (const call of calls) {
    assertThrows(() => call(257), RangeError, "the limit is 256");
    assert(call(256));
  }
});

Deno.test("after a difference nothing more is compared, until reset", () => {
  const explosive = () => ({
    equals() {
      throw new Error("compared");
    },
  });
  const builder = new EqualsBuilder().append(1, 2).append(explosive(), explosive());
  assertFalse(builder.build());
  builder.reset();
  assertThrows(() => builder.append(explosive(), explosive()), Error, "compared");
});

Deno.test("members with equals but no hashCode are paired in few calls when their properties agree", () => {
  let calls = 0;
  class Id {
    constructor(value, note) {
      Object.assign(this, { value, note });
    }
    equals(other) {
      calls++;
      return this.value === other.value;
    }
  }
  const ids = (note) => Array.from({ length: 500 }, (_, i) => new Id(i, note));
  assert(deepEquals(new Set(ids()), new Set(ids().reverse())));
  assert(calls <= 1000, `${calls} calls`);
  // The properties only suggest a partner, and `equals` decides.
  assert(deepEquals(new Set(ids("a").slice(0, 9)), new Set(ids("b").slice(0, 9).reverse())));
  assertFalse(deepEquals(new Set([new Id(1), new Id(NaN)]), new Set([new Id(NaN), new Id(1)])));
});

Deno.test("members that differ only under a symbol key are read a few times each", () => {
  const key = Symbol();
  let reads = 0;
  const members = () =>
    Array.from({ length: 500 }, (_, i) => ({
      a: 1,
      get [key]() {
        reads++;
        return i;
      },
    }));
  const [left, right] = [new Set(members()), new Set(members().reverse())];
  assert(EqualsBuilder.reflectionEquals(left, right, { symbols: true }));
  assert(reads <= 4000, `${reads} reads`);
});

Deno.test("plain objects whose properties are all non-enumerable compare by them", () => {
  const store = (value, key = "n") => Object.defineProperty({}, key, { value });
  const element = (value) => ({ type: "div", _store: store(value) });
  assert(deepEquals(store(0), store(0)) && deepEquals(element(0), element(0)));
  assert(deepEquals(new Set([store(0), store(1)]), new Set([store(1), store(0)])));
  assertEquals([deepCompare(store(0), store(0)), deepCompare(store(0), store(1))], [0, -1]);
  for (const other of [store(1), store(0, "m"), store(0, Symbol()), {}, { n: 0 }]) {
    assertFalse(deepEquals(store(0), other) || deepEquals(other, store(0)));
  }
  assertFalse(deepEquals(Math, JSON));
  assertEquals([hashCode(store(0)), hashCode([store(1)])], [0, 31]);
});

Deno.test("a date of a subclass that adds no field is a date", () => {
  class ClockDate extends Date {}
  class ZonedDate extends Date {
    zone = "UTC";
  }
  assert(deepEquals({ at: new ClockDate(5) }, { at: new Date(5) }));
  assert(EqualsBuilder.reflectionEquals(new Date(5), new ClockDate(5)));
  assertFalse(deepEquals(new ClockDate(5), new Date(6)));
  assertFalse(deepEquals(new ZonedDate(5), new Date(5)));
  assertEquals(new CompareToBuilder().append(new ClockDate(4), new Date(5)).build(), -1);
});

Deno.test("a value that Vue made reactive equals the value itself", () => {
  const make = () => ({
    byKey: new Map([[{ id: 1 }, new Set([{ id: 2 }, 3])]]),
    list: [new Date(0), new Uint8Array(2)],
  });
  for (const wrap of [reactive, readonly]) {
    assert(deepEquals(wrap(make()), make()) && deepEquals(make(), wrap(make())));
    assertEquals([hashCode(wrap(make())), deepCompare(wrap(make()), make())], [
      hashCode(make()),
      0,
    ]);
    assertFalse(deepEquals(wrap(new Set([{ id: 1 }])), new Set([{ id: 2 }])));
  }
});
