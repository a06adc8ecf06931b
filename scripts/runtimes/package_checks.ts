/**
 * Checks the shape and the types of the packed package with other people's tools.
 *
 * @module
 */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { run } from "../shared/command.ts";
import { ROOT } from "../shared/project.ts";
import { tool } from "./tools.ts";

/** Runs publint, for which a warning is an error too. */
export function publint(tarball: string): Promise<string> {
  return run("node", [tool("publint/src/cli.js"), "run", tarball, "--strict"]);
}

/** Runs Are the Types Wrong. The tarball holds ES modules only, which Node can also `require`. */
export function areTheTypesWrong(tarball: string): Promise<string> {
  return run("node", [
    tool("@arethetypeswrong/cli/dist/index.js"),
    tarball,
    "--profile",
    "esm-only",
  ]);
}

/** Compiles the programs of `scripts/types/` and the package's own declarations, strictly. */
export async function compileConsumer(
  cwd: string,
  moduleResolution: "nodenext" | "bundler",
): Promise<string> {
  cpSync(join(ROOT, "scripts", "types"), join(cwd, "types"), { recursive: true });
  const compilerOptions = {
    moduleResolution,
    module: moduleResolution === "bundler" ? "esnext" : "nodenext",
    target: "es2022",
    lib: ["es2022", "dom"],
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    allowImportingTsExtensions: true,
    noEmit: true,
  };
  await Deno.writeTextFile(
    join(cwd, "tsconfig.json"),
    JSON.stringify({ compilerOptions, include: ["types"] }),
  );
  return await run("node", [tool("typescript/bin/tsc")], { cwd });
}
