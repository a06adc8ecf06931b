/**
 * Builds the searchable API site in `site/`, or with `--lint` only checks the JSDoc.
 *
 * @module
 */
import manifest from "../../deno.json" with { type: "json" };
import { runDeno } from "../shared/command.ts";
import { ROOT } from "../shared/project.ts";

const entries = Object.values(manifest.exports);
if (Deno.args.includes("--lint")) {
  // One at a time: given two entry points that export the same overloaded function, `deno doc`
  // mistakes its implementation for an undocumented signature.
  for (const entry of entries) await runDeno(["doc", "--lint", entry], { cwd: ROOT });
  console.log(`The JSDoc of all ${entries.length} entry points is complete`);
} else {
  await runDeno(["doc", "--html", `--name=${manifest.name}`, "--output=site", ...entries], {
    cwd: ROOT,
  });
  console.log("Open site/index.html");
}
