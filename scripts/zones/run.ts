/**
 * Checks the zone rules against Temporal: both sides of every transition of every zone from 1900 to
 * 2100, and the local times at the edges of each gap and overlap, in shuffled order. It runs on
 * Deno with Temporal and without, where names must also give the same ids and errors, and on Node.
 *
 * Usage: `deno task test:zones [ZONE...]`
 *
 * @module
 */
import { join } from "node:path";
import { CELL_MILLIS } from "../../internal/zone/offset_table.ts";
import { SHORT_IDS } from "../../internal/zone/short_ids.ts";
import { bundle } from "../common/bundle.ts";
import { run, withTempDir } from "../common/command.ts";
import { listTransitions, type Report } from "../testing/zone_check.ts";

const HOUR = 3_600_000;

/** Names that the host does not list: links, and some that only one source knows, or neither. */
const OTHER_NAMES = [
  ...Object.keys(SHORT_IDS),
  ...["Asia/Kolkata", "Europe/Kyiv", "US/Pacific", "Japan", "Etc/UTC", "Etc/GMT+5", "EST", "CET"],
  ...["SystemV/EST5", "US/Pacific-New", "Factory", "Etc/Unknown", "Mars/Olympus", ""],
  ...["2020-01-01T00:00Z", "2020-01-01T00:00[Asia/Tokyo]", "+24:00"],
];

const names = Deno.args.length > 0 ? Deno.args : Intl.supportedValuesOf("timeZone");
const transitions = names.flatMap((name) => listTransitions(name, 1900, 2100));

let closest = { name: "no zone", at: 0, distance: Infinity };
for (const [i, { name, at }] of transitions.entries()) {
  const distance = transitions[i - 1]?.name === name ? at - transitions[i - 1].at : Infinity;
  if (distance < closest.distance) closest = { name, at, distance };
}
console.log(
  `${names.length} zones, ${transitions.length} transitions. The closest two are ` +
    `${closest.distance / HOUR} hours apart (${closest.name}, ${
      new Date(closest.at).toISOString()
    }); ` +
    `a cell is ${(CELL_MILLIS / HOUR).toFixed(1)} hours.`,
);

const program = await bundle(
  `import { json } from "node:stream/consumers";
  import { checkTransitions, describeNames } from "./scripts/testing/zone_check.ts";
  const { transitions, names, hidesTemporal, allowsOtherData } = await json(process.stdin);
  if (hidesTemporal) delete globalThis.Temporal;
  const report = checkTransitions(transitions, allowsOtherData);
  console.log(JSON.stringify({ report, ids: describeNames(names) }));`,
  { platform: "node" },
);

/** Runs the check in a fresh process, prints its report, and returns what the names gave. */
function check(host: string, command: string, settings = {}): Promise<string[]> {
  return withTempDir(async (folder) => {
    const path = join(folder, "check.mjs");
    await Deno.writeTextFile(path, program);
    const input = JSON.stringify({ transitions, names: [...names, ...OTHER_NAMES], ...settings });
    const output = await run(command, [path], { input });
    const { report, ids }: { report: Report; ids: string[] } = JSON.parse(output);
    console.log(`${host}:`, report);
    if (report.failures.length > 0) Deno.exitCode = 1;
    return ids;
  });
}

const fromTemporal = await check("Deno with Temporal", Deno.execPath());
const fromIntl = await check("Deno without Temporal", Deno.execPath(), { hidesTemporal: true });
await check("Node", "node", { allowsOtherData: true });

const unlike = fromTemporal.filter((id, i) => id !== fromIntl[i]);
console.log(`Of ${fromIntl.length} spellings of names, these depend on the source:`, unlike);
if (unlike.length > 0 || closest.distance <= CELL_MILLIS) Deno.exitCode = 1;
