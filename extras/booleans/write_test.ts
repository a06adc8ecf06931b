import { assertEquals, assertThrows } from "@std/assert";
import { toInteger, toIntegerObject, toString } from "./mod.ts";

Deno.test("a missing value needs a result of its own", () => {
  assertThrows(() => toInteger(null), TypeError, "Cannot use null as a boolean");
  assertThrows(() => toIntegerObject(null, 1, 0), TypeError);
  assertThrows(() => toString(undefined, "y", "n"), TypeError);
  assertEquals(toString(undefined, "y", "n", undefined), null);
});
