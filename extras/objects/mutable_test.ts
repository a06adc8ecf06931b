import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { MutableBoolean, MutableNumber, MutableObject } from "./mod.ts";

Deno.test("the defaults are null, 0 and false", () => {
  assertEquals([MutableObject, MutableNumber, MutableBoolean].map((type) => new type().get()), [
    null,
    0,
    false,
  ]);
  assertEquals(new MutableObject(undefined).get(), undefined);
});

Deno.test("MutableNumber does not wrap around, and acts as a number", () => {
  assertEquals(new MutableNumber(2147483647).incrementAndGet(), 2147483648);
  const holder = new MutableNumber(new MutableNumber(2));
  assertEquals([holder.addAndGet(holder), holder * 2, `${holder}`], [4, 8, "4"]);
});

Deno.test("a value of the wrong type is refused and changes nothing", () => {
  const number = new MutableNumber(1);
  for (const wrong of ["1", null, undefined, 1n]) {
    assertThrows(() => number.add(wrong), TypeError, "expected a number");
    assertThrows(() => number.setValue(wrong), TypeError, "expected a number");
  }
  assertEquals(number.get(), 1);
  assertThrows(() => new MutableBoolean("false"), TypeError, "expected a boolean");
  assertThrows(() => new MutableBoolean().compareTo(null), TypeError, "expected a boolean");
});

Deno.test("holders are equal within one class, and show only their value in JSON", () => {
  assertEquals(
    [new MutableObject(1), new MutableNumber(1), 1].map((x) => new MutableObject(1).equals(x)),
    [true, false, false],
  );
  const holders = [new MutableObject(new Date(0)), new MutableObject(), new MutableNumber(1.5)];
  assertEquals(JSON.stringify(holders), '["1970-01-01T00:00:00.000Z",null,1.5]');
});

Deno.test("printing a holder ends on a cycle, and names its depth limit", () => {
  const holder = new MutableObject();
  holder.setValue([1, holder]);
  assertMatch(`${holder}`, /^1,MutableObject@\w+$/);
  let deep = new MutableObject(1);
  for (let i = 0; i < 100_000; i++) deep = new MutableObject(deep);
  assertThrows(() => `${deep}`, RangeError, "limit of 256");
  assertEquals(`${new MutableObject(new MutableObject(1))}`, "1");
});
