import {
  RecursiveToStringStyle,
  StandardToStringStyle,
  ToStringStyle,
} from "@commons-ts/lang/builder";
import { Random } from "../../../testing/random.ts";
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
  printable,
  PRINTED,
} from "./_styles.ts";
import { builderClass, ours, tree, type Value, withBooleanArrays } from "./_values.ts";

const NO_BUFFER = "it writes to a `StringBuffer`; here a style is settings and the builder writes";

const TEXT_SETTINGS = [
  "ArrayStart",
  "ArraySeparator",
  "ArrayEnd",
  "ContentStart",
  "ContentEnd",
  "FieldNameValueSeparator",
  "FieldSeparator",
  "NullText",
  "SizeStartText",
  "SizeEndText",
  "SummaryObjectStartText",
  "SummaryObjectEndText",
];
const FLAG_SETTINGS = [
  "ArrayContentDetail",
  "DefaultFullDetail",
  "FieldSeparatorAtStart",
  "FieldSeparatorAtEnd",
  "UseClassName",
  "UseFieldNames",
  "UseIdentityHashCode",
];
type Setting = [name: string, value: string | boolean | null];

function settings(random: Random, share: number): Setting[] {
  const texts = TEXT_SETTINGS.map((
    name,
  ): Setting => [name, random.pick([null, ";", "<<", " | ", ":"])]);
  const flags = FLAG_SETTINGS.map((name): Setting => [name, random.chance()]);
  return [...texts, ...flags].filter(() => random.chance(share));
}

const getter = ([name, value]: Setting) => (typeof value === "boolean" ? "is" : "get") + name;

export default [
  {
    javaClass: builderClass("StandardToStringStyle"),
    counterpart: StandardToStringStyle,
    recording: "builder/testdata/standard_to_string_style.jsonl",
    checks: [
      check<[Setting[], Value[]]>({
        name: "getters, setters and their effect",
        generate: (
          random,
        ): [Setting[], Value[]] => [
          settings(random, 0.3),
          random.array(0, 2, () => withBooleanArrays(tree(random, PRINTED, 2))),
        ],
        fixed: [
          [settings(new Random(1), 1), [["Object[]", "a", null]]],
          [[["ContentStart", ":"], ["FieldSeparator", ":"]], []],
          [[["ContentStart", "<:"], ["FieldSeparator", ":"]], []],
          [[["ContentStart", ":"], ["FieldSeparator", ":"]], [1]],
          [[["ContentStart", ":"], ["FieldSeparator", ":"], ["FieldSeparatorAtStart", true]], []],
          [[["ContentStart", ":"], ["FieldSeparator", ":"], ["FieldSeparatorAtEnd", true]], []],
        ],
        java: (chosen, values) =>
          withValue(builderClass("StandardToStringStyle").call("new()"), (style) => [
            chosen.map((setting) => [
              style.call(
                `set${setting[0]}(${typeof setting[1] === "boolean" ? "boolean" : "String"})`,
                setting[1],
              ),
              style.call(`${getter(setting)}()`),
            ]),
            javaText(values.reduce((builder, value) => {
              const type = { boolean: "boolean", bigint: "long" }[typeof value as string] ??
                (typeof value !== "number"
                  ? "Object"
                  : Number.isSafeInteger(value) && !Object.is(value, -0)
                  ? "long"
                  : "double");
              return builder.call(`append(String,${type})`, "x", printable(value));
            }, javaBuilder(style))),
          ]),
        ours(chosen, values) {
          const style = new StandardToStringStyle();
          const call = (name: string, ...args: unknown[]) =>
            Reflect.apply(Reflect.get(style, name), style, args);
          return [
            chosen.map((
              setting,
            ) => [call(`set${setting[0]}`, setting[1]) ?? null, call(getter(setting))]),
            ourText(
              values.reduce(
                (builder, value) => builder.append("x", ours(value)),
                ourBuilder(style),
              ),
            ),
          ];
        },
      }),
    ],
    omitted: {
      isUseShortClassName: "JavaScript class names have no package",
      setUseShortClassName: "JavaScript class names have no package",
    },
  },
  {
    javaClass: builderClass("RecursiveToStringStyle"),
    counterpart: RecursiveToStringStyle,
    recording: "builder/testdata/recursive_to_string_style.jsonl",
    sampleSize: 8,
    checks: [
      check({
        name: "new(int)",
        // Identities make lengths vary, so the limit is one that is passed at once or never.
        generate: (
          random,
        ): [number, Value] => [random.pick([-1, 0, 1, 5, 100_000]), tree(random, PRINTED, 2)],
        java: (limit, value) =>
          javaText(
            javaBuilder(builderClass("RecursiveToStringStyle").call("new(int)", limit)).call(
              "append(String,Object)",
              "x",
              printable(value),
            ),
          ),
        ours: (limit, value) =>
          ourText(ourBuilder(new RecursiveToStringStyle(limit)).append("x", ours(value))),
      }),
    ],
    omitted: {
      builder: "it takes only the constructor's argument",
      append: NO_BUFFER,
      appendDetail: NO_BUFFER,
    },
  },
  {
    javaClass: builderClass("ToStringStyle"),
    counterpart: ToStringStyle,
    recording: "builder/testdata/to_string_style.jsonl",
    checks: CONSTANTS.map((style) =>
      check({
        name: style,
        once: true,
        generate: (): [] => [],
        java: () =>
          javaText(
            javaBuilder(javaStyle(style)).call("append(String,int)", "x", 1).call(
              "append(String,Object)",
              "y",
              null,
            ),
          ),
        ours: () => ourText(ourBuilder(ourStyle(style)).append("x", 1).append("y", null)),
      })
    ),
    omitted: {
      append: NO_BUFFER,
      appendStart: NO_BUFFER,
      appendEnd: NO_BUFFER,
      appendSuper: NO_BUFFER,
      appendToString: NO_BUFFER,
      getRegistry: "cycle tracking is private here",
    },
  },
] satisfies Suite[];
