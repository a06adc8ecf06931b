/**
 * Runs each release's own tests, doc examples and recorded Java answers on today's code. It fails
 * on a test that fails and is not in `failures.ts`, and on a listed one that no longer fails.
 *
 * Usage: `deno task test:releases [COMMIT...]`
 *
 * @module
 */
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { run, runDeno, withTempDir } from "../common/command.ts";
import { ROOT } from "../common/project.ts";
import { findExamples } from "../testing/doc_examples.ts";
import { FAILURES } from "./failures.ts";

const LIBRARY = ["builder", "exception", "extras", "internal", "range", "strings", "time"];

function git(...args: string[]): Promise<string> {
  return run("git", args, { cwd: ROOT });
}

/** Tells whether today's file at `path` exports every value that `source` declares as an export. */
async function stillExports(path: string, source: string): Promise<boolean> {
  if (!existsSync(join(ROOT, path))) return false;
  const today = await import(pathToFileURL(join(ROOT, path)).href);
  const names = source.match(/(?<=^export (?:abstract |async )?(?:function\*?|class|const) )\w+/gm);
  return (names ?? []).every((name) => name in today);
}

/**
 * Makes each file of a release export today's in its place. A private file that is gone, or has
 * lost an export, stays as it was, so that a test which imports it beside public ones still loads.
 */
async function forwardFiles(commit: string, folder: string): Promise<void> {
  const paths = await git("ls-tree", "-r", "--name-only", commit, "mod.ts", ...LIBRARY);
  for (const path of paths.split("\n")) {
    if (!path.endsWith(".ts") || /\/testdata\/|_test\.ts$/.test(path)) continue;
    const file = join(folder, path);
    if (await stillExports(path, readFileSync(file, "utf8"))) {
      const today = relative(dirname(file), join(ROOT, path)).replaceAll("\\", "/");
      writeFileSync(file, `export * from ${JSON.stringify(today)};\n`);
    } else if (!/^internal\/|\/_/.test(path)) {
      throw new Error(`The public file ${path} is gone, or has lost an export`);
    }
  }
}

/** Returns the summary of a release's tests, and the name of each test or file that failed. */
async function testRelease(commit: string, folder: string): Promise<[string, string[]]> {
  await git("archive", "--output", join(folder, "release.tar"), commit);
  await run("tar", ["-xf", "release.tar"], { cwd: folder });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(
    join(folder, "docs_test.ts"),
    `import { testExamples } from "${import.meta.resolve("../testing/doc_examples.ts")}";
    testExamples(${JSON.stringify(findExamples(folder))});`,
  );
  await forwardFiles(commit, folder);

  // The other tests under scripts/ are about the project, and those under internal/ about private code.
  const tests = [
    ...LIBRARY.filter((name) => name !== "internal"),
    "examples",
    "docs_test.ts",
    "scripts/conformance/replay_test.ts",
    "scripts/checks/objects_test.ts",
  ].filter((path) => existsSync(join(folder, path)));
  const importMap = "scripts/offline/import_map.json";
  const report = await runDeno(
    ["test", "--no-check", "--parallel", "-A", "--import-map", importMap, ...tests],
    { cwd: folder, env: { NO_COLOR: "1" } },
  ).catch((error: Error) => error.message);
  const summary = /^(?:ok|FAILED) \| (.*)/m.exec(report)?.[1];
  if (!summary) throw new Error(`Cannot run the tests of ${commit}:\n${report}`);
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  writeFileSync(join(ROOT, ".cache", `release_${commit}.log`), report);
  const failures = report.split(" FAILURES ")[1] ?? "";
  return [summary, failures.match(/^.*(?= => .*:\d+:\d+$| \(uncaught error\)$)/gm) ?? []];
}

for (const [commit, explained] of Object.entries(FAILURES)) {
  if (Deno.args.length > 0 && !Deno.args.includes(commit)) continue;
  const [summary, failed] = await withTempDir((folder) => testRelease(commit, folder));
  console.log(`${commit}: ${summary}`);
  for (const name of new Set([...failed, ...Object.keys(explained)])) {
    const problem = !failed.includes(name)
      ? "LISTED, BUT IT PASSES"
      : !Object.hasOwn(explained, name) && `NOT EXPLAINED; see .cache/release_${commit}.log`;
    console.log(`  ${name}\n    ${problem || explained[name]}`);
    if (problem) Deno.exitCode = 1;
  }
}
