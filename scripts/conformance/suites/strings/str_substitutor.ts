import { StringSubstitutor, StrLookup } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { JavaClass, withValue } from "../../expression.ts";
import { args, bool, orNull } from "../../generators.ts";
import { type Check, check, type Generator, type Suite } from "../../suite.ts";
import {
  javaMatcher,
  javaStep,
  type MatcherCall,
  ourMatcher,
  ourStep,
  type Step,
  withMatchers,
} from "./_matchers.ts";

const java = new JavaClass("org.apache.commons.text.StringSubstitutor");
const javaLookup = new JavaClass("org.apache.commons.text.StrLookup");
const TEST = "strings/substitutor/substitutor_test.ts";

type Syntax = [prefix: string, suffix: string, escape: string, valueDelimiter: string];
type Entries = [name: string, value: string | null][];

const DEFAULT_SYNTAX: Syntax = ["${", "}", "$", ":-"];
const SYNTAXES: Syntax[] = [
  DEFAULT_SYNTAX,
  ["{{", "}}", "\\", "|"],
  ["%", "%", "^", ":"],
  ["<", ">", "$", "::"],
  ["<<<", ">>", "<", ":-"],
  ["$(", ")", "^", "$"],
];
const NAMES = ["a", "b", "c", "ab", "", "__proto__"];

const AFTER_ESCAPE = "a variable after a value that ends in the escape character";

/** Mostly well-formed variables, nested and escaped, among stray pieces of the syntax. */
function template(random: Random, syntax: Syntax, depth = 2): string {
  const [prefix, suffix, escape, delimiter] = syntax;
  const inner = (): string =>
    depth > 0 && random.chance(0.3) ? template(random, syntax, depth - 1) : random.pick(NAMES);
  const variable = (): string =>
    prefix + inner() + (random.chance(0.25) ? delimiter + inner() : "") + suffix;
  return random.array(1, depth + 2, () =>
    random.pick([
      variable,
      variable,
      variable,
      () => escape + variable(),
      () => random.pick("ab "),
      () => random.pick([...syntax, prefix[0]]),
    ])()).join("");
}

function entries(random: Random, syntax: Syntax): Entries {
  const value = (): string =>
    random.chance(0.2) ? template(random, syntax, 0) : random.pick(["a", "b", "X", "Y", ""]);
  return NAMES.filter(() => random.chance(0.6)).map((name) => [name, orNull(value)(random)]);
}

/**
 * Values and a template in which no variable can directly follow a value or default that ends in
 * the escape character. That listed difference changes the rest of a result in ways that would hide
 * other faults, so the check {@linkcode AFTER_ESCAPE} has it to itself.
 */
function valuesAndTemplate(random: Random, syntax: Syntax): [Entries, string | null] {
  const [prefix, suffix, escape] = syntax;
  for (;;) {
    const values = entries(random, syntax);
    const input = orNull((random) => template(random, syntax))(random);
    const all = [input, ...values.map(([, value]) => value && value + suffix)].join("\n");
    if (!all.includes(escape + suffix) || !all.includes(suffix + prefix)) return [values, input];
  }
}

const FLAGS = [
  "EnableSubstitutionInVariables",
  "DisableSubstitutionInValues",
  "EnableUndefinedVariableException",
  "PreserveEscapes",
];

function flags(random: Random): Step[] {
  return FLAGS.filter((_, i) => random.chance([0.5, 0.3, 0.1, 0.2][i])).map((
    flag,
  ) => [`set${flag}(boolean)`, true]);
}

const literal = (text: string): MatcherCall => ["stringMatcher(String)", text];

/** What one check asks: the arguments after the variables, then steps, then the template. */
type Scenario = [
  syntax: Syntax,
  values: Entries,
  created: unknown[],
  steps: Step[],
  input: string | null,
];

interface Plan {
  /** The constructor's signature. The default takes a map. */
  creator?: string;
  syntax?: Generator<Syntax>;
  created?(syntax: Syntax): unknown[];
  steps?(random: Random, syntax: Syntax, input: string | null): Step[];
  fixed?: Scenario[];
}

