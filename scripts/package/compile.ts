/**
 * Runs TypeScript's own compiler on the library's source and on programs that use the package.
 *
 * @module
 */
import { cpSync } from "node:fs";
import { join } from "node:path";
import npmManifest from "../../package.json" with { type: "json" };
import { run } from "../common/command.ts";
import { ENTRY_POINTS, ROOT } from "../common/project.ts";

/** The major versions of the compilers that this folder's `package.json` installs. */
export type Version = 5 | 6;

/** Runs a compiler with the given arguments. */
export function tsc(
  version: Version,
  args: string[],
  cwd: string,
): Promise<string> {
  const compiler = join(
    import.meta.dirname!,
    "node_modules",
    `typescript${version}`,
    "bin",
    "tsc",
  );
  return run("node", [compiler, ...args], { cwd });
}

async function compile(
  version: Version,
  cwd: string,
  files: object,
  options: object,
): Promise<string> {
  const compilerOptions = {
    target: "es2022",
    types: [],
    strict: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    ...options,
  };
  const project = join(cwd, "tsconfig.check.json");
  await Deno.writeTextFile(
    project,
    JSON.stringify({ compilerOptions, ...files }),
  );
  return await tsc(version, ["--project", project], cwd);
}

/** Checks the source as dnt does, with its compiler and its libraries. dnt itself needs JSR. */
export function compileSource(cwd: string): Promise<string> {
  const paths = Object.entries(npmManifest.dependencies)
    .map((
      [name, version],
    ) => [`npm:${name}@${version}`, [join(ROOT, "node_modules", name)]]);
  return compile(6, cwd, { files: Object.values(ENTRY_POINTS) }, {
    module: "esnext",
    moduleResolution: "bundler",
    lib: ["es2022", "dom", "dom.iterable"],
    declaration: true,
    isolatedModules: true,
    skipLibCheck: true,
    paths: Object.fromEntries(paths),
  });
}

/** Compiles the programs of `scripts/types/` and the installed package's declarations, strictly. */
export function compileConsumer(
  version: Version,
  cwd: string,
  module: "nodenext" | "preserve",
): Promise<string> {
  cpSync(join(ROOT, "scripts", "types"), join(cwd, "types"), {
    recursive: true,
  });
  return compile(version, cwd, { include: ["types"] }, {
    module,
    lib: [version === 5 ? "es2022" : "esnext", "dom"],
    exactOptionalPropertyTypes: true,
    paths: {
      "@standard-schema/spec": [
        join(
          ROOT,
          "node_modules",
          "@standard-schema",
          "spec",
          "dist",
          "index.d.ts",
        ),
      ],
      // The part of Vue that has `ref`.
      "vue": [join(ROOT, "node_modules", "@vue", "reactivity", "dist", "reactivity.d.ts")],
      "@std/testing/types": [join(ROOT, "scripts", "offline", "types.ts")],
    },
  });
}
