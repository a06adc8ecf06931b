import { assert, assertEquals } from "@std/assert";
import { fc } from "../../scripts/testing/fast_check.ts";
import { keyHash } from "./fingerprint.ts";
import { PARTS } from "./protocols.ts";

class Cell {
  constructor(row, column) {
    Object.assign(this, { row, column });
  }
  equals(other) {
    return this.row === other.row && this.column === other.column;
  }
  hashCode() {
    return this.row ^ this.column;
  }
  [PARTS]() {
    return [this.row, this.column];
  }
}

const nest = (value, length) => Array.from({ length }).reduce((inner) => [inner], value);

Deno.test("keyHash spreads keys whose Java hash codes collide", () => {
  const twins = (i) => i.toString(2).padStart(12, "0").replace(/./g, (bit) => +bit ? "Aa" : "BB");
  const families = [
    (i) => [i, -31 * i],
    (i) => ({ a: i, b: -37 * i }),
    (i) => new Set([i, -i - 1]),
    (i) => new Map([[i, i]]),
    (i) => new Cell(i, i),
    (i) => BigInt(i) * (2n ** 32n + 1n),
    (i) => ({ [twins(i)]: 1 }),
    (i) => [i * 2 ** 32 + i],
    (i) => new Date(i * 2 ** 32 + i),
    (i) => [new Float64Array(Int32Array.of(i, i).buffer)[0]],
    ...[[0, null], [1231, true], ["1", 1n], [new Set(), new Map()], [0, new Date(0)]].map(
      (two) => (i) => Array.from(i.toString(2).padStart(10, "0"), (bit) => two[bit]),
    ),
    ...[20, 32, 33, 100].map((levels) => (i) => nest(i, levels)),
    (i) => nest(new Set([{ cell: new Cell(i, i) }]), 40),
    twins,
  ];
  for (const make of families) {
    const slots = new Set(Array.from({ length: 1000 }, (_, i) => keyHash(make(i)) & 0xffff));
    assert(slots.size > 970, `${make} fills ${slots.size} slots`);
  }
});

Deno.test("keyHash agrees on equal values", () => {
  const values = fc.anything({ withMap: true, withSet: true, withDate: true, withBigInt: true });
  fc.assert(fc.property(values, (x) => assertEquals(keyHash(x), keyHash(structuredClone(x)))));
  assertEquals(keyHash({ a: null, b: Object(1) }), keyHash({ b: 1, a: undefined }));
  const [short, long] = [[], [[]]];
  short.push(short);
  long[0].push(long);
  assertEquals(keyHash(short), keyHash(long));
});

Deno.test("keyHash agrees on equal deep values, whatever they share", () => {
  const values = fc.anything({ withMap: true, withSet: true, withDate: true, withBigInt: true });
  fc.assert(fc.property(values, fc.integer({ min: 28, max: 36 }), (x, levels) => {
    const [shared, apart] = [[x, x], [structuredClone(x), structuredClone(x)]];
    assertEquals(keyHash(nest(shared, levels)), keyHash(nest(apart, levels)));
  }));
  assertEquals(keyHash(nest({ a: [1], b: [2] }, 40)), keyHash(nest({ b: [2], a: [1] }, 40)));
  const doubled = () => Array.from({ length: 200 }).reduce((inner) => [inner, inner], 1);
  assertEquals(keyHash(doubled()), keyHash(doubled()));
});

Deno.test("keyHash is another in each copy of the module, as in each run", async () => {
  const other = await import("./fingerprint.ts?other");
  for (const key of [1, 0.5, "a", null, [], nest([], 40)]) {
    assert(other.keyHash(key) !== keyHash(key));
  }
});

Deno.test("keyHash leaves the parts alone where a subclass has its own equals", () => {
  class Row extends Cell {
    equals(other) {
      return this.row === other.row;
    }
    hashCode() {
      return this.row;
    }
  }
  assertEquals(keyHash(new Row(1, 2)), keyHash(new Row(1, 3)));
  class Named extends Cell {}
  assert(keyHash(new Named(1, 1)) !== keyHash(new Named(2, 2)));
});
