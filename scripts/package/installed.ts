/**
 * Installs the package the way a user would, into a folder outside the checkout.
 *
 * @module
 */
import { join } from "node:path";
import { run } from "../common/command.ts";
import { ROOT } from "../common/project.ts";

/**
 * Runs `npm pack`, and returns the path of the tarball that it leaves in `folder`. With `release`
 * it packs what `build:npm` has built, and not the checkout.
 */
export async function pack(folder: string, release = false): Promise<string> {
  const cwd = release ? join(ROOT, "npm") : ROOT;
  const output = await run("npm", ["pack", "--pack-destination", folder], {
    cwd,
  });
  return join(folder, output.trim().split("\n").at(-1)!);
}

/** Creates the project `folder` with one dependency: a tarball or a git URL. Returns `folder`. */
export async function installInto(
  folder: string,
  source: string,
  type: "module" | "commonjs" = "module",
): Promise<string> {
  await Deno.mkdir(folder, { recursive: true });
  await Deno.writeTextFile(
    join(folder, "package.json"),
    JSON.stringify({ private: true, type }),
  );
  await run("npm", [
    "install",
    "--prefix",
    ".",
    "--no-audit",
    "--no-fund",
    source,
  ], {
    cwd: folder,
  });
  return folder;
}
