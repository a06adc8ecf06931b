/**
 * Runs each generic function against every Java overload that it replaces. A primitive array is
 * the matching typed array on our side, and any other a plain one. A check gives the result and
 * then the array argument, so that a change to it, or the lack of one, is compared too.
 *
 * @module
 */
import * as ArrayUtils from "@commons-ts/lang/extras/arrays";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, typed, variable, withValue } from "../../expression.ts";
import { args, orNull } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";
import { DIFFERENCES } from "./_array_differences.ts";
import { withFixed } from "./_fixed.ts";

type List = unknown[] | null;
type Call = (...values: unknown[]) => unknown;

const javaClass = new JavaClass("org.apache.commons.lang3.ArrayUtils");
const checks = new StaticChecks(javaClass, ArrayUtils);
const functions = ArrayUtils as unknown as Record<string, Call>;

/** Per element type: a few values, so that they repeat, and the typed array that holds them. */
const KINDS: Record<string, { values: unknown[]; type?: new (values: never) => object }> = {
  boolean: { values: [true, false] },
  byte: { values: [-128, 0, 1, 127], type: Int8Array },
  char: { values: ["a", "b", "B", "\ud83d"] },
  double: { values: [0, -0, 1, 0.1, 0.3, NaN, Infinity], type: Float64Array },
  float: { values: [0, -0, 1, 0.1, 1e10, NaN], type: Float32Array },
  int: { values: [-(2 ** 31), 0, 1, 2], type: Int32Array },
  long: { values: [0n, 1n, 2n ** 53n, 2n ** 53n + 1n], type: BigInt64Array },
  short: { values: [-32768, 0, 1, 2], type: Int16Array },
  Object: { values: ["a", "1", 1, 1.5, NaN, true, null] },
};
const ALL = Object.keys(KINDS);
const PRIMITIVES = ALL.filter((kind) => kind !== "Object");

function boxed(kind: string): string {
  return { char: "Character", int: "Integer" }[kind] ?? kind[0].toUpperCase() + kind.slice(1);
}

function element(kind: string): Generator<unknown> {
  return (random) => random.pick(KINDS[kind].values);
}

function list(item: Generator<unknown>, maxLength = 6): Generator<List> {
  return orNull((random) => random.array(0, maxLength, item));
}

function index(random: Random): number {
  if (random.chance(0.7)) return random.int(0, 3);
  return random.chance(0.8) ? random.int(-3, 8) : random.pick([2 ** 31 - 1, -(2 ** 31)]);
}

function toOurs(kind: string, values: unknown): unknown {
  const { type } = KINDS[kind];
  return values && type ? new type(values as never) : values;
}

/**
 * Checks one overload per kind. In `template`, `T` is the element type, `...` marks varargs and
 * `tolerance` a `double`. `ours` stands in where we do not take the arguments as they are.
 */
function overloads(kinds: string[], template: string, ours?: Call): Check[] {
  const [name, ...parameters] = template.split(/[(,)]/).slice(0, -1);
  const subject = parameters.indexOf("T[]");
  const isVarargs = template.includes("...");
  return kinds.map((kind) => {
    const signature = template.replace(/\bT\b/g, kind).replace("...", "[]").replace(
      "tolerance",
      "double",
    );
    const generators: Record<string, Generator<unknown>> = {
      "T": element(kind),
      "T[]": list(element(kind)),
      "T...": list(element(kind), 3),
      "int": index,
      "int...": list(index, 3),
      "tolerance": (random) => random.pick([0, 1e-9, 0.2, 1, -1, Infinity, NaN]),
    };
    return check({
      name: signature,
      generate: args(...parameters.map((parameter) => generators[parameter])),
      java: (...values) =>
        withValue(typed(`${kind}[]`, values[subject]), (array) => [
          javaClass.call(signature, ...values.map((value, i) => i === subject ? array : value)),
          array,
        ]),
      ours: (...values) => {
        const given = values.map((value, i) =>
          /^T./.test(parameters[i]) ? toOurs(kind, value) : value
        );
        const array = given[subject];
        // Varargs go in as one array or one by one, by their number.
        if (isVarargs && (values.at(-1) as List)?.length === 2) given.push(...given.pop() as []);
        const result = (ours ?? functions[name])(...given);
        return [/^(reverse|shift|swap)$/.test(name) ? result ?? null : result, array];
      },
    });
  });
}

