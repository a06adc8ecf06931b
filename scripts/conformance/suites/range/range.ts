import { DoubleRange, IntegerRange, LongRange, NumberRange, Range } from "@commons-ts/lang/range";
import type { Random } from "../../../testing/random.ts";
import {
  type Expression,
  JavaClass,
  lambda,
  typed,
  variable,
  withValue,
} from "../../expression.ts";
import { anyInt, orNull, text } from "../../generators.ts";
import { type Check, check, type Difference, type Generator, type Suite } from "../../suite.ts";
import { double, specifier } from "./_formats.ts";

/** One way to make a range on both sides. The element type is only known at run time. */
interface Kind {
  name: string;
  element: Generator<unknown>;
  /** The Java class of the elements. */
  type: string;
  java(from: unknown, to: unknown): Expression;
  ours(from: never, to: never): unknown;
  /** The conversions that Java applies to these elements, and that this class knows. */
  conversions: string;
}

type Pair = [unknown, unknown];

const PACKAGE = "org.apache.commons.lang3";
const JavaRange = new JavaClass(`${PACKAGE}.Range`);
const JavaNumberRange = new JavaClass(`${PACKAGE}.NumberRange`);
const JavaIntegerRange = new JavaClass(`${PACKAGE}.IntegerRange`);
const JavaLongRange = new JavaClass(`${PACKAGE}.LongRange`);
const JavaDoubleRange = new JavaClass(`${PACKAGE}.DoubleRange`);

/** Orders by length, so that unequal elements tie. */
const byLength = (a: string, b: string): number => a.length - b.length;
const JAVA_BY_LENGTH = lambda(
  new JavaClass("Integer")
    .call("compare(int,int)", variable(0).call("length()"), variable(1).call("length()")),
);

function long(random: Random): bigint {
  return random.chance(0.8)
    ? BigInt(anyInt(random))
    : random.pick([2n ** 63n - 1n, -(2n ** 63n), 2n ** 53n + 1n, -(2n ** 40n)]);
}

function factory(owner: JavaClass, signature: string, ...more: unknown[]): Kind["java"] {
  return (from, to) => owner.call(signature, from, to, ...more);
}

const INTEGERS: Kind = {
  name: "of",
  element: anyInt,
  type: "Integer",
  java: factory(JavaRange, "of(Comparable,Comparable)"),
  ours: Range.of,
  conversions: "sd",
};
const STRINGS: Kind = {
  name: "between",
  element: (random) => text(random, 2),
  type: "String",
  java: factory(JavaRange, "between(Comparable,Comparable)"),
  ours: Range.between,
  conversions: "sssd",
};
const BY_LENGTH: Kind = {
  ...STRINGS,
  name: "of by length",
  element: (random) => random.array(0, 4, () => random.pick("ab")).join(""),
  java: factory(JavaRange, "of(Object,Object,Comparator)", JAVA_BY_LENGTH),
  ours: (from, to) => Range.of<string>(from, to, byLength),
};
const NUMBERS: Kind = {
  ...INTEGERS,
  name: "new",
  java: factory(JavaNumberRange, "new(Number,Number,Comparator)", null),
  ours: (from, to) => new NumberRange(from, to),
  conversions: "sSbdddoxX%nq",
};
const INTEGER_RANGE: Kind = {
  ...NUMBERS,
  name: "of",
  java: factory(JavaIntegerRange, "of(Integer,Integer)"),
  ours: IntegerRange.of,
};
const LONG_RANGE: Kind = {
  ...INTEGER_RANGE,
  element: long,
  type: "Long",
  java: factory(JavaLongRange, "of(Long,Long)"),
  ours: LongRange.of,
};
const DOUBLE_RANGE: Kind = {
  name: "of",
  element: (random) => random.chance(0.03) ? NaN : double(random),
  type: "Double",
  java: factory(JavaDoubleRange, "of(Double,Double)"),
  ours: DoubleRange.of,
  conversions: "sfffeEgGdx",
};

function javaOf(kind: Kind, [from, to]: Pair): Expression {
  return kind.java(typed(kind.type, from), typed(kind.type, to));
}

function ourOf(kind: Kind, [from, to]: Pair): Range<unknown> {
  return kind.ours(from as never, to as never) as Range<unknown>;
}

function pair({ element }: Kind, random: Random): Pair {
  return [element(random), element(random)];
}

/** Calls each of `signatures` with the same arguments. */
function javaAll(range: Expression, signatures: string[], ...args: unknown[]): Expression {
  return withValue(range, (it) => signatures.map((signature) => it.call(signature, ...args)));
}

