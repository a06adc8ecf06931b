import {
  ClosureUtils,
  ComparatorUtils,
  FactoryUtils,
  PredicateUtils,
  TransformerUtils,
} from "@commons-ts/lang/extras/collections";
import type { Random } from "../../../testing/random.ts";
import { variable, withValue } from "../../expression.ts";
import { bool, orNull } from "../../generators.ts";
import { check, type Generator, type Suite } from "../../suite.ts";
import {
  commons,
  entriesOf,
  functor,
  index,
  key,
  listOf,
  type Loose,
  number,
  type Reading,
} from "./_arguments.ts";
import { because, Calls } from "./_calls.ts";

const predicate = functor("divisibleBy");
const transformer = functor("times");
const closure = functor("append");
const listTest = functor("shorterThan");
const comparator = orNull(functor("byRemainder"));

const INPUTS = [0, 1, 2, 3, 4, 6, 2, "a", [1, -31]];

/** Calls the functor that a function returns with each of `inputs`. */
function applied(signature: string, inputs: unknown[][]): Reading {
  return {
    java: (made) => withValue(made, (it) => inputs.map((args) => it.call(signature, ...args))),
    ours: (made) => inputs.map((args) => made(...args)),
  };
}

const inputs = (...more: unknown[]) => [...INPUTS, ...more].map((input) => [input]);
const TESTED = applied("evaluate(Object)", inputs(null));
const TRANSFORMED = applied("transform(Object)", inputs(null));
const CREATED = applied("create()", [[]]);

/** Runs a closure on lists of several lengths, and reads them afterwards. */
const EXECUTED: Reading = {
  java: (made) =>
    withValue(
      made,
      () =>
        [[], [0], [0, 0, 0]].map((start) =>
          withValue(start, (list) => [variable(1).call("execute(Object)", list), list])
        ),
    ),
  ours: (made) => [[], [0], [0, 0, 0]].map((list) => [made(list) ?? null, list]),
};

function compared(values: unknown[]): Reading {
  return applied("compare(Object,Object)", values.flatMap((a) => values.map((b) => [a, b])));
}

/** Pairs of test and branch, now and then with a default. */
function cases(test: Generator<unknown>, branch: Generator<unknown>): Generator<unknown[]> {
  return (random: Random) => [
    ...random.array(0, 3, () => [test(random), branch(random)]),
    ...random.array(0, 1, () => [null, branch(random)]),
  ];
}

const SPREAD = "Spread the collection.";
const REFLECTION = "Write an arrow function: nothing is called by name.";

const predicates = new Calls("PredicateUtils", PredicateUtils);
const transformers = new Calls("TransformerUtils", TransformerUtils);
const closures = new Calls("ClosureUtils", ClosureUtils);
const factories = new Calls("FactoryUtils", FactoryUtils);
const comparators = new Calls("ComparatorUtils", ComparatorUtils);
const FIXED_ORDER = commons("comparators.FixedOrderComparator");

