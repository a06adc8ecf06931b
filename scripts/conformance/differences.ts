/**
 * Writes `docs/java-differences.md` from the differences that the suites declare.
 *
 * @module
 */
import { join } from "node:path";
import { markdownTable } from "../common/markdown.ts";
import { importDefaults, ROOT } from "../common/project.ts";
import { type Difference, REASONS, type Suite } from "./suite.ts";

/** The generated page. */
export const PAGE: string = join(ROOT, "docs", "java-differences.md");

const INTRODUCTION = `# Differences from Java

The reference is these releases on JDK 25: commons-lang3 3.22.0, commons-text 1.15.0, Norconex
commons-lang 2.2.0, commons-collections4 4.6.0 (3.2.2 for what it dropped), commons-validator
1.11.0, struts-core 1.3.10, spring-modules-validation 0.8, commons-digester3 3.2, commons-chain 1.2,
commons-cli 1.11.0 and commons-discovery 0.5. \`deno task docs:differences\` writes this page from
\`scripts/conformance/suites/\`, where each row names its test.

## What an ordinary port meets

- **\`0001-01-01\` moves by two days** between here and \`FastDateFormat\` or \`SimpleDateFormat\` on the
  JVM, whose calendar is Julian before October 1582. Exchange such dates as text, not as
  milliseconds. \`DateTimeFormatter\` agrees on both sides.
- **An unknown zone is an error,** where Java silently takes GMT.
- **Names of months and zones come from the host,** and can differ from the JVM's outside \`en-US\`.
- **The number \`1.0\` prints as \`1\`,** in \`join\`, \`format("%s")\` and a \`Range\`.
- **\`format\` is in \`en-US\`, and \`%n\` is \`\\n\`,** on every host.
- **A few regular expressions [are refused](regex.md#what-is-refused),** such as \`\\p{InGreek}\`.
- **Lang 3.22 escapes more than Commons Text, which we follow.** Port Lang's \`escapeHtml3\` and
  \`escapeHtml4\` to \`escapeHtml\`, and its \`escapeEcmaScript\` to \`escapeTemplateLiteral\`.
- **\`\${env:HOME}\` stays as it is** until you pass \`{ env }\`. The library opens nothing.
- **Objects with no \`equals\` compare by their fields** in the builders, and arrays by their items.
- **A \`Map\` or \`Set\` matches keys by identity.** Port a \`HashMap\` with composite keys to
  \`HashedMap\`.
- **What Java only logs is thrown,** such as an unknown form, or \`count="many"\` in Digester.
- **A bundle falls back to its root,** and not to the host's language, unless you pass
  \`fallbackLocale\`.
`;

/** The sections, each with the folders of the recordings that it takes. The first that fits counts. */
const SECTIONS: Record<string, RegExp> = {
  Strings: /^strings\//,
  Time: /^time\//,
  Ranges: /^range\//,
  Errors: /^exception\//,
  Builders: /^builder\//,
  Collections: /^extras\/collections\//,
  Validator: /^extras\/validator\//,
  Configuration: /^extras\/(chain|cli|digester|discovery|properties)\//,
  Extras: /^extras\//,
};

/** A difference, and the classes that have it. */
interface Row {
  section: string;
  classes: Set<string>;
  difference: Difference;
}

/** Returns the text of the page. A difference that several classes share is listed once. */
export function renderDifferences(suites: Suite[]): string {
  const rows = new Map<string, Row>();
  for (const { javaClass, recording, differences = [] } of suites) {
    const section = Object.keys(SECTIONS).find((title) => SECTIONS[title].test(recording))!;
    for (const difference of differences) {
      const row = rows.get(difference.input) ?? { section, classes: new Set(), difference };
      // A class with no package is one of the suites' own helpers.
      if (javaClass.name.includes(".")) row.classes.add(javaClass.name.split(/[.$]/).at(-1)!);
      rows.set(difference.input, row);
    }
  }
  const bySection = Object.keys(SECTIONS)
    .map((title) =>
      [title, [...rows.values()].filter(({ section }) => section === title)] as const
    );
  const index = bySection.map(([title, rows]) => [
    `[${title}](#${title.toLowerCase()})`,
    [...new Set(rows.flatMap(({ classes }) => [...classes]))].sort().join(", "),
  ]);
  const reasons = Object.entries(REASONS).map(([word, meaning]) => [`_${word}_`, meaning]);
  return [
    INTRODUCTION,
    "## Every difference, by class\n",
    markdownTable(["Section", "Classes"], index),
    "A word in italics stands for a reason that many rows share:\n",
    markdownTable(["Why", "Reason"], reasons),
    ...bySection.map(([title, rows]) => `### ${title}\n\n${renderRows(rows)}`),
  ].join("\n");
}

/** Keeps the rows of a class together, and names the class in the first of them. */
function renderRows(rows: Row[]): string {
  const groups = Map.groupBy(rows, ({ classes: [first, second, ...more] }) => {
    return more.length > 1 ? `${first} and its kin` : [first, second ?? [], more].flat().join(", ");
  });
  const lines = [...groups].flatMap(([classes, group]) =>
    group.map(({ difference: { input, java, ours, reason, why } }, index) => [
      index === 0 ? `**${classes}**` : "",
      input,
      java,
      ours,
      [reason && `_${reason}_`, why].filter(Boolean).join(": "),
    ])
  );
  return markdownTable(["Class", "Input", "Java", "Here", "Why"], lines);
}

if (import.meta.main) {
  await Deno.writeTextFile(
    PAGE,
    renderDifferences(await importDefaults("scripts/conformance/suites")),
  );
}
