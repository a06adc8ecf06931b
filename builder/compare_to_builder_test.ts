import { assert, assertEquals, assertThrows } from "@std/assert";
import { CompareToBuilder, deepCompare } from "./mod.ts";
import { Link, Money, ring, Secret } from "./testdata/shapes.ts";

const { reflectionCompare } = CompareToBuilder;
const appended = (...args) => new CompareToBuilder().append(...args).toComparison();

function assertAscending(values, compare = appended) {
  values.forEach((a, i) =>
    values.forEach((b, j) =>
      assertEquals(Math.sign(compare(a, b)), Math.sign(i - j), `${i} and ${j}`)
    )
  );
}

Deno.test("each type has its natural order, after null", () => {
  assertAscending([undefined, -Infinity, -1, -0, 0, 2, 10, Infinity, NaN]);
  assertAscending([null, false, true]);
  assertAscending([-1n, 2n, 10n]);
  assertAscending(["", "B", "a", "\u{1f600}", "\uffff"]);
  assertAscending([new Date(-1), new Date(0), new Date(NaN)]);
  assertAscending([[], [9], [null, 5], [1, 2], [1, 3]]);
  assertAscending([Int8Array.of(-1), Int8Array.of(9), Int8Array.of(0, 0)]);
  assertAscending([new Set([9]), new Set([2, 1]), new Set([1, 10])]);
  assertAscending([new Map([["a", 2]]), new Map([["a", 10]]), new Map([["b", 0]])]);
  assertAscending(
    ["-000001-01-01", "1999-12-31", "+010000-01-01"].map((text) => Temporal.PlainDate.from(text)),
  );
  assertAscending(
    ["-P1D", "PT0.000000001S", "PT1H", "PT60M", "P4W", "P1M", "P31D", "P1Y"].map((text) =>
      Temporal.Duration.from(text)
    ),
  );
  assertAscending([new Money(2), new Money(10)]);
});

Deno.test("strings give Java's distance and numbers only a sign", () => {
  assertEquals([appended("a", "z"), appended("abc", "a"), appended(1, 9)], [-25, 2, -1]);
});

Deno.test("deepCompare() groups different types", () => {
  assertAscending([
    null,
    true,
    5,
    1n,
    "a",
    Symbol.for("a"),
    Symbol("a"),
    Math.abs,
    [1],
    {},
    new Money(1),
  ], deepCompare);
});

Deno.test("nested values may differ in type, and operands may not", () => {
  assertEquals(appended([1], ["a"]), -1);
  assertEquals(appended({ id: 1 }, { id: "a" }), -1);
  for (
    const [a, b] of [[1, "1"], [1, 1n], [[], {}], [new Money(1), new Link(1)], [new Date(0), {}]]
  ) {
    assertThrows(() => appended(a, b), TypeError, "their types differ");
    assertThrows(() => reflectionCompare(a, b), TypeError, "Cannot compare");
  }
  assertThrows(() => reflectionCompare({}, null), TypeError, "null as right");
});

Deno.test("operands with no order of their own are refused", () => {
  const equalOnly = (id) => ({ id, equals: (other) => other.id === id });
  assertThrows(() => appended(Math.abs, Math.max), TypeError, "no order");
  assertThrows(() => appended(equalOnly(1), equalOnly(2)), TypeError, "no compareTo");
  assertThrows(() => reflectionCompare(new Secret(1), new Secret(2)), TypeError, "no compareTo");
  assertEquals(appended(equalOnly(1), equalOnly(1)), 0);
  class Careless extends Secret {
    compareTo(other) {
      return reflectionCompare(this, other);
    }
  }
  assertThrows(() => new Careless(1).compareTo(new Careless(2)), TypeError, "no visible state");
  assertEquals(reflectionCompare(new Money(1), new Money(4)), -3);
  assertEquals(reflectionCompare(new Money(1), Object.assign(new Money(4), { note: "" })), -3);
});

