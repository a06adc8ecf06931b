import { Options } from "@commons-ts/lang/extras/cli";
import { type Expression, withValue } from "../../expression.ts";
import { check, type Suite } from "../../suite.ts";
import {
  cliClass,
  type Definitions,
  definitions,
  javaOptions,
  namesOf,
  ourOptions,
} from "./_definitions.ts";

const javaClass = cliClass("Options");

const BY_NAME = ["getMatchingOptions", "hasLongOption", "hasOption", "hasShortOption"] as const;
const GETTERS = [
  "getKey",
  "getOpt",
  "getLongOpt",
  "getDescription",
  "getArgs",
  "hasArg",
  "hasArgs",
  "hasArgName",
  "hasOptionalArg",
  "hasValueSeparator",
  "isRequired",
] as const;

function javaFacts(options: Expression, name: string): unknown[] {
  return [
    BY_NAME.map((method) => options.call(`${method}(String)`, name)),
    options.call("getRequiredOptions()"),
    options.call("getOptions()").call("size()"),
  ];
}

function ourFacts(options: Options, name: string): unknown[] {
  return [
    BY_NAME.map((method) => options[method](name)),
    options.getRequiredOptions(),
    options.getOptions().length,
  ];
}

/** Each way to add an option, with the arguments that follow its short name. */
const ADDERS: [signature: string, rest: unknown[]][] = [
  ["addOption(String,String)", ["text"]],
  ["addOption(String,boolean,String)", [true, "text"]],
  ["addOption(String,String,boolean,String)", ["long", false, null]],
  ["addRequiredOption(String,String,boolean,String)", [null, true, "text"]],
];

export default {
  javaClass,
  counterpart: Options,
  recording: "extras/cli/testdata/options.jsonl",
  sampleSize: 6,
  checks: [
    check({
      name: "names",
      generate(random): [Definitions, Definitions, string] {
        const options = definitions(random);
        const name = random.pick(namesOf(options)).slice(0, random.int(0, 6));
        return [
          options,
          random.chance(0.7) ? [[["z"]], 0, false] : definitions(random),
          random.pick(["", "-", "--", "---"]) + name,
        ];
      },
      java: (first, second, name) =>
        withValue(
          javaOptions(first).call("addOptions(Options)", javaOptions(second)),
          (options) => javaFacts(options, name),
        ),
      ours: (first, second, name) =>
        ourFacts(ourOptions(first).addOptions(ourOptions(second)), name),
    }),
    ...ADDERS.map(([signature, rest]) =>
      check({
        name: signature,
        generate: (random): [string] => [
          random.array(1, 3, () => random.pick([..."aaaZ1_$?@-.= \u00e9\u4e2d\u20ac"])).join(""),
        ],
        java: (opt) =>
          withValue(
            javaClass.call("new()").call(signature, opt, ...rest).call("getOption(String)", opt),
            (option) => GETTERS.map((getter) => option.call(`${getter}()`)),
          ),
        ours(opt): unknown[] {
          const options = new Options();
          const add = signature.startsWith("addOption")
            ? options.addOption
            : options.addRequiredOption;
          Reflect.apply(add, options, [opt, ...rest]);
          return GETTERS.map((getter) => options.getOption(opt)![getter]());
        },
      })
    ),
  ],
  omitted: {
    getOptionGroup: "checked with `CommandLine`",
    toString: "a dump for debugging, which `console.log` gives",
  },
} satisfies Suite;
