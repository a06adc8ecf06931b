/**
 * Replays recordings on whatever runtime loads it. `program.ts` bundles it with the suites.
 *
 * @module
 */
import { describe, judge, parseRecording } from "../conformance/judge.ts";
import type { Suite } from "../conformance/suite.ts";

/** What one runtime made of the recordings. */
export interface Replay {
  calls: number;
  failures: string[];
  /** What `extras/system` calls the runtime. */
  runtime: string | null;
}

/** Judges every suite against the text of its recording. */
export function replay(
  suites: Suite[],
  recordings: Record<string, string>,
  runtime: string | null,
): Replay {
  const verdicts = suites.map((suite) => judge(suite, parseRecording(recordings[suite.recording])));
  return {
    calls: verdicts.reduce((sum, { calls }) => sum + calls, 0),
    failures: verdicts.flatMap(({ failures }) => failures.map(describe)),
    runtime,
  };
}
