/**
 * Times each adversarial input in `scaling/` at 1 MB and at 10 MB. Linear work costs about ten times
 * as much, and quadratic work a hundred times.
 *
 * Usage: `deno task bench:scaling [FILE...]`
 *
 * @module
 */
import { importDefaults } from "../common/project.ts";

/** One input that grows with `size`. `prepare` builds it, and returns the work to time. */
export interface Scaling {
  name: string;
  prepare(size: number): () => unknown;
}

const ROUNDS = 3;

function bestMilliseconds(work: () => unknown): number {
  return Math.min(...Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  }));
}

if (import.meta.main) {
  for (
    const { name, prepare } of await importDefaults<Scaling>(
      "scripts/bench/scaling",
      Deno.args,
    )
  ) {
    const [small, large] = [1e6, 1e7].map((size) => bestMilliseconds(prepare(size)));
    console.log(
      `${(large / small).toFixed(1).padStart(6)}x  ${large.toFixed(1).padStart(7)} ms  ${name}`,
    );
  }
}
