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

type Program = (from: string) => string;

function ours(name: string, factory: string): Program {
  return (from) =>
    `import { ${name} } from "${from}";
    export default ${name}.${factory}("${PATTERN}", { timeZone: "${TIME_ZONE}" }).format(1720000000000);`;
}

const fastDateFormat = ours("FastDateFormat", "getInstance");
const dateTimeFormatter = ours("DateTimeFormatter", "ofPattern");
const luxon: Program = (from) =>
  `import { DateTime } from "${from}";
  export default DateTime.fromMillis(1720000000000, { zone: "${TIME_ZONE}" }).toFormat("${PATTERN}");`;

/** Returns the timings with each side bundled, as when deployed, and with no bundler. */
export async function timeColdStart(runtime: string): Promise<[string, Timings][]> {
  await runDeno(["run", "-A", join(ROOT, "scripts", "package", "build.ts")]);
  const url = (path: string): string => pathToFileURL(join(ROOT, path)).href;
  const bundled = (source: string): Promise<string> => bundle(source, { minify: true }, BENCH);
  const fromSource = {
    "from source": fastDateFormat(url("time/format/fast_date_format.ts")),
    "from source, all of /time": fastDateFormat(url("time/mod.ts")),
  };
  return [
    ...await race(runtime, await bundled(luxon("luxon")), {
      "bundled": await bundled(fastDateFormat("@commons-ts/lang/time")),
      "bundled, DateTimeFormatter": await bundled(dateTimeFormatter("@commons-ts/lang/time")),
    }),
    ...await race(runtime, luxon(url("scripts/bench/node_modules/luxon/build/es6/luxon.mjs")), {
      "installed": fastDateFormat(url("dist/node/time/format/fast_date_format.js")),
      "installed, DateTimeFormatter": dateTimeFormatter(
        url("dist/node/time/format/date_time_formatter.js"),
      ),
      "installed, all of /time": fastDateFormat(url("dist/node/time/mod.js")),
      ...runtime === "deno" ? fromSource : {},
    }),
  ];
}

/** Starts the peer and each of our programs in turn, and returns a row for each of ours. */
async function race(
  runtime: string,
  peer: string,
  sources: Record<string, string>,
): Promise<[string, Timings][]> {
  const samples: Samples = {};
  const outputs = new Set<string>();
  const programs = Object.entries({ Luxon: peer, ...sources }).map(([who, source], i) => {
    writeProgram(`cold_${i}`, source);
    const timer = `const start = performance.now();
      const { default: text } = await import("./cold_${i}.mjs");
      console.log(JSON.stringify([text, (performance.now() - start) * 1e6]));`;
    return [who, writeProgram(`cold_${i}_timer`, timer)];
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
  const { Luxon, ...times } = medians(samples);
  return Object.entries(times).map(([how, ours]) => [`cold start, ${how}`, { ours, Luxon }]);
}
