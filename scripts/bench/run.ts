/**
 * Times the workloads in `suites/` against the peers, each suite in a process of its own.
 *
 * Usage: `deno task bench [--runtime deno|node] [--only WORKLOAD] [SUITE...]`
 *
 * @module
 */
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../bundle.ts";
import { listModules, ROOT } from "../project.ts";
import type { Timings } from "./workload.ts";

const FOLDER = join(ROOT, "scripts", "bench");

const { values: options, positionals: filters } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    runtime: { type: "string", multiple: true, default: ["deno", "node"] },
    only: { type: "string", default: "" },
  },
});

for (const suite of listModules("scripts/bench/suites", filters)) {
  const program = join(FOLDER, "node_modules", `.${basename(suite, ".ts")}.${Deno.pid}.mjs`);
  const source = `import workloads from ${JSON.stringify(suite)};
    import { measure } from "./workload.ts";
    const chosen = workloads.filter(({ name }) => name.includes(${JSON.stringify(options.only)}));
    console.log(JSON.stringify(chosen.map((workload) => [workload.name, measure(workload)])));`;
  await Deno.writeTextFile(program, await bundle(source, { platform: "node" }, FOLDER));
  for (const runtime of options.runtime) {
    const { stdout, success } = await new Deno.Command(
      runtime === "deno" ? Deno.execPath() : "node",
      {
        args: runtime === "deno" ? ["run", "-A", "--no-config", program] : [program],
        stderr: "inherit",
      },
    ).output();
    if (!success) Deno.exit(1);
    for (
      const [name, timings] of JSON.parse(new TextDecoder().decode(stdout)) as [string, Timings][]
    ) {
      const peers = Object.entries(timings).filter(([who]) => who !== "ours")
        .sort((a, b) => a[1] - b[1])
        .map(([who, time]) => `${who} ${(time / timings.ours).toFixed(2)}x`);
      console.log(`${runtime} ${name}: ours ${timings.ours.toFixed(0)} ns; ${peers.join(", ")}`);
    }
  }
  await Deno.remove(program);
}
