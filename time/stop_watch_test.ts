import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { stub } from "@std/testing/mock";
import { FakeTime } from "@std/testing/time";
import { formatDurationHMS } from "./duration/format.ts";
import { StopWatch } from "./stop_watch.ts";

function fakeWatch(message) {
  let now = 100;
  const watch = new StopWatch(message, { clock: () => now, wallClock: () => 1_000_000 });
  return [watch, (millis) => now += millis];
}

Deno.test("a watch counts only while it runs", () => {
  const [watch, wait] = fakeWatch();
  assertEquals([watch.getTime(), watch.isStopped(), watch.getMessage()], [0, true, null]);
  watch.start();
  wait(10);
  assertEquals([watch.getTime(), watch.getStopInstant(), watch.getStopTime()], [10, null, 0]);
  watch.suspend();
  wait(500);
  assertEquals([watch.getTime(), watch.isSuspended(), watch.isStarted()], [10, true, true]);
  watch.resume();
  wait(5);
  watch.stop();
  wait(500);
  assertEquals([watch.getTime(), `${watch}`], [15, "00:00:00.015"]);
  assertEquals([watch.getStartInstant(), watch.getStopTime()], [new Date(1_000_000), 1_000_515]);
  watch.reset();
  watch.start();
  assertEquals([watch.getTime(), watch.getStopInstant()], [0, null]);
});

Deno.test("times come in every unit, rounded down", () => {
  const [watch, wait] = fakeWatch();
  watch.start();
  wait(90_061_001.25);
  assertEquals(
    ["days", "hours", "minutes", "seconds", "milliseconds", "microseconds"].map((unit) =>
      watch.getTime(unit)
    ),
    [1, 25, 1501, 90_061, 90_061_001, 90_061_001_250],
  );
  assertEquals([watch.getDuration(), watch.getNanoTime()], [90_061_001.25, 90_061_001_250_000]);
  assertThrows(() => watch.getTime("weeks"), RangeError, '"weeks" as time unit');
});

Deno.test("an error in the last bit of a clock reading loses no millisecond", () => {
  const readings = [0.1, 4.1];
  const watch = StopWatch.createStarted({ clock: () => readings.shift() });
  watch.stop();
  assertEquals([watch.getTime(), formatDurationHMS(watch.getDuration())], [4, "00:00:00.004"]);
});

Deno.test("the default clocks are the host's, and a change of the date changes no time", () => {
  using time = new FakeTime(1_000_000);
  let reading = 5;
  using _ = stub(performance, "now", () => reading);
  const watch = StopWatch.createStarted();
  time.tick(3_600_000);
  reading += 20.5;
  watch.stop();
  assertEquals([watch.getDuration(), watch.getStartTime(), watch.getStopTime()], [
    20.5,
    1_000_000,
    1_000_020,
  ]);
  assertEquals(formatDurationHMS(watch.getDuration()), "00:00:00.020");
});

Deno.test("a watch that was reset equals a new one", () => {
  const watch = StopWatch.create();
  watch.run(() => watch.split());
  watch.reset();
  assertEquals(watch, StopWatch.create());
});

Deno.test("splits are kept in order", () => {
  const [watch, wait] = fakeWatch("load");
  watch.start();
  wait(1.5);
  watch.split("read");
  wait(1500);
  watch.split(null);
  wait(7);
  assertEquals(watch.getSplits().map((split) => [split.getLabel(), split.getDuration()]), [[
    "read",
    1.5,
  ], ["1", 1501.5]]);
  assertEquals([watch.getSplitTime(), watch.getSplitNanoTime(), watch.toSplitString()], [
    1501,
    1_501_500_000,
    "load 00:00:01.501",
  ]);
  watch.getSplits().pop();
  watch.unsplit();
  assertEquals(watch.getSplits().map(String), ["read 00:00:00.001"]);
  assertThrows(() => watch.getSplitTime(), Error, "call split() first");
});

Deno.test("a call in the wrong state names the state and changes nothing", () => {
  const [watch] = fakeWatch();
  for (const name of ["stop", "suspend", "resume", "split", "getStartTime", "getStopInstant"]) {
    assertThrows(() => watch[name](), Error, "the stopwatch: it is not started");
  }
  watch.start();
  assertThrows(() => watch.start(), Error, "Cannot start the stopwatch: it is running");
  watch.stop();
  assertThrows(() => watch.run(() => 1), Error, "it is stopped, so call reset() first");
  assert(watch.isStopped() && watch.getDuration() === 0);
  assertThrows(() => new StopWatch({ clock: () => 0 }), TypeError, "as a message");
});

Deno.test("tasks add up, also when they throw or nest", () => {
  const [watch, wait] = fakeWatch();
  assertEquals(watch.getT(() => (wait(1), "result")), "result");
  wait(100);
  assertThrows(() => watch.runT(() => (wait(2), JSON.parse(""))), SyntaxError);
  wait(100);
  watch.run(() => (watch.run(() => wait(4)), wait(8)));
  assertEquals([watch.getTime(), watch.isSuspended()], [15, true]);
});

Deno.test("asynchronous tasks run the watch until the last one settles", async () => {
  const [watch, wait] = fakeWatch();
  const [slow, fast] = [Promise.withResolvers(), Promise.withResolvers()];
  const results = [watch.get(() => slow.promise), watch.get(() => fast.promise)];
  fast.reject(new URIError());
  await assertRejects(() => results[1], URIError);
  wait(30);
  slow.resolve("done");
  assertEquals([await results[0], watch.isSuspended(), watch.getTime()], ["done", true, 30]);
});

Deno.test("a task from before a reset leaves the new measurement alone", async () => {
  const [watch] = fakeWatch();
  const old = watch.run(() => Promise.resolve());
  watch.reset();
  watch.start();
  await old;
  assertEquals(watch.isSuspended(), false);
});

Deno.test("arguments of the wrong type are named, and change nothing", () => {
  assertThrows(() => StopWatch.create("queries"), TypeError, "this string as options");
  assertThrows(() => StopWatch.create({ clock: 5 }), TypeError, "this number as a clock");
  assertThrows(() => StopWatch.create({ wallClock: new Date() }), TypeError, "as a clock");
  assertThrows(() => StopWatch.create({ wallclock: Date.now }), TypeError, 'mean "wallClock"');
  const watch = StopWatch.create();
  assertThrows(() => watch.run(Promise.resolve()), TypeError, "this Promise as a task");
  assertEquals(watch.isStarted(), false);
  watch.start();
  assertThrows(() => watch.split(5), TypeError, "this number as a label");
  assertEquals(watch.getSplits(), []);
});
