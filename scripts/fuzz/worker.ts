/**
 * Runs the fuzz targets off the main thread, so that `run.ts` can notice one that hangs.
 *
 * @module
 */
import { importDefaults } from "../common/project.ts";
import { Random } from "../testing/random.ts";
import { mutate, type Target } from "./target.ts";

/** What to fuzz. The worker keeps the number of the current run in `progress[0]`. */
export interface Job {
  filters: string[];
  seed: number;
  runs: number;
  progress: Int32Array;
}

/** The target that is starting, or the verdict on it, or `null` at the end. */
export type Report = { name: string; refused?: number; failure?: string } | null;

/** An engine's own errors share their classes with ours, so they are told apart by message. */
const ENGINE_ERROR =
  /call stack|^Invalid (string|array|typed|time|code|count|regular)|^Cannot (read (properties|private)|convert \w+ or|mix)|is not (a function|iterable)$|outside the bounds/;

function fuzz(target: Target, { seed, runs, progress }: Job): Report {
  let refused = 0;
  for (let run = 0; run < runs; run++) {
    Atomics.store(progress, 0, run);
    const random = new Random(seed, `${target.name} ${run}`);
    const input = mutate(target, random);
    try {
      target.run(input, random);
    } catch (error) {
      const { name, message, stack } = error as Error;
      if (!target.errors.includes(name) || ENGINE_ERROR.test(message)) {
        const shown = JSON.stringify(input).slice(0, 500);
        return {
          name: target.name,
          failure: `run ${run}, input ${shown}\n${stack?.slice(0, 2000)}`,
        };
      }
      refused++;
    }
  }
  return { name: target.name, refused };
}

const scope = self as unknown as Worker;
scope.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  for (const target of await importDefaults<Target>("scripts/fuzz/targets", job.filters)) {
    scope.postMessage({ name: target.name });
    scope.postMessage(fuzz(target, job));
  }
  scope.postMessage(null);
};
