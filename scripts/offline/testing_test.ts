// These run against the stand-ins offline and against @std/testing with JSR, so the two agree.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy, stub } from "@std/testing/mock";
import { FakeTime } from "@std/testing/time";

Deno.test("a spy records its calls, and a wrong count fails", () => {
  const double = spy((n) => n * 2);
  assertEquals(double(21), 42);
  assertEquals(double.calls, [{ args: [21], returned: 42 }]);
  assertSpyCalls(double, 1);
  assertThrows(() => assertSpyCalls(double, 2));
});

Deno.test("a stub replaces a method until the end of its block, and only a method", () => {
  const target = { name: () => "real", size: 1 };
  {
    using _name = stub(target, "name", () => "fake");
    assertEquals(target.name(), "fake");
  }
  assertEquals(target.name(), "real");
  assertThrows(() => stub(target, "size"));
});

Deno.test("fake time moves only by ticks, and runs timers in order", () => {
  {
    using time = new FakeTime(1000);
    const fired = [];
    for (const delay of [20, 10, 99]) {
      setTimeout(() => fired.push(Date.now()), delay);
    }
    clearTimeout(setTimeout(() => fired.push("cleared"), 5));
    time.tick(50);
    assertEquals([fired, new Date().getTime()], [[1010, 1020], 1050]);
  }
  assert(Date.now() > 1e12);
});
