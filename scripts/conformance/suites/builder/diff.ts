import {
  deepEquals,
  Diff,
  DiffBuilder,
  DiffResult,
  ReflectionDiffBuilder,
  ToStringBuilder,
} from "@commons-ts/lang/builder";
import { Random } from "../../../testing/random.ts";
import { type Expression, withValue } from "../../expression.ts";
import { check, StaticChecks, type Suite } from "../../suite.ts";
import {
  CONSTANTS,
  javaStyle,
  javaText,
  ourStyle,
  ourText,
  printable,
  printedScalar,
} from "./_styles.ts";
import {
  bean,
  builderClass,
  fieldNames,
  javaArgument,
  type Makeup,
  ours,
  similar,
  tree,
  typedPair,
  TYPES,
  type Value,
} from "./_values.ts";

const javaClass = builderClass("DiffBuilder");
const reflectionClass = builderClass("ReflectionDiffBuilder");
const resultClass = builderClass("DiffResult");

const VALUES: Makeup = { leaf: printedScalar, containers: ["Object[]", "Set", "ValueBean"] };
const LEFT: Value = ["PlainBean", 1, 2, 3];
const RIGHT: Value = ["AliasBean", 1, 2, 3];
/** JSON has checks of its own, with the values that Java prints as invalid JSON. */
const PLAIN_STYLES = CONSTANTS.filter((style) => style !== "JSON_STYLE");

const javaBuilder = (style = "SIMPLE_STYLE") =>
  javaClass.call(
    "new(Object,Object,ToStringStyle)",
    printable(LEFT),
    printable(RIGHT),
    javaStyle(style),
  );
const ourBuilder = (style = "SIMPLE_STYLE") =>
  new DiffBuilder(ours(LEFT), ours(RIGHT), ourStyle(style));

function pair(random: Random): [Value, Value] {
  const left = tree(random, VALUES, 2);
  return [left, random.chance() ? similar(random, left) : tree(random, VALUES, 1)];
}

const javaResult = (a: Value, b: Value, style?: string): Expression =>
  javaBuilder(style).call("append(String,Object,Object)", "x", printable(a), printable(b)).call(
    "build()",
  );
const ourResult = (a: Value, b: Value, style?: string) =>
  ourBuilder(style).append("x", ours(a), ours(b)).build();

const isArray = (value: unknown) => Array.isArray(value) && value[0] === "Object[]";

const twoWords = (
  random: Random,
): [string, string | null] => [random.pick(["a", "", "%s"]), random.pick(["b", null])];

