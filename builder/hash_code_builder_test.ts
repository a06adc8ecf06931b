import { assertEquals, assertThrows } from "@std/assert";
import { hashCode, HashCodeBuilder } from "./mod.ts";
import { Link, Money, nest, ring, Secret } from "./testdata/shapes.ts";

const { reflectionHashCode } = HashCodeBuilder;
const appended = (...values) =>
  values.reduce((builder, value) => builder.append(value), new HashCodeBuilder()).toHashCode();

// Users store hash codes. A change to any literal here breaks their data.
/** A value, its `hashCode`, and the result of appending it to a new builder. */
const PINNED = [
  [null, 0, 629],
  [true, 1231, 629],
  [45, 45, 674],
  [-0, -2147483648, -2147483019],
  [0.5, 1071644672, 1071645301],
  [NaN, 2146959360, 2146959989],
  [2 ** 31, 1105199104, 1105199733],
  [-5n, 4, 633],
  ["hello", 99162322, 99162951],
  [Symbol("hello"), 99162322, 99162951],
  [Object(false), 1237, 630],
  [[], 1, 17],
  [[1, [2, "a"]], 2112, 862641],
  [[true, false], 40359, 23274],
  [[true, 1], 39123, 68821],
  [Uint8Array.of(255, 1), 931, 23237],
  [Uint8ClampedArray.of(255, 1), 931, 23237],
  [Uint8Array.of(255, 1).buffer, 931, 23237],
  [Uint16Array.of(65535), 65566, 66164],
  [Uint32Array.of(2 ** 32 - 1), 30, 628],
  [BigUint64Array.of(2n ** 64n - 2n), 32, 630],
  [Float16Array.of(1), 1065353247, 1065353845],
  [Float32Array.of(1), 1065353247, 1065353845],
  [Float64Array.of(1), 1072693279, 1072693877],
  [new Set(["a", 2]), 99, 728],
  [new Map([["a", 1], [2, null]]), 98, 727],
  [new Date(1720000000000), 2013082000, 2013082629],
  [new Date(-1), 0, 629],
  [new Date(NaN), 2146959360, 2146959989],
  [/a+/gi, 1436481112, 1436481741],
  [new URL("https://example.com/a?b"), -649838749, -649838120],
  [new URLSearchParams("a=1"), 95157, 95786],
  [new Intl.Locale("de-DE"), 95406413, 95407042],
  [Temporal.PlainDate.from("2024-02-29"), -613311771, -613311142],
  [Temporal.ZonedDateTime.from("2024-07-03T11:46[Europe/Berlin]"), 1437858854, 1437859483],
  [Temporal.Duration.from("PT90M"), 76440466, 76441095],
  [new RangeError("low", { cause: 1 }), 159155989, 159156618],
  [{}, 17, 646],
  [{ name: "Ada", address: { zip: 10115 }, tags: ["x"] }, 17999251, 17999880],
  [{ [Symbol("a")]: 1 }, 17, 646],
  [new Money(7), 7, 636],
  [{ id: 1, equals: () => true }, 0, 629],
  [new Secret(1), 0, 629],
  [new WeakMap(), 0, 629],
  [Math.abs, 0, 629],
];

Deno.test("hash codes keep their stored values", () => {
  for (const [value, hash, total] of PINNED) {
    assertEquals([value, hashCode(value), appended(value)], [value, hash, total]);
  }
});

Deno.test("the typed appends say which Java type a number is", () => {
  const builder = () => new HashCodeBuilder(17, 37);
  assertEquals(builder().append(45).toHashCode(), 674);
  assertEquals(builder().appendLong(-5).toHashCode(), 633);
  assertEquals(builder().appendLong(2n ** 64n - 5n).toHashCode(), 633);
  assertEquals(builder().appendDouble(1).toHashCode(), 629 + 0x3ff00000);
  assertEquals(builder().appendFloat(1).toHashCode(), 629 + 0x3f800000);
  assertEquals(builder().appendFloat(NaN).toHashCode(), 629 + 0x7fc00000);
  assertEquals(builder().appendChar("a").toHashCode(), 726);
});

