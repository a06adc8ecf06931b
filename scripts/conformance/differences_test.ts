import { assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { importDefaults, ROOT } from "../common/project.ts";
import { PAGE, renderDifferences } from "./differences.ts";

const suites = await importDefaults("scripts/conformance/suites");

Deno.test("docs/java-differences.md is what `deno task docs:differences` writes", () => {
  assertEquals(Deno.readTextFileSync(PAGE), renderDifferences(suites));
});

Deno.test("every difference names a test file that exists", () => {
  const tests = suites.flatMap(({ differences = [] }) => differences.map(({ test }) => test));
  assertEquals(
    tests.filter((path) => !path.endsWith("_test.ts") || !existsSync(join(ROOT, path))),
    [],
  );
});

Deno.test("every difference has a reason", () => {
  const all = suites.flatMap(({ differences = [] }) => differences);
  assertEquals(all.filter(({ reason, why }) => !reason && !why), []);
});
