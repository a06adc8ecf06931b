import { CommandLine, DefaultParser } from "@commons-ts/lang/extras/cli";
import type { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { type Expression, JavaClass, lambda, typed, withValue } from "../../expression.ts";
import { type Check, check, type Suite } from "../../suite.ts";
import {
  cliClass,
  type Definition,
  type Definitions,
  javaOption,
  javaOptions,
  ourOption,
  ourOptions,
} from "./_definitions.ts";

const javaClass = cliClass("CommandLine");

const ALL: Definition[] = [
  ["D", ["numberOfArgs", -2], ["valueSeparator", "="]],
  ["v", ["longOpt", "verbose"]],
  ["f", ["longOpt", "file"], ["optionalArg", true]],
  [null, ["longOpt", "to"], ["hasArg", true]],
];
/** The last two options form a group. */
const OPTIONS: Definitions = [ALL, 2, false];

function args(random: Random): string[] {
  const chosen = random.pick([["-f", "-fa", "--file=b"], ["--to=c", "--to=d"]]);
  return random.array(0, 4, () => random.pick([...chosen, "-Dk=v", "-Dk", "-Dj=w=x", "-v", "x"]));
}

function javaLine(args: string[], options = javaOptions(OPTIONS)): Expression {
  return cliClass("DefaultParser").call("new()").call("parse(Options,String[])", options, args);
}

function ourLine(args: string[]): CommandLine {
  return new DefaultParser().parse(ourOptions(OPTIONS), args);
}

const SELECTORS = {
  char: (random: Random) => random.pick("Dvfz"),
  String: (random: Random) => random.pick(["D", "-v", "f", "--file", "to", "verb", null]),
  Option: (random: Random) => random.int(0, ALL.length - 1),
  OptionGroup: () => null,
};

/** Checks `method(selector)`, or `method(selector, fallback)` with a fallback of a Java type. */
function query(
  method: keyof CommandLine & string,
  by: keyof typeof SELECTORS,
  fallback = "",
): Check {
  const signature = `${method}(${by}${fallback && `,${fallback}`})`;
  const value = method.endsWith("Values") ? ["none"] : "none";
  const sorted = (result: unknown): unknown => result instanceof Map ? [...result].sort() : result;
  return check<[args: string[], selector: string | number | null]>({
    name: signature,
    generate: (random) => [args(random), SELECTORS[by](random)],
    fixed: signature === "getOptionProperties(String)"
      ? [[["-fa"], "--file"], [["-fa"], null]]
      : [],
    java(args, selector): unknown {
      const given = !fallback ? [] : fallback === "Supplier" ? [lambda(javaValue(value))] : [value];
      if (by === "OptionGroup") {
        return withValue(javaOptions(OPTIONS), (options) =>
          javaLine(args, options)
            .call(signature, options.call("getOptionGroup(Option)", javaOption(ALL[3])), ...given));
      }
      const option = typeof selector === "number" ? javaOption(ALL[selector]) : selector;
      const result = javaLine(args).call(signature, option, ...given);
      return method === "getOptionProperties"
        ? new JavaClass("TreeMap").call("new(Map)", result)
        : result;
    },
    ours(args, selector): unknown {
      const line = ourLine(args);
      const option = by === "OptionGroup"
        ? ourOptions(OPTIONS).getOptionGroups()[0]
        : typeof selector === "number"
        ? ourOption(ALL[selector])
        : selector;
      const given = !fallback ? [] : fallback === "Supplier" ? [() => value] : [value];
      return sorted(Reflect.apply(line[method], line, [option, ...given]));
    },
  });
}

function javaValue(value: string | string[]): unknown {
  return Array.isArray(value) ? typed("String[]", value) : value;
}

export default {
  javaClass,
  counterpart: CommandLine,
  recording: "extras/cli/testdata/command_line.jsonl",
  sampleSize: 2,
  checks: [
    ...(["char", "String", "Option", "OptionGroup"] as const).flatMap((by) => [
      query("hasOption", by),
      query("getOptionValues", by),
      ...["", "String", "Supplier"].map((type) => query("getOptionValue", by, type)),
      ...["", "Object", "Supplier"].map((type) => query("getParsedOptionValue", by, type)),
      ...["", "Object[]", "Supplier"].map((type) => query("getParsedOptionValues", by, type)),
    ]),
    ...(["char", "String", "Option"] as const).map((by) => query("getOptionCount", by)),
    ...(["String", "Option"] as const).map((by) => query("getOptionProperties", by)),
    check({
      name: "the other arguments",
      generate: (random): [string[]] => [args(random)],
      java: (args) => [javaLine(args).call("getArgs()"), javaLine(args).call("getArgList()")],
      ours: (args) => [ourLine(args).getArgs(), ourLine(args).getArgList()],
    }),
  ],
  differences: [{
    input: '`getOptionProperties("--file")`',
    java: "no properties",
    ours: 'the same as for `"file"`',
    reason: "input",
    test: "extras/cli/mod_test.ts",
    covers: ({ check, args: [args, name], java, ours }) =>
      check === "getOptionProperties(String)" && name === "--file" && encode(java.value) === "[]" &&
      encode(ours.value) === encode([...ourLine(args as string[]).getOptionProperties("f")].sort()),
  }, {
    input: "`getOptionProperties(null)`",
    java: "`NullPointerException`, unless no option was given",
    ours: "no properties",
    reason: "documented",
    test: "extras/cli/mod_test.ts",
    covers: ({ check, args, java, ours }) =>
      check === "getOptionProperties(String)" && args[1] === null &&
      java.exception === "NullPointerException" && encode(ours.value) === "[]",
  }],
  omitted: {
    builder: "the constructor",
    getOptionObject: "`getParsedOptionValue`",
    getOptions: "checked with `DefaultParser`",
    iterator: "`for...of`",
  },
} satisfies Suite;
