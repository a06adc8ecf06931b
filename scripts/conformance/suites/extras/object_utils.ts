import { ObjectUtils } from "@commons-ts/lang/extras/objects";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, lambda, typed } from "../../expression.ts";
import { args, bool, smallInt, text } from "../../generators.ts";
import { type Check, check, type Generator, StaticChecks, type Suite } from "../../suite.ts";

const javaClass = new JavaClass("org.apache.commons.lang3.ObjectUtils");
const statics = new StaticChecks(javaClass, ObjectUtils);

const sparse = <T>(generate: Generator<T>): Generator<T | null> => (random) =>
  random.chance(0.25) ? null : generate(random);
const word = (random: Random): string => text(random, 2);
const scalar = sparse((random) => random.pick([word(random), smallInt(random), bool(random), 0.5]));
const value = (random: Random): unknown =>
  random.chance(0.8) ? scalar(random) : random.array(0, 2, scalar);
const values = (random: Random): unknown[][] => [random.array(0, 4, value)];

/** From `min` to `max` values of one class, some of them missing. */
function ordered(random: Random, min: number, max: number): unknown[] {
  const double = (): number => random.pick([-1.5, 0.5, 1e300, NaN, -Infinity]);
  const generate = random.pick<Generator<unknown>>([word, smallInt, bool, double]);
  return random.array(min, max, () => random.chance(0.1) ? null : generate(random));
}

/** An overload whose `Supplier` parameters give the generated values. */
function supplied(signature: string, generate: Generator<unknown[]>): Check {
  const [name, ...types] = signature.split(/[(,)]/);
  const wrap = (all: unknown[], supply: (x: unknown) => unknown): unknown[] =>
    all.map((x, i) => types[i] === "Supplier" ? supply(x) : x);
  return {
    name: signature,
    generate,
    java: (...all) => javaClass.call(signature, ...wrap(all, lambda)),
    ours: (...all) => Reflect.get(ObjectUtils, name)(...wrap(all, (x) => () => x)),
  };
}

const CONSTANT = "It keeps `javac` from inlining a constant, which JavaScript never does.";
const APPENDS = "Append the result of `identityToString(value)`.";

export default {
  javaClass,
  counterpart: ObjectUtils,
  recording: "extras/objects/testdata/object_utils.jsonl",
  sampleSize: 6,
  checks: [
    ...["allNotNull", "allNull", "anyNotNull", "anyNull", "firstNonNull", "hashCodeMulti"]
      .map((name) => statics.varargs(`${name}(Object[])`, values, [[]])),
    ...["max", "min", "median"].map((name) =>
      statics.varargs(`${name}(Comparable[])`, (random) => [ordered(random, 2, 6)], [[]], [[1]])
    ),
    check<[string[]]>({
      name: "median(Comparator,Object[])",
      generate: (random) => [random.array(0, 6, () => random.pick(["a", "A", "b", "B", "c"]))],
      java: (items) =>
        javaClass.call(
          "median(Comparator,Object[])",
          new JavaClass("String").field("CASE_INSENSITIVE_ORDER"),
          items,
        ),
      ours: (items) =>
        ObjectUtils.median(
          (a: string, b: string) => ObjectUtils.compare(a.toLowerCase(), b.toLowerCase()),
          items,
        ),
    }),
    statics.method(
      "mode(Object[])",
      (random) => [random.array(0, 7, () => random.pick([0, "", "0", null, [], [1], 32]))],
      [null],
    ),
    statics.method("compare(Comparable,Comparable)", (random) => ordered(random, 2, 2), [1, "a"]),
    statics.method(
      "compare(Comparable,Comparable,boolean)",
      (random) => [...ordered(random, 2, 2), bool(random)],
    ),
    ...["equals", "notEqual", "defaultIfNull", "getIfNull"]
      .map((name) => statics.method(`${name}(Object,Object)`, args(value, value))),
    ...["hashCode", "hashCodeHex", "isEmpty", "isNotEmpty", "requireNonEmpty"]
      .map((name) => statics.method(`${name}(Object)`, args(value))),
    statics.method("requireNonEmpty(Object,String)", args(value, word)),
    ...["clone", "cloneIfPossible", "isArray"].map((name) =>
      check({
        name: `${name}(Object)`,
        generate: args(value),
        java: (x) => javaClass.call(`${name}(Object)`, Array.isArray(x) ? typed("Object[]", x) : x),
        ours: (x) => ObjectUtils[name as "clone"](x),
      })
    ),
    statics.method("toString(Object)", args(scalar)),
    statics.method("toString(Object,String)", args(scalar, sparse(word))),
    supplied("toString(Object,Supplier)", args(scalar, sparse(word))),
    supplied("toString(Supplier,Supplier)", args(scalar, sparse(word))),
    supplied("getIfNull(Object,Supplier)", args(scalar, scalar)),
    check<[unknown[]]>({
      name: "getFirstNonNull(Supplier[])",
      generate: (random) => [random.array(0, 3, scalar)],
      java: (all) =>
        javaClass.call("getFirstNonNull(Supplier[])", all.map((x) => x === 0 ? null : lambda(x))),
      ours: (all) => ObjectUtils.getFirstNonNull(...all.map((x) => x === 0 ? null : () => x)),
    }),
    check({
      name: "getClass(Object)",
      generate: (random) => [random.pick(["a", true, null])],
      java: (x) => javaClass.call("getClass(Object)", x),
      ours: (x) => ObjectUtils.getClass(x)?.name ?? null,
    }),
    // Any other identity changes from run to run.
    { ...statics.method("identityHashCodeHex(Object)", () => [null]), once: true },
    { ...statics.method("identityToString(Object)", () => [null]), once: true },
  ],
  omitted: {
    CONST: CONSTANT,
    CONST_BYTE: CONSTANT,
    CONST_SHORT: CONSTANT,
    NULL: "It is a symbol here, with nothing to compare.",
    "identityToString(Appendable,Object)": APPENDS,
    "identityToString(StrBuilder,Object)": APPENDS,
    "identityToString(StringBuffer,Object)": APPENDS,
    "identityToString(StringBuilder,Object)": APPENDS,
    wait: "Objects have no monitors.",
  },
  differences: [{
    input: "`ObjectUtils.equals(new int[] {1}, new int[] {1})`",
    java: "`false`",
    ours: "`true`",
    reason: "types",
    test: "extras/objects/object_utils_test.ts",
  }, {
    input: "`SerializationUtils.serialize(value)`",
    java: "Java's object stream",
    ours: "the format of [serialization-format.md](serialization-format.md)",
    reason: "objects",
    test: "extras/objects/serialization/format_test.ts",
  }],
} satisfies Suite;
