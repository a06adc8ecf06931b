import { StrTokenizer } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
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

function input(random: Random): string {
  const pieces = random.pick([`ab,, "`, `a,""" `, `a,;: \t"'`, `a::, '`, `ab \t\n"`]);
  return random.array(0, 16, () => random.chance(0.97) ? random.pick(pieces) : char(random)).join(
    "",
  );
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
          tokenizer.call("toString()").call("replaceFirst(String,String)", "String", "Str"),
          tokenizer.call("getTokenList()"),
          tokenizer.call("clone()").call("size()"),
        ],
      ),
    ours: ([signature, ...args], steps) => {
      const built = withMatchers(signature, args, ourMatcher);
      const tokenizer: StrTokenizer = signature.startsWith("new")
        ? Reflect.construct(StrTokenizer, built)
        : invoke(StrTokenizer, signature, built);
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

const suite: Suite = {
  javaClass: java,
  counterpart: StrTokenizer,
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
  ],
  errors: { NoSuchElementException: "RangeError" },
  omitted: Object.fromEntries(
    ["add", "set", "remove"].map((
      name,
    ) => [name, "Java's `ListIterator` demands it, and it only throws."]),
  ),
  differences: [{
    input: "`new StrTokenizer().toString()`",
    java: "`StringTokenizer[not tokenized yet]` in Commons Text",
    ours: "`StrTokenizer[not tokenized yet]`",
    why: "The text starts with the name of the class, which here is the one in Commons Lang.",
    test: "strings/tokenizer_test.ts",
  }],
};

export default suite;
