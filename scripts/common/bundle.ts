/**
 * Bundles a few lines of code against the library's source with esbuild.
 *
 * @module
 */
import { build, type BuildOptions, type Plugin, type PluginBuild } from "esbuild";
import { join } from "node:path";
import { ENTRY_POINTS, ROOT } from "./project.ts";

/**
 * Resolves `@commons-ts/lang` and its subpaths to the TypeScript source. With `sideEffects`, the
 * bundler is not told that the modules have none, as JSR's npm tarball does not tell it.
 */
export function fromSource(sideEffects: boolean = false): Plugin {
  return { name: "from-source", setup };

  function setup(builder: PluginBuild): void {
    builder.onResolve({ filter: /^@commons-ts\/lang/ }, ({ path }) => ({
      path: ENTRY_POINTS[path],
      sideEffects,
    }));
    if (sideEffects) {
      // What esbuild resolves by itself comes under the `sideEffects` of package.json.
      builder.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path),
        sideEffects,
      }));
    }
    builder.onResolve(
      { filter: /^npm:/ },
      ({ path, kind }) => builder.resolve(npmName(path), { kind, resolveDir: ROOT }),
    );
  }
}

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
    plugins: [fromSource()],
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}
