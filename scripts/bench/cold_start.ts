/**
 * Times what an edge function pays once: importing the library and formatting a first date.
 *
 * @module
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "../common/bundle.ts";
import { runDeno } from "../common/command.ts";
import { ROOT } from "../common/project.ts";
import { BENCH, runOn, writeProgram } from "./runtime.ts";
import { PATTERN, TIME_ZONE } from "./suites/_dates.ts";
import { medians, type Samples, type Timings } from "./workload.ts";

const PROCESSES = 41;

const PROGRAMS = {
  ours: (from = "@commons-ts/lang/time"): string =>
    `import { FastDateFormat } from "${from}";
    export default FastDateFormat.getInstance("${PATTERN}", { timeZone: "${TIME_ZONE}" }).format(1720000000000);`,
  Luxon: (from = "luxon"): string =>
    `import { DateTime } from "${from}";
    export default DateTime.fromMillis(1720000000000, { zone: "${TIME_ZONE}" }).toFormat("${PATTERN}");`,
};

/** Returns the timings with each side bundled, as when deployed, and as installed from npm. */
export async function timeColdStart(runtime: string): Promise<[string, Timings][]> {
  await runDeno(["run", "-A", join(ROOT, "scripts", "package", "build.ts")]);
  const built = pathToFileURL(join(ROOT, "dist", "node", "time", "mod.js")).href;
  const luxon = pathToFileURL(join(BENCH, "node_modules/luxon/build/es6/luxon.mjs")).href;
  const bundled = (source: string): Promise<string> => bundle(source, { minify: true }, BENCH);
  return [
    [
      "cold start, bundled",
      await race(runtime, {
        ours: await bundled(PROGRAMS.ours()),
        Luxon: await bundled(PROGRAMS.Luxon()),
      }),
    ],
    [
      "cold start, installed",
      await race(runtime, {
        ours: PROGRAMS.ours(built),
        Luxon: PROGRAMS.Luxon(luxon),
      }),
    ],
  ];
}

async function race(runtime: string, sources: Record<string, string>): Promise<Timings> {
  const samples: Samples = {};
  const outputs = new Set<string>();
  const programs = Object.entries(sources).map(([who, source]) => {
    writeProgram(`cold_${who}`, source);
    const timer = `const start = performance.now();
      const { default: text } = await import("./cold_${who}.mjs");
      console.log(JSON.stringify([text, (performance.now() - start) * 1e6]));`;
    return [who, writeProgram(`cold_${who}_timer`, timer)];
  });
  for (let round = 0; round < PROCESSES; round++) {
    for (const [who, program] of programs) {
      const [text, nanoseconds] = await runOn<[string, number]>(runtime, program);
      outputs.add(text);
      (samples[who] ??= []).push(nanoseconds);
    }
  }
  if (outputs.size > 1) {
    throw new Error(`Cannot compare cold starts: got ${[...outputs].join(" and ")}`);
  }
  return medians(samples);
}
