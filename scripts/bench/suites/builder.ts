import { EqualsBuilder, ToStringBuilder, ToStringStyle } from "@commons-ts/lang/builder";
import { isEqual } from "es-toolkit";
import { circularDeepEqual } from "fast-equals";
import lodash from "lodash";
import { Random } from "../../testing/random.ts";
import { type Workload, workload } from "../workload.ts";

type Pair = [unknown, unknown];

const random = new Random(1);

function person(id: number): Record<string, unknown> {
  return {
    id,
    name: `Person ${id}`,
    active: id % 2 === 0,
    tags: ["admin", `team-${id % 7}`, "staff"],
    address: { street: `${id} Main Street`, city: "Springfield", zip: 10_000 + id },
  };
}

class Line {
  sku: string;
  quantity: number;
  constructor(id: number) {
    this.sku = `SKU-${id}`;
    this.quantity = id % 5;
  }
}

class Order {
  id: number;
  placed: Date;
  lines: Line[];
  constructor(id: number) {
    this.id = id;
    this.placed = new Date(1_720_000_000_000 + id);
    this.lines = [new Line(id), new Line(id + 1)];
  }
}

function pairs(count: number, left: (id: number) => unknown, right = left): Pair[] {
  return Array.from({ length: count }, (_, id) => [left(id), right(id)]);
}

function shuffledPoints(count: number): Set<unknown> {
  const points = Array.from({ length: count }, (_, i) => ({ x: i % 32, y: i >> 5 }));
  const keyed = points.map((point) => ({ point, key: random.next() }));
  return new Set(keyed.sort((a, b) => a.key - b.key).map(({ point }) => point));
}

function equality(name: string, inputs: Pair[]): Workload {
  return workload({
    name,
    inputs,
    contenders: {
      ours: ([a, b]) => EqualsBuilder.reflectionEquals(a, b),
      "es-toolkit": ([a, b]) => isEqual(a, b),
      "fast-equals circular": ([a, b]) => circularDeepEqual(a, b),
      lodash: ([a, b]) => lodash.isEqual(a, b),
    },
  });
}

export default [
  equality("equal nested records", pairs(64, person)),
  equality(
    "nested records that differ in one nested field",
    pairs(64, person, (id) => ({ ...person(id), tags: ["admin", "other", "staff"] })),
  ),
  equality("equal class instances with a date", pairs(64, (id) => new Order(id))),
  equality(
    "equal arrays of 100 records",
    pairs(16, () => Array.from({ length: 100 }, (_, id) => person(id))),
  ),
  equality("equal sets of 100 objects, shuffled", pairs(64, () => shuffledPoints(100))),
  workload({
    name: "500,000 records in ToStringBuilder's JSON style",
    inputs: [{ people: Array.from({ length: 500_000 }, (_, id) => person(id)) }],
    contenders: {
      ours: (value) => ToStringBuilder.reflectionToString(value, ToStringStyle.JSON_STYLE),
      "JSON.stringify": (value) => JSON.stringify(value),
    },
  }),
];
