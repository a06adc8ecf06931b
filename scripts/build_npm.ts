/**
 * Builds the npm release in `npm/` with dnt: ES modules, CommonJS and declarations. Needs JSR.
 *
 * @module
 */
import { build, emptyDir } from "@deno/dnt";
import { join } from "node:path";
import manifest from "../deno.json" with { type: "json" };
import npmManifest from "../package.json" with { type: "json" };
import { bundleForNode, conditions } from "./node_bundle.ts";
import { ROOT } from "./project.ts";

const { description, keywords, sideEffects, engines } = npmManifest;
const { name, version, license } = manifest;
const outDir = join(ROOT, "npm");

await emptyDir(outDir);
await build({
  entryPoints: Object.entries(manifest.exports).map(([name, file]) => ({
    name,
    path: join(ROOT, file),
  })),
  outDir,
  shims: {},
  test: false,
  skipSourceOutput: true,
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM", "DOM.Iterable"] },
  package: { name, version, license, description, keywords, sideEffects, engines },
});

await bundleForNode(join(outDir, "esm", "node"));
const builtPath = join(outDir, "package.json");
const built = JSON.parse(await Deno.readTextFile(builtPath));
for (const [subpath, source] of Object.entries(manifest.exports)) {
  built.exports[subpath].import = conditions(source, "esm", "esm/node");
}
await Deno.writeTextFile(builtPath, JSON.stringify(built, null, 2) + "\n");

for (const file of ["LICENSE", "README.md"]) {
  await Deno.copyFile(join(ROOT, file), join(outDir, file));
}
