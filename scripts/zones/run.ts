/**
 * Checks the zone rules against Temporal: both sides of every transition of every zone from 1900 to
 * 2100, and the local times at the edges of each gap and overlap, in shuffled order. It runs on
 * Deno, and then on Node (which may have no Temporal) with the same expectations.
 *
 * Usage: `deno task test:zones [ZONE...]`
 *
 * @module
 */
import { CELL_MILLIS } from "../../time/zone/_offset_table.ts";
import { bundle } from "../shared/bundle.ts";
import { checkTransitions, listTransitions } from "../testing/zone_check.ts";

const HOUR = 3_600_000;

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

const onDeno = checkTransitions(transitions, false);
console.log("Deno:", onDeno);

const node = new Deno.Command("node", {
  args: [
    "--input-type=module",
    "--eval",
    await bundle(
      `import { json } from "node:stream/consumers";
      import { checkTransitions } from "./scripts/testing/zone_check.ts";
      const report = checkTransitions(await json(process.stdin), true);
      console.log("Node " + process.version + ", zone data " + process.versions.tz + ":", report);
      process.exitCode = report.failures.length > 0 ? 1 : 0;`,
      { platform: "node" },
    ),
  ],
  stdin: "piped",
}).spawn();
await new Blob([JSON.stringify(transitions)]).stream().pipeTo(node.stdin);
const { success } = await node.status;
Deno.exit(success && onDeno.failures.length === 0 && closest.distance > CELL_MILLIS ? 0 : 1);
