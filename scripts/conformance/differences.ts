/**
 * Writes `docs/java-differences.md` from the differences that the suites declare.
 *
 * @module
 */
import { join } from "node:path";
import { markdownTable } from "../common/markdown.ts";
import { importDefaults, ROOT } from "../common/project.ts";
import type { Suite } from "./suite.ts";

/** The generated page. */
export const PAGE: string = join(ROOT, "docs", "java-differences.md");

const INTRODUCTION = `# Differences from Java

The reference is these releases on JDK 25: commons-lang3 3.22.0, commons-text 1.15.0, Norconex
commons-lang 2.2.0, commons-collections4 4.6.0 (3.2.2 for what it dropped), commons-validator
1.11.0, struts-core 1.3.10, commons-digester3 3.2, commons-chain 1.2, commons-cli 1.11.0 and
commons-discovery 0.5. [Porting](porting.md#differences-that-are-easy-to-meet) has the differences
that most programs meet.

Results differ only where Java contradicts its own documentation, hangs, or does something that has
no meaning in JavaScript, and by these choices:

- The calendar is proleptic Gregorian, and zone, locale and Unicode data come from the host.
- Readers accept ordinary input that Java refuses or garbles, such as a byte-order mark.
- Where Java drops data or passes over a mistake in silence, we may keep the data or throw.

Each row links to the test that pins our result.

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
