import { assert, assertEquals } from "@std/assert";
import { fc } from "../scripts/testing/fast_check.ts";
import { Random } from "../scripts/testing/random.ts";
import {
  CompareToBuilder,
  deepCompare,
  deepEquals,
  DiffBuilder,
  EqualsBuilder,
  hashCode,
  HashCodeBuilder,
  ToStringBuilder,
  ToStringStyle,
} from "./mod.ts";

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
  maxDepth: 3,
  maxKeys: 4,
});

/** Few distinct parts, so that near misses and ties are common. */
const small = fc.anything({
  values: [fc.constantFrom(0, -0, NaN, 1, "a", null, undefined)],
  key: fc.constantFrom("a", "b", "__proto__"),
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  maxDepth: 2,
  maxKeys: 2,
});

/** Copies a tree with the keys and members of everything in reverse. */
function reversed(value) {
  if (Array.isArray(value)) return Array.from(value, reversed);
  if (value instanceof Set) return new Set([...value].map(reversed).reverse());
  if (value instanceof Map) return new Map([...value].map(reversed).reverse());
  if (Object.prototype.toString.call(value) !== "[object Object]") return structuredClone(value);
  return Object.fromEntries(Object.entries(value).map(reversed).reverse());
}

/** Checks every contract on every pair and triple of `values`. */
function assertContracts(values, { transitive = true } = {}) {
  const order = values.map((a) => values.map((b) => Math.sign(deepCompare(a, b))));
  values.forEach((a, i) =>
    values.forEach((b, j) => {
      assertEquals(deepEquals(a, b), order[i][j] === 0);
      assertEquals(order[i][j] + order[j][i], 0);
      if (order[i][j] === 0) assertEquals(hashCode(a), hashCode(b));
      for (const k of transitive ? values.keys() : []) {
        if (order[i][j] <= 0 && order[j][k] <= 0) {
          assertEquals(order[i][k], Math.min(order[i][j], order[j][k]));
        }
      }
    })
  );
}

Deno.test("a copy in another key order is equal, hashes alike and ties", () => {
  fc.assert(fc.property(anything, anything, (first, second) => {
    const a = { first, second };
    const b = reversed(a);
    assert(EqualsBuilder.reflectionEquals(a, b));
    assertEquals(HashCodeBuilder.reflectionHashCode(a), HashCodeBuilder.reflectionHashCode(b));
    assertEquals(CompareToBuilder.reflectionCompare(a, b), 0);
    assertEquals(DiffBuilder.reflectionDiff(a, b).getNumberOfDiffs(), 0);
  }));
});

Deno.test("comparison is a total order that agrees with equality", () => {
  const values = fc.array(fc.oneof(small, small, anything), { minLength: 6, maxLength: 6 });
  fc.assert(fc.property(values, (list) => assertContracts([...list, reversed(list[0])])));
});

Deno.test("the reflection forms agree with each other under exclude", () => {
  const record = fc.record({ id: fc.nat(1), value: small }, { requiredKeys: [] });
  fc.assert(fc.property(record, record, (a, b) => {
    const options = { exclude: ["id"] };
    const equal = EqualsBuilder.reflectionEquals(a, b, options);
    assertEquals(equal, "value" in a === "value" in b && deepEquals(a.value, b.value));
    assertEquals(CompareToBuilder.reflectionCompare(a, b, options) === 0, equal);
    assertEquals(DiffBuilder.reflectionDiff(a, b, options).getNumberOfDiffs() === 0, equal);
    const [left, right] = [a, b].map((value) => HashCodeBuilder.reflectionHashCode(value, options));
    assert(!equal || left === right);
  }));
});

/** A few containers that hold each other and the numbers 0 and 1. */
function graph(random, types) {
  const nodes = random.array(4, 7, () => new (random.pick(types))());
  for (const node of nodes) {
    random.array(1, 2, () => random.chance(0.75) ? random.pick(nodes) : random.int(0, 1))
      .forEach((part, i) => node instanceof Set ? node.add(part) : node[i] = part);
  }
  return nodes;
}

/** Equality by its definition: start from "all equal" and drop pairs until nothing changes. */
function equalByDefinition(nodes) {
  const table = nodes.map(() => nodes.map(() => true));
  const same = (a, b) =>
    typeof a === "object" && typeof b === "object"
      ? table[nodes.indexOf(a)][nodes.indexOf(b)]
      : a === b;
  const parts = (node) => node instanceof Set ? [...node] : Object.values(node);
  const match = (left, right) =>
    left.length === right.length && left.every((part, i) => same(part, right[i]));
  for (let round = 0; round < nodes.length ** 2; round++) {
    nodes.forEach((a, i) =>
      nodes.forEach((b, j) => {
        table[i][j] &&= a.constructor === b.constructor &&
          (match(parts(a), parts(b)) || (a instanceof Set && match(parts(a), parts(b).reverse())));
      })
    );
  }
  return table;
}

for (const types of [[Array], [Array, Object], [Set], [Set, Array]]) {
  Deno.test(`the contracts hold on cyclic graphs of ${types.map((type) => type.name).join(" and ")}`, () => {
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const nodes = graph(new Random(seed), types);
        const all = [...nodes, ...structuredClone(nodes)];
        for (const set of all.slice(nodes.length).filter((node) => node instanceof Set)) {
          const [first] = set;
          set.delete(first);
          set.add(first);
        }
        assertEquals(all.map((a) => all.map((b) => deepEquals(a, b))), equalByDefinition(all));
        // Sets whose members differ only by way of the set itself have no order to sort them by.
        assertContracts(all, { transitive: !types.includes(Set) });
      }),
      { numRuns: 30 },
    );
  });
}

Deno.test("the JSON style gives valid JSON for any value and name", () => {
  const { JSON_STYLE } = ToStringStyle;
  const styles = [
    JSON_STYLE,
    JSON_STYLE.with({
      recursive: true,
      indent: "\t",
      maxOutputLength: 40,
      arrayContentDetail: false,
    }),
  ];
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.json(),
    fc.string({ unit: fc.constantFrom(...'{}[]":,\\u1\ud800') }),
  );
  fc.assert(
    fc.property(anything, text, text, fc.constantFrom(...styles), (value, name, foreign, style) => {
      JSON.parse(ToStringBuilder.reflectionToString(value, style));
      const builder = new ToStringBuilder({}, style).appendSuper(foreign).append("value", value)
        .append("own", { toString: () => foreign });
      assertEquals(JSON.parse(builder.append(name, foreign).toString())[name], foreign);
    }),
  );
});

Deno.test("the JSON style keeps JSON data", () => {
  fc.assert(fc.property(fc.jsonValue(), (value) => {
    const text = ToStringBuilder.reflectionToString({ value }, ToStringStyle.JSON_STYLE);
    assert(deepEquals(JSON.parse(text), { value }));
  }));
});
