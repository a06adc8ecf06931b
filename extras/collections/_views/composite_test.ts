import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import {
  composite,
  CompositeCollection,
  CompositeMap,
  CompositeSet,
  HashedSet,
  TreeList,
} from "../mod.ts";

Deno.test("composite picks the class by its parts", () => {
  const types = [[new Map()], [new Set(), new HashedSet()], [new Set(), []]]
    .map((parts) => composite(...parts).constructor);
  assertEquals(types, [CompositeMap, CompositeSet, CompositeCollection]);
  assertThrows(() => composite(new Map(), []), TypeError, "this Map");
  assertThrows(() => new CompositeSet([[1]]), TypeError, "expected a set");
});

Deno.test("a key is set where it is, and a new one where addTo says", () => {
  const [even, odd] = [new Map([[1, "misplaced"]]), new Map()];
  const map = new CompositeMap([even, odd], { addTo: (key) => key % 2 ? odd : even });
  map.set(1, "one").set(2, "two").set(3, "three");
  assertEquals([[...even], [...odd]], [[[1, "one"], [2, "two"]], [[3, "three"]]]);
  assert(map.removeComposited(odd));
  assertFalse(map.removeComposited(odd));
  assertThrows(() => map.set(5, "five"), TypeError, "one of the composite's parts");
});

Deno.test("parts must not overlap, by the matching of either", () => {
  const [native, hashed] = [new Set([[1]]), new HashedSet([[1]])];
  assertThrows(() => composite(native, hashed), RangeError, "another part");
  assertThrows(() => composite(hashed, native), RangeError, "another part");
  const added = new Set();
  const set = new CompositeSet([hashed, added], { addTo: added }).add([1]).add(2);
  assertEquals([[...added], set.removeComposited(added), set.size], [[2], true, 1]);
});

Deno.test("removal needs no option, and reaches arrays, sets and lists", () => {
  const parts = [[[1], 2], new Set([2, 3]), new TreeList([2, 4])];
  const all = composite(...parts).addAll([]);
  assertEquals([all.delete([1]), all.delete(3), all.delete(9), all.removeAll([2])], [
    true,
    true,
    false,
    true,
  ]);
  assertEquals(parts.map((part) => [...part]), [[], [], [4]]);
  assertEquals([all.removeComposited(parts[2]), all.size], [true, 0]);
});
