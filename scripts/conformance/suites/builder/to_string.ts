import { ReflectionToStringBuilder, ToStringBuilder } from "@commons-ts/lang/builder";
import { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { withValue } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";
import {
  CONSTANTS,
  javaBuilder,
  javaStyle,
  javaText,
  ourBuilder,
  ourStyle,
  ourText,
  OWNER,
  printable,
  PRINTED,
  printedScalar,
  STYLES,
} from "./_styles.ts";
import {
  bean,
  builderClass,
  fieldNames,
  involves,
  javaArgument,
  NOT_IN_JAVASCRIPT,
  ofType,
  ours,
  tree,
  TYPES,
  type Value,
} from "./_values.ts";

const javaClass = builderClass("ToStringBuilder");
const reflectionClass = builderClass("ReflectionToStringBuilder");
const TEST = "builder/to_string_builder_test.ts";

/** How a value is appended: without a name, with one, or with one and a `fullDetail` flag. */
type Form = "unnamed" | "named" | boolean;
const FORMS: Form[] = ["unnamed", "named", true, false];

function typedCall(random: Random, type: string, form: Form): [string, string, Form, Value] {
  const possible = typeof form === "boolean" && !type.endsWith("[]") ? "named" : form;
  return [random.pick(STYLES), type, possible, ofType(random, type)];
}

function javaAppend(style: string, type: string, form: Form, value: unknown): unknown {
  const builder = javaBuilder(javaStyle(style));
  if (form === "unnamed") return javaText(builder.call(`append(${type})`, value));
  if (form === "named") return javaText(builder.call(`append(String,${type})`, "x", value));
  return javaText(builder.call(`append(String,${type},boolean)`, "x", value, form));
}

function ourAppend(style: string, type: string, form: Form, value: Value): string {
  const builder = ourBuilder(ourStyle(style));
  const name = form === "unnamed" ? null : "x";
  if (type === "double") return ourText(builder.appendDouble(name, value as number));
  if (type === "float") return ourText(builder.appendFloat(name, value as number));
  if (form === "unnamed") return ourText(builder.append(ours(value)));
  return ourText(builder.append(name, ours(value), form === "named" ? undefined : form));
}

const anyBean = (random: Random) =>
  bean(random, random.pick(["PlainBean", "ValueBean", "PrimitiveBean"]), PRINTED, 2);

const errors = { UnsupportedOperationException: "TypeError", IllegalStateException: "RangeError" };

function isJson(text: unknown): boolean {
  try {
    JSON.parse(text as string);
    return true;
  } catch {
    return false;
  }
}

/** Puts the text `"null"` for each null in a map. Java prints such a map, and agrees with us. */
function spellNulls(value: Value): Value {
  if (!Array.isArray(value)) return value;
  const [type, ...parts] = value;
  return [
    type,
    ...parts.map((part) => type === "Map" ? spellNulls(part ?? "null") : spellNulls(part)),
  ];
}

export default [
  {
    javaClass,
    counterpart: ToStringBuilder,
    recording: "builder/testdata/to_string_builder.jsonl",
    sampleSize: 18,
    errors,
    checks: [
      check({
        name: "append(primitives)",
        generate: (random) => typedCall(random, random.pick(TYPES), random.pick(FORMS)),
        fixed: TYPES.flatMap((type) =>
          FORMS.slice(0, type.endsWith("[]") ? 3 : 2).map((form) => {
            const [, ...rest] = typedCall(new Random(1, type), type, form);
            return ["SIMPLE_STYLE", ...rest] as [string, string, Form, Value];
          })
        ),
        java: (style, type, form, value) => javaAppend(style, type, form, javaArgument(value)),
        ours: ourAppend,
      }),
      check<[string, Form, Value]>({
        name: "append(Object)",
        generate: (
          random,
        ): [string, Form, Value] => [
          random.pick(STYLES),
          random.pick([...FORMS, "named", "named"]),
          tree(random, PRINTED, 3),
        ],
        fixed: [
          ...FORMS.map((form): [string, Form, Value] => ["DEFAULT_STYLE", form, "text"]),
          ["SIMPLE_STYLE", "named", ["Date", 0]],
          ["JSON_STYLE", "named", NaN],
          ["MultilineRecursiveToStringStyle", "named", ["Map", "k", null]],
          ["SIMPLE_STYLE", "named", ["ring", 1, 2]],
          ["RecursiveToStringStyle", "named", ["ring", 1, 2]],
        ],
        java: (style, form, value) => javaAppend(style, "Object", form, printable(value)),
        ours: (style, form, value) => ourAppend(style, "Object", form, value),
      }),
      check({
        name: "append(Object[])",
        generate: (
          random,
        ): [string, Form, Value] => [random.pick(STYLES), random.pick(FORMS), [
          "Object[]",
          ...random.array(0, 3, printedScalar),
        ]],
        fixed: FORMS.map((form): [string, Form, Value] => ["DEFAULT_STYLE", form, ["Object[]", 1]]),
        java: (style, form, value) => javaAppend(style, "Object[]", form, printable(value)),
        ours: (style, form, value) => ourAppend(style, "Object[]", form, value),
      }),
      check({
        name: "appendSuper and appendToString",
        generate: (random): [string, Value, number, string | null] => [
          random.pick(STYLES),
          random.chance(0.85) ? OWNER : null,
          random.int(0, 2),
          random.pick([null, "", "junk", "A[]"]),
        ],
        java(style, owner, count, text) {
          let parent = javaBuilder(javaStyle(style));
          for (let i = 0; i < count; i++) parent = parent.call("append(String,int)", "p", i);
          return javaText(
            javaBuilder(javaStyle(style), owner).call("append(String,int)", "x", 1)
              .call("appendSuper(String)", parent.call("build()")).call(
                "appendToString(String)",
                text,
              )
              .call("append(String,int)", "y", 2),
          );
        },
        ours(style, owner, count, text) {
          const parent = ourBuilder(ourStyle(style));
          for (let i = 0; i < count; i++) parent.append("p", i);
          return ourText(
            ourBuilder(ourStyle(style), owner).append("x", 1).appendSuper(parent.build())
              .appendToString(text).append("y", 2),
          );
        },
      }),
      check({
        name: "appendAsObjectToString",
        generate: (
          random,
        ): [string, Value] => [random.pick(STYLES), random.chance(0.9) ? OWNER : null],
        java: (style, value) =>
          javaText(
            javaBuilder(javaStyle(style)).call("append(String,int)", "x", 1)
              .call("appendAsObjectToString(Object)", printable(value)).call(
                "append(String,int)",
                "y",
                2,
              ),
          ),
        ours: (style, value) =>
          ourText(
            ourBuilder(ourStyle(style)).append("x", 1).appendAsObjectToString(ours(value)).append(
              "y",
              2,
            ),
          ),
      }),
      check({
        name: "reflectionToString(Object,ToStringStyle)",
        generate: (
          random,
        ): [string, Value] => [random.pick(STYLES), random.chance(0.95) ? anyBean(random) : null],
        fixed: STYLES.map((style): [string, Value] => [style, ["EmptyBean"]]),
        java: (style, value) =>
          javaText(
            javaClass.call(
              "reflectionToString(Object,ToStringStyle)",
              printable(value),
              javaStyle(style),
            ),
          ),
        ours: (style, value) =>
          ourText(ToStringBuilder.reflectionToString(ours(value), ourStyle(style))),
      }),
      check({
        name: "the default style",
        generate: (random): [string] => [random.pick(CONSTANTS)],
        java: (style) =>
          withValue(javaClass.call("getDefaultStyle()"), (before) => [
            javaClass.call("setDefaultStyle(ToStringStyle)", javaStyle(style)),
            javaText(javaClass.call("reflectionToString(Object)", printable(OWNER))),
            javaClass.call("new(Object)", "owner").call("getStyle()").call(
              "equals(Object)",
              javaStyle(style),
            ),
            javaClass.call("new(Object)", "owner").call("getObject()"),
            javaClass.call("setDefaultStyle(ToStringStyle)", before),
          ]),
        ours(style) {
          const before = ToStringBuilder.getDefaultStyle();
          return [
            ToStringBuilder.setDefaultStyle(ourStyle(style)) ?? null,
            ourText(ToStringBuilder.reflectionToString(ours(OWNER))),
            new ToStringBuilder("owner").getStyle() === ourStyle(style),
            new ToStringBuilder("owner").getObject(),
            ToStringBuilder.setDefaultStyle(before) ?? null,
          ];
        },
      }),
    ],
    omitted: {
      builder: NOT_IN_JAVASCRIPT.builder,
      getStringBuffer: "JavaScript has no string buffer to share",
      "reflectionToString(Object,ToStringStyle,boolean)": NOT_IN_JAVASCRIPT.transients,
      "reflectionToString(Object,ToStringStyle,boolean,Class)": NOT_IN_JAVASCRIPT.upToClass,
    },
    differences: [
      {
        input: "`NaN` or an infinity in `JSON_STYLE`",
        java: '`{"x":NaN}`',
        ours: '`{"x":null}`',
        reason: "documented",
        test: TEST,
        covers: ({ args, java, ours }) =>
          args[0] === "JSON_STYLE" && /NaN|Infinity/.test(`${java.value}`) &&
          isJson(ours.value) &&
          `${java.value}`.replace(/(?<=[:,[])(NaN|-?Infinity)(?=[,\]}])/g, "null") === ours.value,
      },
      {
        input: "a `null` object, or `appendAsObjectToString`, in `JSON_STYLE`",
        java: '`"x":1,null` and `{"x":1,Bean@1f}`',
        ours: '`{"x":1}` and a `TypeError`',
        reason: "documented",
        test: TEST,
        covers: ({ check, args, java, ours }) =>
          args[0] === "JSON_STYLE" && typeof java.value === "string" && !isJson(java.value) &&
          (check === "appendAsObjectToString"
            ? ours.throws === "TypeError"
            : ours.value === `{${java.value.replace(/,null$/, "")}}`),
      },
      {
        input: "a map with a `null` key or value in `MultilineRecursiveToStringStyle`",
        java: "`NullPointerException`",
        ours: "`{k=null}`",
        reason: "documented",
        test: TEST,
        covers({ check, args, java, ours: outcome }) {
          const style = args[0] as string;
          if (style !== "MultilineRecursiveToStringStyle") return false;
          const value = spellNulls(args.at(-1) as Value);
          return java.exception === "NullPointerException" &&
            encode(value) !== encode(args.at(-1)) &&
            outcome.value ===
              (check === "append(Object)"
                ? ourAppend(style, "Object", args[1] as Form, value)
                : ourText(ToStringBuilder.reflectionToString(ours(value), ourStyle(style))));
        },
      },
      {
        input: "an array of 5,000 numbers in `new RecursiveToStringStyle(40)`",
        java: "all of them",
        ours: "the first 100, and then `...<truncated>`",
        why: "The argument limits the length of the output.",
        test: "builder/to_string_style_test.ts",
      },
      {
        input: "a `Date` in `ToStringBuilder`",
        java: "`Thu Jan 01 00:00:00 UTC 1970`, in the host's zone",
        ours: "`1970-01-01T00:00:00.000Z`",
        why: "it is the platform's own text on both sides, and ISO 8601 is the same on every host",
        test: TEST,
        covers: (mismatch) =>
          involves(mismatch, "Date") && mismatch.ours.value === "1970-01-01T00:00:00.000Z",
      },
    ],
  },
  {
    javaClass: reflectionClass,
    counterpart: ReflectionToStringBuilder,
    recording: "builder/testdata/reflection_to_string_builder.jsonl",
    sampleSize: 8,
    errors,
    checks: [
      check({
        name: "static forms",
        generate: (
          random,
        ): [Value, string[], string] => [
          bean(random, "PlainBean", PRINTED, 0),
          fieldNames(random),
          random.pick(CONSTANTS.slice(0, -1)),
        ],
        java: (value, names, style) =>
          [
            reflectionClass.call("toString(Object)", printable(value)),
            reflectionClass.call(
              "toString(Object,ToStringStyle)",
              printable(value),
              javaStyle(style),
            ),
            ...["Exclude", "Include"].flatMap((verb) =>
              ["String[]", "Collection"].map((type) =>
                reflectionClass.call(`toString${verb}(Object,${type})`, printable(value), names)
              )
            ),
          ].map(javaText),
        ours: (value, names, style) =>
          [
            ReflectionToStringBuilder.toString(ours(value)),
            ReflectionToStringBuilder.toString(ours(value), ourStyle(style)),
            ReflectionToStringBuilder.toStringExclude(ours(value), ...names),
            ReflectionToStringBuilder.toStringExclude(ours(value), names),
            ReflectionToStringBuilder.toStringInclude(ours(value), ...names),
            ReflectionToStringBuilder.toStringInclude(ours(value), names),
          ].map(ourText),
      }),
      check({
        name: "settings",
        generate: (random): [Value, string[], string[], boolean, string] => [
          bean(random, "PlainBean", PRINTED, 0),
          fieldNames(random).sort(),
          fieldNames(random).sort(),
          random.chance(),
          random.pick(CONSTANTS.slice(0, -1)),
        ],
        java: (value, exclude, include, excludeNulls, style) =>
          withValue(
            reflectionClass.call("new(Object,ToStringStyle)", printable(value), javaStyle(style)),
            (builder) => [
              builder.call("setExcludeFieldNames(String[])", exclude).call(
                "getExcludeFieldNames()",
              ),
              builder.call("setIncludeFieldNames(String[])", include).call(
                "getIncludeFieldNames()",
              ),
              builder.call("setExcludeNullValues(boolean)", excludeNulls),
              builder.call("isExcludeNullValues()"),
              javaText(builder.call("append(String,int)", "x", 1)),
            ],
          ),
        ours(value, exclude, include, excludeNulls, style) {
          const builder = new ReflectionToStringBuilder(ours(value), ourStyle(style));
          return [
            builder.setExcludeFieldNames(...exclude).getExcludeFieldNames(),
            builder.setIncludeFieldNames(...include).getIncludeFieldNames(),
            builder.setExcludeNullValues(excludeNulls) && null,
            builder.isExcludeNullValues(),
            ourText(builder.append("x", 1)),
          ];
        },
      }),
      check({
        name: "reflectionAppendArray(Object)",
        generate: (
          random,
        ): [Value, string] => [
          ["Object[]", ...random.array(0, 3, printedScalar)],
          random.pick(CONSTANTS.slice(0, -1)),
        ],
        java: (array, style) =>
          javaText(
            reflectionClass.call("new(Object,ToStringStyle)", printable(OWNER), javaStyle(style))
              .call("reflectionAppendArray(Object)", printable(array)),
          ),
        ours: (array, style) =>
          ourText(
            new ReflectionToStringBuilder(ours(OWNER), ourStyle(style)).reflectionAppendArray(
              ours(array) as unknown[],
            ),
          ),
      }),
    ],
    omitted: {
      isAppendStatics: NOT_IN_JAVASCRIPT.transients,
      setAppendStatics: NOT_IN_JAVASCRIPT.transients,
      isAppendTransients: NOT_IN_JAVASCRIPT.transients,
      setAppendTransients: NOT_IN_JAVASCRIPT.transients,
      getUpToClass: NOT_IN_JAVASCRIPT.upToClass,
      setUpToClass: NOT_IN_JAVASCRIPT.upToClass,
      "toString(Object,ToStringStyle,boolean)": NOT_IN_JAVASCRIPT.transients,
      "toString(Object,ToStringStyle,boolean,boolean)": NOT_IN_JAVASCRIPT.transients,
      "toString(Object,ToStringStyle,boolean,boolean,Class)": NOT_IN_JAVASCRIPT.upToClass,
      "toString(Object,ToStringStyle,boolean,boolean,boolean,Class)": NOT_IN_JAVASCRIPT.upToClass,
    },
  },
] satisfies Suite[];
