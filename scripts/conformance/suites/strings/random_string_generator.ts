import { CharacterPredicates, RandomStringGenerator } from "@commons-ts/lang/strings/random";
import type { Random } from "../../../testing/random.ts";
import { type Expression, JavaClass, lambda, variable, withValue } from "../../expression.ts";
import { args, bool } from "../../generators.ts";
import { check, type Suite } from "../../suite.ts";
import { invoke, type Step } from "./_matchers.ts";

const java = new JavaClass("org.apache.commons.text.RandomStringGenerator");
const predicates = new JavaClass("org.apache.commons.text.CharacterPredicates");

type PredicateName = keyof typeof CharacterPredicates;

/** A sample this long misses one of 40 characters less than once in 10^10 times. */
const SAMPLE_LENGTH = 1200;
const FILTERED_BY = "filteredBy(CharacterPredicate[])";
const PAIRS = "selectFrom(char[]), with a pair";

function range(random: Random): [number, number] {
  const min = random.pick([0x2e, 0x58, 0x76, 0xe6, 0x65e, 0xdffd, 0xf8fd]);
  return [min, min + (min === 0xdffd ? 2 : random.int(random.chance(0.95) ? 3 : -1, 6))];
}

function step(random: Random): Step {
  const chars = (ends: number[]): string[] => ends.map((end) => String.fromCharCode(end));
  return random.pick<Step>([
    ["withinRange(int,int)", ...range(random)],
    ["withinRange(char[][])", random.array(0, 2, () => chars(range(random)))],
    ["selectFrom(char[])", random.array(0, 4, () => random.pick("aaB7é_\ue000"))],
    ["setAccumulate(boolean)", bool(random)],
    [FILTERED_BY, random.array(0, 2, () => random.pick(Object.keys(CharacterPredicates)))],
  ]);
}

function javaBuilder(steps: Step[]): Expression {
  return steps.reduce(
    (builder, [signature, ...values]) =>
      signature === FILTERED_BY
        ? builder.call(signature, (values[0] as string[]).map((name) => predicates.field(name)))
        : builder.call(signature, ...values),
    java.call("builder()"),
  );
}

function ourBuilder(steps: Step[]): ReturnType<typeof RandomStringGenerator.builder> {
  const builder = RandomStringGenerator.builder();
  for (const [signature, ...values] of steps) {
    const spread = signature.endsWith("])") ? values[0] as unknown[] : values;
    const named = (name: unknown): unknown => CharacterPredicates[name as PredicateName];
    invoke(builder, signature, signature === FILTERED_BY ? spread.map(named) : spread);
  }
  return builder;
}

/** Java hangs where the rules allow no character, so those rules are left to the unit tests. */
function satisfiableSteps(random: Random): Step[] {
  for (;;) {
    const steps = [["withinRange(int,int)", 0x39, 0x41] as Step, ...random.array(0, 4, step)];
    try {
      ourBuilder(steps).get().generate(1);
      return steps;
    } catch (error) {
      if (!`${error}`.includes("no character")) return steps;
    }
  }
}

const suite: Suite = {
  javaClass: java,
  counterpart: RandomStringGenerator,
  recording: "strings/testdata/random_string_generator.jsonl",
  sampleSize: 25,
  checks: [
    check<[Step[]]>({
      name: "the characters of generate(int)",
      generate: args(satisfiableSteps),
      java: (steps) =>
        javaBuilder(steps).call("build()").call("generate(int)", SAMPLE_LENGTH)
          .call("codePoints()").call("distinct()").call("sorted()"),
      ours: (steps) =>
        Array.from(
          new Set(ourBuilder(steps).build().generate(SAMPLE_LENGTH)),
          (c) => c.codePointAt(0)!,
        )
          .sort((a, b) => a - b),
    }),
    check({
      name: "generate(int,int), with the same draws",
      generate: (random): [min: number, letters: boolean, length: number, maxLength: number] => [
        random.pick([0x30, 0x370, 0xd7f0, 0x10400]),
        bool(random),
        random.int(-1, 4),
        random.int(0, 9),
      ],
      java: (min, letters, length, maxLength) =>
        withValue(
          new JavaClass("java.util.concurrent.atomic.AtomicInteger").call("new()"),
          () =>
            javaBuilder([["withinRange(int,int)", min, min + 40], [
              FILTERED_BY,
              letters ? ["LETTERS"] : [],
            ]])
              .call(
                "usingRandom(IntUnaryOperator)",
                lambda(
                  new JavaClass("Math").call(
                    "floorMod(int,int)",
                    variable(1).call("addAndGet(int)", 7),
                    variable(0),
                  ),
                ),
              ).call("get()").call("generate(int,int)", length, maxLength),
        ),
      ours(min, letters, length, maxLength): string {
        let counter = 0;
        return ourBuilder([["withinRange(int,int)", min, min + 40], [
          FILTERED_BY,
          letters ? ["LETTERS"] : [],
        ]])
          .usingRandom((bound) => (counter += 7) % bound).get().generate(length, maxLength);
      },
    }),
    check({
      name: PAIRS,
      once: true,
      generate: (): [string] => ["a😀"],
      java: (chars) =>
        javaBuilder([["selectFrom(char[])", chars]]).call("get()").call(
          "generate(int)",
          SAMPLE_LENGTH,
        )
          .call("codePoints()").call("distinct()").call("count()"),
      ours: (chars) => new Set(ourBuilder([]).selectFrom(chars).get().generate(SAMPLE_LENGTH)).size,
    }),
  ],
  differences: [{
    input: '`RandomStringGenerator.builder().selectFrom("a😀")`',
    java: "Draws only `a`",
    ours: "Draws both",
    reason: "documented",
    test: "strings/random_test.ts",
    covers: ({ check, java, ours }) => check === PAIRS && java.value === 1 && ours.value === 2,
  }, {
    input: "A `RandomStringGenerator` whose rules allow no character",
    java: "`generate` hangs",
    ours: "`RangeError`",
    reason: "limit",
    test: "strings/random_test.ts",
  }],
};

export default suite;
