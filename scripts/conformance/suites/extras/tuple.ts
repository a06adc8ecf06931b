import {
  ImmutablePair,
  ImmutableTriple,
  MutablePair,
  MutableTriple,
  Pair,
  Triple,
} from "@commons-ts/lang/extras/tuple";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";

type Element = string | number | boolean | null;
type Members = Record<string, (...args: unknown[]) => unknown>;

/** Few values, so that ties are common, and mostly of one type in each place. */
function element(random: Random, place: number): Element {
  if (random.chance(0.15)) return null;
  if (random.chance(0.03)) return random.chance();
  return random.pick<Element>(place === 1 ? [-1, 7, 2 ** 31 - 1] : ["", "a", "Aa", "BB"]);
}

/** Declares the checks of one class. `size` is the number of its elements. */
function tupleSuite(
  name: string,
  counterpart: object,
  size: number,
  statics: string[],
  methods: string[],
): Suite {
  // The bridge can neither read the field of an instance nor call an abstract method.
  const unreachable = /^(Im)?mutable/i.test(name)
    ? ["left", "right", ...size > 2 ? ["middle"] : []]
    : size > 2
    ? TRIPLE
    : PAIR;
  const omitted = Object.fromEntries(
    unreachable.map((member) => [member, "The getters of each concrete class check it."]),
  );
  const javaClass = new JavaClass(`org.apache.commons.lang3.tuple.${name}`);
  const elements = (random: Random): Element[] =>
    Array.from({ length: size }, (_, place) => element(random, place));
  const of = `of(${Array(size).fill("Object")})`;
  const javaOf = (values: Element[]): Expression => javaClass.call(of, ...values);
  const ourOf = (values: Element[]): Members => (counterpart as Members).of(...values) as Members;

  const factory = (signature: string): Check => {
    const [method, parameters] = signature.split(/[()]/);
    const take = <T>(values: Element[], entry: (values: Element[]) => T): (Element | T)[] =>
      parameters === "Entry"
        ? [entry(values)]
        : values.slice(0, parameters.match(/Object/g)?.length ?? 0);
    return check({
      name: signature,
      generate: (random): [Element[]] => [elements(random)],
      fixed: [[Array(size).fill(null)]],
      java: (values) => javaClass.call(signature, ...take(values, javaOf)).call("toString()"),
      ours(values): string {
        const args = take(values, ourOf);
        return String(
          method === "new"
            ? Reflect.construct(counterpart as () => void, args)
            : (counterpart as Members)[method](...args),
        );
      },
    });
  };

  /** Checks the result of a method, and the tuple afterwards. */
  const method = (signature: string): Check => {
    const [method, parameter] = signature.split(/[()]/);
    const argument = <T>(other: Element[], tuple: (values: Element[]) => T, join: T): unknown[] =>
      method === "equals" || method === "compareTo"
        ? [tuple(other)]
        : parameter === "String"
        ? [`%2$s|%1$-4s|%${size}$b`]
        : parameter.startsWith("Failable")
        ? [join]
        : other.slice(0, parameter ? 1 : 0);
    const javaJoin = lambda(
      new JavaClass("Arrays").call("asList(Object[])", [variable(0), variable(1)]),
    );
    return check({
      name: signature,
      generate(random): [Element[], Element[]] {
        const [own, other] = [elements(random), elements(random)];
        return [own, other.map((value, i) => random.chance(0.6) ? own[i] : value)];
      },
      java: (own, other) =>
        withValue(javaOf(own), (tuple) => [
          tuple.call(signature, ...argument(other, javaOf, javaJoin)),
          tuple.call("toString()"),
        ]),
      ours(own, other): unknown[] {
        const tuple = ourOf(own);
        const args = argument<unknown>(other, ourOf, (...both: unknown[]) => both);
        return [tuple[method](...args) ?? null, String(tuple)];
      },
    });
  };

  const ofNonNull = of.replace("of", "ofNonNull");
  return {
    javaClass,
    counterpart,
    recording: `extras/tuple/testdata/${name.replace(/\B[A-Z]/, "_$&").toLowerCase()}.jsonl`,
    sampleSize: 3,
    checks: [...[of, ofNonNull, ...statics].map(factory), ...methods.map(method)],
    omitted: { EMPTY_ARRAY: "Write `[]`.", emptyArray: "Write `[]`.", ...omitted },
    errors: { UnsupportedOperationException: "TypeError" },
  };
}

const SHARED = ["equals(Object)", "hashCode()", "toString()", "toString(String)"];
const PAIR = ["getLeft()", "getRight()"];
const TRIPLE = [...PAIR, "getMiddle()"];
const SETTERS = ["setLeft(Object)", "setRight(Object)"];

export default [
  tupleSuite("Pair", Pair, 2, ["of(Entry)"], [
    ...SHARED,
    "getKey()",
    "getValue()",
    "compareTo(Pair)",
    "accept(FailableBiConsumer)",
    "apply(FailableBiFunction)",
  ]),
  tupleSuite(
    "ImmutablePair",
    ImmutablePair,
    2,
    ["new(Object,Object)", "of(Entry)", "left(Object)", "right(Object)", "nullPair()"],
    [...PAIR, "setValue(Object)"],
  ),
  tupleSuite(
    "MutablePair",
    MutablePair,
    2,
    ["new()", "new(Object,Object)", "of(Entry)", "ofNonNull(Entry)"],
    [...PAIR, ...SETTERS, "setValue(Object)"],
  ),
  tupleSuite("Triple", Triple, 3, [], [...SHARED, "compareTo(Triple)"]),
  tupleSuite(
    "ImmutableTriple",
    ImmutableTriple,
    3,
    ["new(Object,Object,Object)", "nullTriple()"],
    TRIPLE,
  ),
  tupleSuite("MutableTriple", MutableTriple, 3, ["new()", "new(Object,Object,Object)"], [
    ...TRIPLE,
    ...SETTERS,
    "setMiddle(Object)",
  ]),
] satisfies Suite[];
