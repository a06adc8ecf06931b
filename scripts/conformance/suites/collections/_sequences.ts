/**
 * Checks a class by random sequences of operations. Both sides report the result or the error of
 * each step, and the contents at the end.
 *
 * @module
 */
import { Random } from "../../../testing/random.ts";
import { normalize } from "../../codec.ts";
import { type Expression, type JavaClass, lambda, withValue } from "../../expression.ts";
import type { Check, Generator, Suite } from "../../suite.ts";
import {
  AS_IT_IS,
  type Loose,
  type Reading,
  recordingOf,
  STEPS,
  toJava,
  toOurs,
} from "./_arguments.ts";
import type { Known } from "./_differences.ts";

/** Gives each class a setup that its constructor accepts. */
const TOUR_SEED = 1;

/** One operation. */
export interface Step {
  /** Unique among the steps of a class. */
  name: string;
  args: Generator<unknown>[];
  java(target: Expression, ...args: Loose[]): unknown;
  ours(target: Loose, ...args: Loose[]): unknown;
  /** Set where the method has another name here. */
  renamed?: [java: string, ours: string];
}

/** Calls a Java method and ours, which is written `"put(Object,Object) set"` if its name differs. */
export function step(
  names: string,
  args: Generator<unknown>[] = [],
  reading: Reading = AS_IT_IS,
): Step {
  const [signature, renamed] = names.split(" ");
  const name = renamed ?? signature.split("(")[0];
  return {
    name: signature,
    args,
    java: (target, ...args) => reading.java(target.call(signature, ...args)),
    ours: (target, ...args) =>
      reading.ours(typeof target[name] === "function" ? target[name](...args) : target[name]),
    ...renamed && { renamed: [signature, renamed] },
  };
}

/** Runs `inner` on the view that `outer` returns. */
export function through(outer: Step, inner: Step): Step {
  const count = outer.args.length;
  return {
    name: `${outer.name}.${inner.name}`,
    args: [...outer.args, ...inner.args],
    java: (target, ...args) =>
      inner.java(outer.java(target, ...args.slice(0, count)) as Expression, ...args.slice(count)),
    ours: (target, ...args) =>
      inner.ours(outer.ours(target, ...args.slice(0, count)), ...args.slice(count)),
  };
}

/** Returns `steps` without those of the given names. */
export function without(steps: Step[], ...names: string[]): Step[] {
  return steps.filter(({ name }) => !names.includes(name));
}

/** How the collection under test is made, what is done to it, and how its contents are read. */
export interface Sequence {
  name?: string;
  setup?: Generator<unknown>[];
  java(...setup: Loose[]): Expression;
  ours(...setup: Loose[]): unknown;
  /** Steps that fill the collection. They make up two fifths of a sequence. */
  fill: Step[];
  steps: Step[];
  contents: Reading;
  /** The differences that this class shows, and the steps that only their calls take. */
  known?: Known[];
  knownSteps?: Step[];
}

/** Declares the check of one sequence. */
export function sequence(given: Sequence): Check {
  const { name = "sequence", setup = [], fill, steps, contents, known = [], knownSteps = [] } =
    given;
  const byName = new Map([...knownSteps, ...fill, ...steps].map((it) => [it.name, it]));
  const drawSetup = (random: Random) => setup.map((generate) => generate(random));
  const draw = ({ name, args }: Step, random: Random) => [name, ...args.map((it) => it(random))];
  // One sequence takes every step, so that the recording has them all.
  const seeded = new Random(TOUR_SEED);
  const tour = [
    drawSetup(seeded),
    ...[...fill, ...steps].flatMap((it, i) => i % 3 ? [it] : [seeded.pick(fill), it])
      .map((it) => draw(it, seeded)),
    ...byName.has("clear()") ? [["clear()", true]] : [],
  ];
  return {
    name,
    fixed: [tour, ...known.flatMap(({ calls }) => calls)],
    generate: (random) => [
      drawSetup(random),
      ...random.array(5, 30, () => draw(random.pick(random.chance(0.4) ? fill : steps), random)),
    ],
    java: (setup: Loose, ...calls: Loose[]) =>
      withValue(given.java(...setup.map(toJava)), (target) => [
        ...calls.map(([name, ...args]) =>
          STEPS.call(
            "attempt(Supplier)",
            lambda(byName.get(name)!.java(target, ...args.map(toJava))),
          )
        ),
        contents.java(target),
      ]),
    ours(setup: Loose, ...calls: Loose[]): unknown {
      const target = given.ours(...toOurs(setup));
      const results = calls.map(([name, ...args]) => {
        try {
          return normalize(byName.get(name)!.ours(target, ...toOurs(args)));
        } catch (error) {
          // An error of the engine's own must not pass for one of ours.
          const { name, message } = error as Error;
          return /^Cannot (?!read|set prop|destructure)/.test(message) ? name : message;
        }
      });
      return [...results, contents.ours(target)];
    },
  };
}

/** Declares the suite of a class. A method that a step renames counts as accounted for. */
export function sequenceSuite(
  javaClass: JavaClass,
  counterpart: object,
  sequences: Sequence[],
  more: Partial<Suite> = {},
): Suite {
  const renamed = sequences.flatMap((
    { fill, steps, knownSteps = [] },
  ) => [...fill, ...steps, ...knownSteps])
    .flatMap(({ renamed }) => renamed ? [[renamed[0], `Is \`${renamed[1]}\`.`]] : []);
  return {
    javaClass,
    counterpart,
    recording: recordingOf(javaClass),
    sampleSize: 2,
    differences: sequences.flatMap(({ known = [] }) => known.map(({ difference }) => difference)),
    ...more,
    checks: [...sequences.map(sequence), ...more.checks ?? []],
    omitted: { ...Object.fromEntries(renamed), ...more.omitted },
  };
}
