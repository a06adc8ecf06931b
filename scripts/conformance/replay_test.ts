import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { importDefaults, ROOT } from "../project.ts";
import { describe, judge, parseRecording } from "./judge.ts";

// Arguments after `--` narrow the run to some suite files.
for (const suite of await importDefaults("scripts/conformance/suites", Deno.args)) {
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
