/**
 * Installs the tarball of `npm pack` outside the checkout, and has Node load every entry point by
 * `import` and by `require` and find the names that the source exports.
 *
 * @module
 */
import { deepStrictEqual } from "node:assert";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run, withTempDir } from "../shared/command.ts";
import { installInto, pack } from "./installed.ts";
import { ENTRY_POINTS } from "../shared/project.ts";

const PROGRAM = `
  import { createRequire } from "node:module";
  import { FastDateFormat } from "@commons-ts/lang";
  const require = createRequire(import.meta.url);
  const names = {};
  for (const specifier of process.argv.slice(2)) {
    names[specifier] = [Object.keys(await import(specifier)), Object.keys(require(specifier))];
  }
  const format = FastDateFormat.getInstance("HH:mm z", { timeZone: "Europe/Berlin", locale: "en" });
  console.log(JSON.stringify({ names, time: format.format(1720000000000) }));`;

await withTempDir(async (folder) => {
  const cwd = await installInto(join(folder, "consumer"), await pack(folder));
  await Deno.writeTextFile(join(cwd, "main.js"), PROGRAM);
  const { names, time } = JSON.parse(
    await run("node", ["main.js", ...Object.keys(ENTRY_POINTS)], { cwd }),
  );
  deepStrictEqual(time, "11:46 CEST");
  for (const [specifier, file] of Object.entries(ENTRY_POINTS)) {
    const expected = Object.keys(await import(pathToFileURL(file).href));
    deepStrictEqual(names[specifier], [expected, expected], specifier);
  }
  console.log(`Node loads all ${Object.keys(names).length} entry points of the tarball`);
});
