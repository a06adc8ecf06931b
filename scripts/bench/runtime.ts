/**
 * Runs a bundled program in a fresh process.
 *
 * @module
 */
import { join } from "node:path";
import { run, runDeno } from "../common/command.ts";

/** The folder whose `node_modules` holds the peers. */
export const BENCH: string = import.meta.dirname!;

/** Runs the module at `path` on `"deno"` or `"node"`, and parses the JSON that it prints. */
export async function runOn<T>(runtime: string, path: string, hostZone = "UTC"): Promise<T> {
  const options = { env: { TZ: hostZone } };
  const output = runtime === "deno"
    ? await runDeno(["run", "-A", "--no-config", path], options)
    : await run(runtime, [path], options);
  return JSON.parse(output);
}

/** Writes a throwaway module where the peers resolve, and returns its path. */
export function writeProgram(name: string, source: string): string {
  const folder = join(BENCH, "node_modules", ".programs");
  Deno.mkdirSync(folder, { recursive: true });
  Deno.writeTextFileSync(join(folder, `${name}.mjs`), source);
  return join(folder, `${name}.mjs`);
}
