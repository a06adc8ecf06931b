/**
 * Measures what an import adds to a bundle, minified and gzipped, and enforces the budgets.
 * With `--write` it also measures the peers and updates `docs/performance.md`.
 *
 * @module
 */
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.ts";
import { install } from "./install.mjs";
import { markdownTable, replaceSection } from "./markdown.ts";
import { ROOT } from "./project.ts";

const PEERS = join(ROOT, "scripts", "bench");

/** An entry module, and its budget in bytes. */
type Row = [entry: string, budget?: number];

const from = (names: string, subpath = ""): string =>
  `export { ${names} } from "@commons-ts/lang${subpath}";`;

const OURS: Row[] = [
  [from("isBlank", "/strings"), 400],
  [from("abbreviate", "/strings"), 800],
  [from("Range", "/range"), 2000],
  [from("FastDateFormat", "/time"), 10_900],
  [from("addMonths", "/time")],
  [from("formatDuration", "/time")],
  [from("escapeHtml", "/strings/escape")],
  [from("replaceAll", "/strings")],
  [from("getRootCauseMessage", "/exception")],
  [from("EqualsBuilder", "/builder")],
  [
    'import * as StringUtils from "@commons-ts/lang/strings"; export default StringUtils.isBlank;',
    400,
  ],
  [from("Range"), 2000],
  ['import { StringUtils } from "@commons-ts/lang"; export default StringUtils.isBlank;'],
];

const THEIRS: Row[] = [
  ['export { format, parse } from "date-fns"; export { tz } from "@date-fns/tz";'],
  ['export { DateTime } from "luxon";'],
  ['export { isEqual } from "es-toolkit";'],
  ['export { circularDeepEqual } from "fast-equals";'],
  ['export { escapeUTF8 } from "entities";'],
];

const write = Deno.args.includes("--write");
if (write) install(PEERS);
const rows: string[][] = [];
for (const [entry, budget] of write ? [...OURS, ...THEIRS] : OURS) {
  const size = gzipSync(await bundle(entry, { minify: true }, PEERS), { level: 9 }).length;
  const over = budget !== undefined && size >= budget;
  console.log(`${String(size).padStart(6)} B  ${entry}${over ? `  OVER ITS ${budget} B` : ""}`);
  if (over) Deno.exitCode = 1;
  const shown = entry.replaceAll("export {", "import {").replace("export default ", "");
  rows.push([`\`${shown}\``, size.toLocaleString("en"), budget?.toLocaleString("en") ?? ""]);
}
if (write) replaceSection("size", markdownTable(["Import", "Bytes", "Budget"], rows));
