/**
 * Reads the profile that `npm test -- --coverage` leaves, and fails if the tests reach too few lines
 * of library code.
 *
 * @module
 */
import { join, relative } from "node:path";
import { runDeno } from "../common/command.ts";
import { ROOT } from "../common/project.ts";

const MINIMUM_PERCENT = 95;

const report = await runDeno(["coverage", "--lcov", join(ROOT, "coverage")]);
const total = { hit: 0, found: 0 };
for (const [, file, hit, found] of report.matchAll(/^SF:(.*)$[^]*?^LH:(\d+)\nLF:(\d+)$/gm)) {
  if (/^(scripts|examples|docs|README)|#|testdata/.test(relative(ROOT, file))) continue;
  total.hit += Number(hit);
  total.found += Number(found);
}
const percent = 100 * total.hit / total.found;
console.log(
  `Tests reach ${total.hit} of ${total.found} lines of library code: ${percent.toFixed(1)}%`,
);
if (!(percent >= MINIMUM_PERCENT)) throw new Error(`Line coverage is below ${MINIMUM_PERCENT}%`);
