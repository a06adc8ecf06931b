/**
 * Times the workloads in `suites/` against the peers, each suite in a process of its own. A full
 * run adds the cold start, and Java if `JAVA_HOME` is set; `--write` puts it in the docs.
 *
 * Usage: `deno task bench [--runtime deno|node] [--only WORKLOAD] [--write] [SUITE...]`
 *
 * @module
 */
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../shared/bundle.ts";
import { install } from "../shared/install.mjs";
import { listModules } from "../shared/project.ts";
import { timeColdStart } from "./cold_start.ts";
import { timeJava } from "./java.ts";
import { describe, type Result, writeReport } from "./report.ts";
import { BENCH, runOn, writeProgram } from "./runtime.ts";
import type { Timings } from "./workload.ts";

const { values: options, positionals: filters } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    runtime: { type: "string", multiple: true, default: ["deno", "node"] },
    only: { type: "string", default: "" },
    write: { type: "boolean", default: false },
  },
});
if (options.write && Deno.args.length > 1) {
  throw new Error("Cannot write part of the report");
}

async function timeSuite(
  runtime: string,
  suite: string,
): Promise<[string, Timings][]> {
  const source = `import workloads from ${JSON.stringify(suite)};
    import { measure } from "./workload.ts";
    const chosen = workloads.filter(({ name }) => name.includes(${JSON.stringify(options.only)}));
    console.log(JSON.stringify(measure(chosen)));`;
  const program = await bundle(source, { platform: "node" }, BENCH);
  return await runOn(
    runtime,
    writeProgram(`${basename(suite, ".ts")}_${runtime}`, program),
  );
}

install(BENCH);
const isWanted = (name: string): boolean => filters.length === 0 && name.includes(options.only);
const java = isWanted("format") || isWanted("parse") ? await timeJava() : {};
const results: Result[] = [];

function add(runtime: string, measured: [string, Timings][]): void {
  for (const [name, timings] of measured) {
    if (name in java) timings.Java = java[name];
    results.push({ runtime, name, timings });
    console.log(describe({ runtime, name, timings }));
  }
}

for (const runtime of options.runtime) {
  if (isWanted("cold start")) add(runtime, await timeColdStart(runtime));
  for (const suite of listModules("scripts/bench/suites", filters)) {
    add(runtime, await timeSuite(runtime, suite));
  }
}
if (options.write) await writeReport(results);
