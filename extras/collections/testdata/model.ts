/**
 * What the property tests share: keys that are hard on a hash table, and a map that is only a list.
 *
 * @module
 */
import { deepEquals } from "../../../builder/values.ts";
import { Range } from "../../../range/range.ts";
import { fc } from "../../../scripts/testing/fast_check.ts";
import { HashedSet, MultiKey } from "../mod.ts";

const SYMBOL = Symbol("key");
const small = fc.integer({ min: 0, max: 2 });

/** Keys of every kind, from few enough values that equal ones often meet. Each is a new object. */
export const anyKey: fc.Arbitrary<unknown> = fc.oneof(
  fc.constantFrom(0, -0, NaN, 1, "1", 1n, "", true, null, undefined, SYMBOL, Math.max, "__proto__"),
  fc.constantFrom(1, -0, "1").map((value) => Object(value)),
  small.map((i) => [i, -31 * i]),
  small.map((i) => [[i], null]),
  fc.tuple(small, fc.boolean()).map(([x, flip]) => flip ? { x, y: 1 } : { y: 1, x }),
  small.map((time) => new Date(time)),
  small.map((end) => Range.of(0, end)),
  fc.tuple(small, small).map((parts) => new MultiKey(...parts)),
  fc.tuple(small, small).map((items) => new HashedSet(items)),
  small.map((id) => ({ id, equals: (other: { id: unknown }) => other.id === id })),
);

/** A map that searches a list of entries. */
export class NaiveMap<K, V> {
  entries: [K, V][] = [];

  indexOf(key: K): number {
    return this.entries.findIndex(([candidate]) => deepEquals(key, candidate));
  }

  get(key: K): V | undefined {
    return this.entries[this.indexOf(key)]?.[1];
  }

  set(key: K, value: V): void {
    const index = this.indexOf(key);
    if (index < 0) this.entries.push([key, value]);
    else this.entries[index][1] = value;
  }

  delete(key: K): boolean {
    const index = this.indexOf(key);
    if (index >= 0) this.entries.splice(index, 1);
    return index >= 0;
  }
}

/** Sequences of `[name, key, number]`. A name that is listed twice comes twice as often. */
export function operations<K>(
  key: fc.Arbitrary<K>,
  ...names: string[]
): fc.Arbitrary<[string, K, number][]> {
  return fc.array(fc.tuple(fc.constantFrom(...names), key, fc.nat(5)), {
    maxLength: 40,
    size: "max",
  });
}

/** Throws unless `deepEquals` holds, which is how keys match. */
export function assertSame(actual: unknown, expected: unknown): void {
  if (!deepEquals(actual, expected)) {
    throw new Error(`${fc.stringify(actual)} differs from ${fc.stringify(expected)}`);
  }
}
