/**
 * Presents benchmark results: as lines for the terminal, and as the tables and the chart of
 * `docs/performance.md`.
 *
 * @module
 */
import { cpus } from "node:os";
import { join } from "node:path";
import { run } from "../shared/command.ts";
import { markdownTable, replaceSection } from "../shared/markdown.ts";
import { ROOT } from "../shared/project.ts";
import { barChart } from "./chart.ts";
import type { Timings } from "./workload.ts";

/** One workload's timings on one runtime. */
export interface Result {
  runtime: string;
  hostZone: string;
  name: string;
  timings: Timings;
}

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

function setting(runtime: string, hostZone: string): string {
  return hostZone === "UTC" ? runtime : `${runtime} on a host in ${hostZone}`;
}

/** Describes a result in one line. */
export function describe({ runtime, hostZone, name, timings }: Result): string {
  const job = `${setting(runtime, hostZone)}, ${name}`;
  return `${job}: ours ${duration(timings.ours)}; ${ratios(timings)}`;
}

/** Rewrites the speed tables and the chart. */
export async function writeReport(results: Result[]): Promise<void> {
  const versions: Record<string, string> = {
    deno: `Deno ${Deno.version.deno}`,
    node: `Node ${(await run("node", ["--version"])).trim().slice(1)}`,
  };
  const groups = Map.groupBy(results, (each) => setting(versions[each.runtime], each.hostZone));
  const tables = [...groups].map(([heading, own]) => {
    const rows = own.map((
      { name, timings },
    ) => [name, duration(timings.ours), ratios(timings, bold)]);
    const table = markdownTable(["Job", "Ours", "Each peer's time over ours"], rows);
    return `### ${heading}\n\n${table}`;
  });
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0].model}, ${Deno.build.os}.\n`;
  replaceSection("speed", [machine, ...tables].join("\n"));
  const panels = CHARTED.map((job) =>
    results.find(({ runtime, hostZone, name }) =>
      runtime === "deno" && hostZone === "UTC" && name === job
    )!
  );
  const chart = barChart(`Time per call on ${versions.deno}; shorter is faster`, panels, duration);
  await Deno.writeTextFile(join(ROOT, "docs", "performance.svg"), chart);
}
