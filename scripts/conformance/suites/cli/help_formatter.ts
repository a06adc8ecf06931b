import { HelpFormatter } from "@commons-ts/lang/extras/cli";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, variable, withValue } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";
import {
  cliClass,
  definition,
  type Definitions,
  definitions,
  javaOptions,
  ourOptions,
} from "./_definitions.ts";

const javaClass = cliClass("HelpFormatter");

const WORDS = [
  "a ",
  "the ",
  "file ",
  "print ",
  "directory ",
  "  ",
  "\n",
  "\t",
  "\r\n",
  "long-word",
];

function prose(random: Random): string {
  return random.array(0, 14, () => random.pick(random.chance(0.8) ? WORDS.slice(0, 5) : WORDS))
    .join("");
}

type Layout = [width: number, left: number, gap: number, prefix: string, separator: string];
type Call = [
  options: Definitions,
  layout: Layout,
  isSorted: boolean,
  syntax: string,
  header: string,
  footer: string,
  autoUsage: boolean,
];

function generate(random: Random): Call {
  const options = definitions(random, () => {
    const one = definition(random);
    if (random.chance(0.9)) one.push(["desc", prose(random)]);
    if (random.chance(0.3)) one.push(["argName", random.pick(["file", "n", ""])]);
    return one;
  });
  return [
    options,
    [
      random.pick([74, 40, random.int(8, 50)]),
      random.int(0, 3),
      random.int(0, 4),
      random.pick(["usage: ", "Usage:", ""]),
      random.pick(" ="),
    ],
    random.chance(0.8),
    random.pick(["app", "app [options] <file> <another file> <directory>", "app", ""]),
    random.chance() ? prose(random) : "",
    random.chance(0.3) ? prose(random) : "",
    random.chance(),
  ];
}

const ACCESSORS = [
  ["Width", "int", 9],
  ["LeftPadding", "int", 9],
  ["DescPadding", "int", 9],
  ["ArgName", "String", "x"],
  ["LongOptSeparator", "String", "x"],
  ["SyntaxPrefix", "String", "x"],
] as const;

const AS_SETTING = "a setting of the constructor";
const FIXED = "fixed: lines end in `\\n`, and options start with hyphens";

export default {
  javaClass,
  counterpart: HelpFormatter,
  recording: "extras/cli/testdata/help_formatter.jsonl",
  sampleSize: 25,
  checks: [
    check({
      name: "printHelp",
      generate,
      java: (options, [width, left, gap, prefix, separator], isSorted, syntax, header, ...rest) =>
        withValue(
          new JavaClass("java.io.StringWriter").call("new()"),
          () =>
            withValue(javaClass.call("new()"), (formatter) => [
              formatter.call("setWidth(int)", width),
              formatter.call("setSyntaxPrefix(String)", prefix),
              formatter.call("setLongOptSeparator(String)", separator),
              isSorted || formatter.call("setOptionComparator(Comparator)", null),
              formatter.call(
                "printHelp(PrintWriter,int,String,String,Options,int,int,String,boolean)",
                new JavaClass("java.io.PrintWriter").call("new(Writer)", variable(1)),
                formatter.call("getWidth()"),
                ...[syntax, header, javaOptions(options), left, gap, ...rest],
              ),
              variable(1),
            ]).call("getLast()"),
        ),
      ours(options, layout, isSorted, syntax, header, ...rest): string {
        const [width, leftPadding, descPadding, syntaxPrefix, longOptSeparator] = layout;
        let printed = "";
        const formatter = new HelpFormatter({
          ...{ width, leftPadding, descPadding, syntaxPrefix, longOptSeparator },
          print: (text) => printed += `${text}\n`,
        });
        if (!isSorted) formatter.setOptionComparator(null);
        formatter.printHelp(syntax, header, ourOptions(options), ...rest);
        return printed;
      },
    }),
    ...ACCESSORS.map(([name, type, value]) =>
      check({
        name: `get${name} and set${name}`,
        once: true,
        generate: () => [],
        java: () =>
          withValue(
            javaClass.call("new()"),
            (
              formatter,
            ) => [
              formatter.call(`get${name}()`),
              formatter.call(`set${name}(${type})`, value),
              formatter.call(`get${name}()`),
            ],
          ),
        ours(): unknown {
          const formatter = new HelpFormatter();
          return [
            formatter[`get${name}`](),
            formatter[`set${name}`](value as never) ?? null,
            formatter[`get${name}`](),
          ];
        },
      })
    ),
  ],
  omitted: {
    ...Object.fromEntries([
      ...["defaultArgName", "defaultSyntaxPrefix"],
      ...["builder", "getOptionComparator", "defaultWidth", "defaultLeftPad", "defaultDescPad"],
      ...["WIDTH", "LEFT_PAD", "DESC_PAD", "SYNTAX_PREFIX", "LONG_OPT_SEPARATOR", "ARG_NAME"]
        .map((name) => `DEFAULT_${name}`),
    ].map((name) => [name, AS_SETTING])),
    ...Object.fromEntries([
      ...["NewLine", "OptPrefix", "LongOptPrefix"]
        .flatMap((name) => [`get${name}`, `set${name}`, `default${name}`]),
      ...["DEFAULT_OPT_PREFIX", "DEFAULT_LONG_OPT_PREFIX"],
    ].map((name) => [name, FIXED])),
    getDescription: '`option.getDescription() ?? ""`',
    printHelp: "checked in its longest form; the width, paddings and writer are settings",
    printUsage: "checked as part of `printHelp`",
    printOptions: "`renderOptions`, checked as part of `printHelp`",
    printWrapped: "`renderWrappedText`, checked as part of `printHelp`",
  },
} satisfies Suite;
