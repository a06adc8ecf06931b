import { assertEquals, assertStringIncludes } from "@std/assert";
import { inspect } from "node:util";
import { sharedState, STATE, stateful } from "./state.ts";

class Counter {
  static "~stateful" = stateful(this);
  constructor() {
    this[STATE] = { count: 0 };
  }
}

class Labelled extends Counter {
  label = "a";
}

Deno.test("logs and JSON show the state as fields, as it is now", () => {
  const counter = new Labelled();
  for (const show of [inspect, (value) => Deno.inspect(value, { depth: 2 })]) {
    const count = ++counter[STATE].count;
    assertEquals(show([[counter]]), `[ [ Labelled { count: ${count}, label: ${show("a")} } ] ]`);
  }
  assertEquals(JSON.stringify(counter), '{"count":2,"label":"a"}');
});

Deno.test("a log of any depth ends at a cycle through the state", () => {
  const counter = new Counter();
  counter[STATE].count = [counter];
  assertStringIncludes(inspect(counter, { depth: null }), "count: [ [Circular *1] ]");
});

Deno.test("a part of a shared state is made once, on first use, and is not listed", () => {
  let made = 0;
  const state = sharedState({ size: 1 }, { scratch: () => [made++] });
  assertEquals([made, Object.keys(state), Object.isFrozen(state)], [0, ["size"], true]);
  assertEquals([state.scratch(), state.scratch()], [[0], [0]]);
});
