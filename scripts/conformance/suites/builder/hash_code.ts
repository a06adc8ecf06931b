import { hashCode, HashCodeBuilder } from "@commons-ts/lang/builder";
import { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { JavaClass, withValue } from "../../expression.ts";
import { check, type Mismatch, type Suite } from "../../suite.ts";
import {
  bean,
  builderClass,
  fieldNames,
  involves,
  java,
  javaArgument,
  type Makeup,
  NOT_IN_JAVASCRIPT,
  ofType,
  ours,
  scalar,
  tree,
  TYPES,
  type Value,
  withBooleanArrays,
} from "./_values.ts";

const javaClass = builderClass("HashCodeBuilder");

const VALUES: Makeup = {
  leaf: scalar,
  containers: ["Object[]", "typed", "Set", "Map", "ValueBean"],
};
const COLLECTIONS: Makeup = { leaf: scalar, containers: ["List", "Set", "Map"] };

const odd = (random: Random) =>
  random.pick([17, 37, -1, 1, random.int(-(2 ** 30), 2 ** 30 - 1) * 2 + 1]);

function appendTyped(builder: HashCodeBuilder, type: string, value: Value): HashCodeBuilder {
  if (type === "long") return builder.appendLong(value as bigint);
  if (type === "double") return builder.appendDouble(value as number);
  if (type === "float") return builder.appendFloat(value as number);
  if (type === "char") return builder.appendChar(value as string);
  return builder.append(ours(value));
}

function seeded(random: Random, type: string): [number, number, string, Value] {
  return [odd(random), odd(random), type, ofType(random, type)];
}

function anyBean(random: Random): Value {
  const type = random.pick(["PlainBean", "AliasBean", "ValueBean", "PrimitiveBean"]);
  return withBooleanArrays(bean(random, type, VALUES, 2));
}

/** Returns what the default builder gives for fields with these hash codes. */
const fold = (...hashes: number[]) => hashes.reduce((total, hash) => total * 37 + hash | 0, 17);

/** Tells whether the call has a value of `type`, Java gave a hash code, and ours is `expected`. */
function hashesAs(mismatch: Mismatch, type: string, expected: number | number[]): boolean {
  return involves(mismatch, type) && [mismatch.java.value].flat().every(Number.isInteger) &&
    encode(mismatch.ours.value) === encode(expected);
}

export default {
  javaClass,
  counterpart: HashCodeBuilder,
  recording: "builder/testdata/hash_code_builder.jsonl",
  sampleSize: 20,
  checks: [
    check<[number, number, string, Value]>({
      name: "append(primitives)",
      generate: (random) => seeded(random, random.pick(TYPES)),
      fixed: [
        ...TYPES.map((type) => seeded(new Random(1, type), type)),
        [17, 37, "int", 45],
        [2, 37, "int", 0],
        [17, 0, "int", 0],
      ],
      java: (initial, multiplier, type, value) =>
        javaClass.call("new(int,int)", initial, multiplier).call(
          `append(${type})`,
          javaArgument(value),
        ).call("toHashCode()"),
      ours: (initial, multiplier, type, value) =>
        appendTyped(new HashCodeBuilder(initial, multiplier), type, value).toHashCode(),
    }),
    check<[number, Value]>({
      name: "append(Object)",
      generate: (
        random,
      ): [number, Value] => [odd(random), withBooleanArrays(tree(random, VALUES, 3))],
      fixed: [[37, ["loop", 1]], [37, ["Object[]", true, 1]]],
      java: (multiplier, value) =>
        javaClass.call("new(int,int)", 17, multiplier)
          .call(typeof value === "boolean" ? "append(boolean)" : "append(Object)", java(value))
          .call("build()"),
      ours: (multiplier, value) => new HashCodeBuilder(17, multiplier).append(ours(value)).build(),
    }),
    check({
      name: "append(Object[]), appendSuper, equals and hashCode",
      generate: (
        random,
      ): [number, Value] => [random.pick([0, odd(random)]), [
        "Object[]",
        "x",
        ...random.array(0, 2, scalar),
      ]],
      java: (superHash, array) =>
        withValue(javaClass.call("new()").call("appendSuper(int)", superHash), (builder) => [
          builder.call("equals(Object)", javaClass.call("new()").call("append(int)", 0)),
          builder.call("append(Object[])", java(array)).call("hashCode()"),
        ]),
      ours(superHash, array) {
        const builder = new HashCodeBuilder().appendSuper(superHash);
        return [
          builder.equals(new HashCodeBuilder().append(0)),
          builder.append(ours(array)).hashCode(),
        ];
      },
    }),
    check<[Value, string[]]>({
      name: "reflectionHashCode with exclusions",
      generate: (random): [Value, string[]] => [anyBean(random), fieldNames(random)],
      fixed: [
        [null, []],
        [["EmptyBean"], []],
        [["WiderBean", 1, 2, 3], []],
        [["int[]", 1, 2], []],
        [["ring", 1, 2], []],
      ],
      java: (value, exclude) => [
        javaClass.call("reflectionHashCode(Object,String[])", java(value), exclude),
        javaClass.call("reflectionHashCode(Object,Collection)", java(value), exclude),
      ],
      ours: (value, exclude) =>
        Array(2).fill(HashCodeBuilder.reflectionHashCode(ours(value), { exclude })),
    }),
    check({
      name: "reflectionHashCode(int,int,Object)",
      generate: (random): [number, number, Value] => [odd(random), odd(random), anyBean(random)],
      java: (initial, multiplier, value) =>
        javaClass.call("reflectionHashCode(int,int,Object)", initial, multiplier, java(value)),
      ours: (initial, multiplier, value) =>
        HashCodeBuilder.reflectionHashCode(ours(value), { initial, multiplier }),
    }),
    check({
      name: "hashCode(value) as Objects.hashCode",
      generate: (random): [Value] => [tree(random, COLLECTIONS, 3)],
      java: (value) => new JavaClass("Objects").call("hashCode(Object)", java(value)),
      ours: (value) => hashCode(ours(value)),
    }),
    check({
      name: "hashCode(typed array) as Arrays.hashCode",
      generate(random): [string, Value] {
        const type = random.pick(TYPES.filter((name) => name.endsWith("[]")));
        return [type, ofType(random, type)];
      },
      java: (type, value) => new JavaClass("Arrays").call(`hashCode(${type})`, java(value)),
      ours: (_type, value) => hashCode(ours(value)),
    }),
  ],
  omitted: {
    builder: NOT_IN_JAVASCRIPT.builder,
    "reflectionHashCode(Object,boolean)": NOT_IN_JAVASCRIPT.transients,
    "reflectionHashCode(int,int,Object,boolean)": NOT_IN_JAVASCRIPT.transients,
    "reflectionHashCode(int,int,Object,boolean,Class,String[])": NOT_IN_JAVASCRIPT.upToClass,
  },
  differences: [
    {
      input: "`reflectionHashCode` of a subclass that adds `extra` to `alpha`, `mid` and `zeta`",
      java: "hashes the subclass's fields first: `extra`, `alpha`, `mid`, `zeta`",
      ours:
        "hashes all by name: `alpha`, `extra`, `mid`, `zeta`; `reflectionToString` has that order too",
      reason: "objects",
      test: "builder/hash_code_builder_test.ts",
      covers: (mismatch) => hashesAs(mismatch, "WiderBean", Array(2).fill(fold(2, 9, 3, 1))),
    },
    {
      input: "`reflectionHashCode` of the array `[1, 2]`",
      java: "`17`, as for every array",
      ours: "`23312`, as `append` gives",
      reason: "objects",
      test: "builder/hash_code_builder_test.ts",
      covers: ({ java, ours }) => `${java.value}` === "17,17" && `${ours.value}` === "23312,23312",
    },
    {
      input: "`append` of an array that holds 1 and itself",
      java: "`862507`",
      ours: "`629`: a nested value that leads to a cycle counts as 0",
      why: "Java's result depends on where the cycle closes, so equal values can hash apart",
      test: "builder/hash_code_builder_test.ts",
      covers: (mismatch) =>
        hashesAs(mismatch, "loop", fold(0)) ||
        hashesAs(mismatch, "ring", Array(2).fill(fold(0, 0, 1))),
    },
  ],
} satisfies Suite;