function ourAll(range: object, signatures: string[], ...args: unknown[]): unknown[] {
  return signatures.map((signature) =>
    Reflect.apply(Reflect.get(range, signature.split("(")[0]), range, args)
  );
}

function properties(kind: Kind): Check {
  const signatures = ["getMinimum", "getMaximum", "isNaturalOrdering", "hashCode", "toString"]
    .map((name) => `${name}()`);
  const bound = orNull(kind.element);
  return check({
    name: `${kind.name}: properties`,
    generate: (random): Pair => [bound(random), bound(random)],
    java: (...bounds) => javaAll(javaOf(kind, bounds), signatures),
    ours: (...bounds) => ourAll(ourOf(kind, bounds), signatures),
  });
}

function withElement(kind: Kind, label: string, signatures: string[]): Check {
  return check({
    name: `${kind.name}: ${label}`,
    generate(random): [Pair, unknown] {
      const bounds = pair(kind, random);
      return [bounds, random.chance(0.2) ? random.pick(bounds) : orNull(kind.element)(random)];
    },
    java: (bounds, element) => javaAll(javaOf(kind, bounds), signatures, typed(kind.type, element)),
    ours: (bounds, element) => ourAll(ourOf(kind, bounds), signatures, element),
  });
}

function withRange(kind: Kind, label: string, signatures: string[]): Check {
  return check({
    name: `${kind.name}: ${label}`,
    generate(random): [Pair, Pair | null] {
      const bounds = pair(kind, random);
      return [bounds, random.chance(0.1) ? bounds : orNull(() => pair(kind, random))(random)];
    },
    java: (bounds, other) =>
      javaAll(javaOf(kind, bounds), signatures, other && javaOf(kind, other)),
    // An integer range is iterable, and would be compared as the list of its elements.
    ours: (bounds, other) =>
      ourAll(ourOf(kind, bounds), signatures, other && ourOf(kind, other))
        .map((result) => result instanceof Range ? String(result) : result),
  });
}

function formatting(kind: Kind, flags: string): Check {
  return check({
    name: `${kind.name}: toString(String)`,
    generate: (random): [Pair, string] => [
      pair(kind, random),
      random.array(1, 2, () => specifier(random, kind.conversions, flags)).join(".."),
    ],
    java: (bounds, format) => javaOf(kind, bounds).call("toString(String)", format),
    ours: (bounds, format) => ourOf(kind, bounds).toString(format),
  });
}

function checksOf(kind: Kind): Check[] {
  const tests = ["contains", "isAfter", "isBefore", "isStartedBy", "isEndedBy"];
  const relations = ["containsRange", "isAfterRange", "isBeforeRange", "isOverlappedBy"];
  return [
    properties(kind),
    withElement(kind, "tests of an element", tests.map((name) => `${name}(Object)`)),
    withElement(kind, "fit", ["fit(Object)", "elementCompareTo(Object)"]),
    withRange(kind, "relations", [...relations.map((name) => `${name}(Range)`), "equals(Object)"]),
    withRange(kind, "intersectionWith", ["intersectionWith(Range)"]),
  ];
}

/** The overloads on a primitive type, whose arguments cannot be `null`. */
function primitives(kind: Kind, owner: JavaClass, type: string): Check {
  return check({
    name: `of(${type},${type}).fit(${type})`,
    generate: (random): [Pair, unknown] => [pair(kind, random), kind.element(random)],
    java: (bounds, element) =>
      owner.call(`of(${type},${type})`, ...bounds).call(`fit(${type})`, element),
    ours: (bounds, element) => ourOf(kind, bounds).fit(element),
  });
}

function streaming(kind: Kind, signature: string, last: unknown, nextToLast: unknown): Check {
  return check<Pair>({
    name: signature,
    generate: (random): Pair => [random.int(-5, 5), random.int(-5, 5)],
    fixed: [[last, nextToLast]],
    java: (...bounds) => javaAll(javaOf(kind, bounds), [signature]),
    ours: (...bounds) => ourAll(ourOf(kind, bounds), [signature]),
  });
}

