import {
  AlreadySelectedError,
  AmbiguousOptionError,
  DefaultParser,
  MissingArgumentError,
  MissingOptionError,
  type NonOptionAction,
  ParseError,
  UnrecognizedOptionError,
} from "@commons-ts/lang/extras/cli";
import type { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { JavaClass } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";
import {
  cliClass,
  commandLine,
  type Definitions,
  definitions,
  javaOptions,
  namesOf,
  ourOptions,
} from "./_definitions.ts";

const javaClass = cliClass("DefaultParser");

type Call = [
  options: Definitions,
  args: string[],
  defaults: [string, string][],
  action: NonOptionAction,
  allowPartialMatching: boolean,
  stripQuotes: boolean | null,
];

function generate(random: Random): Call {
  const options = definitions(random);
  const defaults = random.array(0, random.chance(0.2) ? 2 : 0, (): [string, string] => [
    random.pick([...namesOf(options), "z"]),
    random.pick(["true", "YES", "1", "no", "a,b", "k=v", '"q"', ""]),
  ]);
  return [
    options,
    commandLine(random, options),
    [...new Map(defaults)],
    random.pick(["throw", "throw", "throw", "stop", "skip", "ignore"] as const),
    random.chance(0.8),
    random.pick([null, null, true, false]),
  ];
}

function detailsOf(error: unknown): unknown[] {
  if (error instanceof AmbiguousOptionError) return [error.getOption(), error.getMatchingOptions()];
  if (error instanceof UnrecognizedOptionError) return [error.getOption()];
  if (error instanceof MissingArgumentError) return [error.getOption().getKey()];
  if (error instanceof MissingOptionError) return [error.getMissingOptions()];
  if (error instanceof AlreadySelectedError) {
    return [error.getOption().getKey(), error.getOptionGroup().getSelected()];
  }
  if (error instanceof ParseError) return [];
  throw error;
}

function ours(
  ...[options, args, defaults, action, allowPartialMatching, stripQuotes]: Call
): unknown {
  try {
    const line = new DefaultParser({
      allowPartialMatching,
      stripLeadingAndTrailingQuotes: stripQuotes,
    }).parse(ourOptions(options), args, new Map(defaults), action);
    return [[...line].map((one) => [one.getKey(), one.getValuesList()]), line.getArgs()];
  } catch (error) {
    return [(error as Error).name, ...detailsOf(error)];
  }
}

export default {
  javaClass,
  counterpart: DefaultParser,
  recording: "extras/cli/testdata/default_parser.jsonl",
  sampleSize: 120,
  checks: [
    check({
      name: "parse",
      generate,
      java(options, args, defaults, action, allowPartialMatching, stripQuotes): unknown {
        const parser = javaClass.call("builder()")
          .call("setAllowPartialMatching(boolean)", allowPartialMatching)
          .call("setStripLeadingAndTrailingQuotes(Boolean)", stripQuotes).call("get()");
        return new JavaClass("CommandLines").call(
          "parse(DefaultParser,Options,String[],Map,String)",
          ...[parser, javaOptions(options), args, defaults, action.toUpperCase()],
        );
      },
      ours,
      fixed: [[
        [[["a", ["numberOfArgs", 0], ["optionalArg", true]]], 0, false],
        ["-a=x"],
        [],
        "throw",
        true,
        null,
      ]],
    }),
  ],
  differences: [{
    input: "`-pa,b=c` for an option with two values and the separator `,`",
    java: "`IllegalArgumentException`, or `NullPointerException` if it has room for none",
    ours: "`ParseError`",
    reason: "documented",
    test: "extras/cli/mod_test.ts",
    covers: ({ java, ours }) =>
      ["IllegalArgumentException", "NullPointerException"].includes(java.exception!) &&
      encode(ours.value) === '["ParseError"]',
  }],
  omitted: {
    builder: "the constructor takes the builder's settings as an object",
    parse: "called through `CommandLines`, which keeps the details of an exception",
  },
} satisfies Suite;
