/**
 * Times the workloads in `suites/` against the peers, each suite in a process of its own. The host's
 * zone is UTC, and some date jobs run again in a zone with summer time, where a `Date` can cost
 * more. A full run adds the cold start, and Java if `JAVA_HOME` is set; `--write` puts it in the docs.
 *
 * Usage: `deno task bench [--runtime deno|node] [--host-zone ZONE] [--only WORKLOAD] [--write]
 * [SUITE...]`
 *
 * @module
 */
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../common/bundle.ts";
import { install } from "../common/install.mjs";
import { listModules } from "../common/project.ts";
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
    "host-zone": { type: "string", multiple: true, default: ["UTC", "Europe/Berlin"] },
    only: { type: "string", default: "" },
    write: { type: "boolean", default: false },
  },
});
if (options.write && Deno.args.length > 1) {
  throw new Error("Cannot write part of the report");
}

/** The host's own zone changes the cost of making a scattered `Date`, which these jobs stand for. */
const IN_EVERY_ZONE = [
  "parse",
  "parse, DateTimeFormatter",
  "parse in log order",
  "parse to milliseconds",
  "the floor of parse: new Date alone",
  "addMonths",
  "fromFields",
];

async function timeSuite(
  runtime: string,
  hostZone: string,
  suite: string,
): Promise<[string, Timings][]> {
  const source = `import workloads from ${JSON.stringify(suite)};
    import { measure } from "./workload.ts";
    const chosen = workloads.filter(({ name }) => name.includes(${JSON.stringify(options.only)}))
      .filter(({ name }) => ${hostZone === "UTC"} || ${
    JSON.stringify(IN_EVERY_ZONE)
  }.includes(name));
    console.log(JSON.stringify(measure(chosen)));`;
  const program = await bundle(source, { platform: "node" }, BENCH);
  return await runOn(
    runtime,
    writeProgram(`${basename(suite, ".ts")}_${runtime}`, program),
    hostZone,
  );
}

install(BENCH);
const isWanted = (name: string): boolean => filters.length === 0 && name.includes(options.only);
const java = isWanted("format") || isWanted("parse") ? await timeJava() : {};
const results: Result[] = [];

function add(runtime: string, hostZone: string, measured: [string, Timings][]): void {
  for (const [name, timings] of measured) {
    if (hostZone === "UTC" && name in java) timings.Java = java[name];
    const result = { runtime, hostZone, name, timings };
    results.push(result);
    console.log(describe(result));
  }
}

for (const runtime of options.runtime) {
  if (isWanted("cold start")) add(runtime, "UTC", await timeColdStart(runtime));
  for (const suite of listModules("scripts/bench/suites", filters)) {
    const hostZones = basename(suite).startsWith("date_") ? options["host-zone"] : ["UTC"];
    for (const hostZone of hostZones) {
      add(runtime, hostZone, await timeSuite(runtime, hostZone, suite));
    }
  }
}
if (options.write) await writeReport(results);