function searches(name: string): Check[] {
  const search = functions[name];
  return [
    ...overloads(ALL, `${name}(T[],T)`),
    ...overloads(ALL.filter((kind) => kind !== "double"), `${name}(T[],T,int)`),
    ...overloads(["double"], `${name}(T[],T,int)`, (...given) => search(...given, 0)),
    ...overloads(
      ["double"],
      `${name}(T[],T,tolerance)`,
      (array, value, tolerance) => search(array, value, undefined, tolerance),
    ),
    ...overloads(["double"], `${name}(T[],T,int,tolerance)`),
  ];
}

/** An array of any kind, for the methods that take an `Object`. */
function anyArray(random: Random): [kind: string, values: List] {
  const kind = random.pick(ALL);
  return [kind, list(element(kind), 3)(random)];
}

function ofAnyArrays(signature: string, generate: Generator<[string, List][]>): Check {
  return check({
    name: signature,
    generate,
    java: (...arrays) =>
      javaClass.call(signature, ...arrays.map(([kind, values]) => typed(`${kind}[]`, values))),
    ours: (...arrays) =>
      functions[signature.split("(")[0]](...arrays.map(([kind, values]) => toOurs(kind, values))),
  });
}

/** Two arrays that are often of one kind, and often the same. */
function arrayPair(random: Random): [string, List][] {
  const first = anyArray(random);
  return [first, random.pick([first, [first[0], first[1]?.slice(1) ?? []], anyArray(random)])];
}

/** Java's side shuffles with a seeded `Random`, and ours with the draws that one makes. */
function shuffle(kind: string): Check {
  const signature = `shuffle(${kind}[],Random)`;
  return check({
    name: signature,
    generate: args<[List, number]>(list(element(kind)), (random) => random.int(0, 999)),
    java: (values, seed) =>
      withValue(typed(`${kind}[]`, values), (array) => [
        javaClass.call(signature, array, new JavaClass("Random").call("new(long)", seed)),
        array,
      ]),
    ours: (values, seed) => {
      const array = toOurs(kind, values) as List;
      let state = BigInt(seed) ^ 0x5deece66dn;
      let bound = values?.length ?? 0;
      ArrayUtils.shuffle(array, (words) => {
        state = BigInt.asUintN(48, state * 0x5deece66dn + 11n);
        const bits = Number(state >> 17n);
        words[0] = bound & (bound - 1) ? bits % bound : Math.floor(bits * bound / 2 ** 31);
        bound--;
      });
      return [null, array];
    },
  });
}

/** With no seed, all that can be compared is that the same elements are there afterwards. */
function unseededShuffle(kind: string): Check {
  const signature = `shuffle(${kind}[])`;
  const counts = (values: List): unknown[] => KINDS[kind].values.filter(() => values !== null);
  return check({
    name: signature,
    generate: args<[List]>(list(element(kind))),
    java: (values) =>
      withValue(typed(`${kind}[]`, values), (array) => [
        javaClass.call(signature, array),
        counts(values).map((value) =>
          javaClass.call(`indexesOf(${kind}[],${kind})`, array, value).call("cardinality()")
        ),
      ]),
    ours: (values) => {
      const array = toOurs(kind, values) as List;
      ArrayUtils.shuffle(array);
      return [null, counts(values).map((value) => ArrayUtils.indexesOf(array, value).length)];
    },
  });
}

function arraycopy(destination: "Object" | "Function" | "Supplier"): Check {
  const isGiven = destination === "Object";
  const signature = `arraycopy(Object,int,${
    isGiven ? "Object,int,int" : `int,int,${destination}`
  })`;
  const position = (random: Random): number =>
    random.chance(0.8) ? random.int(0, 2) : index(random);
  const allocatorType = `java.util.function.${destination}`;
  return check({
    name: signature,
    generate: (random): [string, List, List, number, number, number] => {
      const kind = random.pick(ALL);
      const [source, target] = random.array(2, 2, list(element(kind)));
      return [kind, source, target, position(random), position(random), position(random)];
    },
    java: (kind, source, target, from, to, length) => {
      const [a, b] = [source, target].map((values) => typed(`${kind}[]`, values));
      return isGiven
        ? javaClass.call(signature, a, from, b, to, length)
        : javaClass.call(signature, a, from, to, length, typed(allocatorType, lambda(b)));
    },
    ours: (kind, source, target, from, to, length) => {
      const [a, b] = [source, target].map((values) => toOurs(kind, values));
      return isGiven
        ? functions.arraycopy(a, from, b, to, length)
        : functions.arraycopy(a, from, to, length, () => b);
    },
  });
}

