import { assert, assertEquals } from "@std/assert";
import { inspect } from "node:util";
import { deepEquals, hashCode } from "../../../builder/mod.ts";
import {
  HashMultiSet,
  LinkedMap,
  LRUMap,
  PassiveExpiringMap,
  TreeList,
} from "../../../extras/collections/mod.ts";
import { clone, deserialize, serialize } from "../../../extras/objects/serialization/mod.ts";
import { JOBS } from "../../bench/scaling/_collections.ts";

const MILLION = 1_000_000;

for (const [name, job] of Object.entries(JOBS)) {
  Deno.test(`a million entries: ${name}`, () => assertEquals(job(MILLION), MILLION));
}

function linked(count = MILLION): LinkedMap<number, number> {
  const map = new LinkedMap<number, number>();
  for (let i = 0; i < count; i++) map.set(i, i);
  return map;
}

Deno.test("a million linked entries are logged and compared without recursion", () => {
  const map = linked();
  assert(inspect(map).startsWith("LinkedMap(1000000)"));
  assert(deepEquals(map, linked()));
});

// A deep copy holds both maps and two lists of their entries, which for a million is past the cap.
Deno.test("half a million linked entries are copied without recursion", () => {
  assertEquals(clone(linked(MILLION / 2)).size, MILLION / 2);
});

Deno.test("a million items are serialized", () => {
  const list = new TreeList(Array(MILLION).keys());
  assertEquals(hashCode(deserialize(serialize(list), { classes: [TreeList] })), hashCode(list));
});

Deno.test("a multiset at its limit is written as JSON", () => {
  assertEquals(JSON.stringify(new HashMultiSet().add("\u4e2d", 2 ** 24 + 1)).length, 2 ** 26 + 5);
});

Deno.test("what is evicted or has expired is let go, also when nothing is read", () => {
  for (const map of [new LRUMap(10), new PassiveExpiringMap(0)]) {
    for (let i = 0; i < 2000; i++) map.set([i], new Array(100_000).fill(i));
    assert(map.size <= 10);
  }
});
