/**
 * The two sides draw different numbers, so these checks compare what does not depend on the draw:
 * which bounds are refused, and whether the result lies between them.
 *
 * @module
 */
import * as RandomUtils from "@commons-ts/lang/extras/numbers";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";

type Bound = number | bigint;

const javaClass = new JavaClass("org.apache.commons.lang3.RandomUtils");
const SOURCES = ["secure", "secureStrong", "insecure"] as const;
type Source = typeof SOURCES[number];

/** Per type: Java's boxed class, bounds to try in ascending order, and the end used by default. */
const TYPES: Record<string, { boxed: string; bounds: Bound[]; end: Bound }> = {
  int: { boxed: "Integer", bounds: [-1, 0, 1, 2, 2 ** 31 - 2, 2 ** 31 - 1], end: 2 ** 31 - 1 },
  long: {
    boxed: "Long",
    bounds: [-1n, 0n, 1n, 2n, 2n ** 63n - 2n, 2n ** 63n - 1n],
    end: 2n ** 63n - 1n,
  },
  float: {
    boxed: "Float",
    bounds: [-1, 0, 2 ** -149, 1, 1 + 2 ** -23, 2 ** 127, Infinity, NaN],
    end: 3.4028234663852886e38,
  },
  double: {
    boxed: "Double",
    bounds: [-1, 0, 5e-324, 1, 1 + 2 ** -52, 1e308, Infinity, NaN],
    end: Number.MAX_VALUE,
  },
};

/** Declares a check of the static `next` method and one of the instance's `random` method. */
function both(
  suffix: string,
  generate: (random: Random) => Bound[],
  java: (result: Expression, args: Bound[]) => unknown,
  ours: (result: unknown, args: Bound[]) => unknown,
): Check[] {
  return ["next", "random"].map((prefix) => {
    const name = prefix + suffix;
    const isStatic = prefix === "next";
    return check({
      name,
      generate: (random): [Source, ...Bound[]] => [random.pick(SOURCES), ...generate(random)],
      java: (source, ...args) =>
        withValue(
          (isStatic ? javaClass : javaClass.call(`${source}()`)).call(name, ...args),
          (result) => java(result, args),
        ),
      ours: (source, ...args) => {
        const owner = isStatic ? RandomUtils : RandomUtils[source]();
        return ours(Reflect.apply(Reflect.get(owner, name.split("(")[0]), owner, args), args);
      },
    });
  });
}

function numberChecks(type: string): Check[] {
  const { boxed, bounds, end } = TYPES[type];
  const name = type[0].toUpperCase() + type.slice(1);
  const limits = (args: Bound[]): Bound[] => args.length > 0 ? args : [bounds[1], end];
  // Each side answers with: is the result below the start, and is it below the end?
  const java = (result: Expression, args: Bound[]): unknown =>
    limits(args).map((limit) =>
      new JavaClass("Math").call(
        "min(int,int)",
        new JavaClass(boxed).call(`compare(${type},${type})`, result, limit),
        0,
      )
    );
  const ours = (result: unknown, args: Bound[]): unknown =>
    limits(args).map((limit) => typeof result === typeof end && (result as Bound) < limit ? -1 : 0);
  const pair = (random: Random): Bound[] => {
    const indexes = random.array(2, 2, () => random.int(0, bounds.length - 1));
    return (random.chance(0.8) ? indexes.sort() : indexes).map((index) => bounds[index]);
  };
  return [
    ...both(`${name}()`, () => [], java, ours),
    ...both(`${name}(${type},${type})`, pair, java, ours),
  ];
}

export default {
  javaClass,
  // Java has the static and the instance methods in one class.
  counterpart: Object.assign(RandomUtils.secure(), RandomUtils),
  recording: "extras/numbers/testdata/random_utils.jsonl",
  sampleSize: 6,
  checks: [
    ...Object.keys(TYPES).flatMap(numberChecks),
    ...both(
      "Boolean()",
      () => [],
      (result) => result.call("getClass()"),
      (result) => (result as object).constructor.name,
    ),
    ...both(
      "Bytes(int)",
      (random) => [random.int(-2, 9)],
      (result) => new JavaClass("java.lang.reflect.Array").call("getLength(Object)", result),
      (result) => (result as Uint8Array).length,
    ),
  ],
  omitted: { toString: "It names the JVM's generator." },
} satisfies Suite;
