import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { roundtrip } from "../extras/objects/serialization/mod.ts";
import {
  CircularRange,
  DoubleRange,
  IntegerRange,
  LongRange,
  NumberRange,
  Range,
  rangeFromJSON,
} from "./mod.ts";

const bySize = (a, b) => a.size - b.size;

Deno.test("contains works as a callback, each for its own range", () => {
  const rows = [
    [Range.of(1, 3), [1, 2.5]],
    [Range.of(1, 30), [1, 2.5, 23]],
    [Range.of(1, 30, (a, b) => a % 10 - b % 10), [0, 1]],
    [new NumberRange(1, 3), [1, 2.5]],
    [IntegerRange.of(1, 3), [1]],
    [IntegerRange.of(0, 3), [0, 1]],
    [LongRange.of(1, 3), [1]],
    [DoubleRange.of(-1, 0), [0]],
    [DoubleRange.of(-1, -0), []],
    [CircularRange.between(0, 23, 22, 1), [0, 1, 23]],
    [CircularRange.between(1, 22, 22, 1), [1]],
  ];
  const callbacks = rows.map(([range]) => range.contains);
  const found = callbacks.map((contains) => [0, 1, 2.5, 23, null].filter(contains, {}));
  assertEquals(found, rows.map(([, elements]) => elements));
});

Deno.test("fit works as a callback, also after the range has been compared", () => {
  for (const make of [Range.of, IntegerRange.of, DoubleRange.of, LongRange.of]) {
    const [range, twin] = [make(1, 3), make(1, 3)];
    assertEquals(range, twin);
    assertEquals([0, 2, 9].map(range.fit).map(twin.fit).map(Number), [1, 2, 3]);
    assertEquals([0, 2].filter(range.contains).filter(twin.contains), [2]);
  }
});

Deno.test("a callback is the same function on every read, so a listener can be removed", () => {
  for (const range of [Range.of(1, 3), IntegerRange.of(1, 3), CircularRange.between(1, 3)]) {
    const { contains } = range;
    assertEquals(range, roundtrip(range));
    assert(range.contains === contains);
  }
});

Deno.test("alike ranges stay equal for assertEquals, which compares methods too", () => {
  const make = () => [
    Range.of(1, 2),
    Range.of(new Date(0), new Date(9)),
    Range.of(Temporal.PlainDate.from("2024-01-01"), Temporal.PlainDate.from("2024-02-01")),
    IntegerRange.of(1, 2),
    LongRange.of(1, 2),
    DoubleRange.of(1, 2),
  ];
  assertEquals(make(), make());
  assertEquals(roundtrip(make()), make());
  assertEquals(JSON.parse(JSON.stringify(make())).map((json) => rangeFromJSON(json)), make());
  const sizes = () => Range.of({ size: 1 }, { size: 2 }, bySize);
  assertEquals(sizes(), sizes());
  assertEquals(CircularRange.between(0, 23, 22, 5), CircularRange.between(0, 23, 22, 5));
  assertThrows(() => assertEquals(Range.of(1, 2), Range.of(1, 3)));
});

Deno.test("contains can still be overridden, borrowed and spied on", () => {
  class OpenRange extends NumberRange {
    contains(element) {
      return super.contains(element) && !this.isEndedBy(element);
    }
  }
  assertEquals([1, 2].map((x) => new OpenRange(1, 2).contains(x)), [true, false]);
  assert(Range.prototype.contains.call(Range.of(1, 2), 1));
  assertFalse(Range.of(1, 2).contains.call(Range.of(5, 6), 1));

  class Watched extends NumberRange {}
  using contains = spy(Watched.prototype, "contains");
  assert(new Watched(1, 2).contains(1));
  assertSpyCalls(contains, 1);

  class Empty extends NumberRange {}
  Empty.prototype.contains = () => false;
  assertEquals([new Empty(1, 2).contains(1), new NumberRange(1, 2).contains(1)], [false, true]);
});
