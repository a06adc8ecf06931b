import { assertMatch } from "@std/assert";
import { join } from "node:path";
import { runDeno, withTempDir } from "../../common/command.ts";
import { ROOT } from "../../common/project.ts";

/** Runs the report with a 64 MB heap on a file of `count` pieces. */
function reportOn(count: number, piece: (index: number) => string): Promise<string> {
  return withTempDir(async (folder) => {
    const path = join(folder, "large.log");
    for (let start = 0; start < count; start += 1000) {
      const text = Array.from({ length: 1000 }, (_, i) => piece(start + i)).join("");
      await Deno.writeTextFile(path, text, { append: true });
    }
    const program = join(ROOT, "examples", "log_report.ts");
    return await runDeno([
      "run",
      "--allow-read",
      "--v8-flags=--max-old-space-size=64",
      program,
      path,
    ]);
  });
}

Deno.test("the report streams 500 MB in which no message repeats", async () => {
  const line = (i: number): string =>
    `${new Date(i * 1000).toISOString()} id${i} ${"x".repeat(466)}\n`;
  assertMatch(await reportOn(1_000_000, line), /Length +11 days 13 hours 46 minutes 39 seconds/);
});

Deno.test("the report streams 200 MB with no line break", async () => {
  assertMatch(await reportOn(1_000_000, () => "word ".repeat(40)), /^1 lines/);
});
