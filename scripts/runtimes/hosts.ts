/**
 * Runs the replay program on each kind of host. Every server listens on loopback only.
 *
 * @module
 */
import { deepStrictEqual } from "node:assert";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { RELEASE, TARBALL } from "../package/manifest.ts";
import { bundle } from "../common/bundle.ts";
import { run, runDeno } from "../common/command.ts";
import { ENTRY_POINTS, ROOT } from "../common/project.ts";
import { type Browser, visit } from "./browser.ts";
import { replayProgram } from "./program.ts";
import type { Replay } from "./replay.ts";
import { moduleResponse, withServer } from "./tools.ts";
import { withWorker } from "./workerd.ts";

const PRINT = "console.log(JSON.stringify(run()));";

function sourcePath(specifier: string): string {
  return `/${relative(ROOT, ENTRY_POINTS[specifier]).replaceAll("\\", "/")}`;
}

/** Deno, importing the TypeScript source by URL, with no config and no permissions. */
export async function onDenoByUrl(cwd: string): Promise<Replay> {
  const program = await replayProgram(
    `import "@commons-ts/lang"; ${PRINT}`,
    { locate: sourcePath },
  );
  return JSON.parse(
    await withServer(
      (path) => moduleResponse(ROOT, path, path === "/replay.js" ? program : undefined),
      (origin) =>
        runDeno(["run", "--no-config", "--no-prompt", `${origin}/replay.js`], {
          cwd,
          env: { DENO_DIR: join(cwd, "deno-cache") },
        }),
    ),
  );
}

/** Node or Bun, in a project that has the package installed. */
export async function onCommandLine(
  runtime: string,
  cwd: string,
  format: "esm" | "cjs",
  ...flags: string[]
): Promise<Replay> {
  const file = format === "esm" ? "replay.mjs" : "replay.cjs";
  await Deno.writeTextFile(
    join(cwd, file),
    await replayProgram(PRINT, { format }),
  );
  return JSON.parse(await run(runtime, [...flags, file], { cwd }));
}

/** workerd: `examples/edge_function.ts` answers real requests, and one more path replays. */
export async function onWorkerd(cwd: string): Promise<Replay> {
  const example = JSON.stringify(join(ROOT, "examples", "edge_function.ts"));
  const program = await replayProgram(`
    import example from ${example};
    export default {
      fetch: (request) => request.url.endsWith("/replay") ? Response.json(run()) : example.fetch(request),
    };`);
  return await withWorker(cwd, program, async (origin) => {
    const headers = { cf: JSON.stringify({ timezone: "Asia/Tokyo" }) };
    const get = async (
      query: string,
    ): Promise<[number, string | undefined]> => {
      const response = await fetch(`${origin}/?at=1720000000000&${query}`, {
        headers,
      });
      return [response.status, (await response.json()).text];
    };
    deepStrictEqual(await get(""), [200, "Wed, 3 Jul 2024 18:46:40 JST"]);
    deepStrictEqual(
      await get("zone=Europe/Berlin&locale=de&pattern=MMMM HH:mm"),
      [
        200,
        "Juli 11:46",
      ],
    );
    deepStrictEqual(await get("zone=Mars/Olympus"), [400, undefined]);
    return await (await fetch(`${origin}/replay`)).json();
  });
}

/** A headless browser, loading the installed files unbundled. */
export async function inBrowser(
  browser: Browser,
  cwd: string,
): Promise<Replay> {
  const installed = join(cwd, "node_modules", "@commons-ts", "lang");
  const dist = [TARBALL, RELEASE].map(({ esm }) => join(installed, esm)).find(
    existsSync,
  )!;
  const modules: Record<string, string> = {
    "/replay.js": await replayProgram("export { run };", {
      locate: (specifier) => sourcePath(specifier).replace(/ts$/, "js"),
    }),
    // saxes is CommonJS, so a page needs it converted, as a CDN would do.
    "/saxes.js": await bundle('export { SaxesParser } from "saxes";', {}, cwd),
  };
  const page = `<!doctype html>
  <script type="importmap">{ "imports": { "saxes": "/saxes.js" } }</script>
  <script type="module">
    const result = await import("/replay.js").then(({ run }) => run())
      .catch((error) => ({ calls: 0, failures: [String(error)], runtime: null }));
    fetch("/result", { method: "POST", body: JSON.stringify(result) });
  </script>`;
  return await visit<Replay>(
    browser,
    (path) =>
      path === "/"
        ? new Response(page, { headers: { "content-type": "text/html" } })
        : moduleResponse(dist, path, modules[path]),
  );
}