export default [
  {
    javaClass,
    counterpart: DiffBuilder,
    recording: "builder/testdata/diff_builder.jsonl",
    checks: [
      check({
        name: "append(primitives)",
        generate: (random) => typedPair(random, random.pick(TYPES)),
        fixed: TYPES.map((type) => typedPair(new Random(1, type), type)),
        java: (type, a, b) =>
          javaBuilder().call(
            `append(String,${type},${type})`,
            "x",
            javaArgument(a),
            javaArgument(b),
          ).call("build()").call("getNumberOfDiffs()"),
        ours: (_type, a, b) => ourResult(a, b).getNumberOfDiffs(),
      }),
      check<[Value, Value, string]>({
        name: "append(String,Object,Object) and append(String,DiffResult)",
        generate: (random): [Value, Value, string] => [...pair(random), random.pick(PLAIN_STYLES)],
        fixed: [[["Object[]"], "a", "SIMPLE_STYLE"]],
        java: (a, b, style) =>
          javaText(
            javaBuilder(style).call("append(String,Object[],Object[])", "list", ["a"], ["b"])
              .call("append(String,DiffResult)", "inner", javaResult(a, b)).call("build()"),
          ),
        ours: (a, b, style) =>
          ourText(
            ourBuilder(style).append("list", ["a"], ["b"]).append("inner", ourResult(a, b)).build(),
          ),
      }),
      check({
        name: "builder()",
        generate(random): [Value, Value, boolean, string | null, string | null] {
          const left = bean(random, random.pick(["ValueBean", "PlainBean"]), VALUES, 0);
          const format = random.pick([null, "%2$s <- %1$s", "%s%n%s"]);
          return [
            left,
            random.chance(0.9) ? similar(random, left) : null,
            random.chance(),
            format,
            random.chance(0.9) ? "x" : null,
          ];
        },
        java: (a, b, test, format, name) =>
          javaText(
            javaClass.call("builder()").call("setLeft(Object)", printable(a)).call(
              "setRight(Object)",
              printable(b),
            )
              .call("setStyle(ToStringStyle)", null).call("setTestObjectsEquals(boolean)", test)
              .call("setToStringFormat(String)", format).call("build()")
              .call("append(String,int,int)", name, 1, 2).call("build()"),
          ),
        ours: (a, b, test, format, name) =>
          ourText(
            DiffBuilder.builder().setLeft(ours(a)).setRight(ours(b)).setStyle(null)
              .setTestObjectsEquals(test)
              .setToStringFormat(format).build().append(name!, 1, 2).build(),
          ),
      }),
    ],
    differences: [{
      input: '`DiffBuilder.append("x", [], "a")`',
      java: "`ClassCastException`",
      ours: "a difference in `x`",
      reason: "types",
      test: "builder/diff_builder_test.ts",
      covers({ args: [a, b, style], java, ours: outcome }) {
        if (java.exception !== "ClassCastException" || isArray(a) === isArray(b)) return false;
        const [left, right] = [[LEFT, "a", a], [RIGHT, "b", b]].map(([owner, item, value]) =>
          new ToStringBuilder(ours(owner as Value), ourStyle(style as string))
            .append("list", [item]).append("inner.x", ours(value as Value))
        );
        return outcome.value === ourText(`${left} differs from ${right}`);
      },
    }, {
      input: '`DiffBuilder.append("x", [[1]], [[1]])`',
      java: "a difference in `x`, as it takes the inner arrays by identity",
      ours: "no difference",
      reason: "objects",
      test: "builder/diff_builder_test.ts",
      covers({ args: [a, b, style], java, ours: outcome }) {
        return isArray(a) && (a as Value[]).some(isArray) &&
          deepEquals(ours(a as Value), ours(b as Value)) && !java.throws &&
          outcome.value ===
            ourText(ourBuilder(style as string).append("list", ["a"], ["b"]).build());
      },
    }],
  },
  {
    javaClass: reflectionClass,
    counterpart: ReflectionDiffBuilder,
    recording: "builder/testdata/reflection_diff_builder.jsonl",
    checks: [
      check({
        name: "build()",
        generate(random): [Value, Value, string[]] {
          const left = bean(
            random,
            random.pick(["PlainBean", "ValueBean", "PrimitiveBean"]),
            VALUES,
            1,
          );
          return [left, similar(random, left), fieldNames(random).sort()];
        },
        java(a, b, exclude) {
          const start = [
            "new(Object,Object,ToStringStyle)",
            printable(a),
            printable(b),
            null,
          ] as const;
          return [
            withValue(
              reflectionClass.call(...start).call("setExcludeFieldNames(String[])", exclude),
              (builder) => [
                builder.call("getExcludeFieldNames()"),
                javaText(builder.call("build()")),
              ],
            ),
            javaText(
              reflectionClass.call("builder()").call(
                "setDiffBuilder(DiffBuilder)",
                javaClass.call(...start),
              )
                .call("setExcludeFieldNames(String[])", exclude).call("build()").call("build()"),
            ),
          ];
        },
        ours(a, b, exclude) {
          const builder = new ReflectionDiffBuilder(ours(a), ours(b)).setExcludeFieldNames(
            ...exclude,
          );
          const setup = ReflectionDiffBuilder.builder().setDiffBuilder(
            new DiffBuilder(ours(a), ours(b)),
          );
          return [
            [builder.getExcludeFieldNames(), ourText(builder.build())],
            ourText(setup.setExcludeFieldNames(...exclude).build().build()),
          ];
        },
      }),
    ],
    differences: [{
      input: "`ReflectionDiffBuilder` on objects of unrelated classes",
      java: "no differences",
      ours: "every property that differs or that one side lacks",
      reason: "objects",
      test: "builder/diff_builder_test.ts",
    }],
  },
  {
    javaClass: resultClass,
    counterpart: DiffResult,
    recording: "builder/testdata/diff_result.jsonl",
    sampleSize: 4,
    checks: [
      new StaticChecks(resultClass, DiffResult).field("OBJECTS_SAME_STRING"),
      check({
        name: "accessors",
        generate: (
          random,
        ): [string, string | null, string] => [...twoWords(random), random.pick(CONSTANTS)],
        java: (a, b, style) =>
          withValue(javaResult(a, b), (result) => [
            result.call("getDiffs()"),
            result.call("iterator()"),
            result.call("getNumberOfDiffs()"),
            result.call("getLeft()").call("getClass()"),
            result.call("getRight()").call("getClass()"),
            result.call("getToStringStyle()").call("equals(Object)", javaStyle("SIMPLE_STYLE")),
            javaText(result),
            javaText(result.call("toString(ToStringStyle)", javaStyle(style))),
          ]),
        ours(a, b, style) {
          const result = ourResult(a, b);
          const entry = (diff: Diff) => [diff.getKey(), diff.getValue()];
          return [
            result.getDiffs().map(entry),
            Array.from(result, entry),
            result.getNumberOfDiffs(),
            result.getLeft()!.constructor.name,
            result.getRight()!.constructor.name,
            result.getToStringStyle() === ourStyle("SIMPLE_STYLE"),
            ourText(result),
            ourText(result.toString(ourStyle(style))),
          ];
        },
      }),
    ],
    omitted: { iterator: "it is `[Symbol.iterator]`" },
  },
  {
    javaClass: builderClass("Diff"),
    counterpart: Diff,
    recording: "builder/testdata/diff.jsonl",
    sampleSize: 4,
    checks: [
      check({
        name: "accessors",
        generate: twoWords,
        java: (a, b) =>
          withValue(
            javaResult(a, b).call("getDiffs()").call("get(int)", 0),
            (diff) =>
              ["getFieldName()", "getLeft()", "getRight()", "toString()"].map((method) =>
                diff.call(method)
              ),
          ),
        ours(a, b) {
          const [diff] = ourResult(a, b);
          return [diff.getFieldName(), diff.getLeft(), diff.getRight(), diff.toString()];
        },
      }),
    ],
    omitted: { getType: "types are erased", setValue: "Java's always throws" },
    differences: [{
      input: "`Diff.toString` for the arrays `[1]` and `[2]`",
      java: "`[b: [Ljava.lang.Integer;@46, [Ljava.lang.Integer;@58]`",
      ours: "`[b: {1}, {2}]`",
      reason: "objects",
      test: "builder/diff_builder_test.ts",
    }],
  },
] satisfies Suite[];
