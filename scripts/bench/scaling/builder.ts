import {
  deepCompare,
  deepEquals,
  DiffBuilder,
  hashCode,
  ToStringBuilder,
  ToStringStyle,
} from "../../../builder/mod.ts";
import { Random } from "../../testing/random.ts";

/** Makes a value of `count` objects. The two sides of a comparison get different seeds. */
type Shape = (count: number, seed: number) => unknown;

/** One object stands for this much of the runner's size. */
const SIZE_PER_OBJECT = 100;

function shuffled(count: number, seed: number): number[] {
  const random = new Random(seed);
  const ids = Array.from({ length: count }, (_, id) => id);
  for (let i = count - 1; i > 0; i--) {
    const j = random.int(0, i);
    [ids[i], ids[j]] = [ids[j], ids[i]];
  }
  return ids;
}

function wrapped(wrap: (inner: unknown) => unknown): Shape {
  return (count) => Array.from({ length: count }).reduce(wrap, null);
}

const SHAPES: Record<string, Shape> = {
  "a shuffled set of objects": (count, seed) =>
    new Set(
      shuffled(count, seed).map((id) => ({
        x: id % 300,
        y: Math.floor(id / 300),
      })),
    ),
  "a shuffled map with object keys": (count, seed) =>
    new Map(shuffled(count, seed).map((id) => [{ id }, id % 7])),
  "a set of equal objects": (count) => new Set(Array.from({ length: count }, () => ({ id: 1 }))),
  "a set whose members point to its owner"(count, seed) {
    const owner = { members: new Set() };
    for (const id of shuffled(count, seed)) owner.members.add({ id, owner });
    return { owner };
  },
  "a long chain": wrapped((next) => ({ next })),
  "a chain whose every link is shared": wrapped((next) => [next, next]),
  "rings of different lengths"(count, seed) {
    const nodes = Array.from({ length: count + seed }, () => ({ next: {} }));
    nodes.forEach((node, i) => node.next = nodes[(i + 1) % nodes.length]);
    return nodes[0];
  },
};

const OPERATIONS: Record<string, (a: unknown, b: unknown) => unknown> = {
  deepEquals,
  deepCompare,
  hashCode,
};

function scaling(
  name: string,
  shape: Shape,
  run: (a: unknown, b: unknown) => unknown,
): { name: string; prepare(size: number): () => unknown } {
  return {
    name,
    prepare(size) {
      const [a, b] = [1, 2].map((seed) => shape(Math.ceil(size / SIZE_PER_OBJECT), seed));
      return () => run(a, b);
    },
  };
}

export default [
  ...Object.entries(OPERATIONS).flatMap(([operation, run]) =>
    Object.entries(SHAPES)
      // Hashing stops at the first member that leads back, which leaves nothing to time.
      .filter(([name]) => run !== hashCode || !name.endsWith("its owner"))
      .map(([name, shape]) => scaling(`${operation} on ${name}`, shape, run))
  ),
  ...["a shuffled set of objects", "a long chain"].map((name) =>
    scaling(
      `reflectionToString on ${name}`,
      SHAPES[name],
      (value) => ToStringBuilder.reflectionToString({ value }, ToStringStyle.JSON_STYLE),
    )
  ),
  scaling(
    "reflectionDiff on a wide record",
    (count, seed) =>
      Object.fromEntries(
        shuffled(count, seed).map((id, i) => [`key${id}`, [i % 2]]),
      ),
    (a, b) => DiffBuilder.reflectionDiff(a, b),
  ),
];
