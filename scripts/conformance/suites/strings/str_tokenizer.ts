import { StringTokenizer } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { encode } from "../../codec.ts";
import { JavaClass, withValue } from "../../expression.ts";
import { bool, char, orNull } from "../../generators.ts";
import { type Check, check, type Generator, type Suite } from "../../suite.ts";
import {
  invoke,
  javaMatcher,
  javaStep,
  type MatcherCall,
  ourMatcher,
  ourStep,
  type Step,
  withMatchers,
} from "./_matchers.ts";

const java = new JavaClass("org.apache.commons.text.StringTokenizer");

const unit = (random: Random): string => random.pick(`,;: "'`);
const units = (random: Random): string => random.pick(["", ",", "::", ", ", '""', "'\"", "a,"]);

/** Text for a tokenizer. A byte-order mark at its start has checks of its own. */
function input(random: Random): string {
  const pieces = random.pick([`ab,, "`, `a,""" `, `a,;: \t"'`, `a::, '`, `ab \t\n"`]);
  return random.array(0, 16, () => random.chance(0.97) ? random.pick(pieces) : char(random)).join(
    "",
  ).replace(/^\ufeff+/, "");
}

function matcher(random: Random): MatcherCall {
  return random.pick<MatcherCall>([
    ["charMatcher(char)", unit(random)],
    ["stringMatcher(String)", units(random)],
    ["charSetMatcher(String)", unit(random) + unit(random)],
    [random.pick(["quoteMatcher()", "trimMatcher()", "splitMatcher()", "noneMatcher()"])],
  ]);
}

/** Generators by Java parameter type. */
const ARGUMENTS: Record<string, Generator<unknown>> = {
  "boolean": bool,
  "char": unit,
  "String": orNull(units),
  "StringMatcher": orNull(matcher),
};

function step(random: Random, signature: string, takesText = false): Step {
  const types = signature.split(/[(,)]/).slice(1).filter(Boolean);
  return [
    signature,
    ...types.map((type, i) => (i === 0 && takesText ? orNull(input) : ARGUMENTS[type])(random)),
  ];
}

const CREATORS = [
  ...["", "String", "char[]"].flatMap((
    type,
  ) => [`new(${type})`, `getCSVInstance(${type})`, `getTSVInstance(${type})`]),
  ...["String", "char[]"].flatMap((type) =>
    ["char", "char,char", "String", "StringMatcher", "StringMatcher,StringMatcher"].map((rest) =>
      `new(${type},${rest})`
    )
  ),
];
const SETTERS = [
  "setDelimiterChar(char)",
  "setDelimiterString(String)",
  "setDelimiterMatcher(StringMatcher)",
  "setQuoteChar(char)",
  "setQuoteMatcher(StringMatcher)",
  "setIgnoredChar(char)",
  "setIgnoredMatcher(StringMatcher)",
  "setTrimmerMatcher(StringMatcher)",
  "setEmptyTokenAsNull(boolean)",
  "setIgnoreEmptyTokens(boolean)",
];
const CURSOR = [
  "nextToken()",
  "nextToken()",
  "nextToken()",
  "previousToken()",
  "hasNext()",
  "hasPrevious()",
  "nextIndex()",
  "previousIndex()",
  "size()",
  "reset()",
  "next()",
  "previous()",
];
const READERS = [
  "getContent()",
  "getTokenArray()",
  "getTokenList()",
  "isEmptyTokenAsNull()",
  "isIgnoreEmptyTokens()",
  "getDelimiterMatcher()",
  "getQuoteMatcher()",
  "getIgnoredMatcher()",
  "getTrimmerMatcher()",
];
const RESETS = ["reset(String)", "reset(char[])"];

/** Creates a tokenizer, takes `steps`, and lists its tokens and those of a clone. */
function scenario(
  name: string,
  creators: string[],
  steps: Generator<Step[]>,
): Check {
  return check({
    name,
    generate: (
      random,
    ): [Step, Step[]] => [step(random, random.pick(creators), true), steps(random)],
    java: ([signature, ...args], steps) =>
      withValue(
        java.call(signature, ...withMatchers(signature, args, javaMatcher)),
        (tokenizer) => [
          ...steps.map((step) => javaStep(tokenizer, step)),
          tokenizer.call("toString()"),
          tokenizer.call("getTokenList()"),
          tokenizer.call("clone()").call("size()"),
        ],
      ),
    ours: ([signature, ...args], steps) => {
      const built = withMatchers(signature, args, ourMatcher);
      const tokenizer: StringTokenizer = signature.startsWith("new")
        ? Reflect.construct(StringTokenizer, built)
        : invoke(StringTokenizer, signature, built);
      return [
        ...steps.map((step) => ourStep(tokenizer, step)),
        `${tokenizer}`,
        [...tokenizer],
        tokenizer.clone().size(),
      ];
    },
  });
}

const WITH_TEXT = CREATORS.filter((signature) => !signature.endsWith("()"));
const settings = (random: Random): Step[] =>
  random.array(0, 5, () => step(random, random.pick(SETTERS)));

const WITH_MARK = "getCSVInstance(String), with a byte-order mark";

const suite: Suite = {
  javaClass: java,
  counterpart: StringTokenizer,
  recording: "strings/testdata/str_tokenizer.jsonl",
  sampleSize: 5,
  checks: [
    ...CREATORS.map((signature) => scenario(signature, [signature], () => [])),
    ...[...new Set([...SETTERS, ...RESETS, ...READERS])].map((signature) =>
      scenario(
        signature,
        WITH_TEXT,
        (random) => [...settings(random), step(random, signature, RESETS.includes(signature))],
      )
    ),
    ...[...new Set(CURSOR)].map((signature) =>
      scenario(signature, WITH_TEXT, (random) => [
        ...random.array(
          0,
          5,
          () => step(random, random.pick(random.chance(0.8) ? CURSOR : SETTERS)),
        ),
        [signature],
      ])
    ),
    ...(["getCSVInstance", "getTSVInstance"] as const).map((preset) =>
      check<[string]>({
        name: `${preset}(String), with a byte-order mark here and none in Java`,
        generate: (random) => [input(random)],
        java: (text) => java.call(`${preset}(String)`, text).call("getTokenList()"),
        ours: (text) => StringTokenizer[preset](`\ufeff${text}`),
      })
    ),
    check({
      name: WITH_MARK,
      once: true,
      generate: (): [string] => ['\ufeff"a,b",c'],
      java: (text) => java.call("getCSVInstance(String)", text).call("getTokenList()"),
      ours: (text) => StringTokenizer.getCSVInstance(text),
    }),
  ],
  errors: { NoSuchElementException: "RangeError" },
  omitted: Object.fromEntries(
    ["add", "set", "remove"].map((
      name,
    ) => [name, "Java's `ListIterator` demands it, and it only throws."]),
  ),
  differences: [{
    input: "`StringTokenizer.getCSVInstance('\\ufeff\"a,b\",c')`, and TSV",
    java: "Three tokens, the first with the byte-order mark",
    ours: "`a,b` and `c`",
    reason: "input",
    test: "strings/tokenizer_test.ts",
    covers: ({ check, ours }) => check === WITH_MARK && encode(ours.value) === '["a,b","c"]',
  }],
};

export default suite;