Deno.test("reflection appends the values in the order of their names", () => {
  class Base {
    zeta = 1;
    alpha = 2;
  }
  class Wider extends Base {
    extra = 9;
  }
  assertEquals(reflectionHashCode(new Wider()), appended(2, 9, 1));
  assertEquals(reflectionHashCode({ b: [1, 2], a: true }), appended(1231, 1, 2));
  assertEquals(
    reflectionHashCode({ a: 1, b: 2 }, { exclude: ["a"], initial: 3, multiplier: 5 }),
    17,
  );
});

Deno.test("reflection takes a built-in value as append does", () => {
  assertEquals(reflectionHashCode([1, 2]), 23312);
  for (const value of ["a", 1.5, Uint8Array.of(1), new Date(7), new Set([1]), new Money(4)]) {
    assertEquals(reflectionHashCode(value), appended(value));
  }
  assertEquals(reflectionHashCode(new Secret(1)), 17);
});

Deno.test("a shared array counts each time, under any multiplier", () => {
  const shared = [[1, [2]], Array.from({ length: 70 }, (_, i) => i)];
  const value = [shared, { shared }, new Set([shared]), shared];
  const copy = [
    structuredClone(shared),
    { shared: structuredClone(shared) },
    new Set([structuredClone(shared)]),
    structuredClone(shared),
  ];
  for (const multiplier of [37, 31, 1, -3]) {
    const hash = (item) => new HashCodeBuilder(17, multiplier).append(item).toHashCode();
    assertEquals(hash(value), hash(copy));
  }
  assertEquals(appended(nest(3, 1, (inner) => [inner, inner])), appended(...Array(8).fill(1)));
});

Deno.test("a nested value that leads to a cycle counts as 0", () => {
  const loop = [1];
  loop.push(loop);
  assertEquals(appended(loop), 629);
  assertEquals(hashCode(loop), hashCode([1, 0]));
  assertEquals(hashCode(ring([5, 6, 7])), appended(0, 5));
  assertEquals(ring([5, 6, 7], (value) => new Link(value)).hashCode(), appended(0, 5));
});

Deno.test("a hashCode method may call hashCode() on a cycle", () => {
  const make = (value) => ({
    value,
    hashCode() {
      return 31 * hashCode(this.next) + this.value;
    },
  });
  assertEquals([hashCode(ring([4], make)), hashCode(ring([4, 4, 4], make))], [4, 4]);
});

Deno.test("the result of a hashCode method wraps as a Java int and is not kept", () => {
  let hash = 2 ** 32 + 5;
  const value = { hashCode: () => hash };
  assertEquals(hashCode(value), 5);
  hash = 6;
  assertEquals(hashCode([value]), 37);
  hash = "6";
  assertThrows(() => hashCode(value), TypeError, "the result of hashCode()");
});

Deno.test("bad arguments are named, and leave the builder as it was", () => {
  assertThrows(() => new HashCodeBuilder(2, 37), RangeError, "2 as initial");
  for (const multiplier of [0, 1.5, NaN, 2 ** 31 + 1, 3n]) {
    assertThrows(() => new HashCodeBuilder(17, multiplier), RangeError, "as multiplier");
  }
  assertThrows(() => reflectionHashCode(null), TypeError, "null as object");
  assertThrows(() => reflectionHashCode(17, 37, {}), TypeError, "as options");
  const builder = new HashCodeBuilder();
  assertThrows(() => builder.appendLong(1.5), RangeError, "a long");
  assertThrows(() => builder.appendDouble("1"), TypeError, "a double");
  assertThrows(() => builder.appendFloat(null), TypeError, "a float");
  assertThrows(() => builder.appendChar("ab"), RangeError, "a char");
  assertThrows(() => builder.appendSuper(NaN), RangeError, "superHashCode");
  assertEquals(builder.build(), 17);
});
