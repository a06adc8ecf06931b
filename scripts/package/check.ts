/**
 * Installs the tarball of `npm pack` outside the checkout, and uses it from Node, Jest, Vitest and
 * `tsc`, none of them configured. With `--release` it takes what `build:npm` has built.
 *
 * Usage: `deno task test:package [--release] [NAME...]`, where a name is any part of a line's label.
 *
 * @module
 */
import { deepStrictEqual } from "node:assert";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { replayProgram } from "../runtimes/program.ts";
import { run, withTempDir } from "../common/command.ts";
import { install } from "../common/install.mjs";
import { ENTRY_POINTS } from "../common/project.ts";
import { step } from "../common/step.ts";
import { compileConsumer, compileSource, tsc, type Version } from "./compile.ts";
import { installInto, pack } from "./installed.ts";

const HERE = import.meta.dirname!;
const SPECIFIERS = Object.keys(ENTRY_POINTS);

/** Has Node find the source's exports and class names in every entry point, by `import` and by `require`. */
async function load(cwd: string, canRequireModules: boolean): Promise<void> {
  const flags = canRequireModules ? [] : ["--no-experimental-require-module"];
  const found = JSON.parse(
    await run("node", [...flags, "load.mjs", ...SPECIFIERS], { cwd }),
  );
  for (const [specifier, file] of Object.entries(ENTRY_POINTS)) {
    const source: Record<string, { name: string }> = await import(
      pathToFileURL(file).href
    );
    const names = Object.keys(source);
    const classes = Object.values(source)
      .filter((value) => typeof value === "function" && /^class\b/.test(String(value)))
      .map(({ name }) => name).sort();
    const expected = {
      imported: names,
      required: names,
      classes: [classes, classes],
      same: canRequireModules,
    };
    deepStrictEqual({ [specifier]: found[specifier] }, {
      [specifier]: expected,
    });
  }
}

/** Jest runs tests in a realm of their own, where `instanceof` fails for what Node made. */
async function inJest(cwd: string): Promise<void> {
  const ending = 'test("the recordings replay", () => expect(run().failures).toEqual([]));';
  await Deno.writeTextFile(
    join(cwd, "replay.spec.cjs"),
    await replayProgram(ending, { format: "cjs" }),
  );
  const jest = join(HERE, "node_modules", "jest", "bin", "jest.js");
  await run("node", [jest, "--runInBand", "spec.cjs"], { cwd });
}

/** Compiles a CommonJS program that imports every entry point, with one flag, and runs it. */
async function compileAndRun(
  version: Version,
  module: string,
  cwd: string,
): Promise<void> {
  const program = [
    ...SPECIFIERS.map((specifier, i) => `export * as entry${i} from "${specifier}";`),
    'import { abbreviate } from "@commons-ts/lang/strings";',
    'console.log(abbreviate("Commons Lang", 10));',
  ];
  await Deno.writeTextFile(join(cwd, "main.ts"), program.join("\n"));
  await tsc(version, ["--module", module, "main.ts"], cwd);
  deepStrictEqual(await run("node", ["main.js"], { cwd }), "Commons...\n");
}

install(HERE);
await withTempDir(async (folder) => {
  const tarball = await pack(folder, Deno.args.includes("--release"));
  const cwd = await installInto(join(folder, "commonjs"), tarball, "commonjs");
  const moduleProject = await installInto(join(folder, "module"), tarball);
  cpSync(join(HERE, "consumer"), cwd, { recursive: true });
  const vitest = join(HERE, "node_modules", "vitest", "vitest.mjs");

  await step("the source, by the tsc of dnt", () => compileSource(folder));
  await step("node, one copy by import and require", () => load(cwd, true));
  await step("node, the CommonJS files", () => load(cwd, false));
  await step("jest", () => inJest(cwd));
  await step(
    "vitest",
    () => run("node", [vitest, "run", "vitest.spec"], { cwd }),
  );
  for (const version of [5, 6] as const) {
    for (const module of ["commonjs", "node16"]) {
      await step(
        `tsc ${version} --module ${module}`,
        () => compileAndRun(version, module, cwd),
      );
    }
  }
  await step(
    "tsc 5, strict, nodenext",
    () => compileConsumer(5, moduleProject, "nodenext"),
  );
  await step(
    "tsc 6, strict, bundler",
    () => compileConsumer(6, moduleProject, "preserve"),
  );
});
