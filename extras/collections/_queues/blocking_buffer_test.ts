import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { BlockingBuffer, BoundedFifoBuffer, CircularFifoBuffer, PriorityBuffer } from "../mod.ts";

Deno.test("waiting calls are served in the order in which they were made", async () => {
  const buffer = new BlockingBuffer();
  const waiting = [buffer.get(), buffer.remove(), buffer.remove()];
  for (const item of [0, 1, 2]) buffer.offer(item);
  assertEquals([await Promise.all(waiting), [...buffer], buffer.peek()], [[0, 0, 1], [2], 2]);
});

Deno.test("add waits for room, by maxSize or by the buffer's own bound", async () => {
  for (
    const buffer of [
      new BlockingBuffer(null, { maxSize: 1 }),
      new BlockingBuffer(new BoundedFifoBuffer(1)),
    ]
  ) {
    const added = ["a", "b", "c"].map((item) => buffer.add(item));
    assertEquals([[...buffer], buffer.offer("late")], [["a"], false]);
    assertEquals([buffer.poll(), [...buffer]], ["a", ["b"]]);
    buffer.clear();
    await Promise.all(added);
    assertEquals([...buffer], ["c"]);
  }
});

Deno.test("the buffer within decides the order, and a circular one never waits", async () => {
  assertEquals(await new BlockingBuffer(new PriorityBuffer([3, 1])).remove(), 1);
  const latest = new BlockingBuffer(new CircularFifoBuffer(1, [1]));
  await latest.add(2);
  assertEquals([...latest], [2]);
});

Deno.test("an aborted call rejects with the reason, and takes and adds nothing", async () => {
  const buffer = new BlockingBuffer(null, { maxSize: 1 });
  const stop = new AbortController();
  // This listener runs before the buffer's own.
  stop.signal.addEventListener("abort", () => buffer.offer("kept"));
  const taken = [buffer.remove({ signal: stop.signal }), buffer.get({ signal: stop.signal })];
  stop.abort(new RangeError("stopped"));
  for (const call of [...taken, buffer.remove(stop)]) {
    await assertRejects(() => call, RangeError, "stopped");
  }

  const giveUp = new AbortController();
  const added = buffer.add("dropped", giveUp);
  giveUp.abort();
  await assertRejects(() => added, DOMException);
  assertEquals([buffer.poll(), buffer.poll()], ["kept", null]);
});

Deno.test("a served call stops listening to its signal", async () => {
  const { signal } = new AbortController();
  using removed = spy(signal, "removeEventListener");
  await new BlockingBuffer().add(1, { signal });
  assertSpyCalls(removed, 1);
});

Deno.test("an item that the buffer refuses fails its own call only", async () => {
  const buffer = new BlockingBuffer(new PriorityBuffer([1, 2]), { maxSize: 2 });
  const [bad, good] = [buffer.add("a"), buffer.add(3)];
  assertEquals(buffer.poll(), 1);
  await assertRejects(() => bad, TypeError, "no natural order");
  await good;
  assertEquals([...buffer], [2, 3]);
});

Deno.test("many producers and consumers pass each item once", async () => {
  const buffer = new BlockingBuffer(null, { maxSize: 3 });
  const items = [...Array(20_000).keys()];
  const added = items.map((item) => buffer.add(item));
  assertEquals(await Promise.all(items.map(() => buffer.remove())), items);
  await Promise.all(added);
});

Deno.test("bad arguments are refused by name", async () => {
  const buffer = new BlockingBuffer();
  assertThrows(() => new BlockingBuffer([1]), TypeError, "a queue or buffer");
  assertThrows(() => new BlockingBuffer(null, { maxSize: 0 }), RangeError, "maxSize");
  await assertRejects(() => buffer.add(null), TypeError, "as item");
  await assertRejects(() => buffer.remove(500), TypeError, "{ signal }");
  await assertRejects(() => buffer.remove(new AbortController().signal), TypeError, "{ signal }");
  await assertRejects(() => buffer.remove({ signal: 500 }), TypeError, "an AbortSignal");
});
