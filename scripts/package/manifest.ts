/**
 * Says how npm's tools, and Deno by URL, find each entry point. Run as a program, it writes that
 * into `package.json` and `import_map.json`.
 *
 * @module
 */
import { join } from "node:path";
import manifest from "../../deno.json" with { type: "json" };
import { ROOT } from "../common/project.ts";

/** The folders of a build, from the root of its package. */
export interface Layout {
  /** One ES module for each source file, and in `node/` the same code in a few large files. */
  esm: string;
  /** One CommonJS module and one declaration file for each source file. */
  cjs: string;
}

/** What `npm pack` and an install from git hold. */
export const TARBALL: Layout = { esm: "dist", cjs: "dist/cjs" };

/** What dnt builds. */
export const RELEASE: Layout = { esm: "esm", cjs: "script" };

/** The path of each entry point with no extension, by subpath: `"./time"` is `"time/mod"`. */
export const ENTRY_PATHS: [subpath: string, path: string][] = Object.entries(
  manifest.exports,
)
  .map((
    [subpath, source],
  ) => [subpath, source.slice("./".length, -".ts".length)]);

/** Leads each subpath of the package to its source, wherever a copy of the project is served. */
export const IMPORT_MAP: { imports: Record<string, string> } = {
  imports: Object.fromEntries(
    ENTRY_PATHS.map(([subpath, path]) => [manifest.name + subpath.slice(1), `./${path}.ts`]),
  ),
};

/** Returns the fields of `package.json` that lead to the files of a build. */
export function entryFields(layout: Layout): Record<string, unknown> {
  const exports = ENTRY_PATHS.map((
    [subpath, path],
  ) => [subpath, conditions(path, layout)]);
  // TypeScript reads these instead of `exports` under `--module commonjs`, before version 6.
  const types = ENTRY_PATHS.filter(([subpath]) => subpath !== ".")
    .map((
      [subpath, path],
    ) => [subpath.slice("./".length), [`./${layout.cjs}/${path}.d.ts`]]);
  return {
    main: `./${layout.cjs}/mod.js`,
    types: `./${layout.cjs}/mod.d.ts`,
    exports: {
      ...Object.fromEntries(exports),
      "./package.json": "./package.json",
    },
    typesVersions: { "*": Object.fromEntries(types) },
  };
}

/**
 * Whatever can `require` an ES module gets the file that its `import` gets, so that a program has
 * one copy of each class. Bundlers match `module`, even when they build for Node.
 */
function conditions(
  path: string,
  { esm, cjs }: Layout,
): Record<string, unknown> {
  const [module, chunked] = [`./${esm}/${path}.js`, `./${esm}/node/${path}.js`];
  return {
    import: {
      types: `./${esm}/${path}.d.ts`,
      module,
      node: chunked,
      default: module,
    },
    require: {
      types: `./${cjs}/${path}.d.ts`,
      module,
      "module-sync": chunked,
      bun: chunked,
      default: `./${cjs}/${path}.js`,
    },
    default: module,
  };
}

if (import.meta.main) {
  const path = join(ROOT, "package.json");
  const updated = {
    ...JSON.parse(Deno.readTextFileSync(path)),
    ...entryFields(TARBALL),
  };
  Deno.writeTextFileSync(path, JSON.stringify(updated, null, 2) + "\n");
  Deno.writeTextFileSync(join(ROOT, "import_map.json"), JSON.stringify(IMPORT_MAP, null, 2) + "\n");
}
