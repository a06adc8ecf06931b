/**
 * Writes `docs/java-differences.md` from the differences that the suites declare.
 *
 * @module
 */
import { join } from "node:path";
import { markdownTable } from "../shared/markdown.ts";
import { importDefaults, ROOT } from "../shared/project.ts";
import type { Suite } from "./suite.ts";

/** The generated page. */
export const PAGE: string = join(ROOT, "docs", "java-differences.md");

const INTRODUCTION = `# Differences from Java

The reference is commons-lang3 3.22.0, commons-text 1.15.0 and Norconex commons-lang 2.2.0 on
JDK 25. Results differ only where Java contradicts its own documentation, hangs, or does something
that has no meaning in JavaScript, and by two choices: the calendar is proleptic Gregorian, and
zone, locale and Unicode data come from the host. Each row links to the test that pins our result.

\`deno task docs:differences\` writes this page from the suites in \`scripts/conformance/suites/\`.
`;

/** Returns the text of the page. A difference that several classes share is listed once. */
export function renderDifferences(suites: Suite[]): string {
  const listed = new Set<string>();
  const sections = suites.flatMap(({ javaClass, differences = [] }) => {
    const rows = differences.filter(({ input }) => !listed.has(input) && listed.add(input))
      .map((
        { input, java, ours, why, test },
      ) => [input, java, ours, `${why} ([test](../${test}))`]);
    if (rows.length === 0) return [];
    const table = markdownTable(["Input", "Java", "Here", "Why"], rows);
    return [`## ${javaClass.name.split(/[.$]/).at(-1)}\n\n${table}`];
  });
  return [INTRODUCTION, ...sections].join("\n");
}

if (import.meta.main) {
  await Deno.writeTextFile(
    PAGE,
    renderDifferences(await importDefaults("scripts/conformance/suites")),
  );
}
