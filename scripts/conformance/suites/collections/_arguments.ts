/**
 * The arguments of the collections suites. A functor travels as `{ functor, n }`, and each side
 * makes its own from that: Java's are in `java/Steps.java`.
 *
 * @module
 */
import type { Random } from "../../../testing/random.ts";
import { normalize } from "../../codec.ts";
import { type Expression, JavaClass } from "../../expression.ts";
import type { Generator } from "../../suite.ts";

/** The checks call methods by name, on values of every class. */
// deno-lint-ignore no-explicit-any
export type Loose = any;

/** The class of `java/Steps.java`. */
export const STEPS: JavaClass = new JavaClass("Steps");

const FUNCTORS = {
  divisibleBy: (n: number) => (value: unknown) => typeof value === "number" && value % n === 0,
  shorterThan: (n: number) => (list: unknown[]) => list.length < n,
  times: (n: number) => (value: unknown) => typeof value === "number" ? value * n + 1 : value,
  isAbove: (n: number) => (value: number) => value > n,
  labelled: (n: number) => (value: unknown) => `${n}:${textOf(value)}`,
  children: () => (node: unknown) => Array.isArray(node) ? node.values() : node,
  append: (n: number) => (list: unknown[]) => void list.push(n),
  byRemainder: (n: number) => (a: number, b: number) => Math.sign(a % n - b % n),
  sameRemainder: (n: number) => ({
    equate: (a: number, b: number) => a % n === b % n,
    hash: (value: number) => value % n,
  }),
};

/** Returns a class of Commons Collections 4, such as `"map.LRUMap"`. */
export function commons(name: string): JavaClass {
  return new JavaClass(`org.apache.commons.collections4.${name}`);
}

/** Returns where the sample of a Java class is recorded. */
export function recordingOf({ name }: JavaClass): string {
  const file = name.split(".").at(-1)!.replace(/(?<=[a-z])[A-Z]|(?<=LRU)M/g, "_$&").toLowerCase();
  return `extras/collections/testdata/${file}.jsonl`;
}

/** Describes a functor of the given kind. */
export function functor(name: keyof typeof FUNCTORS): Generator<unknown> {
  return (random) => ({ functor: name, n: random.int(1, 4) });
}

/** Turns the descriptions of functors in an argument into Java expressions. */
export function toJava(value: Loose): unknown {
  if (Array.isArray(value)) return value.map(toJava);
  return value?.functor ? STEPS.call(`${value.functor}(int)`, value.n) : value;
}

/** Turns the descriptions of functors in an argument into functions. */
export function toOurs(value: Loose): Loose {
  if (Array.isArray(value)) return value.map(toOurs);
  return value?.functor ? FUNCTORS[value.functor as keyof typeof FUNCTORS](value.n) : value;
}

/** One way to look at a result, on each side. */
export interface Reading {
  java(result: Expression): unknown;
  ours(result: Loose): unknown;
}

/** The result itself. */
export const AS_IT_IS: Reading = { java: (result) => result, ours: (result) => result ?? null };

/** Only that there was no error: where Java returns an old value, we return the collection. */
export const IGNORED: Reading = {
  java: (result) => new JavaClass("Objects").call("isNull(Object)", [result]),
  ours: () => false,
};

/** The items of a result, whose order Java leaves open. */
export const UNORDERED: Reading = {
  java: (result) => STEPS.call("unordered(Object)", result),
  ours: (result) => (normalize([...result]) as unknown[]).map(textOf).sort(),
};

function textOf(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(textOf).join(", ")}]` : String(value);
}

/** A number from a range small enough for repeats. */
export const number = (random: Random): number => random.int(0, 9);

/** An index or a count, now and then out of bounds. */
export const index = (random: Random): number => random.int(-1, 5);

/** A number, a string, `null`, or a pair whose Java hash code collides with that of other pairs. */
export function key(random: Random): unknown {
  const i = random.int(1, 3);
  return random.pick([i, i, "abc"[i - 1], [i, -31 * i], [i, -31 * i], null]);
}

/** A {@linkcode key} other than `null`. */
export const present = (random: Random): unknown => key(random) ?? 0;

/** At least one item. */
export const someNumbers = (random: Random): number[] => random.array(1, 3, number);

/** Up to `most` items. */
export function listOf<T>(item: Generator<T>, most = 5): Generator<T[]> {
  return (random) => random.array(0, most, item);
}

/** Up to four pairs with distinct keys, since they reach Java as a `Map`. */
export function entriesOf(
  key: Generator<unknown>,
  value: Generator<unknown>,
): Generator<unknown[]> {
  return (random) => {
    const entries = random.array(0, 4, () => [key(random), value(random)]);
    return [...new Map(entries.map((entry) => [JSON.stringify(entry[0]), entry])).values()];
  };
}
