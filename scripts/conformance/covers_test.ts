// A listed difference excuses a mismatch with Java. If it also excused a wrong result of ours, a
// fault on those inputs would pass unseen, so this corrupts our results and expects failures.
import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { importDefaults, ROOT } from "../common/project.ts";
import { agree, describe, findMismatches, judge, parseRecording } from "./judge.ts";

// Arguments after `--` narrow the run to some suite files.
const suites = await importDefaults("scripts/conformance/suites", Deno.args);

const recorded = (suite) => parseRecording(Deno.readTextFileSync(join(ROOT, suite.recording)));

/** Lists values that are wrong in one place each. */
function corruptValue(value) {
  if (typeof value === "string") return [`${value}#`, `#${value}`, `#${value.slice(1)}#`];
  if (typeof value === "number") return [Number.isFinite(value) ? value * 3 + 7919 : 7919];
  if (typeof value === "bigint") return [value + 7919n];
  if (typeof value === "boolean") return [!value];
  if (!Array.isArray(value)) return ["corrupt"];
  const changed = value.flatMap((item, i) => corruptValue(item).map((x) => value.with(i, x)));
  return [[...value, "corrupt"], ...changed];
}

function corrupt(outcome) {
  const crash = { throws: "ReferenceError", exception: "corrupt is not defined" };
  const values = outcome.throws ? ["corrupt", 7919] : ["corrupt", ...corruptValue(outcome.value)];
  return [crash, ...values.map((value) => ({ value }))];
}

for (const suite of suites.filter(({ differences }) => differences?.some(({ covers }) => covers))) {
  Deno.test(`the listed differences excuse no corrupted result in ${suite.recording}`, () => {
    const excused = new Map();
    for (const mismatch of findMismatches(suite, recorded(suite))) {
      for (const ours of corrupt(mismatch.ours)) {
        const corrupted = { ...mismatch, ours };
        // A corruption can hit on Java's answer, which is no mismatch.
        if (agree(mismatch.java, ours)) continue;
        const difference = suite.differences.find(({ covers }) => excuses(covers, corrupted));
        if (difference) excused.set(difference, `${difference.input}: ${describe(corrupted)}`);
      }
    }
    assertEquals([...excused.values()], []);
  });
}

Deno.test("the recordings reach every predicate: give one that they miss a `fixed` call", () => {
  const reached = suites.flatMap((suite) => [...judge(suite, recorded(suite)).differences.keys()]);
  const missed = suites.flatMap(({ differences = [] }) => differences)
    .filter(({ covers, onOtherHosts }) => covers && !onOtherHosts)
    .filter(({ input }) => !reached.some((difference) => difference.input === input));
  assertEquals([...new Set(missed.map(({ input }) => input))], []);
});

/** A predicate that throws on a result of the wrong type fails the run, so it excuses nothing. */
function excuses(covers, mismatch) {
  try {
    return covers?.(mismatch);
  } catch {
    return false;
  }
}
