/**
 * Presents benchmark results: as lines for the terminal, and as the tables and the chart of
 * `docs/performance.md` and `docs/benchmarks.md`.
 *
 * @module
 */
import { cpus } from "node:os";
import { join } from "node:path";
import { run } from "../common/command.ts";
import { markdownTable, replaceSection } from "../common/markdown.ts";
import { ROOT } from "../common/project.ts";
import { barChart } from "./chart.ts";
import type { Timings } from "./workload.ts";

/** One workload's timings on one runtime. */
export interface Result {
  runtime: string;
  hostZone: string;
  name: string;
  timings: Timings;
}

/** The jobs of `docs/performance.md`. Every other one goes to `docs/benchmarks.md`. */
const HEADLINES = [
  "cold start, bundled",
  "cold start, installed",
  "format",
  "format, DateTimeFormatter",
  "format in log order",
  "parse in log order",
  "parse to milliseconds",
  "addMonths",
  "equal nested records",
  "count 10,000 pair keys, [number, number]",
  "LRU cache of 1,000: 10,000 reads, with a write after each miss, strings, 1 in 2 misses",
  "email",
  "form of five fields, valid",
  "Digester, 1,000 books to objects",
];

const CHARTED = ["format", "parse", "addMonths"];

function duration(nanoseconds: number): string {
  const [scale, unit] = nanoseconds >= 1e6
    ? [1e6, "ms"]
    : nanoseconds >= 1e4
    ? [1e3, "µs"]
    : [1, "ns"];
  return `${(nanoseconds / scale).toFixed(scale === 1 ? 0 : 1)} ${unit}`;
}

/** Lists each peer's time as a multiple of ours, fastest first. `lost` marks a peer that beats us. */
function ratios({ ours, ...peers }: Timings, lost = (text: string): string => text): string {
  return Object.entries(peers).sort((a, b) => a[1] - b[1]).map(([who, time]) => {
    const ratio = time / ours;
    const text = `${who} ${ratio.toFixed(ratio < 2 ? 2 : ratio < 20 ? 1 : 0)}x`;
    return ratio < 1 ? lost(text) : text;
  }).join(", ");
}

function bold(text: string): string {
  return `**${text}**`;
}

function summary(timings: Timings, lost?: (text: string) => string): string {
  return [duration(timings.ours), ratios(timings, lost)].filter(Boolean).join("; ");
}

/** Returns a table with a row for each job and a column for each runtime. */
function table(results: Result[], versions: Record<string, string>): string {
  const rows = [...Map.groupBy(results, ({ name }) => name)].map(([name, own]) => [
    name,
    ...Object.keys(versions).map((runtime) => {
      const result = own.find((result) => result.runtime === runtime);
      return result ? summary(result.timings, bold) : "";
    }),
  ]);
  return markdownTable(["Job", ...Object.values(versions)], rows);
}

/** Describes a result in one line. */
export function describe({ runtime, hostZone, name, timings }: Result): string {
  return `${runtime} in ${hostZone}, ${name}: ${summary(timings)}`;
}

/** Rewrites the speed tables and the chart. */
export async function writeReport(results: Result[]): Promise<void> {
  const versions: Record<string, string> = {
    deno: `Deno ${Deno.version.deno}`,
    node: `Node ${(await run("node", ["--version"])).trim().slice(1)}`,
  };
  const headlines = HEADLINES
    .flatMap((job) => results.filter(({ name, hostZone }) => name === job && hostZone === "UTC"));
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0].model}, ${Deno.build.os}.\n`;
  replaceSection("performance.md", "speed", `${table(headlines, versions)}\n${machine}`);
  const others = results.filter((result) => !headlines.includes(result));
  const tables = [...Map.groupBy(others, ({ hostZone }) => hostZone)]
    .map(([hostZone, own]) => `### On a host in ${hostZone}\n\n${table(own, versions)}`);
  replaceSection("benchmarks.md", "speed", tables.join("\n"));
  const panels = CHARTED.map((job) =>
    results.find(({ runtime, hostZone, name }) =>
      runtime === "deno" && hostZone === "UTC" && name === job
    )!
  );
  const chart = barChart(`Time per call on ${versions.deno}; shorter is faster`, panels, duration);
  await Deno.writeTextFile(join(ROOT, "docs", "performance.svg"), chart);
}