export default [
  predicates.suite([
    ...["true", "false", "exception", "null", "notNull", "unique"].map((name) =>
      predicates.of(`${name}Predicate()`, [], TESTED)
    ),
    ...["all", "any", "none", "one"].map((name) =>
      predicates.spreading(`${name}Predicate(Predicate[])`, [listOf(orNull(predicate), 3)], TESTED)
    ),
    ...["and", "or", "either", "neither"].map((name) =>
      predicates.of(`${name}Predicate(Predicate,Predicate)`, [predicate, orNull(predicate)], TESTED)
    ),
    ...["not", "nullIsFalse", "nullIsTrue", "nullIsException"].map((name) =>
      predicates.of(`${name}Predicate(Predicate)`, [orNull(predicate)], TESTED)
    ),
    predicates.of("equalPredicate(Object)", [key], TESTED),
    predicates.of("identityPredicate(Object)", [orNull(number)], TESTED),
    predicates.of(
      "transformedPredicate(Transformer,Predicate)",
      [orNull(transformer), predicate],
      TESTED,
    ),
    predicates.of(
      "asPredicate(Transformer)",
      [orNull(functor("isAbove"))],
      applied("evaluate(Object)", [[1], [3], [9]]),
    ),
  ], {
    ...because(
      SPREAD,
      "allPredicate(Collection) anyPredicate(Collection) nonePredicate(Collection) onePredicate(Collection)",
    ),
    instanceofPredicate: "Takes a JavaScript class, which the unit tests cover.",
    invokerPredicate: REFLECTION,
  }),
  transformers.suite([
    ...["nop", "null", "exception", "stringValue"].map((name) =>
      transformers.of(`${name}Transformer()`, [], TRANSFORMED)
    ),
    transformers.of("constantTransformer(Object)", [key], TRANSFORMED),
    transformers.of("mapTransformer(Map)", [orNull(entriesOf(key, key))], TRANSFORMED),
    transformers.of("asTransformer(Closure)", [orNull(closure)], {
      java: (made) => made.call("transform(Object)", [0]),
      ours: (made) => made([0]),
    }),
    transformers.spreading(
      "chainedTransformer(Transformer[])",
      [listOf(orNull(transformer), 3)],
      TRANSFORMED,
    ),
    transformers.of(
      "ifTransformer(Predicate,Transformer)",
      [orNull(predicate), transformer],
      TRANSFORMED,
    ),
    transformers.of("ifTransformer(Predicate,Transformer,Transformer)", [
      predicate,
      orNull(transformer),
      orNull(transformer),
    ], TRANSFORMED),
    transformers.of("switchTransformer(Map)", [cases(predicate, transformer)], TRANSFORMED),
    transformers.of("switchTransformer(Predicate[],Transformer[])", [
      listOf(predicate, 2),
      listOf(transformer, 2),
    ], TRANSFORMED),
    transformers.of("switchTransformer(Predicate[],Transformer[],Transformer)", [
      listOf(predicate, 2),
      listOf(transformer, 2),
      orNull(transformer),
    ], TRANSFORMED),
    transformers.of("switchMapTransformer(Map)", [entriesOf(key, transformer)], TRANSFORMED),
  ], {
    "chainedTransformer(Collection)": SPREAD,
    ...because(
      "The function is a transformer as it is.",
      "asTransformer(Factory) asTransformer(Predicate)",
    ),
    ...because(REFLECTION, "instantiateTransformer invokerTransformer"),
    "switchTransformer(Predicate,Transformer,Transformer)": "Is `ifTransformer`.",
    cloneTransformer: "Copies JavaScript objects, which the unit tests cover.",
  }),
  closures.suite([
    closures.of("nopClosure()", [], EXECUTED),
    closures.of("exceptionClosure()", [], EXECUTED),
    closures.spreading("chainedClosure(Closure[])", [listOf(orNull(closure), 3)], EXECUTED),
    closures.of("forClosure(int,Closure)", [index, orNull(closure)], EXECUTED),
    closures.of("whileClosure(Predicate,Closure)", [orNull(listTest), closure], EXECUTED),
    closures.of("doWhileClosure(Closure,Predicate)", [orNull(closure), listTest], EXECUTED),
    closures.of("ifClosure(Predicate,Closure)", [listTest, orNull(closure)], EXECUTED),
    closures.of(
      "ifClosure(Predicate,Closure,Closure)",
      [listTest, closure, orNull(closure)],
      EXECUTED,
    ),
    closures.of("switchClosure(Map)", [cases(listTest, closure)], EXECUTED),
    closures.of(
      "switchClosure(Predicate[],Closure[])",
      [listOf(listTest, 2), listOf(closure, 2)],
      EXECUTED,
    ),
    closures.of("switchClosure(Predicate[],Closure[],Closure)", [
      listOf(listTest, 2),
      listOf(closure, 2),
      orNull(closure),
    ], EXECUTED),
    closures.of("switchMapClosure(Map)", [
      entriesOf((random) => random.pick([[], [0], null]), closure),
    ], EXECUTED),
  ], {
    "chainedClosure(Collection)": SPREAD,
    asClosure: "The function is a closure as it is.",
    invokerClosure: REFLECTION,
  }),
  factories.suite([
    factories.of("constantFactory(Object)", [key], CREATED),
    factories.of("prototypeFactory(Object)", [orNull(listOf(key))], CREATED),
    factories.of("nullFactory()", [], CREATED),
    factories.of("exceptionFactory()", [], CREATED),
  ], { instantiateFactory: REFLECTION }),
  comparators.suite([
    comparators.of("naturalComparator()", [], compared([1, 2, 10])),
    comparators.of("booleanComparator(boolean)", [bool], compared([true, false])),
    comparators.of("reversedComparator(Comparator)", [comparator], compared([1, 2, 5])),
    comparators.of("nullHighComparator(Comparator)", [comparator], compared([1, 4, null])),
    comparators.of("nullLowComparator(Comparator)", [comparator], compared([1, 4, null])),
    comparators.of(
      "transformedComparator(Comparator,Transformer)",
      [comparator, transformer],
      compared([1, 2, 5]),
    ),
    comparators.spreading(
      "chainedComparator(Comparator[])",
      [listOf(comparator, 3)],
      compared([1, 2, 5, 7]),
    ),
    comparators.of("min(Object,Object,Comparator)", [number, number, comparator]),
    comparators.of("max(Object,Object,Comparator)", [number, number, comparator]),
    check<Loose[]>({
      name: "FixedOrderComparator",
      generate: (random) => [
        listOf(key, 8)(random),
        random.pick(["before", "after", "exception"] as const),
        key(random),
        key(random),
      ],
      java: (items, unknown, a, b) =>
        withValue(FIXED_ORDER.call("new(List)", items), (order) => [
          order.call("setUnknownObjectBehavior(UnknownObjectBehavior)", unknown.toUpperCase()),
          order.call("compare(Object,Object)", a, b),
        ]),
      ours: (
        items,
        unknown,
        a,
        b,
      ) => [null, ComparatorUtils.fixedOrderComparator(items, { unknown })(a, b)],
    }),
  ], { NATURAL_COMPARATOR: "Use `naturalComparator()`.", "chainedComparator(Collection)": SPREAD }),
].map((suite): Suite => ({ ...suite, sampleSize: 2 }));