const DIFFERENCES: Difference[] = [
  {
    input: '`Range.of(0.0, 1.0)`: `toString()`, `contains(-0.0)`, `toString("%d")`',
    java: '`"[0.0..1.0]"`, `false`, an exception',
    ours: '`"[0..1]"`, `true`, `"0"`; `DoubleRange` gives Java\'s results',
    reason: "types",
    test: "range/range_test.ts",
  },
  {
    input: "`Range.of(1, 5).toString(null)`",
    java: "`NullPointerException`",
    ours: '`"[1..5]"`, and likewise for the other classes',
    reason: "types",
    test: "range/range_test.ts",
  },
  {
    input: "`IntegerRange.of(1, 5).intersectionWith(IntegerRange.of(2, 7))`",
    java: "a plain `Range`, equal to `Range.of(2, 5)`",
    ours: "equal to `IntegerRange.of(2, 5)`, and likewise for the other classes",
    reason: "types",
    test: "range/number_ranges_test.ts",
  },
];

function suite(javaClass: JavaClass, counterpart: object, file: string, checks: Check[]): Suite {
  return {
    javaClass,
    counterpart,
    recording: `range/testdata/${file}.jsonl`,
    sampleSize: 8,
    checks,
  };
}

const ALL_FLAGS = "-#+ 0,(<";

export default [
  {
    ...suite(JavaRange, Range, "range", [
      ...[INTEGERS, STRINGS, BY_LENGTH].flatMap(checksOf),
      formatting({ ...INTEGERS, conversions: "ssdddxXo" }, ALL_FLAGS),
      formatting(STRINGS, "--0,"),
      check<[number, string]>({
        name: "toString(String) of fractions",
        generate: (random): [number, string] => [
          random.pick([random.int(-99999, 99999) / 1000, random.next() * 10 ** random.int(-8, 22)]),
          `%${random.pick(["", ",", "12", "-12", "012", ",012"])}.${random.int(0, 20)}f`,
        ],
        fixed: [[1.005, "%.2f"], [-0.001, "%.2f"], [2.5, "%f %n%%"]],
        java: (value, format) =>
          JavaRange.call("is(Comparable)", typed("Double", value)).call("toString(String)", format),
        ours: (value, format) => Range.is(value).toString(format),
      }),
      check<[string, string]>({
        name: "is and between with a comparator",
        generate: (random) => pair(BY_LENGTH, random) as [string, string],
        java: (a, b) => [
          JavaRange.call("is(Object,Comparator)", a, JAVA_BY_LENGTH).call("contains(Object)", b),
          JavaRange.call("between(Object,Object,Comparator)", a, b, JAVA_BY_LENGTH),
          JavaRange.call("is(Object,Comparator)", a, null).call("getComparator()")
            .call("compare(Object,Object)", 2, 1),
        ],
        ours: (a, b) => [
          Range.is(a, byLength).contains(b),
          Range.between(a, b, byLength),
          Range.is<unknown>(a, null).getComparator()(2, 1),
        ],
      }),
      check({
        name: "hashCode of other elements",
        generate: (random): [number, number, boolean] => [
          random.int(-8e15, 8e15),
          random.int(-9999, 9999) + 0.25,
          random.chance(),
        ],
        java: (time, fraction, flag) =>
          [typed("Date", time), fraction, flag]
            .map((element) => JavaRange.call("is(Comparable)", element).call("hashCode()")),
        ours: (time, fraction, flag) =>
          [new Date(time), fraction, flag].map((element) => Range.is(element).hashCode()),
      }),
    ]),
    differences: DIFFERENCES,
  },
  suite(JavaNumberRange, NumberRange, "number_range", [
    ...checksOf(NUMBERS),
    formatting(NUMBERS, ALL_FLAGS),
  ]),
  suite(JavaIntegerRange, IntegerRange, "integer_range", [
    ...checksOf(INTEGER_RANGE),
    formatting(INTEGER_RANGE, ALL_FLAGS),
    primitives(INTEGER_RANGE, JavaIntegerRange, "int"),
    streaming(INTEGER_RANGE, "toIntStream()", 2 ** 31 - 1, 2 ** 31 - 2),
  ]),
  suite(JavaLongRange, LongRange, "long_range", [
    ...checksOf(LONG_RANGE),
    formatting(LONG_RANGE, ALL_FLAGS),
    primitives(LONG_RANGE, JavaLongRange, "long"),
    streaming(LONG_RANGE, "toLongStream()", 2n ** 63n - 1n, 2n ** 63n - 2n),
  ]),
  suite(JavaDoubleRange, DoubleRange, "double_range", [
    ...checksOf(DOUBLE_RANGE),
    formatting(DOUBLE_RANGE, ALL_FLAGS),
    primitives(DOUBLE_RANGE, JavaDoubleRange, "double"),
  ]),
] satisfies Suite[];
