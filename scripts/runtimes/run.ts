/**
 * Installs the built package outside the checkout, and replays the recorded Java answers on every
 * runtime. The install from git takes the last commit.
 *
 * Usage: `deno task test:runtimes [NAME...]`, where a name is any part of a line's label.
 *
 * @module
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withTempDir } from "../shared/command.ts";
import { install } from "../shared/install.mjs";
import { installInto, pack } from "../package/installed.ts";
import { ROOT } from "../shared/project.ts";
import { onChromium, onCommandLine, onDenoByUrl, onWorkerd } from "./hosts.ts";
import { areTheTypesWrong, compileConsumer, publint } from "./package_checks.ts";
import type { Replay } from "./replay.ts";
import { tool, TOOLS } from "./tools.ts";

const FAILURES_SHOWN = 40;

async function step(label: string, action: () => Promise<string>): Promise<void> {
  if (Deno.args.length > 0 && !Deno.args.some((name) => label.includes(name))) return;
  try {
    console.log(`ok      ${label}${await action()}`);
  } catch (error) {
    console.log(`FAILED  ${label}: ${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}

function replayStep(label: string, expected: string, action: () => Promise<Replay>): Promise<void> {
  return step(label, async () => {
    const { calls, failures, runtime } = await action();
    if (failures.length > 0) {
      throw new Error(
        `${failures.length} of ${calls} calls\n${failures.slice(0, FAILURES_SHOWN).join("\n")}`,
      );
    }
    if (runtime !== expected) throw new Error(`extras/system says this is ${runtime}`);
    return `: ${calls} calls`;
  });
}

install(TOOLS, { scripts: true });
await withTempDir(async (folder) => {
  const tarball = await pack(folder);
  const fromTarball = await installInto(join(folder, "tarball"), tarball);
  let fromGit: Promise<string> | undefined;
  const projects = {
    tarball: () => Promise.resolve(fromTarball),
    git: () => fromGit ??= installInto(join(folder, "git"), `git+${pathToFileURL(ROOT)}`),
  };

  await replayStep("deno, by URL", "deno", () => onDenoByUrl(folder));
  for (const node of ["node20", "node24", "node26"]) {
    for (const [source, project] of Object.entries(projects)) {
      for (const [verb, format] of [["import", "esm"], ["require", "cjs"]] as const) {
        await replayStep(
          `${node}, ${verb}, from ${source}`,
          "node",
          async () => onCommandLine(tool(`${node}/bin/node`), await project(), format),
        );
      }
    }
  }
  await replayStep("bun", "bun", () => onCommandLine(tool("bun/bin/bun.exe"), fromTarball, "esm"));
  await replayStep("workerd", "workerd", () => onWorkerd(fromTarball));
  await replayStep("chromium", "chrome", () => onChromium(fromTarball));

  const checks = {
    "publint": () => publint(tarball),
    "attw": () => areTheTypesWrong(tarball),
    "tsc, nodenext": () => compileConsumer(fromTarball, "nodenext"),
    "tsc, bundler": () => compileConsumer(fromTarball, "bundler"),
  };
  for (const [label, check] of Object.entries(checks)) {
    await step(label, () => check().then(() => ""));
  }
});
