/**
 * Runs the examples of the docs as tests. `deno test --doc` starts each in a runtime of its own,
 * which loads the library again, and so takes many times as long.
 *
 * @module
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A block of TypeScript in a doc comment or a page. */
export interface Example {
  /** The file and the line at which it starts. */
  name: string;
  code: string;
}

const BLOCK = /^( *(?:\* ?)?)```(?:ts|typescript|js|javascript)\n([^]*?)^ *(?:\* ?)?```$/gm;

/** Lists the examples in the sources and pages of the project at `root`, but for `ts ignore` ones. */
export function findExamples(root: string, folder: string = ""): Example[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (/^(\.|node_modules$)|^(dist|npm|site|coverage)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return findExamples(root, `${path}/`);
    if (!/(?<!_test)\.ts$|\.md$/.test(path)) return [];
    const text = readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
    return [...text.matchAll(BLOCK)].map(({ 1: margin, 2: block, index }) => ({
      name: `${path}:${text.slice(0, index).split("\n").length}`,
      code: block.split("\n").map((line) => line.slice(margin.length)).join("\n"),
    }));
  });
}

/** Registers a test for each example, which runs it as a module of its own. */
export function testExamples(examples: Example[]): void {
  for (const { name, code } of examples) {
    // A module with no file of its own finds no package of `package.json`.
    const source = code.replace(/(?<=^import .* from ")[^"]+/gm, (it) => import.meta.resolve(it));
    // The name keeps two equal examples from being one module, which would run only once.
    const url = `data:application/typescript,${encodeURIComponent(`${source}\n// ${name}`)}`;
    Deno.test(`example ${name}`, async () => void await import(url));
  }
}
