/**
 * Installs the built package outside the checkout, and replays the recorded Java answers on every
 * runtime. The install from git takes the last commit. With `--release` the tarball is of what
 * `build:npm` has built.
 *
 * Usage: `deno task test:runtimes [--release] [NAME...]`, where a name is part of a line's label.
 *
 * @module
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run, withTempDir } from "../common/command.ts";
import { install } from "../common/install.mjs";
import { installInto, pack } from "../package/installed.ts";
import { ROOT } from "../common/project.ts";
import { step } from "../common/step.ts";
import { checkExamplesByUrl } from "./examples.ts";
import { inBrowser, onCommandLine, onDenoByUrl, onWorkerd } from "./hosts.ts";
import type { Replay } from "./replay.ts";
import { checkSignupForm } from "./signup_form.ts";
import { tool, TOOLS } from "./tools.ts";

const FAILURES_SHOWN = 40;

function replayStep(
  label: string,
  expected: string,
  action: () => Promise<Replay>,
): Promise<void> {
  return step(label, action, ({ calls, failures, runtime }) => {
    if (failures.length > 0) {
      throw new Error(
        `${failures.length} of ${calls} calls\n${failures.slice(0, FAILURES_SHOWN).join("\n")}`,
      );
    }
    if (runtime !== expected) {
      throw new Error(`extras/system says this is ${runtime}`);
    }
    return `: ${calls} calls`;
  });
}

install(TOOLS, { scripts: true });
await withTempDir(async (folder) => {
  const tarball = await pack(folder, Deno.args.includes("--release"));
  const fromTarball = await installInto(join(folder, "tarball"), tarball);
  let fromGit: Promise<string> | undefined;
  const projects = {
    tarball: () => Promise.resolve(fromTarball),
    git: () =>
      fromGit ??= installInto(
        join(folder, "git"),
        `git+${pathToFileURL(ROOT)}`,
      ),
  };

  await replayStep("deno, by URL", "deno", () => onDenoByUrl(folder));
  await step("examples, by URL", () => checkExamplesByUrl(folder));
  for (const node of ["node20", "node24", "node26"]) {
    for (const [source, project] of Object.entries(projects)) {
      for (
        const [verb, format] of [["import", "esm"], ["require", "cjs"]] as const
      ) {
        await replayStep(
          `${node}, ${verb}, from ${source}`,
          "node",
          async () => onCommandLine(tool(`${node}/bin/node`), await project(), format),
        );
      }
    }
  }
  await replayStep(
    "node20, the CommonJS files",
    "node",
    () =>
      onCommandLine(
        tool("node20/bin/node"),
        fromTarball,
        "cjs",
        "--no-experimental-require-module",
      ),
  );
  await replayStep(
    "bun",
    "bun",
    () => onCommandLine(tool("bun/bin/bun.exe"), fromTarball, "esm"),
  );
  await replayStep("workerd", "workerd", () => onWorkerd(fromTarball));
  await replayStep(
    "chromium",
    "chrome",
    () => inBrowser("chromium", fromTarball),
  );
  await replayStep(
    "firefox",
    "firefox",
    () => inBrowser("firefox", fromTarball),
  );
  await step(
    "sign-up form, on workerd and in chromium",
    () => checkSignupForm(fromTarball),
  );

  await step(
    "publint",
    () => run("node", [tool("publint/src/cli.js"), "run", tarball, "--strict"]),
  );
  await step(
    "attw",
    () => run("node", [tool("@arethetypeswrong/cli/dist/index.js"), tarball]),
  );
});
