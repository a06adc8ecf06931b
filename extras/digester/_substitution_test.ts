import { assertEquals, assertThrows } from "@std/assert";
import { Digester, DigesterError, MultiVariableExpander, VariableSubstitutor } from "./mod.ts";

const expander = new MultiVariableExpander().addSource("$", { a: "<b>$&${a}", get: 1 });

Deno.test("a value stays text, and is not expanded again", () => {
  const digester = new Digester().setSubstitutor(new VariableSubstitutor(expander));
  digester.push([]).addCallMethod("r", "push", 0);
  assertEquals(digester.parse("<r>${a} ${get}</r>"), ["<b>$&${a} 1"]);
});

Deno.test("an unknown variable is an error only where a rule reads it", () => {
  const digester = new Digester().setSubstitutor(new VariableSubstitutor(expander));
  digester.addFactoryCreate("r", ({ used }) => used);
  assertEquals(digester.parse('<r used="${get}" unused="${x}">${x}</r>'), "1");
  assertThrows(() => digester.parse('<r used="${x}"/>'), DigesterError, '"${x}": it has no value');
  assertThrows(() => expander.expand("${constructor}"), RangeError, "no value");
  assertThrows(() => expander.expand("${a"), RangeError, 'expected "}"');
});

Deno.test("an expander may be a function, for attributes or text alone", () => {
  const substitutor = new VariableSubstitutor(null, (text) => text.toUpperCase());
  assertEquals(substitutor.substituteText("a"), "A");
  assertEquals(substitutor.substituteAttributes({ x: "a" }).x, "a");
});
