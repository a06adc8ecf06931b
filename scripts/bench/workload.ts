/**
 * What a file in `suites/` declares, and how it is timed. This runs on both Deno and Node.
 *
 * @module
 */

/** One job, done by this library (the contender named `ours`) and by its peers. */
export interface Workload<Input = unknown> {
  name: string;
  inputs: Input[];
  /** A contender that the runtime cannot offer is `undefined`. */
  contenders: { ours(input: Input): unknown } & {
    [name: string]: ((input: Input) => unknown) | undefined;
  };
  /** Reduces outputs to primitives before they are compared, outside the timed loop. */
  comparable?(output: unknown): unknown;
}

/** Nanoseconds per call, by contender. */
export type Timings = Record<string, number>;

const ROUNDS = 15;
const ROUND_MILLISECONDS = 20;

/** Receives a bit of every result, so that no call can be optimized away. */
export let sink = 0;

/** Declares a workload, with the contenders' parameter type inferred from `inputs`. */
export function workload<Input>(declaration: Workload<Input>): Workload {
  return declaration as Workload;
}

/**
 * Checks that all contenders give our outputs, then times them in alternating rounds. The best
 * round counts, because other load on the machine only ever adds time.
 */
export function measure(
  { name, inputs, contenders, comparable = (x) => x }: Workload,
): Timings {
  const entries = Object.entries(contenders).flatMap(([who, run]) => run ? [{ who, run }] : []);
  for (const input of inputs) {
    const expected = comparable(contenders.ours(input));
    for (const { who, run } of entries) {
      const actual = comparable(run(input));
      if (!Object.is(actual, expected)) {
        throw new Error(
          `Cannot compare "${name}": ${who} gives ${actual}, ours gives ${expected}`,
        );
      }
    }
  }
  const timings: Timings = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const { who, run } of entries) {
      timings[who] = Math.min(timings[who] ?? Infinity, timeRound(run, inputs));
    }
  }
  return timings;
}

function timeRound(
  run: (input: unknown) => unknown,
  inputs: unknown[],
): number {
  const passesPerReading = Math.ceil(256 / inputs.length);
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  let bits = 0;
  while (elapsed < ROUND_MILLISECONDS) {
    // The first reading follows a single pass, so that a slow job does not overrun its round.
    for (let pass = calls === 0 ? 1 : passesPerReading; pass > 0; pass--) {
      for (let i = 0; i < inputs.length; i++) {
        const output = run(inputs[i]);
        // Reading a character makes the engine flatten a string that was built by concatenation.
        bits ^= typeof output === "string" && output ? output.charCodeAt(0) : output ? 1 : 0;
      }
      calls += inputs.length;
    }
    elapsed = performance.now() - start;
  }
  sink ^= bits;
  return elapsed * 1e6 / calls;
}
