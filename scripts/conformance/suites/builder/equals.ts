import { EqualsBuilder } from "@commons-ts/lang/builder";
import { Random } from "../../../testing/random.ts";
import { JavaClass, typed, withValue } from "../../expression.ts";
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

const javaClass = builderClass("EqualsBuilder");
const start = () => javaClass.call("new()");

const VALUES: Makeup = {
  leaf: scalar,
  containers: ["Object[]", "typed", "Set", "Map", "ValueBean"],
};
const NESTED_BEANS: Makeup = { leaf: scalar, containers: ["PlainBean", "ValueBean", "Object[]"] };

function beans(random: Random, makeup = VALUES): [Value, Value, string[]] {
  const type = random.pick(["PlainBean", "PlainBean", "ValueBean", "PrimitiveBean"]);
  const left = bean(random, type, makeup, 2);
  const right = similar(random, left) as [string, ...Value[]];
  const relative = random.pick(["AliasBean", "WiderBean"]);
  const other: Value = type === "PlainBean" && random.chance(0.2)
    ? [relative, ...right.slice(1)]
    : right;
  return random.chance() ? [left, other, fieldNames(random)] : [other, left, fieldNames(random)];
}

function withoutDates(value: Value): Value {
  if (!Array.isArray(value)) return value;
  const [type, ...parts] = value;
  return type === "Date" ? [type, 0] : [type, ...parts.map(withoutDates)];
}

const PLAIN: Value = ["PlainBean", 1, 2, 3];