Deno.test("nothing comes between two objects that their equals and hashCode call equal", () => {
  class Item {
    constructor(id, name) {
      Object.assign(this, { id, name });
    }
    equals(other) {
      return other.name === this.name;
    }
    hashCode() {
      return this.name.length;
    }
  }
  const between = new Item(5, "bb");
  assertEquals([1, 9].map((id) => deepCompare(new Item(id, "a"), between)), [-1, -1]);
});

Deno.test("a class orders by its declared fields, and a plain object by name", () => {
  class Version {
    constructor(major, build) {
      Object.assign(this, { major, build });
    }
  }
  assertAscending([new Version(1, 9), new Version(2, 0)], reflectionCompare);
  const reordered = Object.assign(Object.create(Version.prototype), { build: 9, major: 1 });
  assertAscending([reordered, new Version(2, 0)], reflectionCompare);
  assertAscending([{ major: 2, build: 0 }, { major: 1, build: 9 }], reflectionCompare);
  assertAscending([{}, { b: 1 }, { a: null }, { a: 1, b: 5 }, { a: 2 }], reflectionCompare);
});

Deno.test("a subclass is compared with its parent by all fields, in either direction", () => {
  class Base {
    size = 1;
  }
  class Wider extends Base {
    extra = 9;
  }
  assertAscending(
    [new Base(), new Wider(), Object.assign(new Base(), { size: 2 })],
    reflectionCompare,
  );
});

Deno.test("a subclass that overrides compareTo is still handed to its parent's", () => {
  class Cents extends Money {
    compareTo(other) {
      return super.compareTo(other);
    }
  }
  assertAscending([new Cents(1), new Money(2), new Cents(3)]);
});

Deno.test("exclude leaves a property out, also where a cycle returns to the top", () => {
  const make = (id) => ring([id]);
  assertEquals(reflectionCompare(make(1), make(2), { exclude: ["value"] }), 0);
  assert(reflectionCompare(make(1), make(2)) < 0);
  // Only one side is back at the top here.
  assert(reflectionCompare(ring([1]), ring([1, 2]), { exclude: ["id"] }) < 0);
});

Deno.test("a comparator gets what is neither absent nor an array", () => {
  const byLength = (a, b) => a.length - b.length;
  assertEquals(appended("zz", "aaa", byLength), -1);
  assertEquals(appended([["zz"], null], [["aa"], "a"], byLength), -1);
  assertEquals(appended(["a"], "zz", byLength), -1);
  assertEquals(appended(undefined, null, byLength), 0);
  assertThrows(() => appended(1, 2, byLength), TypeError, "the result of the comparator");
  assertThrows(() => appended(1, 2, "desc"), TypeError, "as comparator");
  const boolean = () => ({ compareTo: () => true });
  assertThrows(() => appended(boolean(), boolean()), TypeError, "the result of compareTo()");
});

Deno.test("the first difference decides", () => {
  assertEquals(new CompareToBuilder().append(1, 1).appendSuper(-0).build(), 0);
  assertEquals(new CompareToBuilder().appendSuper(7).append(1, "a").appendSuper(-1).build(), 7);
  assertThrows(() => new CompareToBuilder().appendSuper(NaN), TypeError, "super.compareTo()");
});

Deno.test("a set with a get method is not taken for a map", () => {
  class Pool extends Set {
    get() {}
  }
  assertEquals(deepCompare(new Pool([1, null]), new Pool([2, 1])), -1);
  assertEquals(deepCompare(new Pool(["ab", "ac"]), new Pool(["ac", "ab"])), 0);
});

Deno.test("an object with compareTo sorts after one without, and cannot be compared with a number", () => {
  class Ordered {
    compareTo() {
      return 0;
    }
  }
  assertAscending([new Set(), new Ordered()], deepCompare);
  assertThrows(() => reflectionCompare({}, 1), TypeError, "their types differ");
  assertThrows(() => reflectionCompare(new Money(1), 1), TypeError, "their types differ");
});

Deno.test("compareTo outranks equals in a nested object", () => {
  class Loose extends Money {
    equals() {
      return true;
    }
  }
  assertAscending([[new Loose(1)], [new Loose(2)]]);
});
