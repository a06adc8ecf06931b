/**
 * Times Java's own `FastDateFormat` on the headline job.
 *
 * @module
 */
import { join } from "node:path";
import { run } from "../common/command.ts";
import { jarPath, jdkTool } from "../conformance/jvm.ts";
import { INSTANTS, PATTERN, TIME_ZONE } from "./suites/_dates.ts";

/** Returns Java's nanoseconds per call by workload name, or nothing if `JAVA_HOME` is not set. */
export async function timeJava(): Promise<Record<string, number>> {
  if (!Deno.env.has("JAVA_HOME")) return {};
  const args = [
    "-cp",
    await jarPath(),
    join(import.meta.dirname!, "DateBench.java"),
    PATTERN,
    TIME_ZONE,
  ];
  const { format, parse } = JSON.parse(
    await run(jdkTool("java"), args, { input: INSTANTS.join("\n") }),
  );
  return { format, parse };
}
