/**
 * Runs a worker on workerd, the runtime of Cloudflare Workers.
 *
 * @module
 */
import { join } from "node:path";
import { bundle } from "../common/bundle.ts";
import { tool, withProcess } from "./tools.ts";

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "2025-01-01",
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (cfBlobHeader = "cf"), service = "main")],
);`;

/** Serves `program` on a free loopback port while `use` runs. The package is installed in `cwd`. */
export async function withWorker<T>(
  cwd: string,
  program: string,
  use: (origin: string) => Promise<T>,
): Promise<T> {
  // Bundling against the installed package is what a deploy tool does.
  await Deno.writeTextFile(
    join(cwd, "worker.js"),
    await bundle(program, { plugins: [] }, cwd),
  );
  await Deno.writeTextFile(join(cwd, "workerd.capnp"), CONFIG);
  const args = ["serve", "workerd.capnp", "--control-fd=1"];
  return await withProcess(
    tool("workerd/bin/workerd"),
    { args, cwd, stdout: "piped" },
    async ({ stdout }) => {
      const { value: listening } = await stdout.getReader().read();
      return await use(
        `http://127.0.0.1:${JSON.parse(new TextDecoder().decode(listening)).port}`,
      );
    },
  );
}
