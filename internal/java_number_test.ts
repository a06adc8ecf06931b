import { assertEquals } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { doubleToString, floatToString } from "./java_number.ts";

Deno.test("doubleToString() switches notation where Java does", () => {
  const values = [0, -0, 1, -1.5, 9999999, 1e7, 0.001, 0.00099, 1e21, 2e23, NaN, -Infinity];
  assertEquals(
    values.map(doubleToString).join(" "),
    "0.0 -0.0 1.0 -1.5 9999999.0 1.0E7 0.001 9.9E-4 1.0E21 2.0E23 NaN -Infinity",
  );
});

Deno.test("doubleToString() makes the second digit of a subnormal count", () => {
  assertEquals([5e-324, 1e-323].map(doubleToString), ["4.9E-324", "9.9E-324"]);
});

Deno.test("floatToString() prints the digits that identify a float", () => {
  const values = [0.1, -0, 1 / 3, 1e-45, 3.4028235e38, 1e39, 16777216, 2 ** 87];
  assertEquals(
    values.map(floatToString).join(" "),
    "0.1 -0.0 0.33333334 1.4E-45 3.4028235E38 Infinity 1.6777216E7 1.5474251E26",
  );
});

Deno.test("both forms read back as the same number", () => {
  fc.assert(fc.property(fc.double(), (value) => {
    assertEquals(Number(doubleToString(value)), value);
    assertEquals(Math.fround(Number(floatToString(value))), Math.fround(value));
  }));
});
