import { assert, assertEquals, assertThrows } from "@std/assert";
import { inspect } from "node:util";
import { makeCallback } from "./callback.ts";

class Scale {
  static {
    makeCallback(this.prototype, "times");
  }
  constructor(factor) {
    this.factor = factor;
  }
  times(value) {
    return value * this.factor;
  }
}

class Offset extends Scale {
  static {
    makeCallback(this.prototype, "times");
  }
  times(value) {
    return super.times(value) + 1;
  }
}

function assertDetachable(...scales) {
  const callbacks = scales.map((scale) => scale.times);
  assertEquals(callbacks.map((times) => times(5)), scales.map((scale) => scale.times(5)));
}

for (const Type of [Scale, Offset]) {
  Deno.test(`${Type.name}: a method stays a callback after assertEquals, passed or failed`, () => {
    const [two, twin, three] = [2, 2, 3].map((factor) => new Type(factor));
    assertEquals(two, twin);
    assertDetachable(two, twin);
    assertEquals([two, three], [twin, new Type(3)]);
    assertDetachable(two, twin, three);
    assertThrows(() => assertEquals(two, three));
    assertDetachable(two, three);
  });

  Deno.test(`${Type.name}: a method stays a callback after an inspector read every getter`, () => {
    const scale = new Type(2);
    for (const show of [inspect, Deno.inspect]) {
      assert(show(scale, { showHidden: true, getters: true }).includes("factor"));
      assertDetachable(scale);
    }
  });
}

Deno.test("a callback ignores a foreign this, and can be lent to another instance", () => {
  assertEquals([1, 2].map(new Offset(2).times, {}), [3, 5]);
  assertEquals(new Scale(2).times.call(new Scale(3), 5), 15);
  assertEquals(Scale.prototype.times.call({ factor: 4 }, 5), 20);
});
