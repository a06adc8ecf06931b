import { StringMatcherFactory, StrMatcher } from "@commons-ts/lang/strings";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, withValue } from "../../expression.ts";
import { args, char, orNull } from "../../generators.ts";
import { type Check, check, type Difference, type Generator, type Suite } from "../../suite.ts";
import { javaFactory, javaMatcher, type MatcherCall, ourMatcher } from "./_matchers.ts";

const javaClass = new JavaClass("org.apache.commons.text.StrMatcher");

const unit = (random: Random): string =>
  random.chance(0.9) ? random.pick(`aab,\t '"\n\f\v`) : char(random);
const units = (random: Random): string => random.array(0, 3, unit).join("");
const sample = (random: Random): string => random.array(1, 10, unit).join("");

const FACTORIES: Record<string, Generator<(string | null)[]>> = {
  ...Object.fromEntries(
    ["comma", "tab", "space", "split", "trim", "singleQuote", "doubleQuote", "quote", "none"]
      .map((name) => [`${name}Matcher()`, args()]),
  ),
  "charMatcher(char)": args(unit),
  "charSetMatcher(char[])": args(orNull(units)),
  "charSetMatcher(String)": args(orNull(units)),
  "stringMatcher(String)": args(orNull(units)),
};

function anyMatcher(random: Random): MatcherCall {
  const signature = random.chance() ? "stringMatcher(String)" : random.pick(Object.keys(FACTORIES));
  return [signature, ...FACTORIES[signature](random)];
}

/** Tries a matcher at every index of `text`, in the whole of it and with its last unit left out. */
function javaMatches(matcher: Expression, text: string): Expression {
  return withValue(matcher, (built) =>
    text.split("").map((_, i) => [
      built.call("isMatch(char[],int)", text, i),
      built.call("isMatch(char[],int,int,int)", text, i, 0, Math.max(i + 1, text.length - 1)),
    ]));
}

function ourMatches(matcher: StrMatcher, text: string): number[][] {
  return text.split("").map((_, i) => [
    matcher.isMatch(text, i),
    matcher.isMatch(text, i, 0, Math.max(i + 1, text.length - 1)),
  ]);
}

function factoryCheck(
  signature: string,
  generate: Generator<(string | null)[]>,
  build: (call: MatcherCall) => Expression,
): Check {
  return check<[string, (string | null)[]]>({
    name: signature,
    generate: args(sample, generate),
    java: (text, rest) => javaMatches(build([signature, ...rest]), text),
    ours: (text, rest) => ourMatches(ourMatcher([signature, ...rest]), text),
  });
}

const strMatcher: Suite = {
  javaClass,
  // A concrete subclass, which has the static members and also the abstract `isMatch`.
  counterpart: StrMatcher.noneMatcher().constructor,
  recording: "strings/testdata/str_matcher.jsonl",
  sampleSize: 5,
  checks: [
    ...Object.entries(FACTORIES).map(([signature, generate]) =>
      factoryCheck(signature, generate, (call) => javaClass.call(...call))
    ),
  ],
  omitted: {
    "isMatch(char[],int,int,int)": "Abstract in Java; every check calls a subclass's version.",
  },
};

/** Tries a sequence of matchers at the start of a text, which it may run off the end of. */
function sequenceCheck(
  name: string,
  java: (matchers: Expression[]) => Expression,
  ours: (matchers: StrMatcher[]) => StrMatcher,
): Check {
  const step = (random: Random): MatcherCall =>
    random.chance(0.3) ? anyMatcher(random) : ["charSetMatcher(String)", "ab, \t'\""];
  return check<[MatcherCall, MatcherCall, string]>({
    name,
    generate: args(step, step, sample),
    fixed: [[["commaMatcher()"], ["commaMatcher()"], ","]],
    java: (first, second, text) =>
      withValue(java([first, second].map(javaMatcher)), (both) => [
        both.call("size()"),
        both.call("isMatch(char[],int)", text, 0),
      ]),
    ours: (first, second, text) => {
      const both = ours([first, second].map(ourMatcher));
      return [both.size(), both.isMatch(text, 0)];
    },
  });
}

const PAST_THE_END: Difference = {
  input: '`commaMatcher().andThen(commaMatcher()).isMatch(",", 0)`, and `andMatcher`',
  java: "`ArrayIndexOutOfBoundsException`",
  ours: "`0`",
  reason: "documented",
  test: "strings/matcher_test.ts",
  covers: ({ args, java, ours }) => {
    const [first, second] = (args.slice(0, 2) as MatcherCall[]).map((call) =>
      ourMatcher(call).size()
    );
    return java.exception === "ArrayIndexOutOfBoundsException" &&
      JSON.stringify(ours.value) === `[${first + second},0]`;
  },
};

const factory: Suite = {
  javaClass: javaFactory,
  counterpart: Object.assign(Object.create(StringMatcherFactory.INSTANCE), StringMatcherFactory),
  recording: "strings/testdata/string_matcher_factory.jsonl",
  sampleSize: 2,
  checks: [
    ...Object.entries({ ...FACTORIES, "stringMatcher(char[])": args(orNull(units)) })
      .map(([signature, generate]) => factoryCheck(signature, generate, javaMatcher)),
    check<[MatcherCall, string, number]>({
      name: "isMatch outside the text",
      generate: args(anyMatcher, sample, (random) => random.pick([-1, 10, 11])),
      java: (call, text, index) => javaMatcher(call).call("isMatch(char[],int)", text, index),
      ours: (call, text, index) => ourMatcher(call).isMatch(text, index),
    }),
    sequenceCheck(
      "andMatcher(StringMatcher[])",
      (matchers) => javaFactory.field("INSTANCE").call("andMatcher(StringMatcher[])", matchers),
      (matchers) => StrMatcher.andMatcher(...matchers),
    ),
    sequenceCheck(
      "andThen(StringMatcher)",
      ([first, second]) => first.call("andThen(StringMatcher)", second),
      ([first, second]) => first.andThen(second),
    ),
  ],
  differences: [PAST_THE_END],
};

export default [strMatcher, factory];
