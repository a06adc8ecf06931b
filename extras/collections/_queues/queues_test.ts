import { assertEquals, assertThrows } from "@std/assert";
import { fc } from "../../../scripts/testing/fast_check.ts";
import * as lib from "../mod.ts";
import { operations } from "../testdata/model.ts";

/** Each has a queue, and what adding an item makes of the array that models it. */
const KINDS = [
  [() => new lib.UnboundedFifoBuffer(), (items) => items],
  [() => new lib.BoundedFifoBuffer(3), (items) => items.slice(0, 3)],
  [() => new lib.CircularFifoQueue(3), (items) => items.slice(-3)],
  [() => new lib.PriorityBuffer(), (items) => items.sort((a, b) => a - b)],
  [
    () => new lib.PriorityBuffer(null, { ascendingOrder: false }),
    (items) => items.sort((a, b) => b - a),
  ],
];

Deno.test("each queue agrees with an array", () => {
  fc.assert(
    fc.property(operations(fc.nat(20), "offer", "offer", "offer", "poll", "delete"), (steps) => {
      for (const [make, settle] of KINDS) {
        const queue = make();
        let model = [];
        for (const [name, item] of steps) {
          const result = queue[name](item);
          if (name === "offer") model = settle([...model, item]);
          else if (name === "poll") assertEquals(result, model.shift() ?? null);
          else model = model.filter((_, index) => index !== model.indexOf(item));
          assertEquals([[...queue], queue.size, queue.peek()], [
            model,
            model.length,
            model[0] ?? null,
          ]);
        }
      }
    }),
    { numRuns: 50 },
  );
});

Deno.test("a circular queue holds the latest items after many rounds", () => {
  const queue = new lib.CircularFifoQueue(3, Array(1000).keys());
  assertEquals([queue.get(0), queue.get(2), queue.size], [997, 999, 3]);
});

Deno.test("a refused item changes nothing", () => {
  const circular = new lib.CircularFifoBuffer(1, [1]);
  assertThrows(() => circular.add(null), TypeError, "as item");
  assertThrows(() => circular.addAll([2, undefined]), TypeError, "as item");
  const bounded = new lib.BoundedFifoBuffer(2, [1]);
  assertThrows(() => bounded.addAll([2, 3]), RangeError, "room for 1");
  const priority = new lib.PriorityBuffer([1]);
  assertThrows(() => priority.add("a"), TypeError, "no natural order");
  for (const queue of [circular, bounded, priority]) assertEquals([...queue], [1]);
  assertThrows(
    () => new lib.PriorityBuffer([1], { comparator: (a, b) => a > b }),
    TypeError,
    "comparator",
  );
});

Deno.test("items that tie leave a PriorityBuffer and its clone in the order of a loop", () => {
  const queue = new lib.PriorityBuffer(Array(40).keys(), { comparator: (a, b) => a % 3 - b % 3 });
  const order = [...queue];
  for (const it of [queue.clone(), queue]) assertEquals(order.map(() => it.remove()), order);
});

Deno.test("a comparator that throws in the middle of a removal loses nothing", () => {
  let callsLeft = Infinity;
  const comparator = (a, b) => {
    if (callsLeft-- <= 0) throw new SyntaxError();
    return a - b;
  };
  const queue = new lib.PriorityBuffer(Array(20).keys(), { comparator });
  for (const remove of [() => queue.poll(), () => queue.delete(7)]) {
    callsLeft = 3;
    assertThrows(remove, SyntaxError);
    callsLeft = Infinity;
    assertEquals([...queue], [...Array(20).keys()]);
  }
});

Deno.test("of items of equal priority, poll takes the one that peek shows", () => {
  const queue = new lib.PriorityBuffer("abcd", { comparator: () => 0 });
  for (let i = 0; i < 4; i++) assertEquals(queue.peek(), queue.poll());
});
