import { CircularRange } from "@commons-ts/lang/range";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { orNull } from "../../generators.ts";
import { type Check, check, type Mismatch, type Suite } from "../../suite.ts";
import { specifier } from "./_formats.ts";

type Bounds = [start: number, end: number, from: number, to: number];

const Circular = new JavaClass("com.norconex.commons.lang.CircularRange");
const JAVA_REVERSED = new JavaClass("Collections").call("reverseOrder()");
const reversed = (a: number, b: number): number => b - a;

/** Places among the answers of the check of properties. */
const IS_ROLLING = 4;
const CONTAINS = 7;

const BETWEEN = "between(Comparable,Comparable,Comparable,Comparable)";

function onCircle(random: Random, start: number, end: number): Bounds {
  return [start, end, random.int(start, end), random.int(start, end)];
}

function valid(random: Random): Bounds {
  const start = random.int(-1, 1);
  return onCircle(random, start, start + random.int(1, 6));
}

/** A bound that may well be missing or off the circle. */
function loose(random: Random): number {
  return orNull(() => random.int(-2, 7))(random)!;
}

function javaOf(bounds: Bounds): Expression {
  return Circular.call(BETWEEN, ...bounds);
}

function ourOf(bounds: Bounds): CircularRange<number> {
  return CircularRange.between(...bounds);
}

function relation(name: "containsRange" | "isOverlappedBy" | "equals", type: string): Check {
  return check<[Bounds, Bounds | null]>({
    name,
    generate(random): [Bounds, Bounds | null] {
      const own = valid(random);
      const other = random.chance(0.8) ? onCircle(random, own[0], own[1]) : valid(random);
      return [own, random.chance(0.05) ? null : other];
    },
    fixed: [[[0, 5, 0, 5], [0, 5, 4, 1]], [[0, 5, 3, 2], [0, 5, 1, 4]], [[0, 5, 4, 1], [
      0,
      5,
      0,
      5,
    ]], [[0, 2, 0, 2], [1, 3, 3, 1]]],
    java: (own, other) => javaOf(own).call(`${name}(${type})`, other && javaOf(other)),
    ours: (own, other) => ourOf(own)[name](other && ourOf(other)),
  });
}

function change(name: "withRange" | "withCircularBoundaries"): Check {
  return check({
    name,
    generate: (random): [Bounds, number, number] => [valid(random), loose(random), loose(random)],
    java: (bounds, a, b) => javaOf(bounds).call(`${name}(Object,Object)`, a, b),
    ours: (bounds, a, b) => ourOf(bounds)[name](a, b),
  });
}

function elements([start, end, from, to]: Bounds): number[] {
  const list = [from];
  while (list.at(-1) !== to) list.push(list.at(-1) === end ? start : list.at(-1)! + 1);
  return list;
}

/** Tells whether Java is wrong and we are right by the sets of elements. */
function setsDecide({ args, java, ours }: Mismatch, quantifier: "every" | "some"): boolean {
  if (args[1] === null) return false;
  const [own, other] = (args as Bounds[]).map(elements);
  const truth = other[quantifier]((element) => own.includes(element));
  return ours.value === truth && java.value === !truth;
}

