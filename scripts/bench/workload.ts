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

/** The nanoseconds per call of each round, by contender. */
export type Samples = Record<string, number[]>;

const ROUNDS = 21;
const ROUND_MILLISECONDS = 20;

/** Receives a bit of every result, so that no call can be optimized away. */
export let sink = 0;

/** Declares a workload, with the contenders' parameter type inferred from `inputs`. */
export function workload<Input>(declaration: Workload<Input>): Workload {
  return declaration as Workload;
}

/**
 * Times every contender of every workload in turn, round after round, so that a slow spell of the
 * machine hits all alike. The median round counts: the best one would hide garbage collection.
 */
export function measure(workloads: Workload[]): [name: string, Timings][] {
  workloads.forEach(checkAgreement);
  const samples = workloads.map((): Samples => ({}));
  for (let round = 0; round < ROUNDS; round++) {
    workloads.forEach(({ contenders, inputs }, i) => {
      for (const [who, run] of Object.entries(contenders)) {
        if (run) (samples[i][who] ??= []).push(timeRound(run, inputs));
      }
    });
  }
  return workloads.map(({ name }, i) => [name, medians(samples[i])]);
}

/** Returns each contender's middle time, of an odd number of rounds. */
export function medians(samples: Samples): Timings {
  return Object.fromEntries(
    Object.entries(samples).map(([who, times]) => {
      const sorted = Float64Array.from(times).sort();
      return [who, sorted[sorted.length >> 1]];
    }),
  );
}

function checkAgreement({ name, inputs, contenders, comparable = (x) => x }: Workload): void {
  for (const input of inputs) {
    const expected = comparable(contenders.ours(input));
    for (const [who, run] of Object.entries(contenders)) {
      const actual = run ? comparable(run(input)) : expected;
      if (!Object.is(actual, expected)) {
        throw new Error(`Cannot compare "${name}": ${who} gives ${actual}, ours gives ${expected}`);
      }
    }
  }
}

function timeRound(run: (input: unknown) => unknown, inputs: unknown[]): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  let bits = 0;
  // Doubling keeps the clock's cost out of a quick job, and a slow job within twice its round.
  for (let passes = 1; elapsed < ROUND_MILLISECONDS; passes *= 2) {
    for (let pass = 0; pass < passes; pass++) {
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
