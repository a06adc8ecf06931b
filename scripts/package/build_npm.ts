/**
 * Builds the npm release in `npm/` with dnt: ES modules, CommonJS and declarations. Needs JSR.
 *
 * @module
 */
import { build, emptyDir } from "@deno/dnt";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import npmManifest from "../../package.json" with { type: "json" };
import { ROOT } from "../common/project.ts";
import { finishBuild } from "./finish.ts";
import { ENTRY_PATHS, entryFields, RELEASE } from "./manifest.ts";

const { name, version, license, description, keywords, sideEffects, engines } = npmManifest;
const outDir = join(ROOT, "npm");

await emptyDir(outDir);
await build({
  entryPoints: ENTRY_PATHS.map(([name, path]) => ({
    name,
    path: join(ROOT, `${path}.ts`),
  })),
  outDir,
  shims: {},
  // ES2022 has both, and dnt would declare them in every user's global scope.
  polyfills: { objectHasOwn: false, errorCause: false },
  test: false,
  skipSourceOutput: true,
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM", "DOM.Iterable"] },
  package: {
    name,
    version,
    license,
    description,
    keywords,
    sideEffects,
    engines,
  },
});

// The declarations beside the CommonJS files serve both formats.
const esm = join(outDir, RELEASE.esm);
for (const file of readdirSync(esm, { recursive: true, encoding: "utf8" })) {
  if (file.endsWith(".d.ts")) await Deno.remove(join(esm, file));
}
await finishBuild(outDir, RELEASE);

const manifest = join(outDir, "package.json");
const built = {
  ...JSON.parse(await Deno.readTextFile(manifest)),
  ...entryFields(RELEASE),
};
await Deno.writeTextFile(manifest, JSON.stringify(built, null, 2) + "\n");
for (const file of ["LICENSE", "README.md"]) {
  await Deno.copyFile(join(ROOT, file), join(outDir, file));
}
