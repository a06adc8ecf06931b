/**
 * Runs each example by URL, with the command that its header gives.
 *
 * @module
 */
import { join } from "node:path";
import { runDeno } from "../common/command.ts";
import { ROOT } from "../common/project.ts";
import { moduleResponse, withProcess, withServer } from "./tools.ts";

/** A part of what each example prints, or of what it serves at `/`. */
const SHOWS: Record<string, string> = {
  "edge_function.ts": '"timeZone":"UTC"',
  "free_slots.ts": "09:00",
  "log_report.ts": "Started",
  "props.ts": "Commands: list, ascii, check, json",
  "signup_form.ts": "<form",
};

/** Throws if an example fails in the folder `cwd`, which must be outside any project. */
export async function checkExamplesByUrl(cwd: string): Promise<void> {
  const env = { DENO_DIR: join(cwd, "deno-cache"), INIT_CWD: cwd, NO_COLOR: "1" };
  const options = { cwd, env };
  await Deno.writeTextFile(join(cwd, "app.log"), "2024-07-23 09:46:40 Started\n");
  await withServer(projectFile, async (origin) => {
    for (const [name, expected] of Object.entries(SHOWS)) {
      const source = await Deno.readTextFile(join(ROOT, "examples", name));
      const args = /deno (.*<URL>.*)/.exec(source)![1].replaceAll("<URL>", origin).split(" ");
      const output = await (args[0] === "serve" ? frontPage : runDeno)(args, options);
      if (!output.includes(expected)) throw new Error(`${name} gave: ${output}`);
    }
  });
}

function projectFile(path: string): Response {
  if (path.endsWith(".ts")) return moduleResponse(ROOT, path);
  return new Response(Deno.readFileSync(join(ROOT, path)));
}

/** Runs `deno serve` on a free port, and returns what it answers at `/`. */
function frontPage([, ...args]: string[], options: Deno.CommandOptions): Promise<string> {
  return withProcess(Deno.execPath(), {
    ...options,
    args: ["serve", "--host", "127.0.0.1", "--port", "0", ...args],
    stderr: "piped",
  }, async ({ stderr }) => {
    let printed = "";
    for await (const chunk of stderr.pipeThrough(new TextDecoderStream())) {
      const address = /Listening on (\S+)\s/.exec(printed += chunk)?.[1];
      if (address) return await (await fetch(address)).text();
    }
    throw new Error(`deno serve ended: ${printed}`);
  });
}
