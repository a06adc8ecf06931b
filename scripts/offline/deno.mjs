// Runs Deno from npm with this script's arguments, installing first whatever is missing.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { install } from "../common/install.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));

install(join(here, "..", ".."));
install(here);

const args = [
  join(here, "node_modules", "deno", "bin.cjs"),
  ...process.argv.slice(2),
];
process.exit(
  spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1,
);
