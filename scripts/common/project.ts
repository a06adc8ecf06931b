/**
 * Where the project is, and what it exports.
 *
 * @module
 */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../deno.json" with { type: "json" };

/** The project's root folder. */
export const ROOT: string = join(import.meta.dirname!, "..", "..");

/** The source file behind each import specifier, such as `@commons-ts/lang/time`. */
export const ENTRY_POINTS: Record<string, string> = Object.fromEntries(
  Object.entries(manifest.exports).map((
    [subpath, file],
  ) => [manifest.name + subpath.slice(1), join(ROOT, file)]),
);

/**
 * Lists the modules below `folder` whose paths from there contain one of `filters`, or all of them.
 * Tests are left out, and so are helpers, whose names start with `_`.
 */
export function listModules(folder: string, filters: string[] = []): string[] {
  const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".ts") && !/(^|\/)_|_test\.ts$/.test(name))
    .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
  if (names.length === 0) throw new Error(`No file in ${folder} matches "${filters.join(" ")}"`);
  return names.sort().map((name) => join(ROOT, folder, name));
}

/** Collects the default exports, each one item or an array, of what {@linkcode listModules} finds. */
export async function importDefaults<T>(folder: string, filters: string[] = []): Promise<T[]> {
  const items: T[] = [];
  for (const path of listModules(folder, filters)) {
    items.push(...[(await import(pathToFileURL(path).href)).default].flat());
  }
  return items;
}
