/**
 * Measures what an import adds to a bundle, minified and gzipped, and enforces the budgets,
 * both for a bundler that reads `sideEffects` in package.json and for one that has no such field.
 * With `--write` it also measures the peers and updates `docs/benchmarks.md`.
 *
 * Usage: `deno task size [--write] [DOMAIN...]`
 *
 * @module
 */
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle, fromSource } from "../common/bundle.ts";
import { install } from "../common/install.mjs";
import { markdownTable, replaceSection } from "../common/markdown.ts";
import { importDefaults, ROOT } from "../common/project.ts";
import type { Row } from "./row.ts";

const PEERS = join(ROOT, "scripts", "bench");

const OURS = await importDefaults<Row>(
  "scripts/size/budgets",
  Deno.args.filter((arg) => arg !== "--write"),
);

const THEIRS: Row[] = [
  ['export { format, parse } from "date-fns"; export { tz } from "@date-fns/tz";'],
  ['export { DateTime } from "luxon";'],
  ['export { isEqual } from "es-toolkit";'],
  ['export { circularDeepEqual } from "fast-equals";'],
  ['export { escapeUTF8 } from "entities";'],
];

async function sizeOf(entry: string, sideEffects: boolean): Promise<number> {
  const code = await bundle(entry, { minify: true, plugins: [fromSource(sideEffects)] }, PEERS);
  return gzipSync(code, { level: 9 }).length;
}

const write = Deno.args.includes("--write");
if (write) install(PEERS);
const rows: string[][] = [];
console.log("With and without sideEffects:");
for (const [entry, budget] of write ? [...OURS, ...THEIRS] : OURS) {
  const [size, unhinted] = [await sizeOf(entry, false), await sizeOf(entry, true)];
  const over = budget !== undefined && Math.max(size, unhinted) >= budget;
  const sizes = [size, unhinted].map((bytes) => `${String(bytes).padStart(6)} B`).join(" ");
  console.log(`${sizes}  ${entry}${over ? `  OVER ITS ${budget} B` : ""}`);
  if (over) Deno.exitCode = 1;
  // The manual writes a subpath without the name of the package.
  const shown = entry.replace(/export default |(?:export|import) |@commons-ts\/lang(?=\/)|;$/g, "");
  rows.push([`\`${shown}\``, size.toLocaleString("en"), budget?.toLocaleString("en") ?? ""]);
}
if (write) {
  replaceSection("benchmarks.md", "size", markdownTable(["Import", "Bytes", "Budget"], rows));
}
