import { assertEquals, assertThrows } from "@std/assert";
import { Random } from "../../../scripts/testing/random.ts";
import { TreeList } from "../mod.ts";

Deno.test("TreeList agrees with an array while it grows to three levels and shrinks to nothing", () => {
  const random = new Random(1);
  const [list, array] = [new TreeList(), []];
  for (const chanceToAdd of [1, 0.5, 0.2, 0]) {
    for (let i = 0; i < 8000; i++) {
      const index = random.pick([0, array.length, random.int(0, array.length)]);
      const last = Math.min(index, array.length - 1);
      if (random.chance(chanceToAdd)) list.insert(index, i) && array.splice(index, 0, i);
      else if (last >= 0) assertEquals(list.removeAt(last), array.splice(last, 1)[0]);
    }
    assertEquals([...list], array);
    assertEquals(array.map((_, index) => list.get(index)), array);
  }
  assertEquals(list.size, 0);
});

Deno.test("an index must be a whole number within the list", () => {
  const list = new TreeList(["a"]);
  for (const index of [-1, 1, 0.5, NaN, "0"]) {
    assertThrows(() => list.get(index), RangeError, "index");
  }
  assertThrows(() => list.insertAll(2, ["b"]), RangeError, "the size is 1");
  assertEquals([...list.addAll(list)], ["a", "a"]);
});
