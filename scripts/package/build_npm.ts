/**
 * Builds the npm release in `npm/` with dnt: ES modules, CommonJS and declarations. Needs JSR.
 *
 * @module
 */
import { build, emptyDir } from "@deno/dnt";
import { join } from "node:path";
import manifest from "../../deno.json" with { type: "json" };
import npmManifest from "../../package.json" with { type: "json" };
import { bundleForNode, conditions } from "./node_bundle.ts";
import { ROOT } from "../shared/project.ts";

const { description, keywords, sideEffects, engines } = npmManifest;
const { name, version, license } = manifest;
const outDir = join(ROOT, "npm");

async function amend(
  file: string,
  change: (built: { exports: Record<string, { import: unknown }> }) => void,
): Promise<void> {
  const built = JSON.parse(await Deno.readTextFile(join(outDir, file)));
  change(built);
  await Deno.writeTextFile(join(outDir, file), JSON.stringify(built, null, 2) + "\n");
}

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
await amend("package.json", ({ exports }) => {
  for (const [subpath, source] of Object.entries(manifest.exports)) {
    exports[subpath].import = conditions(source, "esm", "esm/node");
  }
});
// A bundler reads the nearest manifest, and dnt puts a bare one beside the modules.
await amend("esm/package.json", (built) => Object.assign(built, { sideEffects }));
for (const file of ["LICENSE", "README.md"]) {
  await Deno.copyFile(join(ROOT, file), join(outDir, file));
}
