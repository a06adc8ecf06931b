import { CompareToBuilder } from "@commons-ts/lang/builder";
import { Random } from "../../../testing/random.ts";
import { JavaClass } from "../../expression.ts";
import { text } from "../../generators.ts";
import { check, type Suite } from "../../suite.ts";
import {
  bean,
  builderClass,
  fieldNames,
  involves,
  java,
  javaArgument,
  type Makeup,
  NOT_IN_JAVASCRIPT,
  ours,
  scalar,
  similar,
  tree,
  typedPair,
  TYPES,
  type Value,
} from "./_values.ts";

const javaClass = builderClass("CompareToBuilder");
const start = () => javaClass.call("new()");

const VALUES: Makeup = { leaf: scalar, containers: ["Object[]", "typed", "ValueBean"] };
const WORDS: Makeup = { leaf: (r) => r.chance(0.1) ? null : text(r, 3), containers: ["Object[]"] };

/** Java subtracts bytes and shorts, which are numbers like any other here: only the sign can agree. */
const isNarrow = (type: string) => /^(byte|short)/.test(type);

const PLAIN: Value = ["PlainBean", 1, 2, 3];
const descending = (a: unknown, b: unknown) => new CompareToBuilder().append(b, a).build();

export default {
  javaClass,
  counterpart: CompareToBuilder,
  recording: "builder/testdata/compare_to_builder.jsonl",
  errors: { StackOverflowError: "RangeError" },
  checks: [
    check<[string, Value, Value]>({
      name: "append(primitives)",
      generate: (random) => typedPair(random, random.pick(TYPES)),
      fixed: [
        ...TYPES.map((type) => typedPair(new Random(1, type), type)),
        ["double", 0, -0],
        ["double", NaN, Infinity],
      ],
      java(type, a, b) {
        const order = start().call(`append(${type},${type})`, javaArgument(a), javaArgument(b))
          .call("toComparison()");
        return isNarrow(type) ? new JavaClass("Integer").call("signum(int)", order) : order;
      },
      ours: (_type, a, b) => new CompareToBuilder().append(ours(a), ours(b)).toComparison(),
    }),
    check<[Value, Value]>({
      name: "append(Object,Object)",
      generate(random): [Value, Value] {
        const left = tree(random, VALUES, 3);
        return [left, similar(random, left)];
      },
      fixed: [
        ["a", 1],
        [1, 1n],
        [["Date", 0], "a"],
        [["Object[]", 1], ["Object[]", "a"]],
        [PLAIN, ["PlainBean", 2, 2, 3]],
        [["loop", 1], ["loop", 1]],
        [["ring", 1, 2], ["ring", 1, 3]],
      ],
      java: (a, b) => start().call("append(Object,Object)", java(a), java(b)).call("build()"),
      ours: (a, b) => new CompareToBuilder().append(ours(a), ours(b)).build(),
    }),
    check({
      name: "appendSuper and comparators",
      generate(random): [number, Value, Value] {
        const left: Value = ["Object[]", ...random.array(0, 3, () => tree(random, WORDS, 2))];
        return [random.pick([0, 0, 0, 0, -7, 3]), left, similar(random, left)];
      },
      java(superOrder, a, b) {
        const reverse = new JavaClass("Collections").call("reverseOrder()");
        const builder = start().call("appendSuper(int)", superOrder);
        return [
          builder.call("append(Object[],Object[])", java(a), java(b)),
          builder.call("append(Object[],Object[],Comparator)", java(a), java(b), reverse),
          builder.call("append(Object,Object,Comparator)", java(a), java(b), reverse),
        ].map((done) => done.call("toComparison()"));
      },
      ours: (superOrder, a, b) =>
        [null, descending, descending].map((comparator) =>
          new CompareToBuilder().appendSuper(superOrder).append(ours(a), ours(b), comparator)
            .toComparison()
        ),
    }),
    check<[Value, Value, string[]]>({
      name: "reflectionCompare",
      generate(random): [Value, Value, string[]] {
        const left = bean(
          random,
          random.pick(["PlainBean", "ValueBean", "PrimitiveBean"]),
          VALUES,
          2,
        );
        return [left, similar(random, left), fieldNames(random)];
      },
      fixed: [
        [null, null, []],
        [PLAIN, null, []],
        [PLAIN, ["PrimitiveBean", 1, true, 3n], []],
        [PLAIN, ["AliasBean", 1, 2, 4], []],
        [["AliasBean", 1, 2, 4], PLAIN, []],
        [PLAIN, ["WiderBean", 1, 2, 3], []],
      ],
      java: (a, b, exclude) => [
        javaClass.call("reflectionCompare(Object,Object)", java(a), java(b)),
        javaClass.call("reflectionCompare(Object,Object,String[])", java(a), java(b), exclude),
        javaClass.call("reflectionCompare(Object,Object,Collection)", java(a), java(b), exclude),
      ],
      ours: (a, b, exclude) =>
        [{}, { exclude }, { exclude }].map((options) =>
          CompareToBuilder.reflectionCompare(ours(a), ours(b), options)
        ),
    }),
  ],
  omitted: {
    builder: NOT_IN_JAVASCRIPT.builder,
    "reflectionCompare(Object,Object,boolean)": NOT_IN_JAVASCRIPT.transients,
    "reflectionCompare(Object,Object,boolean,Class,String[])": NOT_IN_JAVASCRIPT.upToClass,
  },
  differences: [
    {
      input: '`append([1], ["a"])`, or two objects with no `compareTo`',
      java: "`ClassCastException`",
      ours: "`-1`: nested values of different types go by type, and objects by their fields",
      reason: "types",
      test: "builder/compare_to_builder_test.ts",
      covers: ({ check, args, java, ours }) =>
        check === "append(Object,Object)" && args.every(Array.isArray) &&
        java.exception === "ClassCastException" && ours.value === -1,
    },
    {
      input: "`reflectionCompare` of an instance and one of a subclass",
      java: "ignores the subclass's fields, and throws if the subclass is on the left",
      ours: "compares all fields, in either direction",
      reason: "objects",
      test: "builder/compare_to_builder_test.ts",
      covers: (mismatch) =>
        involves(mismatch, "WiderBean")
          ? `${mismatch.java.value};${mismatch.ours.value}` === "0,0,0;-1,-1,-1"
          : involves(mismatch, "AliasBean") && mismatch.java.throws === "TypeError" &&
            `${mismatch.ours.value}` === "1,1,1",
    },
    {
      input: "`append` of the bytes or shorts 1 and 9",
      java: "`-8`",
      ours: "`-1`",
      reason: "types",
      why: "only the sign is promised",
      test: "builder/compare_to_builder_test.ts",
    },
  ],
} satisfies Suite;
