// Installs the locked npm packages of one of the project's folders, unless they are there already.
// It is plain JavaScript because Node runs it before Deno is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

function readManifest(folder) {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/**
 * @param {string} folder Holds a `package.json` with exact versions, and its lock file.
 * @param {{ scripts?: boolean }} [options] Whether the packages' install scripts may run.
 * @returns {void}
 */
export function install(folder, { scripts = false } = {}) {
  const { dependencies, devDependencies } = readManifest(folder);
  const installed = Object.entries({ ...dependencies, ...devDependencies }).every((
    [name, wanted],
  ) => readManifest(join(folder, "node_modules", name)).version === wanted.split("@").at(-1));
  if (installed) return;
  // An outer npm command passes its settings down, so the ones that matter are spelled out.
  const command =
    `npm ci --prefix . --ignore-scripts=${!scripts} --include=dev --include=optional ` +
    "--no-global --no-dry-run --no-audit --no-fund";
  const { status } = spawnSync(command, { cwd: folder, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
