import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { deepCompare, deepEquals, hashCode, ToStringBuilder } from "../../builder/mod.ts";
import { keyHash } from "../../internal/structure/fingerprint.ts";
import { removeElements } from "../arrays/mod.ts";
import { clone, deserialize, roundtrip, serialize } from "../objects/serialization/mod.ts";
import { ImmutablePair, ImmutableTriple, MutablePair, MutableTriple, Pair, Triple } from "./mod.ts";

const make = () => [
  Pair.of("a", [1]),
  MutablePair.of("b", null),
  Triple.of(1, new Date(0), "c"),
  MutableTriple.of(1, 2, 3),
];

Deno.test("tuples read as arrays, and count as single values", () => {
  const [left, middle, right] = Triple.of(1, 2, 3);
  assertEquals([left, middle, right, ...Pair.of(4, 5).map((n) => n * 2)], [1, 2, 3, 8, 10]);
  assertEquals(Object.fromEntries([Pair.of("a", 1)]), { a: 1 });
  assertEquals([...new Map([["a", 1]])].map(Pair.of), [Pair.of("a", 1)]);
  assertEquals(removeElements([Pair.of(1, 2), Pair.of(2, 1)], Pair.of(1, 2)), [Pair.of(2, 1)]);
  assertEquals(JSON.stringify(Pair.of(1, 2)), '{"left":1,"right":2}');
  assert(new ToStringBuilder({}).append("x", Pair.of(1, 2)).toString().endsWith("[x=(1,2)]"));
});

Deno.test("tuples are equal, hashed and ordered by their elements", () => {
  assert(deepEquals(new Set(make()), new Set(make().reverse())));
  assert(deepEquals(Pair.of({ a: 1 }, null), MutablePair.of({ a: 1 }, undefined)));
  assertEquals(keyHash(Pair.of(1, 2)), keyHash(MutablePair.of(1, 2)));
  assert(keyHash(Pair.of(1, 1)) !== keyHash(Pair.of(2, 2)));
  for (const other of [[1, 2], Triple.of(1, 2, null), Pair.of(2, 1), null]) {
    assertFalse(deepEquals(Pair.of(1, 2), other) || deepEquals(other, Pair.of(1, 2)));
  }
  assertEquals([hashCode(Pair.of(1, 3)), deepCompare(Pair.of(1, 2), MutablePair.of(1, 3))], [
    2,
    -1,
  ]);
  assertThrows(() => Pair.of(1, 2).compareTo(Triple.of(1, 2, 3)), TypeError, "expected a Pair");
  assertThrows(() => Triple.of(1, 2, 3).compareTo([1, 2, 3]), TypeError, "expected a Triple");
});

Deno.test("an immutable tuple refuses changes, and Pair.of a lone value", () => {
  assertThrows(() => Pair.of(1, 2).left = 3, TypeError);
  assertThrows(() => Triple.of(1, 2, 3).middle = 3, TypeError);
  for (const lone of [1, "ab", [1], {}]) assertThrows(() => Pair.of(lone), TypeError, "as entry");
});

Deno.test("a pair that holds itself ends every walk", () => {
  const ring = () => {
    const pair = MutablePair.of(1, null);
    return pair.right = pair;
  };
  assert(ring().equals(ring()));
  assertEquals([ring().hashCode(), ring().compareTo(ring())], [ring().hashCode(), 0]);
  assertEquals(keyHash(ring()), keyHash(ring()));
  assertThrows(() => ring().toString(), RangeError, "256");
  for (const copy of [clone(ring()), roundtrip(ring())]) assertStrictEquals(copy.right, copy);
});

Deno.test("copies keep their class, and stay frozen or not", () => {
  for (const copies of [clone(make()), roundtrip(make())]) {
    assertEquals(copies, make());
    assertEquals(copies.map(Object.isFrozen), [true, false, true, false]);
  }
});

Deno.test("version 1 of the stored form", () => {
  // Users have these bytes. Never change them.
  const stored =
    "iUNUUwGrAAAAEgQTCQZSZWNpcGUJGGNvbW1vbnMtdHMuSW1tdXRhYmxlUGFpcgACAAkBYRIBBAETDAAJFmNvbW1vbnMtdHMuTXV0YWJsZVBhaXIAAgAJAWIBEwwACRpjb21tb25zLXRzLkltbXV0YWJsZVRyaXBsZQADAAQBEwkERGF0ZQEBBAAAAAkBYxMMAAkYY29tbW9ucy10cy5NdXRhYmxlVHJpcGxlAAMABAEEAgQDNUrRPg==";
  const classes = [ImmutablePair, MutablePair, ImmutableTriple, MutableTriple];
  assertEquals(serialize(make()).toBase64(), stored);
  assertEquals(deserialize(Uint8Array.fromBase64(stored), { classes }), make());
});
