import { assert, assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { fc } from "../scripts/testing/fast_check.ts";
import { compareNatural } from "./natural_order.ts";

Deno.test("compareNatural orders each kind", () => {
  const ascending = [
    [-Infinity, -1n, 0, 0.5, 2n ** 53n, 2n ** 53n + 1n, Infinity, NaN],
    ["", "B", "a", "\u{1f600}", "\uffff"],
    [false, true],
    [new Date(-1), runInNewContext("new Date(0)"), new Date(1), new Date(NaN)],
    [Temporal.PlainDate.from("0999-12-31"), Temporal.PlainDate.from("2024-01-01")],
    [Temporal.Duration.from("PT59M"), Temporal.Duration.from("PT1H")],
  ];
  for (const values of ascending) {
    values.forEach((a, i) =>
      values.forEach((b, j) => assertEquals(compareNatural(a, b), Math.sign(i - j)))
    );
  }
  assertEquals(compareNatural(-0, 0), 0);
});

Deno.test("compareNatural passes on the result of compareTo", () => {
  const size = (n) => ({ n, compareTo: (other) => n - other.n });
  assertEquals(compareNatural(size(7), size(2)), 5);
});

Deno.test("compareNatural refuses mixed kinds and kinds with no order", () => {
  const monthDay = Temporal.PlainMonthDay.from("12-25");
  const pairs = [
    [1, "1"],
    [true, 1],
    [new Date(0), 0],
    [{}, {}],
    [[1], [2]],
    [null, null],
    [{ compareTo: () => 0 }, undefined],
    [Symbol(), Symbol()],
    [monthDay, monthDay],
    [Temporal.PlainDate.from("2024-01-01"), Temporal.PlainDateTime.from("2024-01-01")],
  ];
  for (const [a, b] of pairs) assertThrows(() => compareNatural(a, b), TypeError, "natural order");
  assertThrows(() => compareNatural(1, "1"), TypeError, "Number with String");
});

Deno.test("compareNatural is transitive over numbers and bigints", () => {
  const value = fc.oneof(fc.double(), fc.bigInt(), fc.constant(NaN));
  fc.assert(fc.property(fc.array(value), (values) => {
    values.sort(compareNatural);
    values.forEach((a, i) => assert(values.slice(i).every((b) => compareNatural(a, b) <= 0)));
  }));
});
