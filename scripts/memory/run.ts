/**
 * Runs each file in `cases/` in a process whose heap is capped, and checks that caches are bounded.
 * A case is a test file's worth of `Deno.test` calls on values that are too large for `npm test`.
 *
 * Usage: `deno task test:memory [CASE...]`
 *
 * @module
 */
import { join } from "node:path";
import { listModules, ROOT } from "../common/project.ts";

const HEAP_MEGABYTES = 512;

async function attempt(args: string[]): Promise<void> {
  const { success } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).spawn().status;
  if (!success) Deno.exitCode = 1;
}

for (const file of listModules("scripts/memory/cases", Deno.args)) {
  await attempt([
    ...["test", "-A", "--no-check", "--import-map=scripts/offline/import_map.json"],
    `--v8-flags=--max-old-space-size=${HEAP_MEGABYTES},--expose-gc`,
    file,
  ]);
}
if (Deno.args.length === 0) {
  await attempt(["run", "-A", "--v8-flags=--expose-gc", join(import.meta.dirname!, "caches.ts")]);
}