const objects = list(element("Object"));
const strings = list(
  (random) => random.pick(["a", "B", "b", "ab", "\uffff", "\u{10000}", null]),
  3,
);

/** Makes `base` read the `BitSet` that Java returns as a list of indexes. */
function withIndexList(base: Check): Check {
  return {
    ...base,
    java: (...values) =>
      withValue(base.java(...values), (pair) => [
        pair.call("get(int)", 0).call("stream()"),
        pair.call("get(int)", 1),
      ]),
  };
}

const NO_TYPE = "A JavaScript array has no declared element type.";

const REACH_DIFFERENCES = {
  "add(Object[],Object)": [[null, null]],
  "add(float[],float)": [[null, 0.1]],
  "toPrimitive(Boolean[])": [[[null]]],
  "isSameType(Object,Object)": [[["char", []], ["boolean", []]]],
  "hashCode(Object)": [[["Object", [true]]]],
};

export default {
  javaClass,
  counterpart: ArrayUtils,
  recording: "extras/arrays/testdata/array_utils.jsonl",
  sampleSize: 5,
  checks: withFixed(REACH_DIFFERENCES, [
    checks.field("INDEX_NOT_FOUND"),
    ...[
      ...["add(T[],T)", "add(T[],int,T)", "addAll(T[],T...)", "addFirst(T[],T)", "clone(T[])"],
      ...["contains(T[],T)", "insert(int,T[],T...)", "isEmpty(T[])", "isNotEmpty(T[])"],
      ...["isSameLength(T[],T[])", "nullToEmpty(T[])", "remove(T[],int)", "removeAll(T[],int...)"],
      ...["removeAllOccurences(T[],T)", "removeAllOccurrences(T[],T)", "removeElement(T[],T)"],
      ...["removeElements(T[],T...)", "reverse(T[])", "reverse(T[],int,int)", "shift(T[],int)"],
      ...["shift(T[],int,int,int)", "subarray(T[],int,int)", "swap(T[],int,int)"],
      "swap(T[],int,int,int)",
    ].flatMap((template) => overloads(ALL, template)),
    ...["isSorted(T[])", "toObject(T[])"].flatMap((template) => overloads(PRIMITIVES, template)),
    ...[
      "get(T[],int)",
      "get(T[],int,T)",
      "isArrayIndexValid(T[],int)",
      "nullTo(T[],T[])",
      "toStringArray(T[])",
    ]
      .flatMap((template) => overloads(["Object"], template)),
    ...overloads(["double"], "contains(T[],T,tolerance)"),
    ...overloads(["int", "Object"], "containsAny(T[],T...)"),
    ...searches("indexOf"),
    ...searches("lastIndexOf"),
    ...searches("indexesOf").map(withIndexList),
    ...overloads(["byte"], "startsWith(T[],T[])").map((base): Check => ({
      ...base,
      generate: args(list(element("byte")), list(element("byte"), 2)),
    })),
    ...ALL.flatMap((kind) => [shuffle(kind), unseededShuffle(kind)]),
    ...PRIMITIVES.flatMap((kind) => {
      const value = (random: Random): unknown =>
        (toOurs(kind, [element(kind)(random)]) as unknown[])[0];
      const boxes = list((random) => random.chance(0.15) ? null : value(random), 4);
      return [
        checks.method(`nullToEmpty(${boxed(kind)}[])`, args(boxes)),
        checks.method(`toPrimitive(${boxed(kind)}[])`, args(boxes)),
        checks.method(`toPrimitive(${boxed(kind)}[],${kind})`, args(boxes, value)),
        {
          ...checks.method(
            `concat(${kind}[][])`,
            args((random) => random.array(0, 3, list(element(kind), 3))),
          ),
          ours: (arrays) =>
            functions.concat(...(arrays as List[]).map((part) => toOurs(kind, part))),
        } satisfies Check,
      ];
    }),
    {
      ...checks.method("toPrimitive(Object)", args(list(orNull(element("int"))))),
      java: (values) => javaClass.call("toPrimitive(Object)", typed("Integer[]", values)),
    },
    checks.method("nullToEmpty(String[])", args(strings)),
    checks.method("nullToEmpty(Class[])", args(list(() => "String", 2))),
    {
      ...checks.method("nullToEmpty(Object[],Class)", args(objects, orNull(() => "Object[]"))),
      ours: (values, type) => functions.nullToEmpty(values, type && Array),
    },
    {
      ...checks.method("isSorted(Comparable[])", args(strings)),
      java: (values) => javaClass.call("isSorted(Comparable[])", typed("String[]", values)),
    },
    check({
      name: "isSorted(Object[],Comparator)",
      generate: args(list(element("short"), 3), (random) => random.chance(0.9)),
      java: (values, isGiven) =>
        javaClass.call(
          "isSorted(Object[],Comparator)",
          values,
          isGiven ? new JavaClass("Comparator").call("reverseOrder()") : null,
        ),
      ours: (values, isGiven) =>
        functions.isSorted(values, isGiven ? (a: number, b: number) => b - a : null),
    }),
    ...[["IntFunction", variable(0)], ["Supplier", "x"]].map(([type, body]) =>
      check({
        name: `setAll(Object[],${type})`,
        generate: args<[List, boolean]>(objects, (random) => random.chance(0.9)),
        java: (values, isGiven) =>
          javaClass.call(`setAll(Object[],${type})`, values, isGiven ? lambda(body) : null),
        ours: (values, isGiven) =>
          ArrayUtils.setAll(values, isGiven ? (i) => type === "Supplier" ? body : i : null),
      })
    ),
    ...(["Object", "Function", "Supplier"] as const).map(arraycopy),
    checks.varargs("toArray(Object[])", args((random) => random.array(0, 3, element("Object")))),
    checks.method("toStringArray(Object[],String)", args(objects, orNull(() => "-"))),
    check({
      name: "toMap(Object[])",
      generate: args<[List]>(
        list(orNull((random) => random.array(random.int(1, 2), 3, element("short"))), 3),
      ),
      // A `HashMap` has an order of its own, so both sides sort by key.
      java: (entries) => {
        const map = javaClass.call(
          "toMap(Object[])",
          entries?.map((entry) => typed("Object[]", entry)) ?? null,
        );
        return entries ? new JavaClass("TreeMap").call("new(Map)", map) : map;
      },
      ours: (entries) => {
        const map = ArrayUtils.toMap(entries as [number, number][] | null);
        return map && [...map].sort(([a], [b]) => a - b);
      },
    }),
    ofAnyArrays("getLength(Object)", args(anyArray)),
    ofAnyArrays("toString(Object)", args(anyArray)),
    checks.method("toString(Object,String)", args(orNull(() => "text"), orNull(() => "-")), [
      null,
      "-",
    ], [null, null]),
    ofAnyArrays("hashCode(Object)", args(anyArray)),
    ofAnyArrays("isEquals(Object,Object)", arrayPair),
    ofAnyArrays("isSameLength(Object,Object)", arrayPair),
    ofAnyArrays("isSameType(Object,Object)", arrayPair),
  ]),
  errors: { ArrayStoreException: "TypeError" },
  omitted: {
    ...Object.fromEntries(
      [
        ...PRIMITIVES.flatMap((kind) => [kind, `${boxed(kind)}_OBJECT`]),
        ...["CLASS", "FIELD", "METHOD", "OBJECT", "STRING", "THROWABLE", "TYPE"],
      ].map((name) => [`EMPTY_${name.toUpperCase()}_ARRAY`, "Write `[]` or `new Int32Array(0)`."]),
    ),
    SAFE_MAX_ARRAY_LENGTH: "A limit of the JVM.",
    SOFT_MAX_ARRAY_LENGTH: "A limit of the JVM.",
    getComponentType: NO_TYPE,
    getDimensions: NO_TYPE,
    newInstance: "Write `new Array(length)` or `new Int32Array(length)`.",
  },
  differences: DIFFERENCES,
} satisfies Suite;
