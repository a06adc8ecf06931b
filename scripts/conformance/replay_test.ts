import { assert, assertEquals } from "@std/assert";
import { join } from "node:path";
import { importDefaults, ROOT } from "../common/project.ts";
import { describe, judge, parseRecording } from "./judge.ts";

// Arguments after `--` narrow the run to some suite files.
const suites = await importDefaults("scripts/conformance/suites", Deno.args);

Deno.test("the recordings stay under 3 MB", () => {
  const sizes = suites.map(({ recording }) => Deno.statSync(join(ROOT, recording)).size);
  assert(sizes.reduce((sum, size) => sum + size) < 3_000_000);
});

for (const suite of suites) {
  Deno.test(`replays ${suite.recording}`, () => {
    const calls = parseRecording(Deno.readTextFileSync(join(ROOT, suite.recording)));
    assertEquals(judge(suite, calls).failures.map(describe), []);
    assertEquals(
      [...new Set(calls.map(([name]) => name))],
      suite.checks.map(({ name }) => name),
      "Every check has a unique name and is in the recording: run the suite with --record",
    );
  });
}
