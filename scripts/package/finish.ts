/**
 * The last steps of both npm builds.
 *
 * @module
 */
import { build, type Plugin } from "esbuild";
import { readdirSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { npmName } from "../common/bundle.ts";
import { ENTRY_POINTS, listModules, ROOT } from "../common/project.ts";
import { ENTRY_PATHS, type Layout } from "./manifest.ts";

/** Completes the package in `folder`, whose modules and CommonJS declarations are in place. */
export async function finishBuild(
  folder: string,
  { esm, cjs }: Layout,
): Promise<void> {
  await bundleForNode(join(folder, esm, "node"));
  for (const [, path] of ENTRY_PATHS) {
    // With one set of declarations, a class is one type whether it was imported or required.
    const declarations = posix.relative(
      posix.dirname(`${esm}/${path}`),
      `${cjs}/${path}.js`,
    );
    Deno.writeTextFileSync(
      join(folder, esm, `${path}.d.ts`),
      `export * from "./${declarations}";\n`,
    );
    // Before version 6, `tsc` with no configuration knows only ES5's globals.
    const file = join(folder, cjs, `${path}.d.ts`);
    Deno.writeTextFileSync(
      file,
      `/// <reference lib="es2022" />\n${Deno.readTextFileSync(file)}`,
    );
  }
  // Nor does it accept `#private`, by which a declaration only marks a class that has such fields.
  for (
    const path of readdirSync(join(folder, cjs), {
      recursive: true,
      encoding: "utf8",
    })
  ) {
    if (!path.endsWith(".d.ts")) continue;
    const file = join(folder, cjs, path);
    Deno.writeTextFileSync(
      file,
      Deno.readTextFileSync(file).replace(/^ *#private\b.*\n/gm, ""),
    );
  }
  // Node and bundlers read the manifest that is nearest to a file.
  for (const [path, type] of [[esm, "module"], [cjs, "commonjs"]]) {
    const manifest = JSON.stringify({ type, sideEffects: false });
    Deno.writeTextFileSync(join(folder, path, "package.json"), `${manifest}\n`);
  }
}

/**
 * Writes one module per entry point, and shared chunks. Node pays for every file that it imports,
 * so it gets a few large ones, while bundlers keep the small ones that they can drop.
 */
async function bundleForNode(outdir: string): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: Object.values(ENTRY_POINTS),
    outbase: ".",
    outdir,
    bundle: true,
    splitting: true,
    // Reached from every entry point, the small files of internal/ make one chunk and not many.
    inject: listModules("internal").filter((path) => dirname(path) === join(ROOT, "internal")),
    format: "esm",
    target: "es2022",
    // Loading takes time by the byte. Names stay for stack traces, and lines short for error reports.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 100,
    plugins: [keepClassNames, leaveDependencies],
  });
}

/**
 * Class names appear in messages, in `toString` and in serialized data, and bundling changes some.
 * esbuild's `keepNames` also names every function, which slows the import and each new closure.
 */
const keepClassNames: Plugin = {
  name: "class names",
  setup(builder): void {
    builder.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await Deno.readTextFile(path);
      const naming = Array.from(
        source.matchAll(/^(?:export )?(?:abstract )?class (\w+)/gm),
        ([, name]) => `Object.defineProperty(${name}, "name", { value: "${name}" });`,
      );
      return { contents: [source, ...naming].join("\n"), loader: "ts" };
    });
  },
};

const leaveDependencies: Plugin = {
  name: "dependencies",
  setup(builder): void {
    builder.onResolve(
      { filter: /^npm:/ },
      ({ path }) => ({
        path: npmName(path),
        external: true,
        sideEffects: false,
      }),
    );
  },
};
