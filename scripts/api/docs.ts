/**
 * Builds the searchable API site in `site/`, or with `--lint` only checks the JSDoc.
 *
 * @module
 */
import manifest from "../../deno.json" with { type: "json" };
import { runDeno } from "../common/command.ts";
import { ROOT } from "../common/project.ts";

/**
 * When an entry point exports an overloaded function twice, flat and in a namespace, `deno doc`
 * mistakes its implementation for a signature that lacks JSDoc.
 */
function isFalseAlarm(report: string): boolean {
  const [, path, line] = /^error\[missing-jsdoc\].*\n *--> (.*):(\d+):\d+/.exec(report) ?? [];
  if (!path) return false;
  const lines = Deno.readTextFileSync(path).split("\n");
  const heads = lines.map((text) => /^export function \w+/.exec(text)?.[0]);
  const index = Number(line) - 1;
  const head = heads[index];
  return head !== undefined && heads.indexOf(head) < index && heads.lastIndexOf(head) === index;
}

/** Returns what is wrong with the JSDoc of one entry point. */
async function lint(entry: string): Promise<string[]> {
  try {
    await runDeno(["doc", "--lint", entry], { cwd: ROOT, env: { NO_COLOR: "1" } });
    return [];
  } catch (error) {
    const [, ...reports] = (error as Error).message.split(/^(?=error\[)/m);
    if (reports.length === 0) throw error;
    return reports.filter((report) => !isFalseAlarm(report));
  }
}

const entries = Object.values(manifest.exports);
if (Deno.args.includes("--lint")) {
  const faults = [];
  for (const entry of entries) faults.push(...await lint(entry));
  if (faults.length > 0) throw new Error(`Cannot accept the JSDoc:\n${faults.join("")}`);
  console.log(`The JSDoc of all ${entries.length} entry points is complete`);
} else {
  await runDeno(["doc", "--html", `--name=${manifest.name}`, "--output=site", ...entries], {
    cwd: ROOT,
  });
  console.log("Open site/index.html");
}
