/**
 * Bundles a few lines of code against the library's source with esbuild.
 *
 * @module
 */
import { build, type BuildOptions, type Plugin } from "esbuild";
import { ENTRY_POINTS, ROOT } from "./project.ts";

/** Resolves `@commons-ts/lang` and its subpaths to the TypeScript source. */
const FROM_SOURCE: Plugin = {
  name: "from-source",
  setup(builder): void {
    builder.onResolve({ filter: /^@commons-ts\/lang/ }, ({ path }) => ({
      path: ENTRY_POINTS[path],
      sideEffects: false,
    }));
    builder.onResolve(
      { filter: /^npm:/ },
      ({ path, kind }) => builder.resolve(npmName(path), { kind, resolveDir: ROOT }),
    );
  },
};

/** Returns the package that a specifier such as `npm:saxes@6.0.0` names. */
export function npmName(specifier: string): string {
  return specifier.slice("npm:".length, specifier.lastIndexOf("@"));
}

/** Returns the ES module that `contents`, resolved from `resolveDir`, bundles to. */
export async function bundle(
  contents: string,
  options: BuildOptions = {},
  resolveDir: string = ROOT,
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: "ts" },
    bundle: true,
    format: "esm",
    target: "es2022",
    plugins: [FROM_SOURCE],
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}