function scenario(name: string, plan: Plan): Check {
  const signature = plan.creator ?? "new(Map)";
  return check<Scenario>({
    name,
    fixed: plan.fixed ?? [],
    generate(random): Scenario {
      const syntax = plan.syntax?.(random) ?? DEFAULT_SYNTAX;
      const [values, input] = valuesAndTemplate(random, syntax);
      const steps = [...flags(random), ...plan.steps?.(random, syntax, input) ?? []];
      return [syntax, values, plan.created?.(syntax) ?? [], steps, input];
    },
    java(_, values, created, steps, input): unknown {
      const source = signature.includes("(Map")
        ? values
        : javaLookup.call("mapLookup(Map)", values);
      return withValue(
        java.call(signature, ...withMatchers(signature, [source, ...created], javaMatcher)),
        (substitutor) => [
          ...steps.map((step) => javaStep(substitutor, step)),
          java.call("new(StringSubstitutor)", substitutor).call("replace(String)", input),
        ],
      );
    },
    ours(_, values, created, steps, input): unknown {
      const source = signature.includes("(Map")
        ? Object.fromEntries(values)
        : StrLookup.mapLookup(new Map(values));
      const substitutor = Reflect.construct(
        StringSubstitutor,
        withMatchers(signature, [source, ...created], ourMatcher),
      );
      return [
        ...steps.map((step) => ourStep(substitutor, step)),
        new StringSubstitutor(substitutor).replace(input),
      ];
    },
  });
}

const shortValue = (random: Random): string =>
  random.array(0, 3, () => random.pick("$$a}")).join("");
const anySyntax = (random: Random): Syntax => random.pick(SYNTAXES);

function constructorCheck(parameters: string): Check {
  const types = parameters.split(",").slice(1);
  return scenario(`new(${parameters})`, {
    creator: `new(${parameters})`,
    syntax: (random) =>
      anySyntax(random).map((part, i) => i < types.length ? part : DEFAULT_SYNTAX[i]) as Syntax,
    created: (syntax) =>
      types.map((type, i) => type === "StringMatcher" ? literal(syntax[i]) : syntax[i]),
  });
}

/** Sets all of the syntax, one part of it through `signature`, and reads that part back. */
function setterCheck(signature: string, part: number, getter: string): Check {
  const setters = [
    "setVariablePrefix(String)",
    "setVariableSuffix(String)",
    "setEscapeChar(char)",
    "setValueDelimiter(String)",
  ];
  return scenario(signature, {
    syntax: (random) =>
      random.pick(
        SYNTAXES.filter((syntax) => !signature.endsWith("(char)") || syntax[part].length === 1),
      ),
    steps(random, syntax): Step[] {
      const steps = setters.map((setter, i): Step => [setter, syntax[i]]);
      if (!signature.endsWith("(char)") && random.chance(0.1)) {
        return [...steps, [
          signature,
          signature.endsWith("(String)") ? random.pick(["", null]) : null,
        ]];
      }
      steps[part] = [
        signature,
        signature.endsWith("Matcher)") ? literal(syntax[part]) : syntax[part],
      ];
      return [...steps, [getter]];
    },
  });
}

function staticCheck(parameters: string, syntaxes: Syntax[]): Check {
  const extra = (syntax: Syntax): string[] => syntaxes.length > 1 ? syntax.slice(0, 2) : [];
  return check<Scenario>({
    name: `replace(${parameters})`,
    generate(random): Scenario {
      const [prefix, suffix] = random.pick(syntaxes);
      const syntax: Syntax = [prefix, suffix, "$", ":-"];
      const [values, input] = valuesAndTemplate(random, syntax);
      return [syntax, values, [], [], input];
    },
    java: (
      syntax,
      values,
      _,
      __,
      input,
    ) => [java.call(`replace(${parameters})`, input, values, ...extra(syntax))],
    ours: (
      syntax,
      values,
      _,
      __,
      input,
    ) => [StringSubstitutor.replace(input, new Map(values), ...extra(syntax) as [])],
  });
}

function range(random: Random, input: string | null): number[] {
  const length = input?.length ?? 0;
  const offset = random.int(random.chance(0.9) ? 0 : -1, length);
  return [offset, random.chance(0.9) ? random.int(0, length - offset) : random.int(-1, length + 1)];
}