export default {
  javaClass,
  counterpart: EqualsBuilder,
  recording: "builder/testdata/equals_builder.jsonl",
  checks: [
    check<[string, Value, Value]>({
      name: "append(primitives)",
      generate: (random) => typedPair(random, random.pick(TYPES)),
      fixed: [
        ...TYPES.map((type) => typedPair(new Random(1, type), type)),
        ["double", 0, -0],
        ["double", NaN, NaN],
      ],
      java: (type, a, b) =>
        start().call(`append(${type},${type})`, javaArgument(a), javaArgument(b)).call(
          "isEquals()",
        ),
      ours: (_type, a, b) => new EqualsBuilder().append(ours(a), ours(b)).isEquals(),
    }),
    check<[Value, Value]>({
      name: "append(Object,Object)",
      generate(random): [Value, Value] {
        const left = tree(random, VALUES, 3);
        return [left, random.chance(0.9) ? similar(random, left) : tree(random, VALUES, 1)];
      },
      fixed: [
        [PLAIN, PLAIN],
        [["loop", 1], ["loop", 1]],
        [["loop", 1], ["loop", 2]],
        [["ring", 1, 2], ["ring", 1, 2]],
        [["ring", 1, 2], ["ring", 1, 3]],
      ],
      java: (a, b) => start().call("append(Object,Object)", java(a), java(b)).call("build()"),
      ours: (a, b) => new EqualsBuilder().append(ours(a), ours(b)).build(),
    }),
    check({
      name: "append(Object[],Object[]), appendSuper and reset",
      generate(random): [Value, Value, boolean] {
        const left: Value = ["Object[]", ...random.array(0, 3, scalar)];
        return [left, similar(random, left), random.chance(0.8)];
      },
      java: (a, b, superEquals) =>
        withValue(
          start().call("appendSuper(boolean)", superEquals).call(
            "append(Object[],Object[])",
            java(a),
            java(b),
          ),
          (
            builder,
          ) => [builder.call("isEquals()"), builder.call("reset()"), builder.call("isEquals()")],
        ),
      ours(a, b, superEquals) {
        const builder = new EqualsBuilder().appendSuper(superEquals).append(ours(a), ours(b));
        return [builder.isEquals(), builder.reset() ?? null, builder.isEquals()];
      },
    }),
    check<[Value, Value, string[]]>({
      name: "reflectionEquals",
      generate: (random) => beans(random),
      fixed: [
        [null, null, []],
        [PLAIN, null, []],
        [PLAIN, ["PrimitiveBean", 1, true, 3n], []],
        [["EmptyBean"], ["EmptyBean"], []],
        [["int[]", 1], ["int[]", 1], []],
      ],
      java: (a, b, exclude) => [
        javaClass.call("reflectionEquals(Object,Object,String[])", java(a), java(b), exclude),
        javaClass.call("reflectionEquals(Object,Object,Collection)", java(a), java(b), exclude),
      ],
      ours: (a, b, exclude) =>
        Array(2).fill(EqualsBuilder.reflectionEquals(ours(a), ours(b), { exclude })),
    }),
    check<[Value, Value, string[]]>({
      name: "reflectionEquals, recursive",
      generate: (random) => beans(random, NESTED_BEANS),
      fixed: [[["PlainBean", ["Date", 0], 2, 3], ["PlainBean", ["Date", 1], 2, 3], []]],
      java: (a, b, exclude) =>
        javaClass.call(
          "reflectionEquals(Object,Object,boolean,Class,boolean,String[])",
          java(a),
          java(b),
          false,
          null,
          true,
          exclude,
        ),
      ours: (a, b, exclude) =>
        EqualsBuilder.reflectionEquals(ours(a), ours(b), { exclude, recursive: true }),
    }),
    check({
      name: "reflectionAppend",
      generate: (random): [Value, Value, string[], boolean] => {
        const recursive = random.chance();
        return [...beans(random, recursive ? NESTED_BEANS : VALUES), recursive];
      },
      java: (a, b, exclude, recursive) =>
        start().call("setExcludeFields(String[])", exclude).call(
          "setTestRecursive(boolean)",
          recursive,
        )
          .call("reflectionAppend(Object,Object)", java(a), java(b)).call("isEquals()"),
      ours: (a, b, exclude, recursive) =>
        new EqualsBuilder().setExcludeFields(...exclude).setTestRecursive(recursive)
          .reflectionAppend(ours(a), ours(b)).isEquals(),
    }),
    check({
      name: "setBypassReflectionClasses",
      generate(random): [Value, Value] {
        const left: Value = ["PlainBean", 1, ["ValueBean", random.int(0, 9), 2, 3], 4];
        return [left, similar(random, left)];
      },
      java: (a, b) =>
        start().call("setExcludeFields(String[])", ["zeta"]).call("setTestRecursive(boolean)", true)
          .call("setBypassReflectionClasses(List)", [
            typed("Class", new JavaClass("ValueBean").name),
          ])
          .call("append(Object,Object)", java(a), java(b)).call("isEquals()"),
      ours: (a, b) =>
        new EqualsBuilder().setExcludeFields("zeta").setTestRecursive(true)
          .setBypassReflectionClasses([ours(["ValueBean"])!.constructor as new () => object])
          .append(ours(a), ours(b)).isEquals(),
    }),
  ],
  omitted: {
    builder: NOT_IN_JAVASCRIPT.builder,
    setTestTransients: NOT_IN_JAVASCRIPT.transients,
    setReflectUpToClass: NOT_IN_JAVASCRIPT.upToClass,
    "reflectionEquals(Object,Object,boolean)": NOT_IN_JAVASCRIPT.transients,
    "reflectionEquals(Object,Object,boolean,Class,String[])": NOT_IN_JAVASCRIPT.upToClass,
  },
  differences: [
    {
      input: "recursive `reflectionEquals` on objects that hold different dates",
      java: "`true`",
      ours: "`false`",
      reason: "objects",
      test: "builder/equals_builder_test.ts",
      covers({ check, args, java, ours: outcome }) {
        const [a, b, exclude, recursive = check.endsWith("recursive")] = args as [
          Value,
          Value,
          string[],
          boolean?,
        ];
        return recursive && java.value === true && outcome.value === false &&
          EqualsBuilder.reflectionEquals(ours(withoutDates(a)), ours(withoutDates(b)), {
            exclude,
            recursive,
          });
      },
    },
    {
      input:
        "`append(a, b)` on two objects with equal fields and no `equals`; also arrays inside a `Set` or `Map`",
      java: "`false`",
      ours: "`true`; `hashCode` and `CompareToBuilder` go by the fields too",
      reason: "objects",
      test: "builder/equals_builder_test.ts",
      covers: (mismatch) =>
        mismatch.check === "append(Object,Object)" && involves(mismatch, "PlainBean") &&
        mismatch.java.value === false && mismatch.ours.value === true,
    },
    {
      input: "`reflectionEquals` on two instances of a class with no fields",
      java: "`true`",
      ours: "`false`, and `reflectionCompare` throws a `TypeError`",
      reason: "objects",
      why: "their state may be `#private`",
      test: "builder/equals_builder_test.ts",
      covers: (mismatch) =>
        involves(mismatch, "EmptyBean") && `${mismatch.java.value}` === "true,true" &&
        `${mismatch.ours.value}` === "false,false",
    },
  ],
} satisfies Suite;