export default {
  javaClass: Circular,
  counterpart: CircularRange,
  recording: "range/testdata/circular_range.jsonl",
  checks: [
    check({
      name: "between with four bounds",
      generate: (random): Bounds => [loose(random), loose(random), loose(random), loose(random)],
      java: (...bounds) => javaOf(bounds),
      ours: (...bounds) => ourOf(bounds),
    }),
    check({
      name: "between with two bounds",
      generate: (
        random,
      ): [number, number, boolean] => [loose(random), loose(random), random.chance()],
      java: (from, to, isReversed) =>
        isReversed
          ? Circular.call("between(Object,Object,Comparator)", from, to, JAVA_REVERSED)
          : Circular.call("between(Comparable,Comparable)", from, to),
      ours: (from, to, isReversed) => CircularRange.between(from, to, isReversed ? reversed : null),
    }),
    check({
      name: "is",
      generate: (random): [number, boolean] => [loose(random), random.chance()],
      java: (element, isReversed) =>
        isReversed
          ? Circular.call("is(Object,Comparator)", element, JAVA_REVERSED)
          : Circular.call("is(Comparable)", element),
      ours: (element, isReversed) => CircularRange.is(element, isReversed ? reversed : null),
    }),
    check({
      name: "properties and tests of an element",
      generate: (
        random,
      ): [Bounds, number, boolean] => [valid(random), loose(random), random.chance()],
      java: ([start, end, from, to], element, isReversed) =>
        withValue(
          Circular.call(
            "between(Object,Object,Object,Object,Comparator)",
            ...isReversed ? [end, start, from, to, JAVA_REVERSED] : [start, end, from, to, null],
          ),
          (range) => [
            ...["getMinimum", "getMaximum", "getCircleStart", "getCircleEnd", "isRolling"]
              .concat("isNaturalOrdering", "toString").map((name) => range.call(`${name}()`)),
            ...["contains", "isStartedBy", "isEndedBy"]
              .map((name) => range.call(`${name}(Object)`, element)),
            range.call("getComparator()").call("compare(Object,Object)", 2, 1),
          ],
        ),
      ours([start, end, from, to], element, isReversed): unknown[] {
        const range = isReversed
          ? CircularRange.between(end, start, from, to, reversed)
          : CircularRange.between(start, end, from, to, null);
        return [
          ...[range.getMinimum(), range.getMaximum(), range.getCircleStart(), range.getCircleEnd()],
          ...[range.isRolling(), range.isNaturalOrdering(), range.toString()],
          ...[range.contains(element), range.isStartedBy(element), range.isEndedBy(element)],
          range.getComparator()(2, 1),
        ];
      },
    }),
    relation("containsRange", "CircularRange"),
    relation("isOverlappedBy", "CircularRange"),
    relation("equals", "Object"),
    change("withRange"),
    change("withCircularBoundaries"),
    check({
      name: "toString(String)",
      generate: (random): [Bounds, string] => [
        valid(random),
        random.pick(["%s %s %s %s %s", "%4$s%3$s", "%6$s", specifier(random, "sdx", "-0+")]),
      ],
      java: (bounds, format) => javaOf(bounds).call("toString(String)", format),
      ours: (bounds, format) => ourOf(bounds).toString(format),
    }),
    check({
      // Java adds a constant that changes from run to run, which the difference removes.
      name: "difference of two hash codes",
      generate: (random): [Bounds, Bounds] => [valid(random), valid(random)],
      java: (a, b) =>
        new JavaClass("Math")
          .call(
            "subtractExact(long,long)",
            javaOf(a).call("hashCode()"),
            javaOf(b).call("hashCode()"),
          )
          .call("intValue()"),
      ours: (a, b) => (ourOf(a).hashCode() - ourOf(b).hashCode()) | 0,
    }),
  ],
  differences: [
    {
      input: "`CircularRange.between(0, 5, 0, 5).containsRange(CircularRange.between(0, 5, 4, 1))`",
      java: "`false`",
      ours: "`true`: the answer always follows the sets of elements",
      reason: "documented",
      test: "range/circular_range_test.ts",
      covers: (mismatch) => mismatch.check === "containsRange" && setsDecide(mismatch, "every"),
    },
    {
      input: "`CircularRange.between(0, 5, 4, 4)`: `isRolling()`, `contains(2)`",
      java: "`true`, `true`: it goes all the way round",
      ours: "`false`, `false`: it is the one element",
      reason: "documented",
      test: "range/circular_range_test.ts",
      covers(mismatch): boolean {
        const { check, args, java, ours } = mismatch;
        if (!args.some((bounds) => Array.isArray(bounds) && bounds[2] === bounds[3])) return false;
        if (check === "isOverlappedBy") return setsDecide(mismatch, "some");
        if (!check.startsWith("properties") || !Array.isArray(java.value)) return false;
        const corrected = [...java.value];
        corrected[IS_ROLLING] = false;
        corrected[CONTAINS] = args[1] === (args[0] as Bounds)[2];
        return String(corrected) === String(ours.value);
      },
    },
    {
      input:
        "`CircularRange.between(0, 2, 0, 2).isOverlappedBy(CircularRange.between(1, 3, 3, 1))`",
      java: "`false`",
      ours: "`true`: the sets decide on different circles too",
      reason: "documented",
      test: "range/circular_range_test.ts",
      covers(mismatch): boolean {
        const [own, other] = mismatch.args as Bounds[];
        return mismatch.check === "isOverlappedBy" &&
          (own[0] !== other?.[0] || own[1] !== other[1]) && setsDecide(mismatch, "some");
      },
    },
    {
      input: "`CircularRange.is(3)`, and any other circle of one element",
      java: "`IllegalArgumentException`, so `is` always fails",
      ours: "`[3..3](3..3)`",
      reason: "documented",
      test: "range/circular_range_test.ts",
      covers: ({ java, ours }) =>
        java.throws === "RangeError" && /^\[(-?\d)\.\.\1]\(\1\.\.\1\)$/.test(ours.value as string),
    },
    {
      input: "`CircularRange.between(0, 1, 0, 0).hashCode()`",
      java: "another value in each run of the JVM",
      ours: "always 31860738",
      why: "A hash code may be stored. Differences between two hash codes are Java's.",
      test: "range/circular_range_test.ts",
    },
  ],
} satisfies Suite;
