/**
 * Builds the copy of the library that Node loads. Node pays for every file that it imports, so it
 * gets a few large ones, while bundlers keep the small ones that they can drop.
 *
 * @module
 */
import { build } from "esbuild";
import { dirname, join } from "node:path";
import manifest from "../../deno.json" with { type: "json" };
import { listModules, ROOT } from "../shared/project.ts";

/** Writes one module per entry point into `outdir`, at the entry's own path, and shared chunks. */
export async function bundleForNode(outdir: string): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: Object.values(manifest.exports),
    outbase: ".",
    outdir,
    bundle: true,
    splitting: true,
    // Reached from every entry point, the small files of internal/ make one chunk and not many.
    inject: listModules("internal").filter((path) => dirname(path) === join(ROOT, "internal")),
    format: "esm",
    target: "es2022",
    // Class names appear in messages, in `toString` and in serialized data.
    keepNames: true,
  });
}

/**
 * Returns the export conditions of the entry point `source`, given the folders of the two copies.
 * Bundlers match `module` first, even when they build for Node.
 */
export function conditions(source: string, files: string, chunks: string): Record<string, string> {
  const path = source.slice("./".length, -".ts".length);
  return {
    types: `./${files}/${path}.d.ts`,
    module: `./${files}/${path}.js`,
    node: `./${chunks}/${path}.js`,
    default: `./${files}/${path}.js`,
  };
}
