import { assertEquals, assertThrows } from "@std/assert";
import { valueOf } from "./convert.ts";

Deno.test("valueOf takes only an array", () => {
  assertEquals(valueOf(undefined), null);
  assertThrows(() => valueOf(5), TypeError, "expected an array");
  assertThrows(() => valueOf([97]), TypeError, "expected a string");
});
