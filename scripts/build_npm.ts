/**
 * Builds the npm release in `npm/` with dnt: ES modules, CommonJS and declarations. Needs JSR.
 *
 * @module
 */
import { build, emptyDir } from "@deno/dnt";
import { join } from "node:path";
import manifest from "../deno.json" with { type: "json" };
import npmManifest from "../package.json" with { type: "json" };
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
for (const file of ["LICENSE", "README.md"]) {
  await Deno.copyFile(join(ROOT, file), join(outDir, file));
}