/** A variable whose lookup, if it has one, only computes. */
function prefixedVariable(random: Random): string {
  const prefix = random.pick([
    "base64",
    "BASE64Encoder",
    "urlEncoder",
    "urlDecoder",
    "xmlEncoder",
    "no",
  ]);
  return `\${${prefix}:${random.pick(["YWRh", "a b", "a%20b+c", "<é>", "", "!:-x", "a:b"])}}`;
}

const TEXT_CONSTANTS = [
  "DEFAULT_ESCAPE",
  "DEFAULT_VAR_START",
  "DEFAULT_VAR_END",
  "DEFAULT_VAR_DEFAULT",
] as const;
const MATCHER_CONSTANTS = ["DEFAULT_PREFIX", "DEFAULT_SUFFIX", "DEFAULT_VALUE_DELIMITER"] as const;
const NESTED: Step[] = [["setEnableSubstitutionInVariables(boolean)", true]];

const substitutor: Suite = {
  javaClass: java,
  counterpart: StringSubstitutor,
  recording: "strings/testdata/str_substitutor.jsonl",
  sampleSize: 7,
  errors: { IllegalStateException: "RangeError" },
  checks: [
    scenario("replace(String)", {
      fixed: [
        [DEFAULT_SYNTAX, [["a", "${${a}}"]], [], NESTED, "${a}"],
        [DEFAULT_SYNTAX, [["a", "${$${a}}"]], [], NESTED, "${a}"],
      ],
    }),
    ...[
      "Map,String,String",
      "Map,String,String,char",
      "Map,String,String,char,String",
      "StringLookup",
      "StringLookup,String,String,char",
      "StringLookup,String,String,char,String",
      "StringLookup,StringMatcher,StringMatcher,char",
      "StringLookup,StringMatcher,StringMatcher,char,StringMatcher",
    ].map(constructorCheck),
    ...["VariablePrefix", "VariableSuffix", "", "ValueDelimiter"].flatMap((name, part) =>
      name === ""
        ? [setterCheck("setEscapeChar(char)", part, "getEscapeChar()")]
        : ["(char)", "(String)", "Matcher(StringMatcher)"]
          .map((rest) => setterCheck(`set${name}${rest}`, part, `get${name}Matcher()`))
    ),
    ...FLAGS.map((flag) =>
      scenario(`is${flag}()`, {
        steps: (
          random,
        ) => [[`is${flag}()`], [`set${flag}(boolean)`, bool(random)], [`is${flag}()`]],
      })
    ),
    ...["Object", "char[]", "CharSequence"].map((type) =>
      scenario(`replace(${type})`, { steps: (_, __, input) => [[`replace(${type})`, input]] })
    ),
    ...["String", "char[]", "CharSequence"].map((type) =>
      scenario(`replace(${type},int,int)`, {
        steps: (random, _, input) => [[`replace(${type},int,int)`, input, ...range(random, input)]],
      })
    ),
    staticCheck("Object,Map", [DEFAULT_SYNTAX]),
    check({
      name: AFTER_ESCAPE,
      generate: args(shortValue, shortValue),
      fixed: [["$", "5"]],
      java: (a, b) => java.call("replace(Object,Map)", "${a}${b}", [["a", a], ["b", b]]),
      ours: (a, b) => StringSubstitutor.replace("${a}${b}", { a, b }),
    }),
    staticCheck("Object,Map,String,String", SYNTAXES),
    check<[Entries, string]>({
      name: "setVariableResolver(StringLookup)",
      generate: args((random) => entries(random, DEFAULT_SYNTAX), (random) => random.pick(NAMES)),
      java: (values, name) =>
        java.call("new()").call(
          "setVariableResolver(StringLookup)",
          javaLookup.call("mapLookup(Map)", values),
        )
          .call("getStringLookup()").call("lookup(String)", name),
      ours: (values, name) =>
        new StringSubstitutor().setVariableResolver(new Map(values)).getStringLookup().lookup(name),
    }),
    check<[string]>({
      name: "createInterpolator()",
      generate: args((random) => random.array(1, 3, () => prefixedVariable(random)).join(" ")),
      java: (input) => java.call("createInterpolator()").call("replace(String)", input),
      ours: (input) => StringSubstitutor.createInterpolator().replace(input),
    }),
    check({
      name: "constants",
      once: true,
      generate: () => [],
      java: () => [
        ...TEXT_CONSTANTS.map((name) => java.field(name)),
        ...MATCHER_CONSTANTS.map((name) =>
          [0, 2, 4].map((i) => java.field(name).call("isMatch(char[],int)", "${:-}", i))
        ),
      ],
      ours: () => [
        ...TEXT_CONSTANTS.map((name) => StringSubstitutor[name]),
        ...MATCHER_CONSTANTS.map((name) =>
          [0, 2, 4].map((i) => StringSubstitutor[name].isMatch("${:-}", i))
        ),
      ],
    }),
  ],
  omitted: {
    replaceSystemProperties: "JavaScript has no system properties; pass the values in.",
    replaceIn: "Strings are immutable; use what `replace` returns.",
    toString: "Java's text is a dump of private fields and identity hashes.",
    "replace(Object,Properties)": "Pass a record or a `Map`.",
    ...Object.fromEntries(
      ["StringBuffer", "TextStringBuilder"].flatMap((type) => [type, `${type},int,int`])
        .map((parameters) => [`replace(${parameters})`, "There is one string type."]),
    ),
  },
  differences: [{
    input: '`StringSubstitutor.replace("${a}${b}", { a: "$", b: 5 })`',
    java: '`"${b}"`',
    ours: '`"$5"`',
    reason: "documented",
    test: TEST,
    covers: ({ check, args: [first, second], java, ours }) =>
      check === AFTER_ESCAPE && ours.value === `${first}${second}` &&
      java.value === `${first}`.replace(/\$$/, () => "${b}"),
  }, {
    input: "`${a}` with `a` set to `${${a}}`, and nested names on",
    java: "`StackOverflowError`",
    ours: "`RangeError` that names the cycle",
    reason: "limit",
    test: TEST,
    covers: ({ java, ours }) =>
      java.exception === "StackOverflowError" && /is a cycle$/.test(`${ours.exception}`),
  }, {
    input: "`${a}` with `a` set to `${$${a}}`, and nested names on",
    java: "`IllegalStateException`",
    ours: "`${$${a}}`",
    why: "There is no cycle.",
    test: TEST,
    covers: ({ check, args, java, ours }) => {
      const [syntax, values, created, steps, input] = args as Scenario;
      const [prefix, suffix, escape] = syntax;
      const nested = prefix + escape + input + suffix;
      if (java.exception !== "IllegalStateException") return false;
      if (!values.some(([, value]) => value?.includes(nested))) return false;
      // With a letter before it the template equals no name, and Java agrees with us.
      const { ours: run } = substitutor.checks.find(({ name }) => name === check)!;
      const results = run(syntax, values, created, steps, `ζ${input}`);
      return JSON.stringify(ours.value) === JSON.stringify(results).replace("ζ", "");
    },
  }, {
    input: '`StringSubstitutor.createInterpolator().replace("${env:HOME}")`',
    java: "Reads the environment; other prefixes read files, the clock and the host",
    ours: '`"${env:HOME}"`, until you pass `{ env }`',
    why: "The library opens nothing, and a template sees only what it is given.",
    test: "strings/substitutor/lookup_test.ts",
  }, {
    input: "A template that grows by more than 5,000,000 characters, or nests over 500 deep",
    java: "Expands it, until time, memory or the stack runs out",
    ours: "`RangeError`; `maxExpansion` moves the first limit",
    reason: "limit",
    test: TEST,
  }],
};

const lookup: Suite = {
  javaClass: javaLookup,
  counterpart: StrLookup,
  recording: "strings/testdata/str_lookup.jsonl",
  checks: [check<[Entries | null, string]>({
    name: "mapLookup(Map) and noneLookup()",
    generate: args(
      orNull((random) => entries(random, DEFAULT_SYNTAX)),
      (random) => random.pick([...NAMES, "constructor"]),
    ),
    java: (values, name) =>
      [javaLookup.call("mapLookup(Map)", values), javaLookup.call("noneLookup()")].map((made) =>
        made.call("lookup(String)", name)
      ),
    ours: (values, name) =>
      [StrLookup.mapLookup(values && Object.fromEntries(values)), StrLookup.noneLookup()].map((
        made,
      ) => made.lookup(name)),
  })],
  omitted: {
    resourceBundleLookup: "JavaScript has no resource bundles; pass the values in.",
    systemPropertiesLookup: "JavaScript has no system properties; pass the values in.",
  },
};

export default [substitutor, lookup];
