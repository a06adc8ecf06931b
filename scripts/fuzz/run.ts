/**
 * Feeds mutated input to every parser, and fails on an undocumented error or a hang.
 *
 * Usage: `deno task fuzz [--runs N] [--seed N] [TARGET...]`
 *
 * @module
 */
import { parseArgs } from "node:util";
import type { Job, Report } from "./worker.ts";

const HANG_MILLISECONDS = 30_000;

const { values: options, positionals: filters } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { runs: { type: "string", default: "3000" }, seed: { type: "string", default: "1" } },
});
const job: Job = {
  filters,
  seed: Number(options.seed),
  runs: Number(options.runs),
  progress: new Int32Array(new SharedArrayBuffer(4)),
};

let current = "";
let lastPosition = "";
let failures = 0;

setInterval(() => {
  const position = `${current}, run ${Atomics.load(job.progress, 0)}`;
  if (position === lastPosition) {
    console.log(`HANG in ${position}, seed ${job.seed}`);
    Deno.exit(1);
  }
  lastPosition = position;
}, HANG_MILLISECONDS);

const worker = new Worker(import.meta.resolve("./worker.ts"), { type: "module" });
worker.onmessage = ({ data: report }: MessageEvent<Report>) => {
  if (report === null) Deno.exit(failures > 0 ? 1 : 0);
  current = report.name;
  if (report.failure) {
    failures++;
    console.log(`FAILED ${current}, seed ${job.seed}, ${report.failure}`);
  } else if (report.refused !== undefined) {
    console.log(
      `${current}: ${job.runs} inputs, ${report.refused} refused with a documented error`,
    );
  }
};
worker.postMessage(job);
