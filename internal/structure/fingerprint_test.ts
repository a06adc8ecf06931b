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
    (i) => Array.from({ length: 20 }).reduce((inner) => [inner], i),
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
